// What the operator has said about each task of a trip. One with no mark is only ever "as planned".
import { latenessIn, type Amendments } from '../model/amendments.ts'
import type { Day } from '../model/day.ts'
import type { Assignment, PlannedDay } from '../model/front.ts'
import { placementsOf } from '../planning/differences.ts'
import type { Timeline } from '../timeline/lay-out.ts'
import { hasLeft, setOffFor, type Trip } from '../timeline/trip.ts'
import type { Disruption, Situation } from './disruption.ts'
import { newDelayOf } from './record-trips.ts'

/** Marks are never erased: `planned` takes an earlier one back. */
export const MARK_STATUSES = ['done', 'late', 'failed', 'cancelled', 'planned'] as const
export type MarkStatus = (typeof MARK_STATUSES)[number]

export interface TripMark {
  /** The dispatch that was current. With task, robot and start it names one attempt at the task. */
  dispatchId: string
  task: string
  robot: string
  start: string
  status: MarkStatus
  /** Of a late task: how far behind its trip is, in all. */
  lateMinutes: number | null
  note: string
  operator: string
  markedAt: number
}

export type StandingMark = TripMark & { status: Exclude<MarkStatus, 'planned'> }

export type Delay = NonNullable<Disruption['late']>[number]

const stands = (mark: TripMark): mark is StandingMark => mark.status !== 'planned'

/** Until a trip has left, all that can happen to it is to be called off. */
export const canMark = (status: MarkStatus, trip: Trip, now: number): boolean =>
  status === 'cancelled' || status === 'planned' || hasLeft(trip, now)

/** By task, the last word on each task of this plan. A task that was planned again starts unmarked. */
export function standingMarks(marks: readonly TripMark[], plan: Assignment): Map<string, StandingMark> {
  const placements = placementsOf(plan)
  const standing = new Map<string, StandingMark>()
  for (const mark of marks) {
    const placement = placements.get(mark.task)
    if (placement?.robot !== mark.robot || placement.start !== mark.start) continue
    if (stands(mark)) standing.set(mark.task, mark)
    else standing.delete(mark.task)
  }
  return standing
}

/** The day at this minute, with what its marks say for certain. */
export function situationOf(
  { scenario, date, amendments, plan }: PlannedDay,
  { clock }: Day,
  robots: readonly Timeline[],
  standing: Map<string, StandingMark>,
  now: number,
): Situation {
  const done = robots
    .flatMap(({ trips }) => trips)
    .flatMap((trip) => (hasLeft(trip, now) ? trip.jobs : []))
    .filter(({ id }) => standing.get(id)?.status === 'done')
  return {
    source: { scenario, date, amendments },
    plan,
    at: clock.time(now),
    done: done.map(({ id }) => id),
  }
}

/** The tasks of a trip that a re-plan can still take out of it: the robot has not set off for them, by the plan or by their marks. */
export function tasksAhead(
  day: Pick<Day, 'chaining'>,
  trip: Trip,
  standing: Map<string, StandingMark>,
  now: number,
): string[] {
  if (hasLeft(trip, now) && !day.chaining) return []
  const last = trip.visits.findLastIndex((visit) => {
    const { status = 'cancelled' } = standing.get(visit.job.id) ?? {}
    const isReported = status === 'done' || (status !== 'cancelled' && visit.step.kind !== 'dropOff')
    return visit.step.made || isReported || setOffFor(visit) < now
  })
  return trip.visits.slice(last + 1).flatMap(({ job, step }) => (step.kind === 'dropOff' ? [] : job.id))
}

/** The marks that the plan does not yet allow for, and that a re-plan can still do something about. */
export function pendingMarks(
  standing: Map<string, StandingMark>,
  robots: readonly Timeline[],
  amendments: Amendments | undefined,
  now: number,
): Required<Pick<Disruption, 'late' | 'failed' | 'cancel'>> {
  const allowedFor = latenessIn(amendments)
  const pending = {
    late: [] as Delay[],
    failed: [] as string[],
    cancel: [] as string[],
  }
  const lateBack = tripsLateBack(standing, robots, amendments, now)
  const hasDone = ({ jobs }: Trip) => jobs.some(({ id }) => standing.get(id)?.status === 'done')
  for (const { day, robot, trips } of robots) {
    const lastDone = trips.findLast(hasDone)?.leaves ?? -1
    const stillOut = lateBack.get(robot.id)
    for (const trip of trips) {
      // A trip behind one from which the robot is not back has not left, and is planned again anyway.
      const heldUp = !!stillOut && lastDone <= stillOut.leaves && stillOut.leaves < trip.leaves
      for (const job of trip.jobs) {
        const mark = standing.get(job.id)
        if (!mark) continue
        const { task, status, lateMinutes: minutes } = mark
        if (status === 'cancelled' && (heldUp || tasksAhead(day, trip, standing, now).includes(task)))
          pending.cancel.push(task)
        if (heldUp) continue
        if (status === 'failed' && job.latest >= now) pending.failed.push(task)
        if (status === 'late' && minutes && minutes !== allowedFor.get(task))
          pending.late.push({ task, minutes })
      }
    }
  }
  return pending
}

/** By task, the delays that the marks report and those that the day allows for. */
export const delaysIn = (standing: Map<string, StandingMark>, amendments?: Amendments) => ({
  newlyLate: new Map(
    [...standing.values()].flatMap(({ task, lateMinutes }) =>
      lateMinutes ? [[task, lateMinutes] as const] : [],
    ),
  ),
  late: latenessIn(amendments),
})

/** By robot, the trips that are marked or `sensed` late and are not back, though the plan may think that they are. */
export function tripsLateBack(
  standing: Map<string, StandingMark>,
  robots: readonly Timeline[],
  amendments: Amendments | undefined,
  now: number,
  sensed: readonly Delay[] = [],
): Map<string, Trip> {
  const delays = delaysIn(standing, amendments)
  for (const { task, minutes } of sensed) delays.newlyLate.set(task, minutes)
  const lateBack = new Map<string, Trip>()
  for (const { robot, trips } of robots) {
    for (const trip of trips) {
      const extra = newDelayOf(trip, delays)
      const returns = trip.returns + extra
      if (extra <= 0 || returns <= now) continue
      // With several, the robot is on the first, and is away until the last is back.
      const first = lateBack.get(robot.id) ?? { ...trip, returns }
      lateBack.set(robot.id, { ...first, returns: Math.max(first.returns, returns) })
    }
  }
  return lateBack
}
