// A trip timed afresh after a task has been taken out of it, or put into it, by hand.
import { minBy, required, sum } from '../collections.ts'
import { DAY, type Span } from '../model/clock.ts'
import type { Job } from '../model/jobs.ts'
import { contains, gaps } from '../model/spans.ts'
import { withTrips, type Timeline } from '../timeline/lay-out.ts'
import { interleavings } from '../timeline/offers.ts'
import { busySpans } from '../timeline/readiness.ts'
import { loadsAfter, spanOf, stepsOf, timeTrip, walk } from '../timeline/trip.ts'
import type { Base, JobStep, Trip } from '../timeline/trip.ts'

/** A task is tried at this many places of a trip on each side of where it was put down. */
const NEARBY_PLACES = 2
/** Its load is carried past at most this many visits, which keeps a drag over the longest trips smooth. */
const LONGEST_CARRY = 20

export const startOn = ({ visits }: Trip, job: Job): number =>
  required(visits.find((visit) => visit.job === job)).start

/**
 * The trip with its waits cut as short as they can be. Where one would still be too long, the robot goes home in
 * between, unless it has a load on board. The result lies inside the old span, so it disturbs no other trip.
 */
export function closeUp(base: Base, trip: Trip, room = spanOf(trip)): Trip[] {
  const order = trip.visits.map(({ job, step, start }, place) => ({
    job,
    step,
    preferred: place === 0 ? start : undefined,
  }))
  const closed = timeTrip(base, order, room)
  if (closed) return [closed]
  const loads = loadsAfter(trip)
  const longest = base.day.chaining?.maxWaitMinutes ?? 0
  const cut = trip.visits.findIndex(({ wait }, place) => wait > longest && loads[place - 1].length === 0)
  if (cut < 0) return [trip]
  const first = closeUp(base, walk(base, trip.visits.slice(0, cut)), room)
  const { returns } = first[first.length - 1]
  return [...first, ...closeUp(base, walk(base, trip.visits.slice(cut)), [returns, room[1]])]
}

type Wish = JobStep & { preferred?: number }

/** Each step at its preferred minute, or as soon after as the robot is there, whatever rules that breaks. */
const timeRegardless = (base: Base, order: Wish[]): Trip =>
  walk(
    base,
    order.map(({ job, step, preferred = step.earliest }, place) =>
      place === 0 ? { job, step, start: preferred } : { job, step, notBefore: preferred },
    ),
  )

/**
 * The trip with the job on it, starting as near to `start` as breaks no further rule. Where every way breaks
 * some, it is the way that breaks fewest, so that the user sees what is in the way.
 */
export function joined(timeline: Timeline, trip: Trip, job: Job, start: number): Trip {
  const others = timeline.trips.filter((other) => other !== trip)
  const free = gaps(busySpans({ ...timeline, trips: others }))
  const room: Span = free.find((span) => contains(span, trip.starts)) ?? [0, DAY]
  const visits = trip.visits.map(({ job, step, start }): Wish => ({ job, step, preferred: start }))
  const [first, ...dropOff]: Wish[] = stepsOf(job)
  first.preferred = start

  const here = trip.visits.filter((visit) => visit.start < start).length
  const orders: Wish[][] = []
  for (const order of interleavings(visits, [first, ...dropOff], Math.max(0, here - NEARBY_PLACES))) {
    if (order.indexOf(first) > here + NEARBY_PLACES) break
    if (dropOff.every((last) => order.indexOf(last) - order.indexOf(first) <= LONGEST_CARRY + 1))
      orders.push(order)
  }

  const startOfStep = (way: Trip, { job, step }: JobStep) =>
    required(way.visits.find((visit) => visit.job === job && visit.step === step)).start
  const miss = (way: Trip) => Math.abs(startOn(way, job) - start)
  const upset = (way: Trip) =>
    sum(trip.visits.map((visit) => Math.abs(startOfStep(way, visit) - visit.start)))
  const nearestFirst = (ways: Trip[]) =>
    ways.sort((a, b) => miss(a) - miss(b) || a.workload - b.workload || upset(a) - upset(b))
  const breaches = (way: Trip) => withTrips(timeline, [...others, way]).violations.length
  const inTime = nearestFirst(
    orders.flatMap((order) => {
      const exact = order.map((wish) => (wish === first ? { ...wish, fixed: true } : wish))
      return [exact, order].flatMap((wishes) => timeTrip(timeline, wishes, room) ?? [])
    }),
  )
  return (
    inTime.find((way) => breaches(way) <= timeline.violations.length) ??
    required(
      minBy([...inTime, ...nearestFirst(orders.map((order) => timeRegardless(timeline, order)))], breaches),
    )
  )
}
