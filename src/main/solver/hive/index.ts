import type { Plan } from '../../../shared/model/front.ts'
import type { Candidate } from '../engine.ts'
import type { SearchFactory } from '../rounds.ts'
import { Colony, EFFORT_PER_ROUND } from '../search/colony.ts'
import { harvestOf } from '../search/harvest.ts'
import { Settling } from '../search/settling.ts'
import { neighbourhoodFor } from './neighbourhoods.ts'

const planOf = ({ robots, ...objectives }: Candidate): Plan => ({ ...objectives, robots: robots() })

/** The hive on one thread, for comparing it with other searches. A solution generated is a move tried. */
export const hiveSearch: SearchFactory = (day, seed) => {
  const neighbourhood = neighbourhoodFor(day)
  const { tables } = neighbourhood
  const colony = new Colony(neighbourhood, { seed, sketches: [] })
  const { finds } = colony
  const settling = new Settling(day.jobs.length)
  // Short rounds, so that a budget in solutions is not overshot by much.
  const effort = EFFORT_PER_ROUND / 20
  const candidates = () => harvestOf(day, neighbourhood, finds).candidates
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
    points: () => (isWhole() ? finds.archive.elites.map(({ objectives }) => objectives) : []),
    plans: () => (isWhole() ? candidates().map(planOf) : []),
    closest: () => candidates().slice(0, 1).map(planOf).at(0),
  }
}
