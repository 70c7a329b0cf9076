// What a plan says about one minute of the day. None of it is sensed: it is what should be happening.
import { outageSpan, type Amendments } from '../model/amendments.ts'
import { DAY, type Span } from '../model/clock.ts'
import type { Day, DayModule, DayRobot } from '../model/day.ts'
import type { Evaluation } from '../model/evaluate.ts'
import { runsWhere, within } from '../model/spans.ts'
import type { Timeline } from '../timeline/lay-out.ts'
import { departuresFor } from '../timeline/readiness.ts'
import { spanOf, type Trip } from '../timeline/trip.ts'
import { minimumCoverAt } from './calls.ts'

export type Activity =
  | { kind: 'trip'; trip: Trip }
  /** `until` is absent for the rest of the day. */
  | { kind: 'down' | 'unavailable'; until?: number }
  /** On a trip of the day before. */
  | { kind: 'stillOut'; until: number }
  | { kind: 'docked' }

export interface RobotOutlook {
  robotDay: Timeline
  activity: Activity
  next?: Trip
}

export interface CoverOutlook {
  module: DayModule
  ready: DayRobot[]
  minimum: number
  /** The first stretch from now on with fewer robots ready than the minimum, or with none at all. */
  gap?: { span: Span; ready: number; minimum: number }
}

const holds = ([from, to]: Span, minute: number): boolean => from <= minute && minute < to

function activityOf(robotDay: Timeline, outages: Span[], backAt: number, now: number): Activity {
  if (now < backAt) return { kind: 'stillOut', until: backAt }
  const trip = robotDay.trips.find((candidate) => holds(spanOf(candidate), now))
  if (trip) return { kind: 'trip', trip }
  const outage = outages.find((span) => holds(span, now))
  const away = outage ?? robotDay.robot.unavailable.find((span) => holds(span, now))
  if (!away) return { kind: 'docked' }
  return { kind: outage ? 'down' : 'unavailable', until: away[1] < DAY ? away[1] : undefined }
}

export function robotOutlooks(
  day: Day,
  { robots }: Evaluation,
  now: number,
  amendments?: Amendments,
): RobotOutlook[] {
  const outages = Map.groupBy(amendments?.outages ?? [], ({ robot }) => robot)
  return robots.map((robotDay) => {
    const own = (outages.get(robotDay.robot.id) ?? []).map((outage) => outageSpan(day, outage))
    const carried = amendments?.carriedOver?.find(({ robot }) => robot === robotDay.robot.id)
    return {
      robotDay,
      activity: activityOf(robotDay, own, carried ? day.clock.minute(carried.until) : 0, now),
      next: robotDay.trips.find(({ leaves }) => leaves > now),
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
 * usual length, which one on an `overdue` trip is not, whatever the plan says.
 */
export function coverOutlooks(
  day: Day,
  evaluation: Evaluation,
  now: number,
  overdue: Map<string, Trip>,
): CoverOutlook[] {
  const modules = day.modules.filter(({ counts, cover }) => counts || cover.length > 0)
  return modules.map((module) => {
    const counts = new Int16Array(DAY)
    const ready: DayRobot[] = []
    for (const timeline of evaluation.robots) {
      if (module.call === null || !timeline.modules.includes(module)) continue
      const backAt = overdue.get(timeline.robot.id)?.returns ?? now
      const spans = within(departuresFor(timeline, module.call), [backAt, DAY])
      for (const [from, to] of spans) for (let at = from; at < to; at++) counts[at]++
      if (spans.some((span) => holds(span, now))) ready.push(timeline.robot)
    }
    return { module, ready, minimum: minimumCoverAt(module, now), gap: nextGap(module, counts, now) }
  })
}
