// What a plan says about one minute of the day. None of it is sensed: it is what should be happening.
import { outageSpan, type Amendments } from '../model/amendments.ts'
import { DAY, type Span } from '../model/clock.ts'
import type { Day, DayModule, DayRobot } from '../model/day.ts'
import type { Evaluation } from '../model/evaluate.ts'
import { readySpans, spanOf, type RobotDay, type Trip } from '../model/robot-day.ts'
import { runsWhere } from '../model/spans.ts'
import { minimumCoverAt } from './calls.ts'

export type Activity =
  | { kind: 'trip'; trip: Trip }
  /** `until` is absent for the rest of the day. */
  | { kind: 'down' | 'unavailable'; until?: number }
  | { kind: 'docked' }

export interface RobotOutlook {
  robotDay: RobotDay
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

function activityOf(robotDay: RobotDay, outages: Span[], now: number): Activity {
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
    return {
      robotDay,
      activity: activityOf(robotDay, own, now),
      next: robotDay.trips.find(({ leaves }) => leaves > now),
    }
  })
}

function nextGap(module: DayModule, counts: Int16Array, now: number): CoverOutlook['gap'] {
  const [span] = runsWhere([now, DAY], (minute) => counts[minute] < Math.max(1, minimumCoverAt(module, minute)))
  return span && { span, ready: counts[span[0]], minimum: minimumCoverAt(module, span[0]) }
}

/** For each kind of call that the day knows. A robot on an `overdue` trip is not ready, whatever the plan says. */
export function coverOutlooks(
  day: Day,
  evaluation: Evaluation,
  now: number,
  overdue: Map<string, Trip>,
): CoverOutlook[] {
  const modules = day.modules.filter(({ counts, cover }) => counts || cover.length > 0)
  return modules.map((module) => {
    const counts = evaluation.ready[module.index].slice()
    const ready: DayRobot[] = []
    for (const robotDay of evaluation.robots) {
      const spans = readySpans(robotDay, module)
      const backAt = overdue.get(robotDay.robot.id)?.returns ?? now
      for (const [from, to] of spans)
        for (let at = Math.max(from, now); at < Math.min(to, backAt); at++) counts[at]--
      if (backAt <= now && spans.some((span) => holds(span, now))) ready.push(robotDay.robot)
    }
    return { module, ready, minimum: minimumCoverAt(module, now), gap: nextGap(module, counts, now) }
  })
}
