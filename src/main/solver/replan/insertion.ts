// Three ways to place a job, in rising order of disturbance: into a gap, by retiming, and by ejection.
import { minBy } from '../../../shared/collections.ts'
import type { Span } from '../../../shared/model/clock.ts'
import type { Job } from '../../../shared/model/day.ts'
import { freeDepartures, type RobotDay, type Trip } from '../../../shared/model/robot-day.ts'
import {
  energyLeft,
  fitsAt,
  optionOn,
  plusTrip,
  tripAt,
  without,
  workloadOf,
} from '../../../shared/operations/trips.ts'
import { mostImportantFirst, type Repair, type Schedule, type Slot } from './repair.ts'
import { squeezeIn } from './retiming.ts'

/** What a look at a robot's day costs beyond its trips, in the search's units of work. */
const LOOK = 8

const hasEnergyFor = (robotDay: RobotDay, job: Job): boolean =>
  optionOn(robotDay, job).workload <= energyLeft(robotDay)

function place(repair: Repair, { robots }: Schedule, job: Job, { robot, leaves }: Slot): void {
  const robotDay = robots[robot]
  repair.work += LOOK + robotDay.trips.length
  robots[robot] = plusTrip(robotDay, tripAt(job, optionOn(robotDay, job), leaves))
}

/**
 * Reserve is best with a trip hard against its neighbour, cover with one that just clears a floor's hours,
 * and people are best served near the time that they expect.
 */
function pickDeparture({ random, expected }: Repair, robotDay: RobotDay, job: Job, free: Span[]): number {
  const { lead, workload } = optionOn(robotDay, job)
  const [from, to] = random.pick(free)
  const wishes = [from, to - 1, expected[job.index] - lead, random.between(from, to - 1)]
  for (const { cover, call } of robotDay.modules) {
    const clearing = cover.flatMap(({ span }) => [span[0] - workload, span[1] + (call ?? 0)])
    wishes.push(...clearing.filter((leaves) => from < leaves && leaves < to))
  }
  return Math.min(to - 1, Math.max(from, random.pick(wishes)))
}

function goHome(repair: Repair, schedule: Schedule, job: Job): boolean {
  const home = repair.homes[job.index]
  if (!home) return false
  const robotDay = schedule.robots[home.robot]
  if (!hasEnergyFor(robotDay, job) || !fitsAt(robotDay, optionOn(robotDay, job), home.leaves)) return false
  place(repair, schedule, job, home)
  return true
}

/** Anywhere that needs no trip taken away, into a gap if there is one. */
export function insertAnywhere(repair: Repair, schedule: Schedule, job: Job): boolean {
  const able = repair.robotsFor(job).filter((robot) => hasEnergyFor(schedule.robots[robot], job))
  repair.work += 1 + able.length
  for (const robot of repair.random.shuffle(able)) {
    const robotDay = schedule.robots[robot]
    const free = freeDepartures(robotDay, optionOn(robotDay, job))
    repair.work += LOOK + robotDay.trips.length
    if (free.length === 0) continue
    place(repair, schedule, job, { robot, leaves: pickDeparture(repair, robotDay, job, free) })
    return true
  }
  const ways = able.flatMap((robot) => squeezeIn(repair, schedule.robots[robot], job) ?? [])
  const best = minBy(ways, ({ moves }) => Math.floor(moves))
  if (best) schedule.robots[best.robotDay.robot.index] = best.robotDay
  return best !== undefined
}

export const insert = (repair: Repair, schedule: Schedule, job: Job): boolean =>
  goHome(repair, schedule, job) || insertAnywhere(repair, schedule, job)

/** A slot that only trips still to come stand in the way of; by preference, one that just clears such a trip. */
export function contestedSlot(repair: Repair, schedule: Schedule, job: Job): Slot {
  const { random, bare } = repair
  const robot = random.pick(repair.robotsFor(job))
  const option = optionOn(bare[robot], job)
  const free = freeDepartures(bare[robot], option)
  const snug = schedule.robots[robot].trips
    .flatMap(({ leaves, returns }) => [leaves - option.workload, returns])
    .filter((leaves) => free.some(([from, to]) => from <= leaves && leaves < to))
  return { robot, leaves: random.pick([...snug, pickDeparture(repair, bare[robot], job, free)]) }
}

/** Puts a job in a slot whatever is there, and returns the jobs that had to give up their time or energy. */
export function force(repair: Repair, schedule: Schedule, job: Job, slot: Slot): Job[] {
  const robotDay = schedule.robots[slot.robot]
  const { workload } = optionOn(robotDay, job)
  const inTheWay = ({ leaves, returns }: Trip) => leaves < slot.leaves + workload && slot.leaves < returns
  const movable = repair.random.shuffle(repair.movable(robotDay))
  const ejected = movable.filter(inTheWay)
  let lacking = workload - energyLeft(robotDay) - workloadOf(ejected)
  for (const trip of movable) {
    if (lacking <= 0 || inTheWay(trip)) continue
    ejected.push(trip)
    lacking -= trip.option.workload
  }
  schedule.robots[slot.robot] = without(robotDay, ejected)
  place(repair, schedule, job, slot)
  return ejected.map((trip) => trip.job)
}

/** An ejection chain: places each job, pushing others out up to `ejections` times. The rest are lost. */
export function rehouse(repair: Repair, schedule: Schedule, jobs: Job[], ejections: number): void {
  const waiting = repair.random.shuffle([...jobs]).sort(mostImportantFirst)
  let left = ejections
  // The list grows while it is walked.
  for (const job of waiting) {
    if (insert(repair, schedule, job)) continue
    if (left-- > 0) waiting.push(...force(repair, schedule, job, contestedSlot(repair, schedule, job)))
    else schedule.lost.push(job)
  }
}

/** No robot stands idle while its call waits. */
export function hastenCalls(repair: Repair, schedule: Schedule): Schedule {
  if (!repair.hasCallsToCome) return schedule
  schedule.robots.forEach((robotDay, robot) => {
    for (const trip of repair.movable(robotDay).filter(({ job }) => job.task.call)) {
      const others = without(schedule.robots[robot], [trip])
      const leaves = freeDepartures(others, trip.option).at(0)?.[0] ?? trip.leaves
      if (leaves < trip.leaves)
        schedule.robots[robot] = plusTrip(others, tripAt(trip.job, trip.option, leaves))
    }
  })
  return schedule
}
