// What every format says of a plan, worked out once.
import { clockNotes, noteAsWarning } from '../../../shared/hand-over/clock-changes.ts'
import { refuseBroken } from '../../../shared/hand-over/refuse-broken.ts'
import type { WardClock } from '../../../shared/hand-over/timetable.ts'
import { message, type Message } from '../../../shared/messages/index.ts'
import type { Instant } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import { messageOf, type PlannedDay } from '../../../shared/model/front.ts'
import { explainViolation } from '../../../shared/model/violations.ts'
import { differences, type SetUpChange } from '../../../shared/planning/differences.ts'
import { refuse, warning, type Problem } from '../../../shared/problem.ts'
import { issuedTrips, continuationOf, readVersion, type IssuedTrip, type Version } from './issued-trips.ts'

export interface HandOverSource extends PlannedDay {
  /** Tells this scenario's trips from another's in calendars and fleet managers. */
  identity: string
  /** The plans that were sent for this date before it, the first first. */
  superseded?: PlannedDay[]
  /** The last plan of an earlier date, for the set-up list. */
  previous?: PlannedDay
  /** Hand over only what differs from this one of `superseded`, counted from 1. */
  changesSince?: number
  /** Robots that a cancellation stopped away from their docks, each with the last location that it passed. */
  stoppedAt?: [robot: string, location: string][]
  /** Higher in each later hand-over of the day. By default, the number of plans superseded. */
  revision?: number
  dispatch?: { sequence: number; operator: string; note: string; reason: string; dispatchedAt: Instant }
}

export interface HandOver {
  source: HandOverSource
  day: Day
  clock: WardClock
  evaluation: Evaluation
  /** In order of leaving. With `changesSince`, the new and changed ones alone. */
  trips: IssuedTrip[]
  /** With `changesSince`: trips that are not to run as they were sent, the old form of changed ones included. */
  withdrawn: IssuedTrip[]
  setUp: SetUpChange[]
  /** What the set-up list starts from. */
  setUpSince?: PlannedDay
  leftOut: { task: string; label: string; reason: Message }[]
  thinCover: Message[]
  warnings: Problem[]
}

/** Refuses a plan that breaks a rule. */
export function prepareHandOver(source: HandOverSource): HandOver {
  const { plan, identity, superseded = [], changesSince } = source
  const versions: Version[] = []
  for (const planned of [...superseded, source]) versions.push(readVersion(planned, versions.at(-1)))
  const { day, evaluation, clock, now } = versions[superseded.length]
  refuseBroken(day, plan, evaluation)
  if (changesSince && changesSince > superseded.length)
    refuse(message('export.nothingSuperseded', { number: changesSince }))

  const all = issuedTrips(versions, identity)
  const notes = clockNotes(day, clock, all)
  for (const { timed, note } of notes) timed.notes.push(note)
  const sent = changesSince ? issuedTrips(versions.slice(0, changesSince), identity) : []
  const [sentIds, ids] = [sent, all].map((trips) => new Set(trips.map(({ id }) => id)))
  const withdrawn = sent.filter(({ id }) => !ids.has(id))
  const trips = all.filter(({ id }) => !sentIds.has(id))
  for (const trip of trips) trip.continues = continuationOf(trip, withdrawn, now)

  const placed = new Set(all.flatMap(({ trip }) => trip.jobs))
  const leftOut = (plan.unassigned ?? []).flatMap((entry) => {
    const job = day.jobById.get(entry.task)
    return job && !placed.has(job) ? { task: job.id, label: job.label, reason: messageOf(entry) } : []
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
    trips,
    withdrawn,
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
