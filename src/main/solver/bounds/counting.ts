// The bound that needs no solver: every trip from its nearest station, and the fewest modules that could do.
import { sum } from '../../../shared/collections.ts'
import { DAY } from '../../../shared/model/clock.ts'
import { isOnTime, type Job } from '../../../shared/model/jobs.ts'
import type { Day, DayModule } from '../../../shared/model/day.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'

const shortestTrip = ({ options }: Job): number =>
  Math.min(...options.filter(isOnTime).map(({ workload }) => workload))

/** The fewest robots that must be ready for this type at some time of the day. */
export const leastReadyRobots = ({ counts, cover }: DayModule, reserveMinutes: number): number =>
  Math.max(counts ? Math.ceil(reserveMinutes / DAY) : 0, ...cover.map(({ robots }) => robots))

/** By reserve, the fewest robots that must carry this type: they do all its trips, and are not ready while they do. */
export function leastCarriers(day: Day, module: DayModule): (reserveMinutes: number) => number {
  const trips = sum(day.jobs.filter((job) => job.module === module.index).map(shortestTrip))
  return (reserve) =>
    Math.max(leastReadyRobots(module, 0), Math.ceil((trips + (module.counts ? reserve : 0)) / DAY))
}

/** For a day that has a complete plan. */
export function countingBounds(day: Day, points: readonly Objectives[]): number[] {
  const trips = sum(day.jobs.map(shortestTrip))
  const types = day.modules.map((module) => ({
    cost: module.carryWorkload,
    carriers: leastCarriers(day, module),
  }))
  return points.map(
    ({ reserveMinutes }) => trips + sum(types.map(({ cost, carriers }) => cost * carriers(reserveMinutes))),
  )
}
