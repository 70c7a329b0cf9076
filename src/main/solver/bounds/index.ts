import { whyNoBounds } from '../../../shared/analysis/provable.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import type { DaySource } from '../../../shared/model/amendments.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import { hearWorker } from '../hear-worker.ts'
import type { BoundsOrder } from './bounds-worker.ts'
import startWorker from './bounds-worker.ts?nodeWorker'
import { countingBounds } from './counting.ts'

const REPORT_MILLISECONDS = 500
/** The solver is told to stop this much early, so that the prices of its last solve still count. */
const WIND_DOWN = { share: 0.1, milliseconds: 500 }

export interface BoundOptions {
  seconds: number
  /** Keeps what is proven by then. */
  signal?: AbortSignal
  onProgress?: (bounds: number[], share: number) => void
}

/** For each of these valid plans, a workload that no valid plan with at least its reserve can go below; none where the day has no proofs. */
export async function boundPlans(
  { scenario, date, amendments }: DaySource,
  plans: readonly Objectives[],
  { seconds, signal, onProgress }: BoundOptions,
): Promise<number[]> {
  const began = performance.now()
  const day = dayOf({ scenario, date, amendments })
  if (plans.length === 0 || whyNoBounds(day)) return []
  const allowed = Math.ceil(1000 * seconds)
  const timeUp = new AbortController()
  const order: BoundsOrder = {
    source: { scenario, date, amendments },
    points: plans.map(({ workload, reserveMinutes }) => ({ workload, reserveMinutes })),
    deadline:
      performance.timeOrigin + began + allowed - Math.min(WIND_DOWN.milliseconds, WIND_DOWN.share * allowed),
  }
  let bounds = checked(countingBounds(day, plans), plans)
  const report = () => onProgress?.(bounds, Math.min(1, (performance.now() - began) / allowed))
  const reports = setInterval(report, REPORT_MILLISECONDS)
  const limit = setTimeout(() => timeUp.abort(), Math.max(0, began + allowed - performance.now()))
  const stop = signal ? AbortSignal.any([signal, timeUp.signal]) : timeUp.signal
  try {
    await hearWorker<number[]>(startWorker({ workerData: order }), stop, (proven) => {
      bounds = checked(proven, plans)
    })
    return bounds
  } finally {
    clearInterval(reports)
    clearTimeout(limit)
  }
}

function checked(bounds: number[], plans: readonly Objectives[]): number[] {
  if (bounds.every((bound, plan) => bound <= plans[plan].workload)) return bounds
  throw new Error('A bound exceeds the workload of its own plan')
}
