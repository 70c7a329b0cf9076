import { parentPort, workerData } from 'node:worker_threads'
import loadHighs from 'highs'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import type { DaySource } from '../../../shared/model/amendments.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import { proveBounds } from './prove.ts'

export interface BoundsOrder {
  source: DaySource
  points: Objectives[]
  /** In milliseconds on the clock that threads share, `performance.timeOrigin + performance.now()`. */
  deadline: number
}

const { source, points, deadline } = workerData as BoundsOrder
const secondsLeft = () => (deadline - performance.timeOrigin - performance.now()) / 1000
let last: number[] = []
// Each gain is sent at once: the thread may be ended in the middle of the next solve.
for (const bounds of proveBounds(await loadHighs(), dayOf(source), points, secondsLeft)) {
  if (bounds.some((bound, plan) => bound !== last[plan])) parentPort?.postMessage(bounds)
  last = bounds
}
