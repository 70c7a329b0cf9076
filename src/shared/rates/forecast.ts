// How many calls a day expects, and how many of them a plan leaves waiting.
import { sum } from '../collections.ts'
import { message, type Message } from '../messages/index.ts'
import type { Day } from '../model/day.ts'
import type { Evaluation } from '../timeline/evaluate.ts'
import { missedCallsOf } from '../timeline/readiness.ts'

export interface Forecast {
  calls: number
  waiting: number
}

/** The calls of all types that a day expects. */
export const expectedCalls = ({ modules }: Pick<Day, 'modules'>): number =>
  sum(modules.map(({ callRates = [] }) => sum(callRates)))

/** The calls expected from a minute on, and how many of them will find no robot free. */
export function callsAhead(day: Day, { ready }: Evaluation, from = 0): Forecast {
  const start = Math.max(0, from)
  const modules = day.modules.map((module) => ({ ...module, callRates: module.callRates?.subarray(start) }))
  const waiting = modules.map((module) => missedCallsOf(module, ready[module.index].subarray(start)))
  return { calls: expectedCalls({ modules }), waiting: sum(waiting) }
}

/** An expected number of calls as people say it: 60, 2.4, 0.03. A small one keeps enough decimals not to read as none. */
export const roundCalls = (calls: number): number =>
  Number(calls.toFixed(calls >= 10 ? 0 : calls >= 0.095 ? 1 : calls >= 0.0095 ? 2 : 3))

/** Under half a call a day reads better as one call in so many days. */
export const daysBetween = (callsADay: number): number | undefined =>
  callsADay < 1 / 2 ? Math.round(1 / callsADay) : undefined

export const describeForecast = ({ calls, waiting }: Forecast): Message =>
  message('calls.forecast', { count: roundCalls(waiting), n: roundCalls(calls) })
