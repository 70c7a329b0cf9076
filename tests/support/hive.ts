import { Colony } from '../../src/main/solver/search/colony.ts'
import { harvestOf } from '../../src/main/solver/search/harvest.ts'
import { neighbourhoodFor } from '../../src/main/solver/hive/neighbourhoods.ts'
import { resultOf } from '../../src/main/solver/result.ts'
import { findShortages } from '../../src/shared/shortages/index.ts'

/** What `solve` would answer, with no thread to start. */
export function solveHere(day, effort, { startFrom = [], aim, keepsSlack } = {}) {
  const neighbourhood = neighbourhoodFor(day, keepsSlack)
  const sketches = startFrom.map((plan) => neighbourhood.sketchOf(day, plan))
  const colony = new Colony(neighbourhood, { seed: 'test', sketches, aim })
  colony.round({ effort, news: [] })
  const terms = { maxPlans: 1000, algorithm: 'hive', shortages: findShortages(day) }
  return resultOf(day, harvestOf(day, neighbourhood, colony.finds), terms)
}
