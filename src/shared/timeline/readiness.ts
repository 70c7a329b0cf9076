// When a robot is free to leave its dock, and what a fleet's readiness is worth.
import { DAY, type Span } from '../model/clock.ts'
import type { Day, DayModule } from '../model/day.ts'
import { gaps } from '../model/spans.ts'
import type { Timeline } from './lay-out.ts'
import { spanOf } from './trip.ts'

/** When the robot is away from its dock or unavailable. */
export const busySpans = ({ robot, trips }: Timeline): Span[] => trips.map(spanOf).concat(robot.unavailable)

/**
 * The minutes at which the robot could leave for this long and be back `margin` minutes before it is next needed,
 * with the energy and the charge for it.
 */
export function departuresFor(timeline: Timeline, minutes: number, margin = 0): Span[] {
  if (timeline.energyLeft < minutes) return []
  const busy = busySpans(timeline)
  const freeIn = (within: Span) => gaps(busy, within, minutes - 1 + margin)
  return timeline.charge?.departuresFor(minutes).flatMap(freeIn) ?? freeIn([0, DAY])
}

/** The minutes in which the robot could take a call of this type (the paper's MRC). A call may come at any moment of one. */
export const readySpans = (timeline: Timeline, module: DayModule): Span[] =>
  module.call !== null && timeline.modules.includes(module) ? departuresFor(timeline, module.call, 1) : []

/** Erlang's loss formula: the chance that all the robots are taken, where calls bring `offered` robots' worth of work. */
export function erlangLoss(robots: number, offered: number): number {
  let chance = 1
  for (let count = 1; count <= robots; count++) chance = (offered * chance) / (count + offered * chance)
  return chance
}

/** An estimate of the calls of one type that find no robot free in a day, from the robots ready in each minute. */
export function missedCallsOf({ callRates, call }: DayModule, ready: Int16Array): number {
  let missed = 0
  callRates?.forEach((rate, minute) => {
    if (rate > 0) missed += rate * erlangLoss(ready[minute], rate * (call ?? 0))
  })
  return missed
}

/** The same for all types, to the three decimals that a plan states. */
export function missedCalls({ modules }: Day, ready: readonly Int16Array[]): number {
  const missed = modules.reduce((all, module) => all + missedCallsOf(module, ready[module.index]), 0)
  return Math.round(1000 * missed) / 1000
}
