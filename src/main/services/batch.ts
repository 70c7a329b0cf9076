// What the command line needs without a database.
export { readFrontFile, readScenarioFile, readTasksFile } from '../exchange/files.ts'
export { readJson, writeJson } from '../exchange/json.ts'
export { encodingWarnings } from '../exchange/text.ts'
export { replan } from '../solver/replan/replan.ts'
export { solve } from '../solver/solve.ts'
