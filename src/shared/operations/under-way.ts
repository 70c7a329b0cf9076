// How a chained trip that is under way can go on from the visits that stand.
import { required } from '../collections.ts'
import { DAY } from '../model/clock.ts'
import type { Day } from '../model/day.ts'
import { pastOf, withTrips, type Timeline } from '../timeline/lay-out.ts'
import { loadsAfter, timeTrip, walk, type JobStep, type Trip, type Visit } from '../timeline/trip.ts'
import type { OpenTrip } from './record-trips.ts'

/** A step with the minute at which it was dispatched to start. */
export type Dispatched = JobStep & { preferred: number }

/** The same visits on another compilation of the day, less those whose tasks are gone. */
export const stepsOn = (day: Day, visits: readonly Visit[]): Dispatched[] =>
  visits.flatMap(({ job: { id }, step: { kind }, start }) => {
    const job = day.jobById.get(id)
    return job ? { job, step: job.steps[kind === 'dropOff' ? 1 : 0], preferred: start } : []
  })

export const loadsOnBoard = (trip: Trip) => required(loadsAfter(trip).at(-1))

/** The last trip of a robot's `past` with these steps after it, each as near its time as it can be; if no rule forbids. */
export function continuation(past: Timeline, rest: readonly Dispatched[]): Trip | undefined {
  const { visits } = required(past.trips.at(-1))
  const last = visits[visits.length - 1]
  const timed = timeTrip(
    past,
    [{ ...last, preferred: last.start, fixed: true }, ...rest],
    [-Infinity, Infinity],
  )
  const trip = timed && walk(past, [...visits, ...timed.visits.slice(1)])
  if (!trip) return undefined
  const { violations, charge } = withTrips(past, past.trips.with(-1, trip))
  // The way home is excused from the floor, and so would be a visit on it that takes no time. The search excuses none.
  const runsLow = rest.length > 0 && charge && charge.percentAt(trip.returns) < charge.battery.floorPercent
  return violations.length > 0 || runsLow ? undefined : trip
}

/** The steps that a trip must make whatever the rules say: none, if there is any way to unload within them. */
function unavoidable(past: Timeline, rest: Dispatched[]): (JobStep & { notBefore: number })[] {
  const onBoard = loadsOnBoard(required(past.trips.at(-1)))
  const dropOffs = rest.filter(({ job }) => onBoard.includes(job))
  const trip = continuation(past, rest) ?? continuation(past, dropOffs)
  // The search plans within the day.
  if (trip && trip.returns > DAY)
    return trip.visits
      .filter(({ step }) => !step.made)
      .map(({ job, step, start }) => ({ job, step, notBefore: start }))
  return trip ? [] : dropOffs.map(({ job, step }) => ({ job, step, notBefore: step.earliest }))
}

/**
 * Adds to the record the visits that are no longer open to choice. A load on board is delivered even if it is now
 * late. With `whole`, all that was dispatched for the trip stands. The `day` has the record as it was.
 */
export function settleTrip(day: Day, { record, rest }: OpenTrip, whole: boolean): void {
  const past = pastOf(day, required(day.robotById.get(record.robot)))
  const { visits } = required(past.trips.at(-1))
  const steps = stepsOn(day, rest)
  const settled = whole
    ? steps.map(({ job, step, preferred }) => ({ job, step, notBefore: preferred }))
    : unavoidable(past, steps)
  if (settled.length === 0) return
  record.homebound = true
  for (const { job, step, start } of walk(past, [...visits, ...settled]).visits.slice(visits.length))
    record.visits.push({
      task: job.id,
      start: day.clock.time(start),
      ...(step.kind === 'dropOff' && { drop: true }),
    })
}
