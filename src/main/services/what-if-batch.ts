// What-if questions without a database, for the command line.
export { whatIf } from '../solver/what-if/index.ts'
