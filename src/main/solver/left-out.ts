// Why each job is missing from a partial plan.
import { minBy } from '../../shared/collections.ts'
import { message, type Message } from '../../shared/messages/index.ts'
import { isOnTime, type Job } from '../../shared/model/jobs.ts'
import type { Day } from '../../shared/model/day.ts'
import type { Evaluation } from '../../shared/model/evaluate.ts'
import { unassignedFor, type Unassigned } from '../../shared/model/front.ts'
import { freeDepartures } from '../../shared/model/robot-day.ts'
import type { Timeline } from '../../shared/timeline/lay-out.ts'
import { PRIORITIES } from '../../shared/model/scenario.ts'
import { canCarry, obstacleTo } from '../../shared/model/shortages/obstacles.ts'

/** Rules out robots one cause at a time; the cause that rules out the last of them is the reason. */
function reasonFor(day: Day, job: Job, fleet: Timeline[]): Message {
  const type = day.modules[job.module]
  const inReach = fleet.flatMap((robotDay) => {
    const { robot, station, modules, workload } = robotDay
    const option = job.options[station.index]
    const allowed = canCarry(robot, type.index) && (job.pinnedRobot ?? robot.index) === robot.index
    if (!allowed || !isOnTime(option)) return []
    const carries = modules.includes(type)
    return {
      robotDay,
      option,
      carries,
      needed: option.workload + (carries ? 0 : type.carryWorkload),
      left: robot.energy - workload,
    }
  })
  if (inReach.length === 0) return message('leftOut.station')

  const busy = message('leftOut.busy', { from: day.clock.time(job.earliest), to: day.clock.time(job.latest) })
  const free = inReach.filter(({ robotDay, option }) => freeDepartures(robotDay, option).length > 0)
  const nearest = minBy(free, ({ needed, left }) => needed - left)
  if (!nearest) return busy
  const { needed, left, robotDay } = nearest
  if (needed > left) return message('leftOut.energy', { needed, left, robot: robotDay.robot.label })
  const inStock = fleet.filter(({ modules }) => modules.includes(type)).length < type.stock
  return message(inStock ? 'leftOut.slots' : 'leftOut.stock', { module: type.label })
}

/** Lowest priority first. */
export function leftOut(day: Day, { robots }: Evaluation): Unassigned[] {
  const placed = new Set(robots.flatMap(({ trips }) => trips.map(({ job }) => job.id)))
  return day.jobs
    .filter(({ id }) => !placed.has(id))
    .sort((a, b) => PRIORITIES.indexOf(a.priority) - PRIORITIES.indexOf(b.priority))
    .map((job) => unassignedFor(job.id, obstacleTo(day, job) ?? reasonFor(day, job, robots)))
}
