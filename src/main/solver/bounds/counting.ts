// The bound that needs no solver: every trip from its nearest station, and the fewest modules that could do.
import { sum } from '../../../shared/collections.ts'
import { DAY } from '../../../shared/model/clock.ts'
import type { Day, DayModule, Job, TripOption } from '../../../shared/model/day.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'

export const isOnTime = (option: TripOption | null): option is TripOption =>
  option !== null && option.earliest <= option.latest

const shortestTrip = ({ options }: Job): number =>
  Math.min(...options.filter(isOnTime).map(({ workload }) => workload))

/** The fewest robots that must be ready for this type at some time of the day. */
export const leastReadyRobots = ({ counts, cover }: DayModule, reserveMinutes: number): number =>
  Math.max(counts ? Math.ceil(reserveMinutes / DAY) : 0, ...cover.map(({ robots }) => robots))

/** For a day that has a complete plan. */
export function countingBounds(day: Day, points: readonly Objectives[]): number[] {
  const trips = day.modules.map(({ index }) =>
    sum(day.jobs.filter(({ module }) => module === index).map(shortestTrip)),
  )
  // A type's carriers do all its trips, and are not ready while they do.
  const carriers = (module: DayModule, reserve: number) =>
    Math.max(
      leastReadyRobots(module, 0),
      Math.ceil((trips[module.index] + (module.counts ? reserve : 0)) / DAY),
    )
  return points.map(
    ({ reserveMinutes: reserve }) =>
      sum(trips) + sum(day.modules.map((module) => module.carryWorkload * carriers(module, reserve))),
  )
}
