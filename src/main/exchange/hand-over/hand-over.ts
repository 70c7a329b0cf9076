// What every format says of a plan, worked out once.
import { createHash } from 'node:crypto'
import { clockNotes, noteAsWarning } from '../../../shared/hand-over/clock-changes.ts'
import { refuseBroken } from '../../../shared/hand-over/refuse-broken.ts'
import { timetableOf, WardClock, type TimedTrip } from '../../../shared/hand-over/timetable.ts'
import { message, type Message } from '../../../shared/messages/index.ts'
import { dayOf, type DaySource } from '../../../shared/model/amendments.ts'
import type { Instant } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import { evaluate, type Evaluation } from '../../../shared/model/evaluate.ts'
import { messageOf, type Plan } from '../../../shared/model/front.ts'
import { explainViolation } from '../../../shared/model/violations.ts'
import { differences, type SetUpChange } from '../../../shared/planning/differences.ts'
import { refuse, warning, type Problem } from '../../../shared/problem.ts'

export interface Planned extends DaySource {
  plan: Plan
}

export interface HandOverSource extends Planned {
  /** Tells this scenario's trips from another's in calendars and fleet managers. */
  identity: string
  /** The plans that were sent for this date before it, the first first. */
  superseded?: Planned[]
  /** The last plan of an earlier date, for the set-up list. */
  previous?: Planned
  /** Hand over only what differs from this one of `superseded`, counted from 1. */
  changesSince?: number
  /** Robots that a cancellation stopped away from their docks, each with the last location that it passed. */
  stoppedAt?: [robot: string, location: string][]
  /** Higher in each later hand-over of the day. By default, the number of plans superseded. */
  revision?: number
  dispatch?: { sequence: number; operator: string; note: string; reason: string; dispatchedAt: Instant }
}

export interface Assignment extends TimedTrip {
  /** Of the plan that it belongs to, which for a withdrawn trip is the superseded one. */
  day: Day
  /** The same in every dispatch of the day for as long as the trip stays as it is. */
  id: string
  notes: Message[]
}

export interface HandOver {
  source: HandOverSource
  day: Day
  clock: WardClock
  evaluation: Evaluation
  /** In order of leaving. With `changesSince`, the new and changed ones alone. */
  trips: Assignment[]
  /** With `changesSince`: trips that are not to run as they were sent, the old form of changed ones included. */
  withdrawn: Assignment[]
  setUp: SetUpChange[]
  /** What the set-up list starts from. */
  setUpSince?: Planned
  leftOut: { task: string; label: string; reason: Message }[]
  thinCover: Message[]
  warnings: Problem[]
}

export const digest = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 10)

/** All that a robot is told of a trip. Running late changes none of it. */
function essence({ trip: { job }, robot, station, leaves, starts }: TimedTrip): string {
  const { module, stops, serviceMinutes, workload } = job.task
  const length = typeof workload === 'object' ? workload[station.id] : workload
  return JSON.stringify([
    job.id,
    robot.id,
    station.id,
    station.location,
    leaves,
    starts,
    module,
    stops,
    serviceMinutes,
    length,
    job.priority,
  ])
}

function versionOf(planned: Planned) {
  const day = dayOf(planned)
  const evaluation = evaluate(day, planned.plan)
  const clock = new WardClock(day)
  const timetable = timetableOf(clock, evaluation)
  return { day, evaluation, clock, timetable, essences: new Set(timetable.map(essence)) }
}

type Version = ReturnType<typeof versionOf>

/** The trips of the last version. One that was withdrawn and has come back needs an id that was not used. */
function assignmentsOf(versions: Version[], identity: string): Assignment[] {
  const { day, timetable } = versions[versions.length - 1]
  return timetable.map((timed) => {
    const own = essence(timed)
    const issues = versions.filter(
      ({ essences }, at) => essences.has(own) && !versions[at - 1]?.essences.has(own),
    )
    const id = `${day.date}-${timed.trip.job.id.replace(/[^\w.-]+/g, '_').slice(0, 40)}-${digest([identity, own, issues.length])}`
    return { ...timed, day, id, notes: [] }
  })
}

/** Refuses a plan that breaks a rule. */
export function prepareHandOver(source: HandOverSource): HandOver {
  const { plan, identity, superseded = [], changesSince } = source
  const current = versionOf(source)
  const { day, evaluation, clock, timetable } = current
  refuseBroken(day, plan, evaluation)
  if (changesSince && changesSince > superseded.length)
    refuse(message('export.nothingSuperseded', { number: changesSince }))

  const earlier = superseded.map(versionOf)
  const all = assignmentsOf([...earlier, current], identity)
  const notes = clockNotes(day, clock, timetable)
  for (const { timed, note } of notes) all[timetable.indexOf(timed)].notes.push(note)
  const sent = changesSince ? assignmentsOf(earlier.slice(0, changesSince), identity) : []
  const [sentIds, ids] = [sent, all].map((trips) => new Set(trips.map(({ id }) => id)))

  const placed = new Set(timetable.map(({ trip }) => trip.job.id))
  const leftOut = (plan.unassigned ?? []).flatMap((entry) => {
    const job = day.jobById.get(entry.task)
    return job && !placed.has(job.id) ? { task: job.id, label: job.label, reason: messageOf(entry) } : []
  })
  const thinCover = evaluation.violations
    .filter(({ rule }) => rule === 'cover')
    .map((violation) => explainViolation(day, violation))
  const setUpSince = superseded.slice(0, changesSince).at(-1) ?? source.previous
  return {
    source,
    day,
    clock,
    evaluation,
    trips: all.filter(({ id }) => !sentIds.has(id)),
    withdrawn: sent.filter(({ id }) => !ids.has(id)),
    setUp: differences(setUpSince?.plan ?? { robots: [] }, plan).setUp,
    setUpSince,
    leftOut,
    thinCover,
    warnings: [
      ...leftOut.map(({ label }) => warning(message('export.leftOut', { task: label }))),
      ...thinCover.map((what) => warning(what)),
      ...notes.map(noteAsWarning),
    ],
  }
}
