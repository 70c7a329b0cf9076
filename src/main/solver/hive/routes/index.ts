// The neighbourhood for days with chained trips, batteries or a plan for calls.
import { Random } from '../../../../shared/random.ts'
import type { Genome } from '../../search/genome.ts'
import type { Neighbourhood } from '../../search/neighbourhood.ts'
import type { Pace } from '../../search/pace.ts'
import { RouteForager } from './forager.ts'
import { sketchOf } from './genome.ts'
import { RoutePlan } from './plan.ts'
import { keepSlack } from './slack.ts'
import type { RouteTables } from './tables.ts'
import { robotPlansOf } from './write-out.ts'

const PACE: Pace = {
  completing: { moves: 30, heat: 0.2, cold: 0.025 },
  settingOut: { moves: 8, heat: 0.1, cold: 0.025 },
  diving: { moves: [10, 40], heat: [0.05, 0.2] },
  sweeping: { moves: 3, heat: 0.04 },
  polishing: { moves: 1, heat: 0.03 },
  slimming: { moves: 50, heat: 0.14, cold: 0.025 },
  cold: 0.007,
  leanShare: 0.55,
  pricesFollowFront: true,
}

export function routes(tables: RouteTables, keepsSlack: boolean): Neighbourhood {
  let plan: RoutePlan | undefined
  function eased(genome: Genome): Genome {
    plan ??= new RoutePlan(tables, new Random('slack'))
    plan.unpack(genome)
    keepSlack(plan)
    return plan.pack()
  }
  return {
    tables,
    pace: { ...PACE, leanShare: PACE.leanShare * Math.max(0.25, tables.chainedShare) },
    forager: (random, finds) => new RouteForager(tables, random, finds),
    sketchOf,
    robotPlansOf: (genome, day) => robotPlansOf(keepsSlack ? eased(genome) : genome, day, tables),
  }
}
