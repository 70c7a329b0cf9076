// What the command line needs without a database.
export { readDocument } from '../exchange/files.ts'
export { writeJson } from '../exchange/json.ts'
export { solve } from '../solver/solve.ts'
