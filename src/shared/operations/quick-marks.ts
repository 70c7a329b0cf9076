// Which tasks are meant when many are marked at once.
import type { Timeline } from '../timeline/lay-out.ts'
import { hasLeft, type Trip } from '../timeline/trip.ts'
import type { StandingMark } from './marks.ts'

interface SoFar {
  now: number
  standing: Map<string, StandingMark>
  /** By robot, the trip from which it is not back. */
  lateBack: Map<string, Trip>
}

/** The unmarked tasks that the plan has finished by now, but for those on or behind a trip that is not back. */
export const tasksDueBy = (robots: readonly Timeline[], { now, standing, lateBack }: SoFar): string[] =>
  robots.flatMap(({ robot, trips }) =>
    trips
      .filter((trip) => hasLeft(trip, now) && trip.leaves < (lateBack.get(robot.id)?.leaves ?? Infinity))
      .flatMap(({ jobs, visits }) =>
        jobs.filter((job) => visits.every((visit) => visit.job !== job || visit.end <= now)),
      )
      .flatMap(({ id, attemptOf }) => (attemptOf || standing.has(id) ? [] : id)),
  )

/** Marks a trip's open tasks as done or, where none is open, takes that back. Failed and cancelled ones stay so. */
export function toggleDone({ jobs }: Trip, standing: Map<string, StandingMark>) {
  const marked = (...statuses: unknown[]) =>
    jobs.flatMap(({ id, attemptOf }) => (!attemptOf && statuses.includes(standing.get(id)?.status) ? id : []))
  const open = marked(undefined, 'late')
  return open.length > 0
    ? { tasks: open, status: 'done' as const }
    : { tasks: marked('done'), status: 'planned' as const }
}
