// Every set of trips that one robot could do from one station, with the most readiness that a timing can leave.
import { isOnTime, type Job } from '../../../shared/model/jobs.ts'
import type { Day, DayRobot } from '../../../shared/model/day.ts'
import { mayDo } from './kinds.ts'
import { efficient, NO_TRIPS, TripTimer, type Timing } from './timings.ts'

export interface TripSet {
  jobs: Job[]
  minutes: number
  /** By module type, each timed for itself alone. */
  readyMinutes: number[]
}

interface Growing extends Omit<TripSet, 'readyMinutes'> {
  timings: (readonly Timing[])[]
}

function isWithinMeans(day: Day, robot: DayRobot, jobs: readonly Job[], minutes: number): boolean {
  const needed = [...new Set(jobs.map(({ module }) => module))]
  const workload = needed.reduce((total, module) => total + day.modules[module].carryWorkload, minutes)
  return needed.length <= robot.slots && workload <= robot.energy
}

/** Smallest first, so that a caller can give up when there are too many. */
export function* tripSetsOf(day: Day, robot: DayRobot, station: number): Generator<TripSet> {
  const types = day.modules.map(({ call }) => new TripTimer(robot, call ?? 0))
  const candidates = day.jobs.filter((job) => mayDo(robot, job))
  let level: Growing[] = [{ jobs: [], minutes: 0, timings: types.map(() => NO_TRIPS) }]
  while (level.length) {
    const next = new Map<string, Growing>()
    for (const { jobs, minutes, timings } of level) {
      yield { jobs, minutes, readyMinutes: types.map((type, module) => type.wholeDay(timings[module]).ready) }
      for (const job of candidates) {
        const option = job.options[station]
        if (!isOnTime(option) || option.latest < timings[0][0].back || jobs.includes(job)) continue
        const longer = {
          jobs: [...jobs, job].sort((a, b) => a.index - b.index),
          minutes: minutes + option.workload,
        }
        if (!isWithinMeans(day, robot, longer.jobs, longer.minutes)) continue
        const key = longer.jobs.map(({ index }) => index).join()
        const merged = types.map((type, module) =>
          efficient([
            ...type.extend(timings[module], job, option),
            ...(next.get(key)?.timings[module] ?? []),
          ]),
        )
        if (merged[0].length) next.set(key, { ...longer, timings: merged })
      }
    }
    level = [...next.values()]
  }
}
