// What a plan means for one robot. Everything that shows, checks or exports a plan reads this result.
import { required, sum } from '../collections.ts'
import { DAY } from '../model/clock.ts'
import type { Day, DayModule, DayRobot, DayStation } from '../model/day.ts'
import type { RobotPlan } from '../model/front.ts'
import { startMinute, type Job } from '../model/jobs.ts'
import { listedVisits, type PlannedTrip, type PlannedVisit } from '../model/planned-trips.ts'
import type { Violation } from '../model/violations.ts'
import { Charge } from './battery.ts'
import { brokenRules } from './rules.ts'
import { plannedTrip, spanOf, tripAlone, walk, type JobStep, type Trip } from './trip.ts'

/** A robot as it is set up for the day. */
export interface SetUp {
  day: Day
  robot: DayRobot
  station: DayStation
  modules: DayModule[]
}

export interface Timeline extends SetUp {
  /** In order of leaving. */
  trips: Trip[]
  workload: number
  /** What the day's cap on work leaves; Infinity where the robot has none. */
  energyLeft: number
  /** Only for a robot with a battery. */
  charge?: Charge
  /** The broken rules that concern this robot alone. */
  violations: Violation[]
}

const byLeaving = (a: Trip, b: Trip): number => a.leaves - b.leaves || a.returns - b.returns

/** A robot's day with these trips, in place of any that it had. */
export function withTrips({ day, robot, station, modules }: SetUp, unordered: readonly Trip[]): Timeline {
  const isInOrder = unordered.every(
    (trip, place) => place === 0 || byLeaving(unordered[place - 1], trip) <= 0,
  )
  const trips = isInOrder ? unordered.slice() : unordered.toSorted(byLeaving)
  const workload =
    sum(trips.map((trip) => trip.workload)) + sum(modules.map((module) => module.carryWorkload))
  const charge = robot.battery && new Charge(robot.battery, trips.map(spanOf))
  const timeline: Timeline = {
    day,
    robot,
    station,
    modules,
    trips,
    workload,
    energyLeft: robot.energy - workload,
    charge,
    violations: [],
  }
  timeline.violations = brokenRules(timeline)
  return timeline
}

/** The failed attempt that a listed visit belongs to. */
const attemptAt = ({ day, robot }: SetUp, { task, start, drop }: PlannedVisit): Job | undefined =>
  robot.attempts?.find(({ attemptOf, steps }) => {
    const made = steps[drop ? 1 : 0]?.made
    return attemptOf === task && made !== undefined && made.start % DAY === day.clock.minute(start)
  })

/** Visits that cannot be made at all are reported and passed over, so that the rest can still be shown. */
function readTrip(setUp: SetUp, planned: PlannedTrip, unread: Violation[]): Trip | undefined {
  const { day, station } = setUp
  const robot = setUp.robot.id
  const order: (JobStep & { start: number })[] = []
  for (const listed of listedVisits(planned)) {
    const { task, drop, failed } = listed
    const job = failed ? attemptAt(setUp, listed) : day.jobById.get(task)
    const step = job?.steps[drop ? 1 : 0]
    if (!job) unread.push({ rule: 'unknown', robot, id: task })
    else if (!step) unread.push({ rule: 'notOnBoard', robot, task })
    else if (job.lengths[station.index]) {
      const start = startMinute(day.clock, job, station.index, listed.start)
      // Only a call or a delay takes a trip past the day's end.
      const isNextDay =
        order.length > 0 &&
        start < order[order.length - 1].start - DAY / 2 &&
        (step.made || job.task.call || order.some((before) => before.job.task.call))
      order.push({ job, step, start: isNextDay ? start + DAY : start })
    } else if (!drop) unread.push({ rule: 'reach', robot, task, station: station.id })
  }
  if (order.length === 0) return undefined
  const [{ job, start }] = order
  return 'visits' in planned || job.steps.length === 1 ? walk(setUp, order) : tripAlone(setUp, job, start)
}

export function layOut(day: Day, robot: DayRobot, station: DayStation, plan: RobotPlan): Timeline {
  const unread: Violation[] = []
  plan.modules.forEach((id, position) => {
    if (!day.moduleById.has(id)) unread.push({ rule: 'unknown', robot: robot.id, id })
    else if (plan.modules.indexOf(id) < position)
      unread.push({ rule: 'repeatedModule', robot: robot.id, module: id })
  })
  const setUp = { day, robot, station, modules: day.modules.filter(({ id }) => plan.modules.includes(id)) }
  const timeline = withTrips(
    setUp,
    plan.trips.map((trip) => readTrip(setUp, trip, unread)).filter((trip) => trip !== undefined),
  )
  timeline.violations.unshift(...unread)
  return timeline
}

/** A robot of an amended day with nothing but what stands of its trips. It must be in the layout. */
export function pastOf(day: Day, robot: DayRobot): Timeline {
  const station = day.stations[required(robot.pinnedStation)]
  const modules = (robot.mounted ?? []).map((type) => day.modules[type].id)
  return layOut(day, robot, station, { id: robot.id, station: station.id, modules, trips: robot.made ?? [] })
}

/** The reverse of `layOut`. */
export const robotPlanOf = ({ day, robot, station, modules, trips }: Timeline): RobotPlan => ({
  id: robot.id,
  station: station.id,
  modules: modules.map(({ id }) => id),
  trips: trips.map((trip) => plannedTrip(day, trip)),
})
