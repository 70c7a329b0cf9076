import { Colony } from '../../src/main/solver/hive/colony.ts'
import { harvestOf } from '../../src/main/solver/hive/harvest.ts'
import { compileTables } from '../../src/main/solver/hive/tables.ts'
import { verdictOn } from '../../src/main/solver/verdict.ts'
import { findShortages } from '../../src/shared/model/shortages.ts'

/** What `solve` would answer, with no thread to start. */
export function solveHere(day, effort) {
  const tables = compileTables(day)
  const colony = new Colony({ tables, seed: 'test', sketches: [] })
  colony.round({ effort, news: [] })
  const terms = { maxPlans: 1000, algorithm: 'hive', shortages: findShortages(day) }
  return verdictOn(day, harvestOf(day, tables, colony.finds), terms)
}
