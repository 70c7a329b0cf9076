// The problem that a re-plan solves: where each robot has got to, and what was dispatched for the rest of the day.
import { robotsUnderWay } from '../../../shared/timeline/day-ahead.ts'
import { mayShareTrip, type Day } from '../../../shared/model/day.ts'
import { hasBegun, type Job } from '../../../shared/model/jobs.ts'
import { PRIORITIES } from '../../../shared/model/scenario.ts'
import { gaps } from '../../../shared/model/spans.ts'
import { continuation, loadsOnBoard, stepsOn, type Dispatched } from '../../../shared/operations/under-way.ts'
import { pastOf, withTrips, type Timeline } from '../../../shared/timeline/lay-out.ts'
import { freeDepartures } from '../../../shared/timeline/offers.ts'
import { hasLeft, timeTrip, type Trip, type Visit } from '../../../shared/timeline/trip.ts'

/** A job's robot, by index, and the minutes at which its visits start. */
export interface Placement {
  robot: number
  starts: number[]
}

export const importance = (job: Job): number => PRIORITIES.indexOf(job.priority)

export const isEquippedFor = ({ robot, modules }: Timeline, job: Job): boolean =>
  modules.some(({ index }) => index === job.module) && (job.pinnedRobot ?? robot.index) === robot.index

/** By job id. */
export function placementsIn(robots: readonly Pick<Timeline, 'robot' | 'trips'>[]): Map<string, Placement> {
  const placements = new Map<string, Placement>()
  for (const { robot, trips } of robots) {
    for (const { job, step, start } of trips.flatMap(({ visits }) => visits)) {
      if (step.kind === 'dropOff') placements.get(job.id)?.starts.push(start)
      else placements.set(job.id, { robot: robot.index, starts: [start] })
    }
  }
  return placements
}

/** A call that goes sooner disturbs nobody. */
export const isAsIn = (home: Placement, { task }: Job, placed?: Placement): boolean =>
  placed?.robot === home.robot &&
  placed.starts.every((start, step) => (task.call ? start <= home.starts[step] : start === home.starts[step]))

/** False only where no plan could give it the job. A trip that it joins may reach it sooner than one from the dock. */
function couldTake(past: Timeline, job: Job): boolean {
  if (!isEquippedFor(past, job) || !job.lengths[past.station.index]) return false
  if (!mayShareTrip(past.day, job)) return freeDepartures(past, job).length > 0
  const [from, to] = [Math.max(job.earliest, job.setOff.earliest), Math.min(job.latest, job.finishBy)]
  return gaps(past.robot.unavailable, [from, to + 1]).length > 0
}

const holds = (past: Timeline, trips: Trip[]): boolean => withTrips(past, trips).violations.length === 0

export class Repair {
  readonly day: Day
  readonly now: number
  /** Each robot with only what stands of its trips. */
  readonly pasts: Timeline[]
  /** The robots whose last trip may still go on to other visits. */
  readonly underWay: Set<number>
  /** What people expect of each job that was dispatched. */
  readonly expected: Map<string, Placement>
  /** The same for the jobs that the disruption itself left in place. Taking one from its home counts as a move. */
  readonly homes = new Map<string, Placement>()
  private readonly candidates = new Map<string, number[]>()

  /** `day` is the amended day, and `dispatched` the plan that was running, on the day as it was. */
  constructor(day: Day, now: number, dispatched: readonly Timeline[]) {
    this.day = day
    this.now = now
    this.pasts = day.robots.map((robot) => pastOf(day, robot))
    this.underWay = robotsUnderWay(day)
    this.expected = placementsIn(dispatched)
    const kept = placementsIn(
      dispatched.map((timeline) => ({ ...timeline, trips: this.keptAlone(timeline) })),
    )
    for (const job of day.jobs) {
      const home = this.expected.get(job.id)
      if (home && this.isToDo(job) && isAsIn(home, job, kept.get(job.id))) this.homes.set(job.id, home)
    }
  }

  /** Whether any of its visits is still to be planned. */
  isToDo(job: Job): boolean {
    return !job.departed && job.steps.some(({ made }) => !made)
  }

  /** The robots that could do a job if they had nothing else to come. */
  robotsFor(job: Job): number[] {
    if (hasBegun(job) && job.pinnedRobot !== undefined) return [job.pinnedRobot]
    const robots =
      this.candidates.get(job.id) ??
      this.pasts.filter((past) => couldTake(past, job)).map(({ robot }) => robot.index)
    this.candidates.set(job.id, robots)
    return robots
  }

  /** A robot's day with all those of these trips that can stay together, each as near its times as it can be. */
  keep(planned: Timeline): Timeline {
    const past = this.pasts[planned.robot.index]
    const [begun, ahead] = [this.begun(planned), this.ahead(planned)]
    const all = withTrips(past, [...begun, ...ahead])
    if (all.violations.length === 0) return all
    const trips = [...begun]
    const rank = ({ jobs }: Trip) => Math.max(...jobs.map(importance))
    for (const trip of ahead.sort((a, b) => rank(b) - rank(a)))
      if (holds(past, [...trips, trip])) trips.push(trip)
    return withTrips(past, trips)
  }

  /** The trips that could stay if each were the only one. */
  private keptAlone(planned: Timeline): Trip[] {
    const past = this.pasts[planned.robot.index]
    const [begun, ahead] = [this.begun(planned), this.ahead(planned)]
    if (holds(past, [...begun, ...ahead])) return [...begun, ...ahead]
    return [...begun, ...ahead.filter((trip) => holds(past, [...begun, trip]))]
  }

  /** The trips that have left. One under way goes on as planned, or else only unloads. */
  private begun({ robot, trips }: Timeline): Trip[] {
    const past = this.pasts[robot.index]
    const open = past.trips.at(-1)
    if (!open || !this.underWay.has(robot.index)) return past.trips
    const onBoard = loadsOnBoard(open)
    const visits = trips.find(({ leaves }) => leaves === open.leaves)?.visits.slice(open.visits.length) ?? []
    const isPickedUp = ({ job, step }: Dispatched, _: number, steps: Dispatched[]) =>
      step.kind !== 'dropOff' || onBoard.includes(job) || steps.some((other) => other.step === job.steps[0])
    const rest = this.toDo(visits).filter(isPickedUp)
    const dropOffs = rest.filter(({ job }) => onBoard.includes(job))
    return past.trips.with(-1, continuation(past, rest) ?? continuation(past, dropOffs) ?? open)
  }

  private ahead({ robot, trips }: Timeline): Trip[] {
    const past = this.pasts[robot.index]
    return trips.flatMap((trip) => {
      const steps = hasLeft(trip, this.now) ? [] : this.toDo(trip.visits).filter(({ job }) => !hasBegun(job))
      return (steps.length > 0 && timeTrip(past, steps, [this.now, Infinity])) || []
    })
  }

  private toDo(visits: readonly Visit[]): Dispatched[] {
    return stepsOn(this.day, visits).filter(({ job, step }) => !job.departed && !step.made)
  }
}
