// Changes by hand. Each gives a new plan, which may break rules: the evaluator says which.
import { required } from '../collections.ts'
import type { Day } from '../model/day.ts'
import { evaluate, uncoveredOf } from '../model/evaluate.ts'
import type { Assignment, Plan, RobotPlan } from '../model/front.ts'
import { objectivesOf } from '../model/pareto.ts'
import { listedVisits, startOf, taskStarts, type PlannedTrip } from '../model/planned-trips.ts'
import type { Violation } from '../model/violations.ts'

export interface Move {
  task: string
  robot: string
  /** The minute of the day at which the task starts. */
  start: number
  /** Whether the rest of its trip goes with it. */
  wholeTrip?: boolean
}

const moduleFor = (day: Day, task: string): string => day.modules[required(day.jobById.get(task)).module].id

const modulesAreFixed = (day: Day, robot: RobotPlan): boolean => !!day.robotById.get(robot.id)?.mounted

function changeRobot(plan: Assignment, id: string, change: (robot: RobotPlan) => RobotPlan): Assignment {
  return { robots: plan.robots.map((robot) => (robot.id === id ? change(robot) : robot)) }
}

/** Where spares are not allowed, a module comes off with its last task. */
export function withoutTrip(day: Day, plan: Assignment, task: string): Assignment {
  const module = moduleFor(day, task)
  const robots = plan.robots.map((robot) => {
    if (!taskStarts(robot.trips).some((visit) => visit.task === task)) return robot
    const trips = robot.trips.flatMap((trip): PlannedTrip[] => {
      const visits = listedVisits(trip).filter((visit) => visit.task !== task)
      return visits.length === 0 ? [] : ['visits' in trip ? { visits } : trip]
    })
    const stays =
      day.spareModules ||
      modulesAreFixed(day, robot) ||
      taskStarts(trips).some((trip) => moduleFor(day, trip.task) === module)
    return { ...robot, trips, modules: stays ? robot.modules : robot.modules.filter((id) => id !== module) }
  })
  return { robots }
}

/** The task's module is mounted if the robot lacks it. */
export function withTrip(day: Day, robot: RobotPlan, task: string, start: number): RobotPlan {
  const module = moduleFor(day, task)
  const mount = !robot.modules.includes(module) && !modulesAreFixed(day, robot)
  return {
    ...robot,
    modules: mount ? [...robot.modules, module] : robot.modules,
    trips: [...robot.trips, { task, start: day.clock.time(start) }].sort(
      (a, b) => day.clock.minute(startOf(a)) - day.clock.minute(startOf(b)),
    ),
  }
}

export const moveTrip = (day: Day, plan: Assignment, { task, robot, start }: Move): Assignment =>
  changeRobot(withoutTrip(day, plan, task), robot, (target) => withTrip(day, target, task, start))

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
