// Trips and their visits as people are told them: what is planned, and what is new, changed or withdrawn.
import { instantIn } from '../../../shared/hand-over/timetable.ts'
import type { Instant } from '../../../shared/model/clock.ts'
import type { Visit } from '../../../shared/timeline/trip.ts'
import { visitKey, type Assignment } from './assignments.ts'
import type { HandOver } from './hand-over.ts'
import type { Wording } from './wording.ts'

export type Status = 'planned' | 'new' | 'changed' | 'withdrawn'

interface TimedVisit {
  assignment: Assignment
  visit: Visit
  starts: Instant
}

export interface VisitLine extends TimedVisit {
  status: Status
  /** Withdrawn here, but made on another trip. */
  takenOver: boolean
  note: string
}

export interface Line {
  assignment: Assignment
  status: Status
  /** The withdrawn trip of which this is the changed form. */
  replaces?: Assignment
  /** In order, and then those that the change took out of the trip. */
  visits: VisitLine[]
  /** What a change of the clocks does to it. */
  note: string
}

const timedVisits = (assignment: Assignment): TimedVisit[] =>
  assignment.trip.visits.map((visit) => ({ assignment, visit, starts: instantIn(assignment, visit.start) }))

const byVisit = (assignments: Assignment[]) =>
  new Map(assignments.flatMap(timedVisits).map((timed) => [visitKey(timed.visit), timed]))

/** In order of leaving. A trip that passes to another robot is a line for each of the two. */
export function linesOf({ trips, withdrawn, source, clock }: HandOver, words: Wording): Line[] {
  const [before, after] = [byVisit(withdrawn), byVisit(trips)]
  const unreplaced = new Set(withdrawn)
  const added = source.changesSince ? 'new' : 'planned'
  const who = ({ assignment, starts }: TimedVisit) => ({
    robot: assignment.robot.label,
    time: clock.time(starts),
  })

  function kept(timed: TimedVisit): VisitLine {
    const { robot, trip } = timed.assignment
    const was = before.get(visitKey(timed.visit))
    const isSameRobot = was?.assignment.robot.id === robot.id
    const isOneOfSeveral = was && trip.visits.length + was.assignment.trip.visits.length > 2
    if (
      isSameRobot &&
      isOneOfSeveral &&
      was.starts === timed.starts &&
      `${was.visit.step.stops}` === `${timed.visit.step.stops}`
    )
      return { ...timed, status: 'planned', takenOver: false, note: '' }
    const note = was ? words.t('sheet.was', who(was)) : ''
    return { ...timed, status: isSameRobot ? 'changed' : added, takenOver: false, note }
  }

  function gone(timed: TimedVisit): VisitLine {
    const now = after.get(visitKey(timed.visit))
    return {
      ...timed,
      status: 'withdrawn',
      takenOver: Boolean(now),
      note: now ? words.t('sheet.now', who(now)) : '',
    }
  }

  const current = trips.map((assignment): Line => {
    const replaces = assignment.trip.visits
      .map((visit) => before.get(visitKey(visit))?.assignment)
      .find((old) => old?.robot.id === assignment.robot.id && unreplaced.has(old))
    if (replaces) unreplaced.delete(replaces)
    const takenOut = (replaces ? timedVisits(replaces) : []).filter(
      ({ visit }) => after.get(visitKey(visit))?.assignment !== assignment,
    )
    return {
      assignment,
      status: replaces ? 'changed' : added,
      replaces,
      visits: [...timedVisits(assignment).map(kept), ...takenOut.map(gone)],
      note: assignment.notes.map((note) => words.say(note)).join(' '),
    }
  })
  const dropped = [...unreplaced].map((assignment): Line => ({
    assignment,
    status: 'withdrawn',
    visits: timedVisits(assignment).map(gone),
    note: '',
  }))
  return [...dropped, ...current].sort((a, b) => a.assignment.leaves - b.assignment.leaves)
}

/** A line of one visit has no lines under it, so it bears that visit's note too. */
export const noteOf = ({ visits, note }: Line): string =>
  [visits.length === 1 && visits[0].note, note].filter(Boolean).join(' ')
