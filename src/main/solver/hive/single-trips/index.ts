// The neighbourhood for days on which every job is a trip of its own, with no batteries, planned for the reserve.
import type { Neighbourhood } from '../../search/neighbourhood.ts'
import type { Pace } from '../../search/pace.ts'
import type { Tables } from '../../search/tables.ts'
import { SingleTripForager } from './forager.ts'
import { robotPlansOf, sketchOf } from './genome.ts'

const PACE: Pace = {
  completing: { moves: 30, heat: 0.2 },
  settingOut: { moves: 8, heat: 0.1 },
  diving: { moves: [7, 30], heat: [0.06, 0.3] },
  sweeping: { moves: 3, heat: 0.04 },
  polishing: { moves: 2, heat: 0.06 },
  slimming: { moves: 20, heat: 0.15 },
  cold: 0.025,
  leanShare: 0,
  pricesFollowFront: false,
}

export const singleTrips = (tables: Tables): Neighbourhood => ({
  tables,
  pace: PACE,
  forager: (random, finds) => new SingleTripForager(tables, random, finds),
  sketchOf,
  robotPlansOf,
})
