// Makes room for a job on one robot by shifting the fewest of its neighbours.
import { minBy } from '../../../shared/collections.ts'
import type { Span } from '../../../shared/model/clock.ts'
import type { Job, TripOption } from '../../../shared/model/day.ts'
import type { RobotDay, Trip } from '../../../shared/model/robot-day.ts'
import { optionOn, tripAt, withTrips } from '../../../shared/operations/trips.ts'
import type { Repair } from './repair.ts'

/** How many trips on either side of the newcomer may shift. */
const REACH = 4
/** Shifting a trip that has already moved is nearly free, but not to be done for nothing. */
const SHIFT_AGAIN = 1 / (4 * REACH)

/** One way to time the trips so far. */
interface Timing {
  trips: Trip[]
  free: number
  moves: number
}

function firstDeparture(unavailable: Span[], option: TripOption, free: number): number {
  let leaves = Math.max(free, option.earliest)
  for (const [from, to] of unavailable) if (leaves < to && from < leaves + option.workload) leaves = to
  return leaves
}

/** A timing is worth keeping only if it frees the robot sooner than every cheaper one. */
function worthKeeping(timings: Timing[]): Timing[] {
  const kept: Timing[] = []
  for (const timing of timings.sort((a, b) => a.moves - b.moves || a.free - b.free))
    if (timing.free < (kept.at(-1)?.free ?? Infinity)) kept.push(timing)
  return kept
}

/** For a given order, a trip either stays or leaves as early as it can: any other time only uses up room. */
function cheapestTiming(repair: Repair, robotDay: RobotDay, order: Trip[], newcomer: Trip, room: Span) {
  let timings: Timing[] = [{ trips: [], free: room[0], moves: 0 }]
  for (const trip of order) {
    const price = repair.isHome(robotDay, trip) && trip !== newcomer ? 1 : SHIFT_AGAIN
    const next: Timing[] = []
    for (const { trips, free, moves } of timings) {
      if (trip !== newcomer && trip.leaves >= free)
        next.push({ trips: [...trips, trip], free: trip.returns, moves })
      const leaves = firstDeparture(robotDay.robot.unavailable, trip.option, free)
      if (leaves > trip.option.latest) continue
      const shifted = tripAt(trip.job, trip.option, leaves)
      next.push({ trips: [...trips, shifted], free: shifted.returns, moves: moves + price })
    }
    repair.work += 2 * next.length
    timings = worthKeeping(next)
    if (timings.length === 0) break
  }
  return timings.find(({ free }) => free <= room[1])
}

const canPrecede = (first?: Trip, second?: Trip): boolean =>
  !first || !second || first.option.earliest + first.option.workload <= second.option.latest

export function squeezeIn(repair: Repair, robotDay: RobotDay, job: Job) {
  const { trips } = robotDay
  const newcomer = tripAt(job, optionOn(robotDay, job), 0)
  const ways: { robotDay: RobotDay; moves: number }[] = []
  repair.work += trips.length
  for (let position = 0; position <= trips.length; position++) {
    if (!canPrecede(trips[position - 1], newcomer) || !canPrecede(newcomer, trips[position])) continue
    const [from, to] = [Math.max(0, position - REACH), position + REACH]
    const order = [...trips.slice(from, position), newcomer, ...trips.slice(position, to)]
    const room: Span = [trips[from - 1]?.returns ?? 0, trips[to]?.leaves ?? Infinity]
    const timing = cheapestTiming(repair, robotDay, order, newcomer, room)
    if (!timing) continue
    const retimed = withTrips(robotDay, [...trips.slice(0, from), ...timing.trips, ...trips.slice(to)])
    ways.push({ robotDay: retimed, moves: timing.moves })
  }
  return minBy(ways, ({ moves }) => moves)
}
