// What a plan says about one minute of the day. None of it is sensed: it is what should be happening.
import { outageSpan, type Amendments } from '../model/amendments.ts'
import { DAY, type Span } from '../model/clock.ts'
import type { Day, DayModule, DayRobot } from '../model/day.ts'
import type { Evaluation } from '../timeline/evaluate.ts'
import { contains, runsWhere, within } from '../model/spans.ts'
import type { Timeline } from '../timeline/lay-out.ts'
import { departuresFor } from '../timeline/readiness.ts'
import { stateAt, type RobotState } from '../timeline/segments.ts'
import type { Trip } from '../timeline/trip.ts'
import { minimumCoverAt } from './calls.ts'

export type Activity =
  /** `state` is absent on a trip that is marked late, of which the plan no longer knows where it is. */
  | { kind: 'trip'; trip: Trip; state?: RobotState }
  /** `until` is absent for the rest of the day. */
  | { kind: 'down' | 'unavailable'; until?: number }
  /** On a trip of the day before. */
  | { kind: 'stillOut'; until: number }
  | { kind: 'refit'; until: number; module: string }
  | { kind: 'docked' }

export interface RobotOutlook {
  timeline: Timeline
  activity: Activity
  next?: Trip
  /** In per cent, as planned from the last reading; only for a robot with a battery. */
  charge?: number
}

export interface CoverOutlook {
  module: DayModule
  ready: DayRobot[]
  minimum: number
  /** The first stretch from now on with fewer robots ready than the minimum, or with none at all. */
  gap?: { span: Span; ready: number; minimum: number }
}

function activityOf({ day, robot }: Timeline, state: RobotState, amendments: Amendments): Activity {
  const { trip, kind, span, at: now } = state
  const own = <Entry extends { robot: string }>(entries: Entry[] = []) =>
    entries.filter((entry) => entry.robot === robot.id)
  const backAt = Math.max(0, ...own(amendments.carriedOver).map(({ until }) => day.clock.minute(until)))
  if (now < backAt) return { kind: 'stillOut', until: backAt }
  if (trip) return { kind: 'trip', trip, state }
  if (kind === 'docked') return { kind }
  const outage = own(amendments.outages)
    .map((entry) => outageSpan(day, entry))
    .find((down) => contains(down, now))
  const refit = own(amendments.refits).find(({ at, minutes }) =>
    contains([day.clock.minute(at), day.clock.minute(at) + minutes], now),
  )
  if (refit && !outage)
    return { kind: 'refit', until: day.clock.minute(refit.at) + refit.minutes, module: refit.mount }
  const [, until] = outage ?? span
  return { kind: outage ? 'down' : 'unavailable', until: until < DAY ? until : undefined }
}

export function robotOutlooks(
  { robots }: Evaluation,
  now: number,
  amendments: Amendments = {},
): RobotOutlook[] {
  return robots.map((timeline) => {
    const state = stateAt(timeline, now)
    return {
      timeline,
      activity: activityOf(timeline, state, amendments),
      next: timeline.trips.find(({ leaves }) => leaves > now),
      charge: state.charge,
    }
  })
}

function nextGap(module: DayModule, counts: Int16Array, now: number): CoverOutlook['gap'] {
  const [span] = runsWhere(
    [now, DAY],
    (minute) => counts[minute] < Math.max(1, minimumCoverAt(module, minute)),
  )
  return span && { span, ready: counts[span[0]], minimum: minimumCoverAt(module, span[0]) }
}

/**
 * For each kind of call that the day knows. Ready means that the robot would be offered at once for a call of the
 * usual length, which one that is `lateBack` is not, whatever the plan says.
 */
export function coverOutlooks(
  day: Day,
  evaluation: Evaluation,
  now: number,
  lateBack: Map<string, Trip>,
): CoverOutlook[] {
  const modules = day.modules.filter(({ counts, cover }) => counts || cover.length > 0)
  return modules.map((module) => {
    const counts = new Int16Array(DAY)
    const ready: DayRobot[] = []
    for (const timeline of evaluation.robots) {
      if (module.call === null || !timeline.modules.includes(module)) continue
      const backAt = lateBack.get(timeline.robot.id)?.returns ?? now
      const spans = within(departuresFor(timeline, module.call), [backAt, DAY])
      for (const [from, to] of spans) for (let at = from; at < to; at++) counts[at]++
      if (spans.some((span) => contains(span, now))) ready.push(timeline.robot)
    }
    return { module, ready, minimum: minimumCoverAt(module, now), gap: nextGap(module, counts, now) }
  })
}
