// Deb, Pratap, Agarwal and Meyarivan, IEEE Transactions on Evolutionary Computation 6(2), 2002.
import { crowdingDistances } from '../../../shared/analysis/crowding.ts'
import { range } from '../../../shared/collections.ts'
import { preparedness } from '../../../shared/model/pareto.ts'
import type { Survival } from './evolution.ts'
import { beats, type Scored } from './scored.ts'

/** Non-dominated sorting: nothing in a rank is beaten by anything in the same or a later one. */
export function ranksOf<Solution extends Scored>(pool: readonly Solution[]): Solution[][] {
  const ranks: Solution[][] = []
  // In this order only an earlier solution can beat a later one, and a rank's last member speaks for it.
  const ordered = pool.toSorted(
    (a, b) => a.violations - b.violations || a.workload - b.workload || preparedness(b) - preparedness(a),
  )
  for (const solution of ordered) {
    const rank = ranks.find((members) => !beats(members[members.length - 1], solution))
    if (rank) rank.push(solution)
    else ranks.push([solution])
  }
  return ranks
}

function leastCrowdedFirst<Solution extends Scored>(rank: Solution[]): Solution[] {
  const distances = crowdingDistances(rank)
  return range(rank.length)
    .sort((a, b) => distances[b] - distances[a] || a - b)
    .map((position) => rank[position])
}

export const nsga2Survival: Survival = (pool, count) =>
  ranksOf(pool).flatMap(leastCrowdedFirst).slice(0, count)
