import { excessPercent } from '../planning/trade.ts'
import { median } from './statistics.ts'

export const BOUND_SECONDS = 30

/** How far a front's plans may be from the best possible, in per cent of their bounds. */
export function summariseGaps(plans: readonly { workload: number; workloadBound?: number }[]) {
  const gaps = plans.map(({ workload, workloadBound = 0 }) => excessPercent(workload, workloadBound))
  return {
    median: median(gaps),
    largest: Math.max(...gaps),
    provenBest: gaps.filter((gap) => gap === 0).length,
  }
}
