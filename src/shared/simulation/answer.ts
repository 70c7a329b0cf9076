// Plays one day's calls against a plan. Planned trips never move; a call takes its call length in time and energy.
import { DAY, type Span } from '../model/clock.ts'
import type { DayModule } from '../model/day.ts'
import { busySpans } from '../timeline/readiness.ts'
import type { Timeline } from '../timeline/lay-out.ts'
import { merge } from '../model/spans.ts'
import type { Call } from './calls.ts'

interface Responder {
  modules: DayModule[]
  /** In order of time. */
  busy: Span[]
  energy: number
}

/** Those with fewest modules come first, and so are asked first: their absence is felt least. */
export const respondersOf = (robots: readonly Timeline[]): Responder[] =>
  robots
    .map((timeline) => ({
      modules: timeline.modules,
      busy: merge(busySpans(timeline)),
      energy: timeline.robot.energy - timeline.workload,
    }))
    .sort((a, b) => a.modules.length - b.modules.length || b.energy - a.energy)

/** The first moment from `at` on at which the robot can go and be back before it is next needed. */
function firstOpening({ busy }: Responder, at: number, length: number): number {
  let start = at
  for (const [from, to] of busy) {
    if (start + length <= from) break
    start = Math.max(start, to)
  }
  return start
}

/** Each call's wait in minutes, first come first served; Infinity where no robot can leave before the day ends. */
export function answerCalls(fleet: readonly Responder[], calls: readonly Call[]): number[] {
  const responders = fleet.map((responder) => ({ ...responder }))
  return calls.map(({ type, at }) => {
    const length = type.call ?? 0
    let chosen: Responder | undefined
    let start = DAY
    for (const responder of responders) {
      if (responder.energy < length || !responder.modules.includes(type)) continue
      const opening = firstOpening(responder, at, length)
      if (opening < start) [chosen, start] = [responder, opening]
      if (start === at) break
    }
    if (!chosen) return Infinity
    chosen.busy = merge([...chosen.busy, [start, start + length]])
    chosen.energy -= length
    return start - at
  })
}
