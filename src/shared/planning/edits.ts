// Changes by hand. Each gives a new plan, which may break rules: the evaluator says which.
import { minBy, required } from '../collections.ts'
import { DAY } from '../model/clock.ts'
import type { Day } from '../model/day.ts'
import { evaluate, uncoveredOf } from '../timeline/evaluate.ts'
import type { Assignment, Plan, RobotPlan } from '../model/front.ts'
import { objectivesOf } from '../model/pareto.ts'
import { listedVisits, startOf, taskStarts, type PlannedTrip } from '../model/planned-trips.ts'
import { overlap } from '../model/spans.ts'
import type { Violation } from '../model/violations.ts'
import { layOut, type Timeline } from '../timeline/lay-out.ts'
import { canJoin } from '../timeline/offers.ts'
import { plannedTrip, spanOf, stepsOf, timeTrip, tripAlone } from '../timeline/trip.ts'
import { closeUp, joined } from './retiming.ts'

export interface Move {
  task: string
  robot: string
  /** The minute of the day at which the task starts. */
  start: number
  /** Whether the rest of its trip goes with it. */
  wholeTrip?: boolean
}

const tasksOf = (trips: readonly PlannedTrip[]): string[] => taskStarts(trips).map(({ task }) => task)

const modulesFor = (day: Day, trips: readonly PlannedTrip[]): string[] =>
  tasksOf(trips).map((task) => required(day.jobById.get(task)).task.module)

const serves = (trip: PlannedTrip, task?: string): boolean =>
  listedVisits(trip).some((visit) => visit.task === task)

const tripOf = ({ robots }: Assignment, task: string): PlannedTrip | undefined =>
  robots.flatMap(({ trips }) => trips).find((trip) => serves(trip, task))

export const timelineOf = (day: Day, robot: RobotPlan): Timeline =>
  layOut(day, required(day.robotById.get(robot.id)), required(day.stationById.get(robot.station)), robot)

export function changeRobot(
  plan: Assignment,
  id: string,
  change: (robot: RobotPlan) => RobotPlan,
): Assignment {
  return { robots: plan.robots.map((robot) => (robot.id === id ? change(robot) : robot)) }
}

/** A module goes on with its first task and, where spares are not allowed, comes off with its last. */
function withPlannedTrips(day: Day, robot: RobotPlan, unordered: PlannedTrip[]): RobotPlan {
  const trips = unordered.toSorted((a, b) => day.clock.minute(startOf(a)) - day.clock.minute(startOf(b)))
  if (day.robotById.get(robot.id)?.mounted) return { ...robot, trips }
  const [before, after] = [modulesFor(day, robot.trips), modulesFor(day, trips)]
  const kept = robot.modules.filter((id) => day.spareModules || after.includes(id) || !before.includes(id))
  return { ...robot, trips, modules: [...new Set([...kept, ...after])] }
}

/** One more trip, or one in place of the trip that serves the task `insteadOf`. */
export const withTrip = (day: Day, robot: RobotPlan, trip: PlannedTrip, insteadOf?: string): RobotPlan =>
  withPlannedTrips(day, robot, [...robot.trips.filter((other) => !serves(other, insteadOf)), trip])

function replaceTrip(
  day: Day,
  plan: Assignment,
  trip: PlannedTrip | undefined,
  by: (robot: RobotPlan) => PlannedTrip[],
): Assignment {
  const holder = trip && plan.robots.find(({ trips }) => trips.includes(trip))
  if (!holder) return plan
  const others = holder.trips.filter((other) => other !== trip)
  return changeRobot(plan, holder.id, (robot) => withPlannedTrips(day, robot, [...others, ...by(robot)]))
}

/** The task taken out, and what is left of its trip, not yet timed afresh. */
function lift(day: Day, plan: Assignment, task: string): { lifted: Assignment; rest?: PlannedTrip } {
  const trip = tripOf(plan, task)
  const visits = trip ? listedVisits(trip).filter((visit) => visit.task !== task) : []
  const rest = visits.length ? { visits } : undefined
  return { lifted: replaceTrip(day, plan, trip, () => (rest ? [rest] : [])), rest }
}

function retime(day: Day, plan: Assignment, planned?: PlannedTrip): Assignment {
  if (!planned) return plan
  return replaceTrip(day, plan, planned, (robot) => {
    const timeline = timelineOf(day, { ...robot, trips: [planned] })
    const [trip] = timeline.trips
    // A visit that cannot be reached has no time to change, and must not be lost.
    if (timeline.violations.some(({ rule }) => rule === 'reach')) return [planned]
    return closeUp(timeline, trip).map((closed) => plannedTrip(day, closed))
  })
}

export function withoutTask(day: Day, plan: Assignment, task: string): Assignment {
  const { lifted, rest } = lift(day, plan, task)
  return retime(day, lifted, rest)
}

/** On a trip of its own. Where tasks may be chained and that would run into another trip, it joins that one. */
function withTask(day: Day, robot: RobotPlan, { task, start }: Move): RobotPlan {
  const job = required(day.jobById.get(task))
  const single = withTrip(day, robot, { task, start: day.clock.time(start) })
  const timeline = timelineOf(day, { ...robot, modules: single.modules })
  if (!canJoin(timeline, job)) return single
  const [first, ...dropOff] = stepsOf(job)
  const alone =
    timeTrip(timeline, [{ ...first, preferred: start, fixed: true }, ...dropOff], [0, DAY]) ??
    tripAlone(timeline, job, start)
  const met = timeline.trips.filter(
    (trip) =>
      overlap(spanOf(trip), spanOf(alone)) > 0 && trip.jobs.every((other) => canJoin(timeline, other)),
  )
  const host = minBy(met, ({ leaves, returns }) => Math.max(leaves - start, start - returns))
  const trip = host ? joined(timeline, host, job, start) : alone
  return withTrip(day, robot, plannedTrip(day, trip), host?.jobs[0].id)
}

/** Every visit moves by as much, and none out of the day. */
function shifted({ clock }: Day, trip: PlannedTrip, { task, start }: Move): PlannedTrip {
  const visits = listedVisits(trip)
  const minutes = visits.map((visit) => clock.minute(visit.start))
  const wanted = start - minutes[visits.findIndex((visit) => visit.task === task)]
  const shift = Math.min(Math.max(wanted, -Math.min(...minutes)), DAY - 1 - Math.max(...minutes))
  return { visits: visits.map((visit, place) => ({ ...visit, start: clock.time(minutes[place] + shift) })) }
}

/** A module that a move has left without work stays on as a spare, unless the stock has none other for the move. */
export function withinStock(day: Day, before: Assignment, after: Assignment): Assignment {
  const isShort = (id: string) =>
    after.robots.filter(({ modules }) => modules.includes(id)).length > (day.moduleById.get(id)?.stock ?? 0)
  const robots = after.robots.map((robot, place) => {
    const { trips } = before.robots[place]
    if (trips === robot.trips || day.robotById.get(robot.id)?.mounted) return robot
    const needed = modulesFor(day, robot.trips)
    const freed = modulesFor(day, trips).filter((id) => !needed.includes(id) && isShort(id))
    return { ...robot, modules: robot.modules.filter((id) => !freed.includes(id)) }
  })
  return { robots }
}

export const moveTrip = (day: Day, plan: Assignment, move: Move): Assignment =>
  withinStock(day, plan, moved(day, plan, move))

function moved(day: Day, plan: Assignment, move: Move): Assignment {
  const trip = tripOf(plan, move.task)
  if (move.wholeTrip && trip && tasksOf([trip]).length > 1) {
    const without = replaceTrip(day, plan, trip, () => [])
    return changeRobot(without, move.robot, (robot) => withTrip(day, robot, shifted(day, trip, move)))
  }
  // The rest is re-timed last: a task that only moves along its trip then leaves the other visits where they are.
  const { lifted, rest } = lift(day, plan, move.task)
  return retime(
    day,
    changeRobot(lifted, move.robot, (robot) => withTask(day, robot, move)),
    rest,
  )
}

export const setStation = (plan: Assignment, id: string, station: string): Assignment =>
  changeRobot(plan, id, (robot) => ({ ...robot, station }))

export const setModules = (plan: Assignment, id: string, modules: string[]): Assignment =>
  changeRobot(plan, id, (robot) => ({ ...robot, modules }))

/** Those of a partial plan's shortfalls that remain after an edit. A new or deeper one is a broken rule. */
export function shortfallsLeft(
  day: Day,
  original: Plan,
  violations: readonly Violation[],
): Pick<Plan, 'unassigned' | 'uncovered'> {
  const unplaced = new Set(violations.flatMap((found) => (found.rule === 'placedOnce' ? found.task : [])))
  const unassigned = original.unassigned?.filter(({ task }) => unplaced.has(task))
  const uncovered = uncoveredOf(day, violations).filter((gap) =>
    original.uncovered?.some(
      (known) =>
        known.module === gap.module &&
        known.ready <= gap.ready &&
        day.clock.minute(known.from) <= day.clock.minute(gap.from) &&
        day.clock.spans(gap)[0][1] <= day.clock.spans(known)[0][1],
    ),
  )
  return { ...(unassigned?.length ? { unassigned } : {}), ...(uncovered.length ? { uncovered } : {}) }
}

/** An edit as a plan with its own figures. */
export function editedPlan(day: Day, original: Plan, edit: Assignment): Plan {
  const evaluation = evaluate(day, edit)
  return {
    ...objectivesOf(evaluation),
    robots: [...edit.robots],
    ...shortfallsLeft(day, original, evaluation.violations),
  }
}
