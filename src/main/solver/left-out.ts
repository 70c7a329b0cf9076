// Why each job is missing from a partial plan.
import { minBy } from '../../shared/collections.ts'
import { message, type Message } from '../../shared/messages/index.ts'
import type { Day, DayBattery } from '../../shared/model/day.ts'
import type { Evaluation } from '../../shared/timeline/evaluate.ts'
import { unassignedFor, type Unassigned } from '../../shared/model/front.ts'
import type { Job } from '../../shared/model/jobs.ts'
import { PRIORITIES } from '../../shared/model/scenario.ts'
import { usableOptions } from '../../shared/shortages/demand.ts'
import { canCarry, dropOffWait, obstacleTo } from '../../shared/shortages/obstacles.ts'
import { withTrips, type Timeline } from '../../shared/timeline/lay-out.ts'
import { offersFor } from '../../shared/timeline/offers.ts'

/** A robot's day as it is, as it would be with no cap on its work, and with no battery to run low either. */
interface Candidate extends Timeline {
  uncapped: Timeline
  tireless: Timeline
}

const withoutCap = (timeline: Timeline, battery?: DayBattery): Timeline =>
  withTrips({ ...timeline, robot: { ...timeline.robot, energy: Infinity, battery } }, timeline.trips)

/** Rules out robots one cause at a time; the cause that rules out the last of them is the reason. */
function reasonFor(day: Day, job: Job, fleet: Candidate[]): Message {
  const type = day.modules[job.module]
  const inReach = fleet.filter(
    ({ robot, station }) =>
      canCarry(robot, type.index) &&
      (job.pinnedRobot ?? robot.index) === robot.index &&
      usableOptions(day, job, { ...robot, pinnedStation: station.index }).length > 0,
  )
  if (inReach.length === 0) return message('leftOut.station')

  const window = { from: day.clock.time(job.earliest), to: day.clock.time(job.latest) }
  const free = inReach.filter(({ tireless }) => offersFor(tireless, job).length > 0)
  if (free.length === 0) return dropOffWait(day, job) ?? message('leftOut.busy', window)

  const offers = free.flatMap((timeline) =>
    offersFor(timeline.uncapped, job)
      .filter(({ after }) => !after.violations.some(({ rule }) => rule === 'batteryEndsLow'))
      .map(({ after }) => ({
        robot: timeline.robot.label,
        needed:
          after.workload - timeline.workload + (timeline.modules.includes(type) ? 0 : type.carryWorkload),
        left: timeline.energyLeft,
      })),
  )
  const nearest = minBy(offers, ({ needed, left }) => needed - left)
  if (!nearest) return message('leftOut.charge', window)
  if (nearest.needed > nearest.left) return message('leftOut.energy', nearest)
  const inStock = fleet.filter(({ modules }) => modules.includes(type)).length < type.stock
  return message(inStock ? 'leftOut.slots' : 'leftOut.stock', { module: type.label })
}

/** Lowest priority first. */
export function leftOut(day: Day, { robots }: Evaluation): Unassigned[] {
  const placed = new Set(robots.flatMap(({ trips }) => trips.flatMap(({ jobs }) => jobs)))
  const fleet = robots.map((timeline) => ({
    ...timeline,
    uncapped: withoutCap(timeline, timeline.robot.battery),
    tireless: withoutCap(timeline),
  }))
  return day.jobs
    .filter((job) => !placed.has(job))
    .sort((a, b) => PRIORITIES.indexOf(a.priority) - PRIORITIES.indexOf(b.priority))
    .map((job) => unassignedFor(job.id, obstacleTo(day, job) ?? reasonFor(day, job, fleet)))
}
