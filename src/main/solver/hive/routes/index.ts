// The neighbourhood for days with chained trips, batteries or a plan for calls.
import type { Neighbourhood } from '../../search/neighbourhood.ts'
import type { Pace } from '../../search/pace.ts'
import { RouteForager } from './forager.ts'
import { sketchOf } from './genome.ts'
import type { RouteTables } from './tables.ts'
import { robotPlansOf } from './write-out.ts'

const PACE: Pace = {
  completing: { moves: 30, heat: 0.2 },
  settingOut: { moves: 8, heat: 0.1 },
  diving: { moves: [7, 30], heat: [0.06, 0.3] },
  sweeping: { moves: 3, heat: 0.04 },
  polishing: { moves: 2, heat: 0.06 },
  slimming: { moves: 20, heat: 0.15 },
  cold: 0.015,
  leanShare: 0.45,
}

export const routes = (tables: RouteTables): Neighbourhood => ({
  tables,
  pace: PACE,
  forager: (random, finds) => new RouteForager(tables, random, finds),
  sketchOf,
  robotPlansOf,
})
