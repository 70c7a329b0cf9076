// What the day's events leave of a robot's time, energy and charge. What has happened is a fact, and breaks no rule.
import { sum } from '../collections.ts'
import { Charge } from './battery.ts'
import { pastOf } from './lay-out.ts'
import { delayOf, spanOf } from './trip.ts'
import { outageSpan, type Amendments } from '../model/amendments.ts'
import { DAY, type Span } from '../model/clock.ts'
import type { Day, DayBattery, DayRobot } from '../model/day.ts'
import { gaps, merge } from '../model/spans.ts'

const lasting = ({ clock }: Day, from: string, minutes: number): Span => [
  clock.minute(from),
  Math.min(DAY, clock.minute(from) + minutes),
]

function amendBattery(
  day: Day,
  { at, charges = [], lowAtEnd = [] }: Amendments,
  { id, battery }: DayRobot,
  past: { trips: Span[]; aborted: Span[]; now: number },
): DayBattery | undefined {
  if (!battery) return undefined
  const readings = charges
    .filter(({ robot }) => robot === id)
    .map(({ at, percent }) => ({ at: day.clock.minute(at), percent }))
    .sort((a, b) => a.at - b.at)
  const ends = [...past.trips, ...past.aborted].map(([, to]) => Math.min(DAY, to))
  const facts = [...ends, ...readings.map(({ at }) => at)]
  if (at === undefined && facts.length === 0) return battery
  const known = {
    ...battery,
    readings,
    spent: past.aborted,
    knownUntil: past.now,
    settledUntil: Math.max(past.now, ...facts),
  }
  // No plan can be asked for more at the day's end than a robot reaches by staying at its dock.
  const atRest = Math.floor(new Charge(known, past.trips).percentAt(DAY))
  return { ...known, endPercent: Math.min(atRest, lowAtEnd.includes(id) ? 0 : battery.endPercent) }
}

/** The `day` has the trips on record already. */
export function amendRobot(day: Day, amendments: Amendments, robot: DayRobot, now: number): DayRobot {
  const own = <Entry extends { robot: string }>(entries: Entry[] = []) =>
    entries.filter((entry) => entry.robot === robot.id)
  const past = robot.made?.length ? pastOf(day, robot) : undefined
  const trips = past?.trips ?? []
  const aborted = own(amendments.aborted).map(({ left, minutes }) => lasting(day, left, minutes))
  const away = merge([
    ...robot.unavailable,
    ...aborted,
    ...own(amendments.carriedOver).map(({ until }): Span => [0, day.clock.minute(until)]),
    ...own(amendments.outages).map((outage) => outageSpan(day, outage)),
    ...own(amendments.refits).map(({ at, minutes }) => lasting(day, at, minutes)),
  ])
  // A delay may eat into charging time or use up the energy.
  const delays = trips.map((trip): Span => [
    Math.max(trip.leaves, trip.returns - delayOf(trip)),
    trip.returns,
  ])
  const energy = Math.max(
    robot.energy - sum(aborted.map(([from, to]) => to - from)),
    Math.min(past?.workload ?? 0, robot.energy + sum(trips.map(delayOf))),
  )
  return {
    ...robot,
    energy,
    unavailable: away.flatMap((span) => gaps(delays, span)),
    battery: amendBattery(day, amendments, robot, { trips: trips.map(spanOf), aborted, now }),
  }
}
