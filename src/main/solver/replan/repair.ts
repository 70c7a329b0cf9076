// The problem that a re-plan solves, and the schedules that its search passes through.
import type { Day, Job } from '../../../shared/model/day.ts'
import { evaluate } from '../../../shared/model/evaluate.ts'
import type { Plan } from '../../../shared/model/front.ts'
import { freeDepartures, type RobotDay, type Trip } from '../../../shared/model/robot-day.ts'
import { PRIORITIES } from '../../../shared/model/scenario.ts'
import {
  energyLeft,
  fitsAt,
  hasLeft,
  isEquippedFor,
  optionOn,
  plusTrip,
  tripAt,
  withTrips,
} from '../../../shared/operations/trips.ts'
import { Random } from '../../../shared/random.ts'

/** A robot's day is never changed in place, so a schedule is cheap to copy. */
export interface Schedule {
  robots: RobotDay[]
  lost: Job[]
}

/** A robot, by index, and the minute at which it leaves. */
export interface Slot {
  robot: number
  leaves: number
}

export const importance = (job: Job): number => PRIORITIES.indexOf(job.priority)

export const mostImportantFirst = (a: Job, b: Job): number => importance(b) - importance(a)

function couldTake(robotDay: RobotDay, job: Job): boolean {
  const option = job.options[robotDay.station.index]
  if (!option || !isEquippedFor(robotDay, job) || option.workload > energyLeft(robotDay)) return false
  return freeDepartures(robotDay, option).length > 0
}

export class Repair {
  readonly day: Day
  readonly now: number
  readonly random = new Random('replan')
  /** Each robot with only the trips that have left. */
  readonly bare: RobotDay[]
  /** By job, where the disruption left its trip alone. Taking a trip from its home counts as a move. */
  readonly homes: (Slot | undefined)[]
  readonly homeCount: number
  /** By job, the start that people expect: as planned before, or else as soon as possible. */
  readonly expected: number[]
  /** Trips looked at so far: the search's measure of its own effort. */
  work = 0
  readonly hasCallsToCome: boolean
  private readonly candidates = new Map<Job, number[]>()

  /** `day` is the amended day, and `plan` the plan that was running. */
  constructor(day: Day, now: number, plan: Plan, departed: Set<string>) {
    this.day = day
    this.now = now
    const running = evaluate(day, plan).robots
    this.bare = running.map((robotDay) =>
      withTrips(
        robotDay,
        robotDay.trips.filter(({ job }) => departed.has(job.id)),
      ),
    )
    this.homes = day.jobs.map(() => undefined)
    this.expected = day.jobs.map((job) => Math.max(now, job.earliest))
    for (const { robot, trips } of running) {
      for (const { job, option, leaves, starts } of trips) {
        this.expected[job.index] = starts
        if (departed.has(job.id) || !fitsAt(this.bare[robot.index], option, leaves)) continue
        if (option.workload <= energyLeft(this.bare[robot.index]))
          this.homes[job.index] = { robot: robot.index, leaves }
      }
    }
    this.hasCallsToCome = day.jobs.some(
      ({ id, task, latest }) => task.call && latest >= now && !departed.has(id),
    )
    this.homeCount = this.homes.filter(Boolean).length
  }

  /** The robots that could do a job if they had nothing else to come. */
  robotsFor(job: Job): number[] {
    const robots =
      this.candidates.get(job) ??
      this.bare.filter((robotDay) => couldTake(robotDay, job)).map(({ robot }) => robot.index)
    this.candidates.set(job, robots)
    return robots
  }

  movable({ trips }: RobotDay): Trip[] {
    return trips.filter((trip) => !hasLeft(trip, this.now))
  }

  isHome({ robot }: RobotDay, { job, leaves }: Trip): boolean {
    const home = this.homes[job.index]
    // A call that goes sooner disturbs nobody.
    return home?.robot === robot.index && (job.task.call ? leaves <= home.leaves : leaves === home.leaves)
  }

  /** Every trip that can stay, where it is. Where energy no longer lasts, the least important give way. */
  untouched(): Schedule {
    const robots = [...this.bare]
    for (const job of this.day.jobs.toSorted(mostImportantFirst)) {
      const home = this.homes[job.index]
      if (!home) continue
      const { robot, leaves } = home
      const option = optionOn(robots[robot], job)
      if (option.workload > energyLeft(robots[robot])) continue
      robots[robot] = plusTrip(robots[robot], tripAt(job, option, leaves))
    }
    const placed = new Set(robots.flatMap(({ trips }) => trips.map(({ job }) => job)))
    return { robots, lost: this.day.jobs.filter((job) => !placed.has(job)) }
  }
}
