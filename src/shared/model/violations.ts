import { message, type Message } from '../messages/index.ts'
import type { Day } from './day.ts'

/** A broken rule. Things are named by id; `at`, `from` and `to` are minutes of the day. */
export type Violation =
  | { rule: 'placedOnce'; task: string; times: number }
  | { rule: 'listedOnce'; robot: string; times: number }
  | { rule: 'unknown'; robot: string; id: string }
  | { rule: 'slots'; robot: string; carried: number; slots: number }
  | { rule: 'missingModule' | 'spareModule' | 'repeatedModule' | 'fits'; robot: string; module: string }
  | { rule: 'excludes'; robot: string; module: string; other: string }
  | { rule: 'mounted'; robot: string }
  | { rule: 'pinnedStation'; robot: string; station: string }
  | { rule: 'pinnedRobot'; robot: string; task: string; pinned: string }
  | { rule: 'reach'; robot: string; task: string; station: string }
  | { rule: 'early' | 'late' | 'tooSoon' | 'unavailable'; robot: string; task: string; minutes: number }
  | { rule: 'overlap'; robot: string; task: string; other: string; minutes: number }
  | { rule: 'ownTrip' | 'notOnBoard' | 'notDropped'; robot: string; task: string }
  | { rule: 'wait'; robot: string; task: string; minutes: number; most: number }
  | { rule: 'notEmpty'; robot: string; task: string; other: string }
  | { rule: 'overload'; robot: string; task: string; module: string; load: number; capacity: number }
  | { rule: 'batteryLow'; robot: string; at: number; percent: number; least: number }
  | { rule: 'batteryEndsLow'; robot: string; percent: number; least: number }
  | { rule: 'energy'; robot: string; minutes: number }
  | { rule: 'stock'; module: string; mounted: number; stock: number }
  | { rule: 'capacity'; station: string; docked: number; capacity: number }
  | { rule: 'cover'; module: string; from: number; to: number; robots: number; ready: number }

/** A violation in people's terms: names for ids, clock times for minutes. */
export function explainViolation(day: Day, violation: Violation): Message {
  if (violation.rule === 'placedOnce' && violation.times === 0) {
    return message('rule.unplaced', { task: day.jobById.get(violation.task)?.label ?? violation.task })
  }
  const { rule, ...facts } = violation
  const owners: Record<string, Map<string, { label: string }> | undefined> = {
    robot: day.robotById,
    pinned: day.robotById,
    task: day.jobById,
    module: day.moduleById,
    station: day.stationById,
    other: rule === 'excludes' ? day.moduleById : day.jobById,
  }
  const inWords = ([key, value]: [string, string | number]) => {
    if (['at', 'from', 'to'].includes(key)) return [key, day.clock.time(Number(value))]
    return [key, owners[key]?.get(String(value))?.label ?? value]
  }
  return { code: `rule.${rule}`, params: Object.fromEntries(Object.entries(facts).map(inWords)) }
}
