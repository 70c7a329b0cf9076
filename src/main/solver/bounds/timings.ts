// The timings of one robot's trips that leave it the most minutes ready for calls of one length.
import { DAY } from '../../../shared/model/clock.ts'
import type { DayRobot } from '../../../shared/model/day.ts'
import type { Job, TripOption } from '../../../shared/model/jobs.ts'
import { gaps } from '../../../shared/model/spans.ts'

/** A way to do some trips: when the robot is back from the last, and its ready minutes until then. */
export interface Timing {
  back: number
  ready: number
  /** The last trip's job, and the way to do the others. */
  job?: Job
  before?: Timing
}

export const NO_TRIPS: readonly Timing[] = [{ back: 0, ready: 0 }]

/** In order of return, without those that are back no sooner than another and no readier. */
export function efficient(timings: Timing[]): Timing[] {
  const kept: Timing[] = []
  for (const timing of timings.sort((a, b) => a.back - b.back || b.ready - a.ready))
    if (timing.ready > (kept.at(-1)?.ready ?? -1)) kept.push(timing)
  return kept
}

export class TripTimer {
  private readonly robot: DayRobot
  private readonly call: number
  /** Before each minute, the minutes in which the robot would be ready if it had no trips. */
  private readonly idle = new Int16Array(DAY + 1)

  constructor(robot: DayRobot, call: number) {
    this.robot = robot
    this.call = call
    for (const [from, to] of gaps(robot.unavailable, [0, DAY], call)) this.idle.fill(1, from + 1, to + 1)
    for (let minute = 1; minute <= DAY; minute++) this.idle[minute] += this.idle[minute - 1]
  }

  /** The best timing for each minute at which one more trip could leave. */
  extend(timings: readonly Timing[], job: Job, { earliest, latest, workload }: TripOption): Timing[] {
    const longer: Timing[] = []
    for (let leaves = Math.max(earliest, timings[0].back); leaves <= latest; leaves++) {
      const back = leaves + workload
      if (this.robot.unavailable.some(([from, to]) => leaves < to && from < back)) continue
      longer.push(this.readiest(timings, leaves, leaves - this.call, back, job))
    }
    return longer
  }

  /** The best of them, carried on to the day's end. */
  wholeDay(timings: readonly Timing[]): Timing {
    return this.readiest(timings, Infinity, DAY, DAY)
  }

  private readiest(
    timings: readonly Timing[],
    backBy: number,
    until: number,
    back: number,
    job?: Job,
  ): Timing {
    const best: Timing = { back, ready: -1, job, before: undefined }
    for (const before of timings) {
      if (before.back > backBy) break
      const ready =
        before.ready +
        (until > before.back ? this.idle[Math.min(DAY, until)] - this.idle[Math.min(DAY, before.back)] : 0)
      if (ready <= best.ready) continue
      best.ready = ready
      best.before = before
    }
    return best
  }
}
