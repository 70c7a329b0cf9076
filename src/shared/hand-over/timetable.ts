// A plan is in wall-clock times; robots and calendars need instants. Twice a year the two disagree.
import { DateTime } from 'luxon'
import { addDays, DAY, type Instant } from '../model/clock.ts'
import type { Day, DayRobot, DayStation } from '../model/day.ts'
import type { Evaluation } from '../timeline/evaluate.ts'
import type { Charge } from '../timeline/battery.ts'
import { spanOf, type Trip } from '../timeline/trip.ts'

export const MINUTE = 60_000

export interface WallTime {
  instant: Instant
  /** How often the clocks show this time that day. */
  occurs: 0 | 1 | 2
}

/** The ward's wall clock on one planning day. */
export class WardClock {
  private readonly day: Pick<Day, 'scenario' | 'date' | 'clock'>
  private readonly times = new Map<number, WallTime>()
  private readonly faces = new Map<Instant, DateTime>()

  constructor(day: Pick<Day, 'scenario' | 'date' | 'clock'>) {
    this.day = day
  }

  get zone(): string {
    return this.faceAt(this.at(0).instant).zoneName ?? 'UTC'
  }

  /** A time that the clocks skip is moved on by as much as they jump; one that comes twice is the first. */
  at(minute: number): WallTime {
    const known = this.times.get(minute)
    if (known) return known
    const { scenario, date, clock } = this.day
    const written = `${addDays(date, Math.floor((clock.origin + minute) / DAY))}T${clock.time(minute)}`
    const found = DateTime.fromISO(written, { zone: scenario.timeZone })
    const instants = found.getPossibleOffsets().map((possible) => possible.toMillis())
    const time: WallTime = found.toISO()?.startsWith(written)
      ? { instant: Math.min(...instants), occurs: instants.length > 1 ? 2 : 1 }
      : { instant: found.toMillis(), occurs: 0 }
    this.times.set(minute, time)
    return time
  }

  time(instant: Instant): string {
    return this.faceAt(instant).toISOTime()?.slice(0, 5) ?? ''
  }

  date(instant: Instant): string {
    return this.faceAt(instant).toISODate() ?? ''
  }

  private faceAt(instant: Instant): DateTime {
    const face = this.faces.get(instant) ?? DateTime.fromMillis(instant, { zone: this.day.scenario.timeZone })
    this.faces.set(instant, face)
    return face
  }
}

export interface TimedTrip {
  trip: Trip
  robot: DayRobot
  station: DayStation
  /** Of the robot's whole day, if it has a battery. */
  charge?: Charge
  leaves: Instant
  starts: Instant
  returns: Instant
}

/** When a minute of a trip comes. A trip starts by the wall clock; its travel and work take real minutes. */
export const instantIn = ({ trip, starts }: Pick<TimedTrip, 'trip' | 'starts'>, minute: number): Instant =>
  starts + (minute - trip.starts) * MINUTE

/** In order of leaving. */
export function timetableOf(clock: WardClock, { robots }: Pick<Evaluation, 'robots'>): TimedTrip[] {
  const timed = robots.flatMap(({ robot, station, charge, trips }) =>
    trips.map((trip) => {
      const starts = clock.at(trip.starts).instant
      const [leaves, returns] = spanOf(trip).map((minute) => instantIn({ trip, starts }, minute))
      return { trip, robot, station, charge, leaves, starts, returns }
    }),
  )
  return timed.sort((a, b) => a.leaves - b.leaves)
}
