// The paper's diversity filter (sections 3.2 and 4.4). Fronts are in order of workload.
import { minBy, range } from '../collections.ts'
import { preparedness, type Objectives } from '../model/pareto.ts'
import { deviation, mean } from './statistics.ts'

/** The range of each objective, by which distances are normalised. */
export function scalesOf(points: readonly Objectives[]): { workload: number; preparedness: number } {
  const extent = (values: number[]) => Math.max(...values) - Math.min(...values) || 1
  return {
    workload: extent(points.map(({ workload }) => workload)),
    preparedness: extent(points.map(preparedness)),
  }
}

/** The normalised distance between each point's two neighbours; infinite at the ends, which are always kept. */
export function crowdingDistances(front: readonly Objectives[]): number[] {
  const scale = scalesOf(front)
  return front.map((_, position) => {
    const [before, after] = [front[position - 1], front[position + 1]]
    if (!before || !after) return Infinity
    return (
      Math.abs(after.workload - before.workload) / scale.workload +
      Math.abs(preparedness(after) - preparedness(before)) / scale.preparedness
    )
  })
}

/** The deviation of the crowding distances over their mean: 0 for an evenly spread front. */
export function unevenness(front: readonly Objectives[]): number {
  const inner = crowdingDistances(front).slice(1, -1)
  return inner.length < 2 ? 0 : deviation(inner) / mean(inner)
}

function withoutMostCrowded<Point extends Objectives>(front: readonly Point[]): Point[] {
  const distances = crowdingDistances(front)
  return front.toSpliced(minBy(range(front.length), (position) => distances[position]) ?? 0, 1)
}

/** IBBA's way: recompute after each removal, until few enough are left or they are evenly enough spread. */
export function thinOneAtATime<Point extends Objectives>(
  front: readonly Point[],
  count: number,
  evenEnough = 0,
): Point[] {
  let kept = [...front]
  while (kept.length > Math.max(2, count) && unevenness(kept) >= evenEnough) kept = withoutMostCrowded(kept)
  return kept
}

/** BBA's way: the distances are computed once, so close neighbours condemn each other. */
export function thinInOneSort<Point extends Objectives>(front: readonly Point[], count: number): Point[] {
  const distances = crowdingDistances(front)
  const mostCrowded = range(front.length).sort((a, b) => distances[a] - distances[b] || a - b)
  const dropped = new Set(mostCrowded.slice(0, Math.max(0, front.length - Math.max(2, count))))
  return front.filter((_, position) => !dropped.has(position))
}
