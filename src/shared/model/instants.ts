import { DateTime } from 'luxon'
import { addDays, DayClock } from './clock.ts'
import type { Scenario } from './scenario.ts'

/** A minute of one planning day. */
export interface Moment {
  date: string
  minute: number
}

/** The planning day and minute that the ward's wall clock shows at an instant (milliseconds since 1970). */
export function momentAt(scenario: Pick<Scenario, 'dayStart' | 'timeZone'>, instant: number): Moment {
  const clock = new DayClock(scenario.dayStart)
  const wall = DateTime.fromMillis(instant, { zone: scenario.timeZone })
  const beforeDayStart = wall.hour * 60 + wall.minute < clock.origin
  return {
    date: addDays(wall.toISODate() ?? '', beforeDayStart ? -1 : 0),
    minute: clock.minute(`${wall.hour}:${String(wall.minute).padStart(2, '0')}`),
  }
}
