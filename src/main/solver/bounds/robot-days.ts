// Every set of trips that one robot could do from one station, with the most readiness that a timing can leave.
import { DAY } from '../../../shared/model/clock.ts'
import { isOnTime, type Job, type TripOption } from '../../../shared/model/jobs.ts'
import type { Day, DayRobot } from '../../../shared/model/day.ts'
import { gaps } from '../../../shared/model/spans.ts'
import { mayDo } from './kinds.ts'

/** A way to do the trips: when the robot is back from the last, and its ready minutes until then. */
interface Timing {
  back: number
  ready: number
}

/** Readiness for calls of one length. */
class Readiness {
  private readonly robot: DayRobot
  private readonly call: number
  /** Before each minute, the minutes in which the robot would be ready if it had no trips. */
  private readonly idle = new Int16Array(DAY + 1)

  constructor(robot: DayRobot, call: number) {
    this.robot = robot
    this.call = call
    for (const [from, to] of gaps(robot.unavailable.map(([from, to]) => [from - call, to])))
      this.idle.fill(1, from + 1, to + 1)
    for (let minute = 1; minute <= DAY; minute++) this.idle[minute] += this.idle[minute - 1]
  }

  /** The best timing for each minute at which one more trip could leave. */
  *extend(timings: readonly Timing[], { earliest, latest, workload }: TripOption): Generator<Timing> {
    for (let leaves = Math.max(earliest, timings[0].back); leaves <= latest; leaves++) {
      const back = leaves + workload
      if (this.robot.unavailable.some(([from, to]) => leaves < to && from < back)) continue
      yield { back, ready: this.readyUntil(timings, leaves, leaves - this.call) }
    }
  }

  wholeDay(timings: readonly Timing[]): number {
    return this.readyUntil(timings, DAY, DAY)
  }

  private readyUntil(timings: readonly Timing[], backBy: number, until: number): number {
    let most = 0
    for (const { back, ready } of timings) {
      if (back > backBy) break
      most = Math.max(most, ready + this.idle[Math.max(back, until)] - this.idle[back])
    }
    return most
  }
}

/** In order of return, without those that are back no sooner than another and no readier. */
function efficient(timings: Timing[]): Timing[] {
  const kept: Timing[] = []
  for (const timing of timings.sort((a, b) => a.back - b.back || b.ready - a.ready))
    if (timing.ready > (kept.at(-1)?.ready ?? -1)) kept.push(timing)
  return kept
}

export interface TripSet {
  jobs: Job[]
  minutes: number
  /** By module type, each timed for itself alone. */
  readyMinutes: number[]
}

interface Growing extends Omit<TripSet, 'readyMinutes'> {
  timings: Timing[][]
}

function isWithinMeans(day: Day, robot: DayRobot, jobs: readonly Job[], minutes: number): boolean {
  const needed = [...new Set(jobs.map(({ module }) => module))]
  const workload = needed.reduce((total, module) => total + day.modules[module].carryWorkload, minutes)
  return needed.length <= robot.slots && workload <= robot.energy
}

/** Smallest first, so that a caller can give up when there are too many. */
export function* tripSetsOf(day: Day, robot: DayRobot, station: number): Generator<TripSet> {
  const types = day.modules.map(({ call }) => new Readiness(robot, call ?? 0))
  const candidates = day.jobs.filter((job) => mayDo(robot, job))
  let level: Growing[] = [{ jobs: [], minutes: 0, timings: types.map(() => [{ back: 0, ready: 0 }]) }]
  while (level.length) {
    const next = new Map<string, Growing>()
    for (const { jobs, minutes, timings } of level) {
      yield { jobs, minutes, readyMinutes: types.map((type, module) => type.wholeDay(timings[module])) }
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
          efficient([...type.extend(timings[module], option), ...(next.get(key)?.timings[module] ?? [])]),
        )
        if (merged[0].length) next.set(key, { ...longer, timings: merged })
      }
    }
    level = [...next.values()]
  }
}
