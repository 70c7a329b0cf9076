import type { Plan } from '../../../shared/model/front.ts'
import type { Candidate } from '../engine.ts'
import type { SearchFactory } from '../search.ts'
import { Colony, EFFORT_PER_ROUND } from './colony.ts'
import { harvestOf } from './harvest.ts'
import { Settling } from './settling.ts'
import { compileTables } from './tables.ts'

const planOf = ({ robots, ...objectives }: Candidate): Plan => ({ ...objectives, robots: robots() })

/** The hive on one thread, for comparing it with other searches. A solution generated is a move tried. */
export const hiveSearch: SearchFactory = (day, seed) => {
  const tables = compileTables(day)
  const colony = new Colony({ tables, seed, sketches: [] })
  const { finds } = colony
  const settling = new Settling(day.jobs.length)
  // Short rounds, so that a budget in solutions is not overshot by much.
  const effort = EFFORT_PER_ROUND / 20
  const candidates = () => harvestOf(day, tables, finds).candidates
  const isWhole = () => finds.complete && tables.byTime.length === tables.jobs
  let spent = 0
  return {
    parameters: {},
    round() {
      colony.round({ effort, news: [] })
      spent += effort
    },
    get settled() {
      return settling.progress(finds, spent) === 1
    },
    get generated() {
      return colony.forager.moves
    },
    points: () =>
      isWhole() ? candidates().map(({ workload, reserveMinutes }) => ({ workload, reserveMinutes })) : [],
    plans: () => (isWhole() ? candidates().map(planOf) : []),
    closest: () => candidates().slice(0, 1).map(planOf).at(0),
  }
}
