// The S and C metrics: Zitzler, Evolutionary Algorithms for Multiobjective Optimization, ETH Zurich, 1999.
import { hypervolume, weaklyDominates, type Objectives } from '../../../shared/model/pareto.ts'

type Points = readonly Objectives[]

/** C: the share of `other` that `front` weakly dominates. Any plan at all covers a run that found none. */
export function coverage(front: Points, other: Points): number {
  if (other.length === 0) return Number(front.length > 0)
  return other.filter((point) => front.some((own) => weaklyDominates(own, point))).length / other.length
}

/**
 * S: the area that a front dominates, as a share of what all the fronts dominate together. The corner lies a tenth
 * of their range beyond their worst values, so that every plan counts.
 */
export function dominatedShare(fronts: readonly Points[]): (front: Points) => number {
  const all = fronts.flat()
  if (all.length === 0) return () => 0
  const beyond = (values: number[]) => {
    const [best, worst] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
    return worst + 0.1 * Math.max(1, worst - best)
  }
  const corner = {
    workload: beyond(all.map(({ workload }) => workload)),
    reserveMinutes: -beyond(all.map(({ reserveMinutes }) => -reserveMinutes)),
  }
  const whole = hypervolume(all, corner)
  return (front) => hypervolume(front, corner) / whole
}
