// What the windows alone say about trips from one station.
import { DAY, type Span } from '../../../shared/model/clock.ts'
import type { TripOption } from '../../../shared/model/jobs.ts'

/** The least idle time between two trips done in this order by one robot; Infinity if they cannot be. */
export const leastGap = (first: TripOption, second: TripOption): number =>
  first.earliest + first.workload > second.latest
    ? Infinity
    : Math.max(0, second.earliest - first.latest - first.workload)

/** The least idle time before a trip that follows the start of the day, or one of these spans, and no other trip. */
export function leastLeadIn(option: TripOption, unavailable: readonly Span[]): number {
  const ends = unavailable.map(([, to]) => to).filter((to) => to <= option.latest)
  return Math.max(0, option.earliest - ends.reduce((last, to) => Math.max(last, to), 0))
}

/** Groups that each need a robot for every member, being all under way in some minute however they are timed. */
export function clashes<Trip extends { option: TripOption }>(trips: readonly Trip[]): Trip[][] {
  const surelyUntil = ({ option }: Trip) => Math.min(DAY, option.earliest + option.workload)
  const groups = trips.filter((trip) => surelyUntil(trip) <= trip.option.latest).map((trip) => [trip])
  const tight = trips.filter((trip) => surelyUntil(trip) > trip.option.latest)
  let underWay: Trip[] = []
  for (const trip of tight.sort((a, b) => a.option.latest - b.option.latest)) {
    const staying = underWay.filter((other) => surelyUntil(other) > trip.option.latest)
    if (staying.length < underWay.length) groups.push(underWay)
    underWay = [...staying, trip]
  }
  return underWay.length ? [...groups, underWay] : groups
}
