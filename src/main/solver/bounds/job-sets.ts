// Sets of a small day's jobs, as one robot could do them from one station. A set has a bit for each job.
import type { Day, DayRobot } from '../../../shared/model/day.ts'
import type { PlannedTrip } from '../../../shared/model/planned-trips.ts'
import { efficient, NO_TRIPS, TripTimer, type Timing } from './timings.ts'

export interface JobSet {
  bits: number
  minutes: number
  /** By module type, each timed for itself alone. */
  timings: (readonly Timing[])[]
  wholeDay: Timing[]
}

/** Works a set out when it is first asked for. */
export class JobSets {
  readonly empty: JobSet
  /** How many timings have been tried. */
  work = 0
  private readonly day: Day
  private readonly station: number
  private readonly timers: TripTimer[]
  private readonly known = new Map<number, JobSet | undefined>()

  constructor(day: Day, robot: DayRobot, station: number) {
    this.day = day
    this.station = station
    this.timers = day.modules.map(({ call }) => new TripTimer(robot, call ?? 0))
    this.empty = this.jobSet(
      0,
      0,
      this.timers.map(() => NO_TRIPS),
    )
    this.known.set(0, this.empty)
  }

  /** Undefined where the robot cannot do them all in time. */
  get(bits: number): JobSet | undefined {
    if (!this.known.has(bits)) this.known.set(bits, this.workOut(bits))
    return this.known.get(bits)
  }

  tripsOf(timing?: Timing): PlannedTrip[] {
    if (!timing) return []
    const option = timing.job?.options[this.station]
    const earlier = this.tripsOf(timing.before)
    if (!timing.job || !option) return earlier
    return [
      ...earlier,
      { task: timing.job.id, start: this.day.clock.time(timing.back - option.workload + option.lead) },
    ]
  }

  /** A set's timings are those of its subsets, each with the missing job done last. */
  private workOut(bits: number): JobSet | undefined {
    const timings = this.timers.map((): Timing[] => [])
    let minutes = 0
    for (const job of this.day.jobs) {
      const option = bits & (1 << job.index) && job.options[this.station]
      const others = option && this.get(bits ^ (1 << job.index))
      if (!option || !others) continue
      minutes = others.minutes + option.workload
      this.timers.forEach((timer, type) => {
        const longer = timer.extend(others.timings[type], job, option)
        this.work += longer.length * others.timings[type].length
        timings[type].push(...longer)
      })
    }
    return timings[0].length ? this.jobSet(bits, minutes, timings.map(efficient)) : undefined
  }

  private jobSet(bits: number, minutes: number, timings: JobSet['timings']): JobSet {
    return {
      bits,
      minutes,
      timings,
      wholeDay: this.timers.map((timer, type) => timer.wholeDay(timings[type])),
    }
  }
}
