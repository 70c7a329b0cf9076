// Plays one day's calls against a plan.
import type { Timeline } from '../timeline/lay-out.ts'
import { afterCall, firstDeparture, standbyOf, type Standby } from '../timeline/standby.ts'
import type { DrawnCall } from './calls.ts'

/** Those with fewest modules come first, and so are asked first: their absence is felt least. */
export const respondersOf = (robots: readonly Timeline[]): Standby[] =>
  robots
    .map(standbyOf)
    .sort((a, b) => a.modules.length - b.modules.length || b.energyLeft - a.energyLeft || 0)

/** Each call's wait in minutes, first come first served; Infinity where no robot can leave before the day ends. */
export function answerCalls(fleet: readonly Standby[], calls: readonly DrawnCall[]): number[] {
  const responders = [...fleet]
  return calls.map(({ type, at }) => {
    const length = type.call ?? 0
    let [chosen, start] = [-1, Infinity]
    for (let place = 0; place < responders.length && start > at; place++) {
      if (!responders[place].modules.includes(type)) continue
      const departure = firstDeparture(responders[place], at, length)
      if (departure < start) [chosen, start] = [place, departure]
    }
    if (chosen >= 0) responders[chosen] = afterCall(responders[chosen], start, length)
    return start - at
  })
}
