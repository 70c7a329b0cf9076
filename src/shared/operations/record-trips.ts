// Records how far each trip of a plan has got by a given minute, from the plan and from what has been reported.
import { minBy } from '../collections.ts'
import type { Amendments, ChainedTrip, MadeVisit, Stranded } from '../model/amendments.ts'
import { DAY } from '../model/clock.ts'
import { mayShareTrip, type Day } from '../model/day.ts'
import { taskIdOf, type Job } from '../model/jobs.ts'
import type { Timeline } from '../timeline/lay-out.ts'
import { stateAt } from '../timeline/segments.ts'
import { hasLeft, isPlain, overrunOf, setOffFor, type Trip, type Visit } from '../timeline/trip.ts'

/** What is known at one minute, beside the plan. */
export interface DayReports {
  day: Day
  now: number
  done: Set<string>
  pickedUp: Set<string>
  neverSent: Set<string>
  failed: Set<string>
  /** The robots that break down now, each with its place if that is known. */
  down: Map<string, string | undefined>
  /** By task: the delays that are reported now, and those that the day already allows for. */
  newlyLate: Map<string, number>
  late: Map<string, number | undefined>
  /** By robot, when it is back from the day before. */
  backAt: Map<string, number>
  /** The trips that had broken off before. */
  aborted: NonNullable<Amendments['aborted']>
}

/** A chained trip on record, with the visits that were still to come on it. */
export interface OpenTrip {
  record: ChainedTrip
  rest: Visit[]
}

/** By how much more than the day allows for a trip is late. Two reports on one trip are of the same delay. */
export function newDelayOf(
  { jobs }: Trip,
  { newlyLate, late }: Pick<DayReports, 'newlyLate' | 'late'>,
): number {
  const delays = jobs.flatMap(({ id }) => {
    const minutes = newlyLate.get(id)
    return minutes === undefined ? [] : minutes - (late.get(id) ?? 0)
  })
  return delays.length ? Math.max(...delays) : 0
}

/** The trips that a robot has really set out on: none while it was still out on another. */
function tripsMade({ robot, trips }: Timeline, facts: DayReports): Trip[] {
  const { now, done, newlyLate } = facts
  const made = trips.filter((trip) => hasLeft(trip, now) && trip.leaves >= (facts.backAt.get(robot.id) ?? 0))
  const lastDone = made.findLastIndex(({ jobs }) => jobs.some(({ id }) => done.has(id)))
  const stillOut = made.findIndex(
    (trip, position) =>
      position >= lastDone &&
      trip.jobs.some(({ id }) => newlyLate.has(id) && !done.has(id)) &&
      trip.returns + newDelayOf(trip, facts) > now,
  )
  return stillOut < 0 ? made : made.slice(0, stillOut + 1)
}

/** Such a trip took none of its robot's time or charge. */
const isGivenUpAtDock = ({ jobs }: Trip, { failed, neverSent }: DayReports): boolean =>
  jobs.every(({ id }) => failed.has(id) && neverSent.has(id))

/** The named place nearest to where the plan has a robot at a minute of a trip. */
function placeAt(timeline: Timeline, minute: number): string | undefined {
  const { travel, scenario } = timeline.day
  const { from, to, span } = stateAt(timeline, minute)
  if (from === undefined || to === undefined) return undefined
  const gone = (travel.seconds(from, to) * (minute - span[0])) / (span[1] - span[0])
  const junctions = new Set(scenario.site?.locations.flatMap(({ id, junction }) => (junction ? id : [])))
  const named = travel.path(from, to)?.filter((place) => !junctions.has(place)) ?? []
  return minBy(named, (place) => Math.abs(travel.seconds(from, place) - gone)) ?? from
}

/** The visits' overruns with a delay added to the last, or one that is taken back taken off the last ones. */
function overrunsWith(visits: Visit[], delay: number): number[] {
  const overruns = visits.map(overrunOf)
  for (let place = visits.length - 1, left = delay; place >= 0; place--) {
    const change = Math.max(left, -overruns[place])
    overruns[place] += change
    left -= change
  }
  return overruns
}

export class TripRecord {
  readonly departed: NonNullable<Amendments['departed']> = []
  readonly aborted: NonNullable<Amendments['aborted']> = []
  readonly chained: ChainedTrip[] = []
  readonly stranded: Stranded[] = []
  readonly open: OpenTrip[] = []
  /** The tasks whose trips have left, or were given up after they should have. */
  readonly setOut = new Set<string>()
  /** By robot, when its last trip on record is over. */
  readonly freeFrom = new Map<string, number>()
  private readonly facts: DayReports

  constructor(robots: readonly Timeline[], facts: DayReports) {
    this.facts = facts
    for (const timeline of robots) {
      const due = tripsMade(timeline, facts)
      for (const { id } of due.flatMap(({ jobs }) => jobs)) this.setOut.add(id)
      const made = due.filter((trip) => !isGivenUpAtDock(trip, facts))
      const abortedAt = facts.aborted
        .filter(({ robot }) => robot === timeline.robot.id)
        .map(({ left }) => facts.day.clock.minute(left))
      made.forEach((trip, position) => {
        const [job] = trip.jobs
        // However late it was, the robot was back by the time that it next left.
        const backBy = Math.min(
          made[position + 1]?.leaves ?? Math.max(DAY, trip.returns),
          ...abortedAt.filter((left) => left > trip.leaves),
        )
        const delay = Math.min(newDelayOf(trip, facts), Math.max(0, backBy - trip.returns))
        if (isPlain(trip) && (job.departed || !mayShareTrip(facts.day, job)))
          this.addWhole(timeline, trip, delay)
        else this.addChained(timeline, trip, delay)
      })
    }
  }

  /** A trip of one task stands whole, or comes to nothing. */
  private addWhole(timeline: Timeline, trip: Trip, delay: number): void {
    const { day, now, done, failed, down, newlyLate, late } = this.facts
    const [robot, task] = [timeline.robot.id, trip.jobs[0].id]
    const returns = Math.min(DAY, trip.returns + delay)
    const cutShort = down.has(robot) && returns > now && !done.has(task)
    if (cutShort || failed.has(task)) {
      this.abort(robot, trip, cutShort ? now : returns)
      const reached = Math.max(trip.leaves, now - delay, this.knownUntil(trip))
      if (!failed.has(task)) this.strand(timeline, stateAt(timeline, reached).onBoard, reached)
      return
    }
    const lateMinutes = newlyLate.get(task) ?? late.get(task)
    this.departed.push({
      task,
      robot,
      start: day.clock.time(trip.starts),
      ...(lateMinutes && { lateMinutes }),
    })
    this.freeFrom.set(robot, returns)
  }

  /** A visit stands once the robot has set off for it, or it or a later one has been reported on. */
  private addChained(timeline: Timeline, trip: Trip, reported: number): void {
    const { day, now, done, failed, down, newlyLate } = this.facts
    const { visits } = trip
    const robot = timeline.robot.id
    const last = visits[visits.length - 1]
    const { isLast, stopped } = last.step.made ?? {}
    const delay = stopped === undefined ? reported : 0
    if (down.has(robot) && stopped === undefined && trip.returns + delay > now)
      return this.addStopped(timeline, trip, Math.max(0, delay))

    const isReported = (visit: Visit) =>
      this.isKnownMade(visit) ||
      (visit.step.kind !== 'dropOff' && (failed.has(visit.job.id) || newlyLate.has(visit.job.id)))
    const count =
      1 +
      visits.findLastIndex(
        (visit, place) =>
          place === 0 || visit.step.made || isReported(visit) || setOffFor(visit) + delay < now,
      )
    const isOver =
      count === visits.length && (isLast || last.end + Math.min(0, delay) < now || done.has(last.job.id))
    const record: ChainedTrip = {
      robot,
      visits: this.listed(visits.slice(0, count), delay, ({ id }) => failed.has(id)),
      ...(stopped === undefined ? isOver && { homebound: true } : { stopped: day.clock.time(stopped) }),
    }
    const rest = visits.slice(count).filter(({ job }) => !failed.has(job.id))
    this.chained.push(record)
    if (rest.length) this.open.push({ record, rest })
    this.freeFrom.set(robot, Math.min(DAY, trip.returns + delay))
  }

  /** The trip ends where its robot breaks down. Finished tasks stand, and loads that are on board stay there. */
  private addStopped(timeline: Timeline, trip: Trip, delay: number): void {
    const { day, now, failed } = this.facts
    const robot = timeline.robot.id
    const doneBy = this.knownUntil(trip)
    const reached = Math.max(trip.leaves, now - delay, doneBy)
    const count =
      1 +
      trip.visits.findLastIndex(
        (visit) => visit.start < reached || visit.job.attemptOf || this.isKnownMade(visit),
      )
    if (count === 0) return this.abort(robot, trip, now)

    const begun = trip.visits.slice(0, count)
    const finished = (job: Job) => begun.filter((visit) => visit.job === job && visit.end <= reached).length
    const isLost = (job: Job) => failed.has(job.id) || finished(job) < job.steps.length
    const stopped = Math.min(DAY - 1, Math.max(now, doneBy, begun[count - 1].start))
    const onBoard = trip.jobs.filter(
      (job) => !job.attemptOf && !failed.has(job.id) && isLost(job) && finished(job),
    )
    this.chained.push({ robot, visits: this.listed(begun, delay, isLost), stopped: day.clock.time(stopped) })
    this.strand(timeline, onBoard, Math.min(reached, trip.returns - 1))
    this.freeFrom.set(robot, Math.max(stopped, begun[count - 1].start))
  }

  private isKnownMade({ job, step }: Visit): boolean {
    return this.facts.done.has(job.id) || (step.kind === 'pickUp' && this.facts.pickedUp.has(job.id))
  }

  /** The planned end of the last visit that is known to have been made. */
  private knownUntil({ visits }: Trip): number {
    return visits.findLast((visit) => this.isKnownMade(visit))?.end ?? 0
  }

  private listed(visits: Visit[], delay: number, isLost: (job: Job) => boolean): MadeVisit[] {
    const { day, newlyLate, late } = this.facts
    const overruns = overrunsWith(visits, delay)
    return visits.map(({ job, step, start }, place) => {
      const failed = job.attemptOf !== undefined || isLost(job)
      const lateMinutes = step.kind !== 'dropOff' && !failed && (newlyLate.get(job.id) ?? late.get(job.id))
      return {
        task: taskIdOf(job),
        start: day.clock.time(start),
        ...(step.kind === 'dropOff' && { drop: true }),
        ...(failed && { failed }),
        ...(failed && step.kind === 'pickUp' && { from: step.stops[0] }),
        ...(lateMinutes && { lateMinutes }),
        ...(overruns[place] > 0 && { overrunMinutes: overruns[place] }),
      }
    })
  }

  private abort(robot: string, { jobs, leaves }: Trip, until: number): void {
    const left = this.facts.day.clock.time(leaves)
    this.aborted.push({ task: jobs[0].id, robot, left, minutes: Math.max(1, until - leaves) })
  }

  private strand(timeline: Timeline, loads: Job[], minute: number): void {
    const { day, now, down } = this.facts
    const robot = timeline.robot.id
    const place = loads.length > 0 && (down.get(robot) ?? placeAt(timeline, minute))
    if (place)
      this.stranded.push(...loads.map(({ id }) => ({ task: id, robot, place, at: day.clock.time(now) })))
  }
}
