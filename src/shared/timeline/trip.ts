// A trip runs from the robot's dock through its visits and back. Only this file works out how long that takes.
import { required, sum } from '../collections.ts'
import type { Span } from '../model/clock.ts'
import type { Day, DayStation } from '../model/day.ts'
import { taskIdOf, type Job, type Step, type Window } from '../model/jobs.ts'
import type { PlannedTrip } from '../model/planned-trips.ts'

/** One step of one job. */
export interface JobStep {
  job: Job
  step: Step
}

export interface Visit extends JobStep {
  /** Minutes on the way here, from the dock or the visit before. */
  travel: number
  /** Minutes between arriving and starting; below zero where the plan starts it before the robot can be there. */
  wait: number
  start: number
  end: number
}

export interface Trip {
  visits: Visit[]
  /** In order of starting. */
  jobs: Job[]
  leaves: number
  /** When the first visit starts. */
  starts: number
  returns: number
  /** Travel and service. Waiting is not work. */
  workload: number
}

/** Where trips begin and end. The station must be able to reach every job. */
export interface Base {
  day: Pick<Day, 'travel' | 'chaining'>
  station: DayStation
}

export const spanOf = (trip: Trip): Span => [trip.leaves, trip.returns]

export const stepsOf = (job: Job): JobStep[] => job.steps.map((step) => ({ job, step }))

/** A trip that leaves in this very minute can still be held back. */
export const hasLeft = (trip: Trip, now: number): boolean => trip.leaves < now

/** The minute at which the robot leaves its dock, or the visit before, for this one. */
export const setOffFor = ({ start, wait, travel }: Visit): number => start - wait - travel

/** Whether it is one whole task with no wait, which a plan lists in the short form. */
export const isPlain = ({ visits, jobs: [job, other] }: Trip): boolean =>
  !other && !job.attemptOf && visits.length === job.steps.length && visits.every(({ wait }) => wait === 0)

/** The delay of a trip of one task is put down to its last step. */
export const overrunOf = ({ job, step }: JobStep): number =>
  step.made?.overrun ?? (step.kind === 'pickUp' ? 0 : job.overrun)

export const delayOf = ({ visits }: Trip): number => sum(visits.map(overrunOf))

const lengthFrom = ({ index }: DayStation, job: Job) => required(job.lengths[index])

const minutesAt = ({ station }: Base, at: JobStep): number =>
  (at.step.stops.length ? at.step.minutes : lengthFrom(station, at.job).workload) + overrunOf(at)

/** From one visit to the next; the dock stands in for either that is absent. */
function travelBetween({ day, station }: Base, from?: JobStep, to?: JobStep): number {
  if (!from && to && to.step.kind !== 'dropOff') return lengthFrom(station, to.job).lead
  if (!to && from && from.step.kind !== 'pickUp') return lengthFrom(station, from.job).back
  const here = from?.step.stops.at(-1) ?? station.location
  const there = to?.step.stops[0] ?? station.location
  if (here === there) return 0
  return here === undefined || there === undefined ? 0 : day.travel.minutes(here, there)
}

/** The trip that takes these steps in order. One with no `start` begins on arriving, or waits for `notBefore`. */
export function walk(base: Base, order: readonly (JobStep & { start?: number; notBefore?: number })[]): Trip {
  const visits: Visit[] = []
  const jobs: Job[] = []
  let workload = 0
  for (const next of order) {
    const { job, step } = next
    const before = visits.at(-1)
    const travel = travelBetween(base, before, next)
    const arrives = before ? before.end + travel : required(next.start)
    const start = next.start ?? Math.max(arrives, next.notBefore ?? arrives)
    const end = Math.min(start + minutesAt(base, next), step.made?.stopped ?? Infinity)
    visits.push({ job, step, travel, wait: start - arrives, start, end })
    if (!jobs.includes(job)) jobs.push(job)
    workload += travel + end - start
  }
  const first = visits[0]
  const last = visits[visits.length - 1]
  const stopped = last.step.made?.stopped
  const back = stopped === undefined ? travelBetween(base, last) : stopped - last.end
  return {
    visits,
    jobs,
    leaves: first.start - first.travel,
    starts: first.start,
    returns: last.end + back,
    workload: workload + back,
  }
}

/** A job on a trip of its own, with no wait. */
export const tripAlone = (base: Base, job: Job, start: number): Trip =>
  walk(
    base,
    job.steps.map((step, place) => ({ job, step, start: place === 0 ? start : undefined })),
  )

/** When a step may start, by its job's own terms, after this much travel. */
export function startWindow(base: Base, at: JobStep, travel: number): Window {
  const { job, step } = at
  if (step.made) return { earliest: step.made.start, latest: step.made.start }
  const latest = Math.min(step.latest, job.finishBy - minutesAt(base, at) + overrunOf(at))
  if (step.kind === 'dropOff') return { earliest: step.earliest, latest }
  return {
    earliest: Math.max(step.earliest, job.setOff.earliest + travel),
    latest: Math.min(latest, job.setOff.latest + travel),
  }
}

/** The latest minute at which a trip of these jobs may be back. */
export const returnBy = (jobs: readonly Job[]): number =>
  jobs.reduce((latest, job) => Math.max(latest, job.returnBy + job.overrun), -Infinity)

/**
 * Times these steps so that each is inside its window, no wait is too long and the trip lies `within` the span.
 * Each starts as near to its `preferred` minute as the steps before it allow, or else as soon as it can.
 */
export function timeTrip(
  base: Base,
  order: readonly (JobStep & { preferred?: number; fixed?: boolean })[],
  within: Span,
): Trip | undefined {
  const maxWait = base.day.chaining?.maxWaitMinutes ?? 0
  const ways = [...order, undefined].map((to, place) => travelBetween(base, order[place - 1], to))
  const strides = order.map((at, place) => minutesAt(base, at) + ways[place + 1])
  const windows = order.map((at, place): Window => {
    if (at.fixed) return { earliest: required(at.preferred), latest: required(at.preferred) }
    return startWindow(base, at, ways[place])
  })
  const last = order.length - 1
  const backBy = Math.min(within[1], returnBy(order.map(({ job }) => job)))
  windows[0].earliest = Math.max(windows[0].earliest, within[0] + ways[0])
  windows[last].latest = Math.min(windows[last].latest, backBy - strides[last])
  // Backwards, so that every start left in a window can be followed to the end.
  for (let place = last - 1; place >= 0; place--) {
    const [own, next] = [windows[place], windows[place + 1]]
    own.earliest = Math.max(own.earliest, next.earliest - strides[place] - maxWait)
    own.latest = Math.min(own.latest, next.latest - strides[place])
  }
  if (windows.some(({ earliest, latest }) => earliest > latest)) return undefined

  let arrives: number | undefined
  const timed = order.map(({ job, step, preferred = -Infinity }, place) => {
    const soonest = Math.max(windows[place].earliest, arrives ?? -Infinity)
    const latest = Math.min(windows[place].latest, (arrives ?? Infinity) + maxWait)
    const start = Math.min(Math.max(preferred, soonest), latest)
    arrives = start + strides[place]
    return { job, step, start }
  })
  return walk(base, timed)
}

/** A trip as a plan lists it. */
export function plannedTrip({ clock }: Pick<Day, 'clock'>, trip: Trip): PlannedTrip {
  if (isPlain(trip)) return { task: trip.jobs[0].id, start: clock.time(trip.starts) }
  return {
    visits: trip.visits.map(({ job, step, start }) => ({
      task: taskIdOf(job),
      start: clock.time(start),
      ...(step.kind === 'dropOff' && { drop: true }),
      ...(job.attemptOf !== undefined && { failed: true }),
    })),
  }
}

/** The room that these loads take, in the units of what a module holds. */
export const roomTaken = (loads: readonly Job[]): number => sum(loads.map(({ steps }) => steps[0].load))

/** The loads on board once each visit is over. */
export function loadsAfter({ visits }: Trip): Job[][] {
  let onBoard: Job[] = []
  return visits.map(({ job, step }) => {
    if (step.kind === 'pickUp' && job.steps.length > 1) onBoard = [...onBoard, job]
    if (step.kind === 'dropOff') onBoard = onBoard.filter((other) => other !== job)
    return onBoard
  })
}
