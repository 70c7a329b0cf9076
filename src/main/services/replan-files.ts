// What `wardhive replan` needs. It has no database, and no window to keep alive.
export { readTasksFile } from '../exchange/files.ts'
export { replan } from '../solver/replan/replan.ts'
