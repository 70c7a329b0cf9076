// The first two elite filters (section 3.2); the third is in shared/analysis/crowding.ts. Of equals, the earlier is kept.
import { nonDominated, weaklyDominates } from '../../../shared/model/pareto.ts'
import type { Scored } from './scored.ts'

/** Every valid solution, topped up to `count` by those that break the fewest rules. */
export function feasibleFirst<Solution extends Scored>(pool: readonly Solution[], count: number): Solution[] {
  const valid = pool.filter(({ violations }) => violations === 0)
  return valid.length >= count ? valid : pool.toSorted((a, b) => a.violations - b.violations).slice(0, count)
}

/** In order of workload. Nothing gives way to a solution that breaks more rules, however good its objectives. */
export function undominated<Solution extends Scored>(pool: readonly Solution[]): Solution[] {
  const kept: Solution[] = []
  const levels = [...Map.groupBy(pool, ({ violations }) => violations)].sort(([a], [b]) => a - b)
  for (const [, level] of levels)
    kept.push(...nonDominated(level).filter((one) => !kept.some((other) => weaklyDominates(other, one))))
  return kept.sort((a, b) => a.workload - b.workload)
}
