// One robot's part of a plan, laid out in time and checked against the rules that concern it alone.
import { sum } from '../collections.ts'
import { DAY, type Span } from './clock.ts'
import type { Day, DayModule, DayRobot, DayStation, Job, TripOption } from './day.ts'
import type { RobotPlan } from './front.ts'
import { gaps, overlap } from './spans.ts'
import type { Violation } from './violations.ts'

export interface Trip {
  job: Job
  option: TripOption
  leaves: number
  /** Arrival at the first stop. */
  starts: number
  returns: number
}

export interface RobotDay {
  robot: DayRobot
  station: DayStation
  modules: DayModule[]
  /** In order of leaving. */
  trips: Trip[]
  workload: number
  violations: Violation[]
}

export const spanOf = (trip: Trip): Span => [trip.leaves, trip.returns]

function layOutTrips(day: Day, station: DayStation, plan: RobotPlan, violations: Violation[]): Trip[] {
  const trips: Trip[] = []
  for (const { task, start } of plan.trips) {
    const job = day.jobById.get(task)
    const option = job?.options[station.index]
    if (!job) violations.push({ rule: 'unknown', robot: plan.id, id: task })
    else if (!option) violations.push({ rule: 'reach', robot: plan.id, task, station: station.id })
    else {
      const starts = day.clock.minute(start)
      const leaves = starts - option.lead
      trips.push({ job, option, leaves, starts, returns: leaves + option.workload })
    }
  }
  return trips.sort((a, b) => a.leaves - b.leaves || a.returns - b.returns)
}

function checkTrips(
  day: Day,
  { robot: { id: robot, index, unavailable }, trips, violations }: RobotDay,
): void {
  let lastBack: Trip | undefined
  for (const trip of trips) {
    const { job, option, leaves, returns } = trip
    const task = job.id
    if (leaves < option.earliest)
      violations.push({ rule: 'early', robot, task, minutes: option.earliest - leaves })
    else if (leaves > option.latest)
      violations.push({ rule: 'late', robot, task, minutes: leaves - option.latest })
    if (job.pinnedRobot !== undefined && job.pinnedRobot !== index) {
      violations.push({ rule: 'pinnedRobot', robot, task, pinned: day.robots[job.pinnedRobot].id })
    }
    const blocked = unavailable.filter(([from, to]) => leaves < to && from < returns)
    if (blocked.length) {
      violations.push({
        rule: 'unavailable',
        robot,
        task,
        minutes: sum(blocked.map((s) => overlap(s, spanOf(trip)))),
      })
    }
    if (lastBack && leaves < lastBack.returns) {
      const minutes = overlap(spanOf(lastBack), spanOf(trip))
      violations.push({ rule: 'overlap', robot, task, other: lastBack.job.id, minutes })
    }
    if (!lastBack || returns > lastBack.returns) lastBack = trip
  }
}

function checkModules(day: Day, { robot: platform, modules, trips, violations }: RobotDay): void {
  const { id: robot, slots, fits, mounted } = platform
  const carried = new Set(modules.map(({ index }) => index))
  const needed = new Set(trips.map(({ job }) => job.module))
  if (modules.length > slots) violations.push({ rule: 'slots', robot, carried: modules.length, slots })
  if (mounted && (mounted.length !== carried.size || mounted.some((index) => !carried.has(index)))) {
    violations.push({ rule: 'mounted', robot })
  }
  for (const index of needed) {
    if (!carried.has(index)) violations.push({ rule: 'missingModule', robot, module: day.modules[index].id })
  }
  for (const { id: module, index, excludes } of modules) {
    if (!needed.has(index) && !day.spareModules && !mounted)
      violations.push({ rule: 'spareModule', robot, module })
    if (!fits.includes(index)) violations.push({ rule: 'fits', robot, module })
    for (const other of excludes) {
      if (other > index && carried.has(other)) {
        violations.push({ rule: 'excludes', robot, module, other: day.modules[other].id })
      }
    }
  }
}

export function evaluateRobot(day: Day, robot: DayRobot, station: DayStation, plan: RobotPlan): RobotDay {
  const violations: Violation[] = []
  plan.modules.forEach((id, position) => {
    if (!day.moduleById.has(id)) violations.push({ rule: 'unknown', robot: robot.id, id })
    else if (plan.modules.indexOf(id) < position)
      violations.push({ rule: 'repeatedModule', robot: robot.id, module: id })
  })
  const modules = day.modules.filter(({ id }) => plan.modules.includes(id))
  const trips = layOutTrips(day, station, plan, violations)
  const workload =
    sum(trips.map(({ option }) => option.workload)) + sum(modules.map((module) => module.carryWorkload))
  const robotDay = { robot, station, modules, trips, workload, violations }

  if (robot.pinnedStation !== undefined && robot.pinnedStation !== station.index) {
    violations.push({ rule: 'pinnedStation', robot: robot.id, station: day.stations[robot.pinnedStation].id })
  }
  if (workload > robot.energy)
    violations.push({ rule: 'energy', robot: robot.id, minutes: workload - robot.energy })
  checkTrips(day, robotDay)
  checkModules(day, robotDay)
  return robotDay
}

/** When the robot is away from its dock or unavailable. */
export const busySpans = ({ robot, trips }: RobotDay): Span[] => trips.map(spanOf).concat(robot.unavailable)

/** The minutes in which the robot could take a call of this type and be back for its next trip (the paper's MRC). */
export function readySpans(robotDay: RobotDay, module: DayModule, busy = busySpans(robotDay)): Span[] {
  const { call } = module
  const { robot, modules, workload } = robotDay
  if (call === null || !modules.includes(module) || robot.energy - workload < call) return []
  return gaps(busy, [0, DAY], call)
}

/** The minutes at which a trip could leave, inside its window, without moving anything else. */
export function freeDepartures(robotDay: RobotDay, option: TripOption): Span[] {
  return gaps(busySpans(robotDay), [option.earliest, option.latest + 1], option.workload - 1)
}
