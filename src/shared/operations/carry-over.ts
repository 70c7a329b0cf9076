// A call or a late trip may run past its day's end, and keep its robot from the next day.
import { dayOf } from '../timeline/day-of.ts'
import type { CarryOver } from '../model/amendments.ts'
import { DAY, type DayClock } from '../model/clock.ts'
import { evaluate, type Evaluation } from '../timeline/evaluate.ts'
import type { PlannedDay } from '../model/front.ts'
import type { Job } from '../model/jobs.ts'
import { delayOf, type Trip } from '../timeline/trip.ts'
import { delaysIn, standingMarks, type StandingMark, type TripMark } from './marks.ts'
import { newDelayOf } from './record-trips.ts'

/** The robots of this day that are still out when the next one begins by its `clock`. */
export function carryOverFrom(planned: PlannedDay, marks: readonly TripMark[], clock: DayClock): CarryOver[] {
  const day = dayOf(planned)
  const standing = standingMarks(marks, planned.plan)
  const delays = delaysIn(standing, planned.amendments)
  const nextBegins = DAY + clock.origin - day.clock.origin
  // The day itself counts a delay only up to its own end.
  function uncounted(trip: Trip): number {
    const allowedFor = Math.max(...trip.jobs.map(({ id }) => delays.late.get(id) ?? 0))
    return newDelayOf(trip, delays) + Math.max(0, allowedFor - delayOf(trip))
  }
  return evaluate(day, planned.plan).robots.flatMap(({ robot, trips }) => {
    const last = trips.findLast(({ jobs }) => jobs.some(({ id }) => standing.get(id)?.status !== 'cancelled'))
    if (!last) return []
    const minutes = Math.min(last.returns + uncounted(last) - nextBegins, DAY - 1)
    return minutes > 0 ? { robot: robot.id, until: clock.time(minutes) } : []
  })
}

/** A day that was dispatched before its carry-over was known, as it really is. */
export const withCarryOver = <Source extends PlannedDay>(source: Source, carriedOver: CarryOver[]): Source =>
  carriedOver.length > 0 || source.amendments?.carriedOver
    ? { ...source, amendments: { ...source.amendments, carriedOver } }
    : source

/** The jobs of such a day that cannot leave, as their robot is not back. One with a mark is accounted for. */
export function heldUpJobs({ robots, violations }: Evaluation, standing: Map<string, StandingMark>): Job[] {
  const heldUp = new Set(violations.flatMap((found) => (found.rule === 'unavailable' ? found.task : [])))
  const jobs = robots.flatMap(({ trips }) => trips.flatMap((trip) => trip.jobs))
  return jobs.filter(({ id }) => heldUp.has(id) && !standing.has(id))
}
