// Why a job could not be done even if it were the only one.
import { message, type Message } from '../messages/index.ts'
import { warning, type Problem } from '../problem.ts'
import { DAY } from '../model/clock.ts'
import { isOnTime, type Job, type TripOption } from '../model/jobs.ts'
import { mayShareTrip, type Day, type DayRobot } from '../model/day.ts'
import { gaps } from '../model/spans.ts'
import { endTooNear, longestTrip } from './charge.ts'
import { shortestTrip, usableOptions } from './demand.ts'

export const canCarry = (robot: DayRobot, type: number): boolean =>
  robot.slots > 0 && (robot.mounted ?? robot.fits).includes(type)

const isFreeFor = (robot: DayRobot, { earliest, latest, workload }: TripOption): boolean =>
  gaps(
    robot.unavailable.map(([from, to]) => [from - workload + 1, to]),
    [earliest, latest + 1],
  ).length > 0

/** How long a load that goes straight to its drop-off has to wait there at least, if that is more than is allowed. */
export function dropOffWait(day: Day, job: Job): Message | undefined {
  const [pickUp, dropOff] = [job.steps[0], job.steps.at(1)]
  if (!dropOff) return undefined
  const arrives = pickUp.latest + pickUp.minutes + day.travel.minutes(pickUp.stops[0], dropOff.stops[0])
  const facts = {
    task: job.label,
    time: day.clock.time(dropOff.earliest),
    minutes: dropOff.earliest - arrives,
  }
  if (facts.minutes <= (day.chaining?.maxWaitMinutes ?? 0)) return undefined
  if (!day.chaining) return message('shortage.dropNeedsWait', facts)
  return message('shortage.dropWait', { ...facts, most: day.chaining.maxWaitMinutes })
}

function loadObstacle(day: Day, job: Job): Message | undefined {
  const [pickUp, dropOff] = [job.steps[0], job.steps.at(1)]
  if (!dropOff) return undefined
  const task = job.label
  const { label: module, capacity } = day.modules[job.module]
  if (pickUp.load > capacity)
    return message('shortage.loadTooLarge', { task, load: pickUp.load, module, capacity })

  // A drop-off opens at the next such time, so one just before the pick-up is nearly a day after it.
  if (dropOff.earliest > job.returnBy && dropOff.earliest - pickUp.earliest > DAY / 2)
    return message('shortage.dropBeforePickUp', {
      task,
      time: day.clock.time(dropOff.earliest),
      pickUp: day.clock.time(pickUp.earliest),
    })
  const arrives = pickUp.earliest + pickUp.minutes + day.travel.minutes(pickUp.stops[0], dropOff.stops[0])
  const ends = Math.max(arrives, dropOff.earliest) + dropOff.minutes
  if (ends > job.finishBy && ends < Infinity)
    return message('shortage.dropLate', {
      task,
      time: day.clock.time(ends),
      finishBy: day.clock.time(job.finishBy),
    })
  const back = Math.min(...job.lengths.map((length) => length?.back ?? Infinity))
  if (back < Infinity && dropOff.earliest + dropOff.minutes + back > job.returnBy)
    return message('shortage.dropAfterDay', { task, time: day.clock.time(dropOff.earliest) })

  const wait = dropOffWait(day, job)
  const couldFillIt = (other: Job) =>
    other !== job &&
    other.steps.length > 1 &&
    other.earliest <= dropOff.earliest &&
    other.finishBy >= pickUp.earliest
  return wait && !(mayShareTrip(day, job) && day.jobs.some(couldFillIt)) ? wait : undefined
}

function stationObstacle(day: Day, job: Job): Message {
  const task = job.label
  const reaching = job.options.filter((option) => option !== null)
  if (reaching.some(isOnTime)) return message('shortage.noOpenStation', { task })
  if (reaching.length > 0) {
    return message('shortage.noTime', {
      task,
      minutes: Math.min(...reaching.map(({ workload }) => workload)),
    })
  }
  if (!job.task.stops) return message('shortage.noStationListed', { task })
  const docks = day.stations.flatMap(({ location }) => location ?? [])
  const cutOff = job.task.stops.filter((stop) => !docks.some((dock) => day.travel.roundTrip(dock, [stop])))
  return message('shortage.outOfReach', { task, stops: (cutOff.length ? cutOff : job.task.stops).join(', ') })
}

export function obstacleTo(day: Day, job: Job): Message | undefined {
  const { label: module, stock, carryWorkload } = day.modules[job.module]
  if (stock === 0) return message('shortage.noStock', { module })
  const ofLoad = loadObstacle(day, job)
  if (ofLoad) return ofLoad
  if (usableOptions(day, job).length === 0) return stationObstacle(day, job)

  const pinned = job.pinnedRobot === undefined ? undefined : day.robots[job.pinnedRobot]
  const carriers = (pinned ? [pinned] : day.robots).filter((robot) => canCarry(robot, job.module))
  const withinCharge = (robot: DayRobot) =>
    usableOptions(day, job, robot).filter(({ workload }) => workload <= longestTrip(robot))
  const timeToCharge = (robot: DayRobot) => withinCharge(robot).filter((option) => !endTooNear(robot, option))
  const affordable = (robot: DayRobot) =>
    timeToCharge(robot).filter(({ workload }) => workload + carryWorkload <= robot.energy)
  if (carriers.some((robot) => affordable(robot).some((option) => isFreeFor(robot, option)))) return undefined

  const facts = { task: job.label, module, robot: pinned?.label ?? '' }
  if (carriers.length === 0)
    return pinned ? message('shortage.pinNoFit', facts) : message('shortage.noFit', { module })
  const inReach = carriers.filter((robot) => usableOptions(day, job, robot).length > 0)
  if (inReach.length === 0)
    return message(pinned ? 'shortage.pinOutOfReach' : 'shortage.carriersOutOfReach', facts)
  if (inReach.some((robot) => affordable(robot).length > 0)) {
    return message(pinned ? 'shortage.pinUnavailable' : 'shortage.allUnavailable', facts)
  }
  const charged = inReach.filter((robot) => withinCharge(robot).length > 0)
  if (charged.length === 0) {
    const lasting = inReach.reduce((best, robot) => (longestTrip(robot) > longestTrip(best) ? robot : best))
    const minutes = shortestTrip(day, job, lasting)
    return message('shortage.tripBattery', {
      task: job.label,
      minutes,
      robot: lasting.label,
      most: longestTrip(lasting),
    })
  }
  const rested = charged.filter((robot) => timeToCharge(robot).length > 0)
  if (rested.length === 0) {
    const tooLate = charged.some((robot) =>
      withinCharge(robot).some((trip) => endTooNear(robot, trip) === 'end'),
    )
    const when = { task: job.label, time: day.clock.time(0) }
    return message(tooLate ? 'shortage.noTimeToRecharge' : 'shortage.noTimeToCharge', when)
  }
  const strongest = rested.reduce((best, robot) => (robot.energy > best.energy ? robot : best))
  const needed = shortestTrip(day, job, strongest) + carryWorkload
  return message('shortage.tripEnergy', {
    task: job.label,
    robot: strongest.label,
    needed,
    energy: strongest.energy,
  })
}

/** One problem a task, or one a module type where the type itself is the obstacle. */
export function obstacleProblems(day: Day, obstacles: (Message | undefined)[]): Problem[] {
  const rows = new Map(day.scenario.tasks.map((task, row) => [task, row]))
  const problems = new Map<string, Problem>()
  for (const job of day.jobs) {
    const obstacle = obstacles[job.index]
    if (!obstacle) continue
    const ofType = !('task' in obstacle.params)
    const key = `${obstacle.code} ${ofType ? job.module : job.task.id}`
    const row = rows.get(job.task)
    const path = ofType ? ['modules', job.module, 'stock'] : row === undefined ? undefined : ['tasks', row]
    if (!problems.has(key)) problems.set(key, warning(obstacle, { path }))
  }
  return [...problems.values()]
}
