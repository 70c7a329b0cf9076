// What the command line needs without a database.
export { readJson, writeJson } from '../exchange/json.ts'
export { solve } from '../solver/solve.ts'
