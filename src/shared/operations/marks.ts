// What the operator has said about trips. A trip with no mark is only ever "as planned".
import { latenessIn, type Amendments } from '../model/amendments.ts'
import type { RobotDay, Trip } from '../model/robot-day.ts'
import type { Day } from '../model/day.ts'
import type { Assignment, PlannedDay } from '../model/front.ts'
import { placementsOf } from '../planning/differences.ts'
import type { Disruption, Situation } from './disruption.ts'
import { hasLeft } from './trips.ts'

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
  /** Of a late trip: beyond its usual length, in all. */
  lateMinutes: number | null
  note: string
  operator: string
  markedAt: number
}

export type StandingMark = TripMark & { status: Exclude<MarkStatus, 'planned'> }

const stands = (mark: TripMark): mark is StandingMark => mark.status !== 'planned'

/** Until a trip has left, all that can happen to it is to be called off. */
export const canMark = (status: MarkStatus, trip: Trip, now: number): boolean =>
  status === 'cancelled' || status === 'planned' || hasLeft(trip, now)

/** By task, the last word on each trip of this plan. A task that was planned again starts unmarked. */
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
  robots: readonly RobotDay[],
  standing: Map<string, StandingMark>,
  now: number,
): Situation {
  const done = robots
    .flatMap(({ trips }) => trips)
    .filter((trip) => hasLeft(trip, now) && standing.get(trip.job.id)?.status === 'done')
  return {
    source: { scenario, date, amendments },
    plan,
    at: clock.time(now),
    done: done.map(({ job }) => job.id),
  }
}

/** The marks that the plan does not yet allow for, and that a re-plan can still do something about. */
export function pendingMarks(
  standing: Map<string, StandingMark>,
  robots: readonly RobotDay[],
  amendments: Amendments | undefined,
  now: number,
): Required<Pick<Disruption, 'late' | 'failed' | 'cancel'>> {
  const allowedFor = latenessIn(amendments)
  const pending = {
    late: [] as { task: string; minutes: number }[],
    failed: [] as string[],
    cancel: [] as string[],
  }
  const overdue = overdueTrips(standing, robots, amendments, now)
  for (const { robot, trips } of robots) {
    const lastDone = trips.findLast(({ job }) => standing.get(job.id)?.status === 'done')?.leaves ?? -1
    const stillOut = overdue.get(robot.id)
    for (const trip of trips) {
      const mark = standing.get(trip.job.id)
      if (!mark) continue
      const { task, status, lateMinutes: minutes } = mark
      // A trip behind one from which the robot is not back has not left, and is planned again anyway.
      const heldUp = !!stillOut && lastDone < stillOut.leaves && stillOut.leaves < trip.leaves
      if (status === 'cancelled' && (heldUp || !hasLeft(trip, now))) pending.cancel.push(task)
      if (heldUp) continue
      if (status === 'failed' && trip.job.latest >= now) pending.failed.push(task)
      if (status === 'late' && minutes && minutes !== allowedFor.get(task))
        pending.late.push({ task, minutes })
    }
  }
  return pending
}

/** By robot, the trips that are marked late and are not back, though the plan may think that they are. */
export function overdueTrips(
  standing: Map<string, StandingMark>,
  robots: readonly RobotDay[],
  amendments: Amendments | undefined,
  now: number,
): Map<string, Trip> {
  const allowedFor = latenessIn(amendments)
  const overdue = new Map<string, Trip>()
  for (const { robot, trips } of robots) {
    for (const trip of trips) {
      const extra = (standing.get(trip.job.id)?.lateMinutes ?? 0) - (allowedFor.get(trip.job.id) ?? 0)
      const returns = trip.returns + extra
      if (extra <= 0 || returns <= now) continue
      // With several, the robot is on the first, and is away until the last is back.
      const first = overdue.get(robot.id) ?? { ...trip, returns }
      overdue.set(robot.id, { ...first, returns: Math.max(first.returns, returns) })
    }
  }
  return overdue
}
