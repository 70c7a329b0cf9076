// A new plan for a day that has begun decides only what is still ahead.
import { dayOf } from '../timeline/day-of.ts'
import {
  frozenUntil,
  tasksBegun,
  tasksFailed,
  withoutEmptyLists,
  type Amendments,
  type DaySource,
} from '../model/amendments.ts'
import { DAY } from '../model/clock.ts'
import { evaluate } from '../timeline/evaluate.ts'
import type { Plan, PlannedDay } from '../model/front.ts'
import { listedVisits, startOf, taskStarts, type PlannedTrip } from '../model/planned-trips.ts'
import { placementsOf } from '../planning/differences.ts'
import { isPlain, plannedTrip } from '../timeline/trip.ts'
import { carryInto, tripsMadeBy } from './day-so-far.ts'
import { allowedLayout } from './set-up.ts'

/** Robots go on leaving while a plan is found and chosen, so a search leaves the next minutes as they are. */
export const MINUTES_TO_CHOOSE = 10

/** The day for a search. Trips that leave soon, and calls that have their robot, are as fixed as those that have left. */
export function restOfDay(asked: DaySource, record: PlannedDay): Amendments {
  const day = dayOf(record)
  const { departed = [], chained = [] } = record.amendments ?? {}
  const now = frozenUntil(day, record.amendments)
  const from = Math.min(now + MINUTES_TO_CHOOSE, DAY - 1)
  const { robots, violations } = evaluate(day, record.plan)
  const impossible = new Set(violations.flatMap((found) => ('task' in found ? found.task : [])))
  const ahead = robots
    .flatMap(({ robot, trips }) => trips.map((trip) => ({ trip, robot: robot.id })))
    .filter(({ trip }) => trip.leaves >= now && trip.jobs.every(({ id }) => !impossible.has(id)))
  const amendments = {
    ...record.amendments,
    at: day.clock.time(from),
    departed: [
      ...departed,
      ...ahead
        .filter(({ trip }) => isPlain(trip) && (trip.leaves < from || trip.jobs[0].task.call))
        .map(({ trip, robot }) => ({ task: trip.jobs[0].id, robot, start: day.clock.time(trip.starts) })),
    ],
    chained: [
      ...chained,
      ...ahead
        .filter(({ trip }) => !isPlain(trip) && trip.leaves < from)
        .map(({ trip, robot }) => ({ robot, visits: listedVisits(plannedTrip(day, trip)), homebound: true })),
    ],
  }
  return carryInto(asked, { ...record, amendments })
}

/** The past as recorded, followed by the proposed trips that can still leave. A call that they lack keeps its robot. */
export function joinToPast(
  asked: DaySource,
  proposed: Plan,
  record: PlannedDay,
): { plan: Plan; amendments: Amendments } {
  const amendments = carryInto(asked, record)
  const day = dayOf({ ...asked, amendments })
  const now = frozenUntil(day, amendments)
  const past = new Map(tripsMadeBy(amendments).map((robot) => [robot.id, robot]))
  const made = new Set(tasksBegun(amendments).map(({ task }) => task))
  const setUp = proposed.robots.map((robot) =>
    past.get(robot.id)?.trips.length ? { ...robot, ...past.get(robot.id), trips: robot.trips } : robot,
  )
  const tooLate = evaluate(day, { robots: setUp }).robots.flatMap(({ trips }) =>
    trips.filter(({ leaves }) => leaves < now).flatMap(({ jobs }) => jobs.map(({ id }) => id)),
  )
  const gone = new Set([...made, ...tooLate, ...(amendments.cancelled ?? [])])
  const isAhead = (trip: PlannedTrip) =>
    listedVisits(trip).every(({ task, failed }) => !failed && !gone.has(task))
  const decided = new Set(
    setUp.flatMap(({ trips }) => taskStarts(trips.filter(isAhead))).map(({ task }) => task),
  )
  const calls = [...placementsOf(record.plan)].filter(([task, { start }]) => {
    const job = day.jobById.get(task)
    const failed = tasksFailed(amendments).some((trip) => trip.task === task) && day.clock.minute(start) < now
    return job?.task.call && !made.has(task) && !decided.has(task) && !failed
  })

  const robots = setUp.map((robot) => ({
    ...robot,
    trips: [
      ...(past.get(robot.id)?.trips ?? []),
      ...robot.trips.filter(isAhead),
      ...calls.filter(([, call]) => call.robot === robot.id).map(([task, { start }]) => ({ task, start })),
    ].sort((a, b) => day.clock.minute(startOf(a)) - day.clock.minute(startOf(b))),
  }))
  // A module stays on a robot whose last task for it has gone by.
  const relieved = setUp.filter(({ id, trips }) => !past.has(id) && !trips.every(isAhead))
  const layout = allowedLayout(day, [...past.values(), ...relieved])
  return { plan: { ...proposed, robots }, amendments: withoutEmptyLists({ ...amendments, layout }) }
}
