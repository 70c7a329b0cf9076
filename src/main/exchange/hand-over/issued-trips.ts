// Trips with ids that hold from one dispatch of a day to the next.
import { createHash } from 'node:crypto'
import { timetableOf, WardClock, type TimedTrip } from '../../../shared/hand-over/timetable.ts'
import type { Message } from '../../../shared/messages/index.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import { frozenUntil } from '../../../shared/model/amendments.ts'
import type { Day } from '../../../shared/model/day.ts'
import { evaluate, type Evaluation } from '../../../shared/timeline/evaluate.ts'
import type { PlannedDay } from '../../../shared/model/front.ts'
import { taskIdOf } from '../../../shared/model/jobs.ts'
import { tripSegments } from '../../../shared/timeline/segments.ts'
import type { Visit } from '../../../shared/timeline/trip.ts'

export interface IssuedTrip extends TimedTrip {
  /** Of the plan that it belongs to, which for a withdrawn trip is the superseded one. */
  day: Day
  /** The same in every dispatch of the day for as long as the trip stays as it is. */
  id: string
  notes: Message[]
  /** For a trip that changes under way: the id under which it left, and how many of its visits stand. */
  continues?: { id: string; visits: number }
}

/** One dispatch of the day. */
export interface Version {
  day: Day
  evaluation: Evaluation
  clock: WardClock
  /** The minute of the re-plan that made it. */
  now: number
  /**
   * Each trip with two texts to compare it by. Its `course` says who leaves when, to do what. Its `orders` add the
   * waits, and so are all that the robot is told: while they stay the same, so does the trip's id.
   */
  trips: { timed: TimedTrip; course: string; orders: string }[]
  allOrders: Set<string>
}

export const digest = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 10)

/** A load that is taken somewhere else makes another visit, so that the ward that was expecting it is told. */
export const visitKey = ({ job, step: { kind, stops } }: Visit): string =>
  JSON.stringify([taskIdOf(job), kind, kind === 'serve' ? [] : stops])

/** Ids are made from this text, so for a trip of one visit it must stay as the first release wrote it. */
function courseOf({ trip: { visits }, robot, station, leaves, starts }: TimedTrip): string {
  const [{ job }] = visits
  const { module, stops, serviceMinutes, workload } = job.task
  const length = typeof workload === 'object' ? workload[station.id] : workload
  const first = [taskIdOf(job), robot.id, station.id, station.location, leaves, starts]
  const all = visits.map(({ job, step }) => [
    taskIdOf(job),
    job.task.module,
    job.priority,
    step.stops,
    step.minutes,
    step.load,
  ])
  return JSON.stringify([
    ...first,
    module,
    stops,
    serviceMinutes,
    length,
    job.priority,
    ...(all.length > 1 ? all : []),
  ])
}

export function readVersion(planned: PlannedDay, before?: Version): Version {
  const day = dayOf(planned)
  const evaluation = evaluate(day, planned.plan)
  const clock = new WardClock(day)
  const now = frozenUntil(day, planned.amendments)
  const sent = new Map(before?.trips.map(({ course, orders }) => [course, orders]))
  const trips = timetableOf(clock, evaluation).map((timed) => {
    const course = courseOf(timed)
    const waits = timed.trip.visits.flatMap((visit) =>
      visit.wait > 0 ? `${visitKey(visit)} ${visit.start}` : [],
    )
    // Once a robot has left, a delay may use up its waits.
    const asItLeft = timed.trip.leaves < now ? sent.get(course) : undefined
    // A trip that broke off must be withdrawn, although none of its visits may have changed.
    const stopped = timed.trip.visits.at(-1)?.step.made?.stopped
    const orders = stopped === undefined ? (asItLeft ?? course + waits.join()) : `${course} stopped`
    return { timed, course, orders }
  })
  return { day, evaluation, clock, now, trips, allOrders: new Set(trips.map(({ orders }) => orders)) }
}

/** The trips of the last version. One that was withdrawn and has come back needs an id that was not used. */
export function issuedTrips(versions: Version[], identity: string): IssuedTrip[] {
  const { day, trips } = versions[versions.length - 1]
  return trips.map(({ timed, orders }) => {
    const issues = versions.filter(
      ({ allOrders }, at) => allOrders.has(orders) && !versions[at - 1]?.allOrders.has(orders),
    )
    const task = taskIdOf(timed.trip.jobs[0])
      .replace(/[^\w.-]+/g, '_')
      .slice(0, 40)
    return {
      ...timed,
      day,
      id: `${day.date}-${task}-${digest([identity, orders, issues.length])}`,
      notes: [],
    }
  })
}

/** The visits that a robot had set off for by `now` stand, and it must not be sent on them again. */
export function continuationOf(
  changed: IssuedTrip,
  withdrawn: IssuedTrip[],
  now: number,
): IssuedTrip['continues'] {
  const { trip, robot, leaves } = changed
  const left =
    trip.leaves < now && withdrawn.find((old) => old.robot.id === robot.id && old.leaves === leaves)
  if (!left) return undefined
  const begun = new Set(
    tripSegments(changed, trip).flatMap(
      ({ span, visit }) => ((span[0] < now || visit?.step.made) && visit) || [],
    ),
  )
  const keys = left.trip.visits.map(visitKey)
  const next = trip.visits.findIndex((visit, at) => !begun.has(visit) || visitKey(visit) !== keys[at])
  return next === 0 ? undefined : { id: left.id, visits: next < 0 ? trip.visits.length : next }
}
