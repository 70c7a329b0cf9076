// The ways in which a robot could take one more job, with none of its other trips moved.
import type { Span } from '../model/clock.ts'
import { mayShareTrip } from '../model/day.ts'
import type { Job } from '../model/jobs.ts'
import { gaps, within } from '../model/spans.ts'
import { withTrips, type Timeline } from './lay-out.ts'
import { busySpans, departuresFor } from './readiness.ts'
import { setOffFor, stepsOf, timeTrip, tripAlone, type Base, type JobStep, type Trip } from './trip.ts'

export interface Offer {
  /** The trip that does the job. */
  trip: Trip
  /** What that trip was before the job joined it; absent for a trip of its own. */
  joins?: Trip
  /** The robot's day with it. The robot's modules are the caller's business. */
  after: Timeline
}

/** Whether the job may share a trip from this robot's station. */
export const canJoin = ({ day, station }: Base, job: Job): boolean =>
  mayShareTrip(day, job) && job.lengths[station.index] !== null

/** The minutes at which the job could leave on a trip of its own, with no wait. */
export function freeDepartures(timeline: Timeline, job: Job, now = 0): Span[] {
  const option = job.options[timeline.station.index]
  if (!option) return []
  return within(departuresFor(timeline, option.workload), [Math.max(now, option.earliest), option.latest + 1])
}

/** The job on a trip of its own that leaves at this minute, whatever rules that breaks. */
export function offerAlone(timeline: Timeline, job: Job, leaves: number): Offer {
  const trip = tripAlone(timeline, job, leaves + (job.lengths[timeline.station.index]?.lead ?? 0))
  return { trip, after: withTrips(timeline, [...timeline.trips, trip]) }
}

/** Every way to put `steps` among `others`, each list keeping its own order. */
export function* interleavings<Item>(
  others: readonly Item[],
  steps: readonly Item[],
  from: number,
): Generator<Item[]> {
  if (steps.length === 0) return yield [...others]
  for (let place = from; place <= others.length; place++)
    yield* interleavings(others.toSpliced(place, 0, steps[0]), steps.slice(1), place + 1)
}

/** The job in every place of one trip where the times work out. Visits that the robot has set off for stand. */
function* joinings(timeline: Timeline, trip: Trip, job: Job, now: number): Generator<Offer> {
  const others = timeline.trips.filter((other) => other !== trip)
  const busy = busySpans({ ...timeline, trips: others })
  const room = gaps(busy, [Math.min(now, trip.leaves), Infinity]).find(([, to]) => to >= trip.returns)
  const { visits } = trip
  const last = visits[visits.length - 1]
  const isHomebound = last.end < now || last.job.departed || last.step.made?.isLast
  if (!room || isHomebound || room[1] < job.earliest || room[0] > job.latest) return
  const order: (JobStep & { preferred?: number; fixed?: boolean })[] = visits.map((visit) => ({
    ...visit,
    preferred: visit.start,
    fixed: visit.step.made !== undefined || setOffFor(visit) < now,
  }))
  for (const joined of interleavings(order, stepsOf(job), order.findLastIndex(({ fixed }) => fixed) + 1)) {
    const timed = timeTrip(timeline, joined, room)
    if (timed) yield { trip: timed, joins: trip, after: withTrips(timeline, [...others, timed]) }
  }
}

/** A load that must wait for its drop-off has no trip without a wait. */
function* waitingAlone(timeline: Timeline, job: Job, now: number): Generator<Offer> {
  for (const room of gaps(busySpans(timeline), [now, Infinity])) {
    const trip = timeTrip(timeline, stepsOf(job), room)
    if (trip) yield { trip, after: withTrips(timeline, [...timeline.trips, trip]) }
  }
}

/** These turn on the robot's set-up or on tomorrow, and not on where the job goes. */
const NOT_A_BAR = new Set(['missingModule', 'spareModule', 'pinnedRobot', 'batteryEndsLow'])
const barsIn = ({ violations }: Timeline): number =>
  violations.filter(({ rule }) => !NOT_A_BAR.has(rule)).length

/** A trip of its own at the start of each free stretch from `now` on, and each place where it can join another. */
export function offersFor(timeline: Timeline, job: Job, now = 0): Offer[] {
  const alone = freeDepartures(timeline, job, now).map(([leaves]) => offerAlone(timeline, job, leaves))
  if (!canJoin(timeline, job)) return alone
  const chained = [
    ...(alone.length ? [] : waitingAlone(timeline, job, now)),
    ...timeline.trips.flatMap((trip) => [...joinings(timeline, trip, job, now)]),
  ]
  const bars = barsIn(timeline)
  return [...alone, ...chained.filter(({ after }) => barsIn(after) <= bars)]
}
