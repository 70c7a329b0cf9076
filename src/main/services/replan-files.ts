// Apart from batch.ts, so that the other commands do not wait for it to load.
export { replan } from '../solver/replan/replan.ts'
