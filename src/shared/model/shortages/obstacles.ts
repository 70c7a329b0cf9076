// Why a job could not be done even if it were the only one.
import { message, type Message } from '../../messages/index.ts'
import { warning, type Problem } from '../../problem.ts'
import { isOnTime, type Job, type TripOption } from '../jobs.ts'
import type { Day, DayRobot } from '../day.ts'
import { gaps } from '../spans.ts'

export const canCarry = (robot: DayRobot, type: number): boolean =>
  robot.slots > 0 && (robot.mounted ?? robot.fits).includes(type)

/** The trips that are on time, from the stations where this robot, or any, may dock. */
export const usableOptions = (day: Day, job: Job, robot?: DayRobot): TripOption[] =>
  job.options.filter(
    (option, station): option is TripOption =>
      isOnTime(option) && day.stations[station].capacity > 0 && (robot?.pinnedStation ?? station) === station,
  )

export const shortestTrip = (day: Day, job: Job, robot?: DayRobot): number =>
  Math.min(...usableOptions(day, job, robot).map(({ workload }) => workload))

const isFreeFor = (robot: DayRobot, { earliest, latest, workload }: TripOption): boolean =>
  gaps(
    robot.unavailable.map(([from, to]) => [from - workload + 1, to]),
    [earliest, latest + 1],
  ).length > 0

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
  if (usableOptions(day, job).length === 0) return stationObstacle(day, job)

  const pinned = job.pinnedRobot === undefined ? undefined : day.robots[job.pinnedRobot]
  const carriers = (pinned ? [pinned] : day.robots).filter((robot) => canCarry(robot, job.module))
  const affordable = (robot: DayRobot) =>
    usableOptions(day, job, robot).filter(({ workload }) => workload + carryWorkload <= robot.energy)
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
  const strongest = inReach.reduce((best, robot) => (robot.energy > best.energy ? robot : best))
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
