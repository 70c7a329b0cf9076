// A day that has begun, as a search or a proof takes it: the past is only time, energy and charge that are gone.
import { required, sum } from '../collections.ts'
import { Charge } from './battery.ts'
import { pastOf, robotPlanOf } from './lay-out.ts'
import { loadsAfter, spanOf, type Trip, type Visit } from './trip.ts'
import { DAY, type Span } from '../model/clock.ts'
import { reviseDay, type Day, type DayBattery, type DayRobot } from '../model/day.ts'
import type { RobotPlan } from '../model/front.ts'
import { fetchedFrom, hasBegun, narrow, reviseJob, type Job } from '../model/jobs.ts'
import { startOf, type PlannedTrip } from '../model/planned-trips.ts'
import { merge, within } from '../model/spans.ts'

/** Where and when a robot on a trip under way is next free to choose, and when it was busy before. */
export interface Waypoint {
  minute: number
  location?: string
  busy: Span[]
}

export interface DayAhead {
  /** It has only the jobs that have not begun. A plan of it is as ready as the same plan with the past. */
  day: Day
  /** The workload that it leaves out. */
  spent: number
  /** By robot, for those that are to go on from a trip under way. */
  waypoints: (Waypoint | undefined)[]
  /** A plan of it as one of the whole day. Not for robots with a waypoint. */
  withPast(robots: RobotPlan[]): RobotPlan[]
}

/** A charge known at a later minute is the same as a lower one at the day's start, with the time between spent charging. */
function batteryFrom(battery: DayBattery, trips: readonly Trip[], minute = battery.settledUntil): DayBattery {
  if (minute === undefined) return battery
  const percent = new Charge(battery, trips.map(spanOf)).percentAt(minute)
  const startPercent = percent - (100 * minute) / battery.chargeMinutes
  return { ...battery, startPercent, readings: [], spent: [], settledUntil: minute }
}

/** A load on board is a job of that robot, picked up where it is in no time. */
function onBoard(day: Day, job: Job, { end, step }: Visit): Job {
  const fetched = fetchedFrom(job, required(step.stops.at(-1)), end, day)
  const [pickUp, dropOff] = fetched.steps
  const steps = [{ ...pickUp, latest: end, minutes: 0, made: undefined }, dropOff]
  return reviseJob({ ...fetched, latest: end }, { steps, returnBy: DAY })
}

/** The minutes by which a call with a fixed robot and departure outlasts the day. */
function overhangOf(day: Day, { pinnedRobot, setOff, options }: Job): number {
  const station = pinnedRobot === undefined ? undefined : day.robots[pinnedRobot].pinnedStation
  const option = station !== undefined && setOff.earliest === setOff.latest && options[station]
  return option ? Math.max(0, setOff.earliest + option.workload - DAY) : 0
}

/** The searches plan within the day, so to them such a call is a plain trip that ends with it. */
function withinDay(day: Day, job: Job): Job {
  if (job.returnBy <= DAY) return job
  if (overhangOf(day, job) === 0) return reviseJob(job, { returnBy: DAY })
  const length = { lead: 0, back: 0, workload: DAY - job.setOff.earliest }
  return reviseJob(
    { ...job, task: { ...job.task, stops: undefined }, lengths: job.lengths.map(() => length) },
    {
      steps: [narrow({ ...job.steps[0], kind: 'serve', stops: [], load: 0 }, { earliest: 0, latest: DAY })],
      returnBy: DAY,
      finishBy: Infinity,
    },
  )
}

function robotAhead(day: Day, robot: DayRobot, isUnderWay: boolean) {
  const trips = robot.made?.length ? pastOf(day, robot).trips : []
  const open = isUnderWay ? trips.at(-1) : undefined
  const last = open?.visits.at(-1)
  const overhang = sum(
    day.jobs.map((job) => (job.pinnedRobot === robot.index && !hasBegun(job) ? overhangOf(day, job) : 0)),
  )
  const spent =
    overhang + sum(trips.map(({ workload }) => workload)) - (open && last ? open.returns - last.end : 0)
  const busy = merge([...robot.unavailable, ...within(trips.map(spanOf), [0, last?.end ?? DAY])])
  return {
    robot: {
      ...robot,
      energy: robot.energy - spent,
      unavailable: within(busy, [last?.end ?? 0, DAY]),
      battery: robot.battery && batteryFrom(robot.battery, trips, last?.end),
      made: [],
      attempts: [],
    },
    spent,
    waypoint: last && {
      minute: last.end,
      location: last.step.stops.at(-1),
      busy: within(busy, [0, last.end]),
    },
    loads: open && last ? required(loadsAfter(open).at(-1)).map((job) => onBoard(day, job, last)) : [],
  }
}

/** By index, the robots whose last trip on record may still go on to other visits. */
export function robotsUnderWay(day: Day): Set<number> {
  const isOpen = (robot: DayRobot) => {
    const trip = day.chaining && robot.made?.length ? pastOf(day, robot).trips.at(-1) : undefined
    const made = trip?.visits.at(-1)?.step.made
    return trip && made && !made.isLast && trip.returns <= DAY
  }
  return new Set(day.robots.filter(isOpen).map(({ index }) => index))
}

/** The last trip on record of each robot that is `underWay` may go on to other visits. */
export function dayAhead(day: Day, underWay: ReadonlySet<number> = new Set()): DayAhead {
  if (day.robots.every(({ made }) => !made))
    return { day, spent: 0, waypoints: [], withPast: (robots) => robots }
  const ahead = day.robots.map((robot) => robotAhead(day, robot, underWay.has(robot.index)))
  const jobs = day.jobs.filter((job) => !hasBegun(job)).map((job) => withinDay(day, job))

  function withPast(plan: RobotPlan): RobotPlan {
    const robot = required(day.robotById.get(plan.id))
    const asItIs = (trip: PlannedTrip): PlannedTrip => {
      const job = 'task' in trip ? day.jobById.get(trip.task) : undefined
      if (!job || overhangOf(day, job) === 0) return trip
      const { lead } = required(job.lengths[required(robot.pinnedStation)])
      return { task: job.id, start: day.clock.time(day.clock.minute(startOf(trip)) + lead) }
    }
    const past = robot.made?.length ? robotPlanOf(pastOf(day, robot)).trips : []
    return { ...plan, trips: [...past, ...plan.trips.map(asItIs)] }
  }
  return {
    day: reviseDay(day, {
      jobs: [...jobs, ...ahead.flatMap(({ loads }) => loads)],
      robots: ahead.map(({ robot }) => robot),
    }),
    spent: sum(ahead.map(({ spent }) => spent)),
    waypoints: ahead.map(({ waypoint }) => waypoint),
    withPast: (robots) => robots.map(withPast),
  }
}
