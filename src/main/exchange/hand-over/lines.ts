// Trips and their visits as people are told them: what is planned, and what is new, changed or withdrawn.
import { instantIn } from '../../../shared/hand-over/timetable.ts'
import type { Instant } from '../../../shared/model/clock.ts'
import type { Visit } from '../../../shared/timeline/trip.ts'
import { visitKey, type IssuedTrip } from './issued-trips.ts'
import type { HandOver } from './hand-over.ts'
import type { Wording } from './wording.ts'

export type Status = 'planned' | 'new' | 'changed' | 'withdrawn'

interface TimedVisit {
  issued: IssuedTrip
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
  issued: IssuedTrip
  status: Status
  /** The withdrawn trip of which this is the changed form. */
  replaces?: IssuedTrip
  /** In order, and then those that the change took out of the trip. */
  visits: VisitLine[]
  /** What a change of the clocks does to it. */
  note: string
}

const timedVisits = (issued: IssuedTrip): TimedVisit[] =>
  issued.trip.visits.map((visit) => ({ issued, visit, starts: instantIn(issued, visit.start) }))

const byVisit = (trips: IssuedTrip[]) =>
  new Map(trips.flatMap(timedVisits).map((timed) => [visitKey(timed.visit), timed]))

/** In order of leaving. A trip that passes to another robot is a line for each of the two. */
export function linesOf({ trips, withdrawn, source, clock }: HandOver, words: Wording): Line[] {
  const [before, after] = [byVisit(withdrawn), byVisit(trips)]
  const unreplaced = new Set(withdrawn)
  const added = source.changesSince ? 'new' : 'planned'
  const who = ({ issued, starts }: TimedVisit) => ({
    robot: issued.robot.label,
    time: clock.time(starts),
  })

  function kept(timed: TimedVisit): VisitLine {
    const { robot, trip } = timed.issued
    const was = before.get(visitKey(timed.visit))
    const isSameRobot = was?.issued.robot.id === robot.id
    const isOneOfSeveral = was && trip.visits.length + was.issued.trip.visits.length > 2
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

  const current = trips.map((issued): Line => {
    const replaces = issued.trip.visits
      .map((visit) => before.get(visitKey(visit))?.issued)
      .find((old) => old?.robot.id === issued.robot.id && unreplaced.has(old))
    if (replaces) unreplaced.delete(replaces)
    const takenOut = (replaces ? timedVisits(replaces) : []).filter(
      ({ visit }) => after.get(visitKey(visit))?.issued !== issued,
    )
    return {
      issued,
      status: replaces ? 'changed' : added,
      replaces,
      visits: [...timedVisits(issued).map(kept), ...takenOut.map(gone)],
      note: issued.notes.map((note) => words.say(note)).join(' '),
    }
  })
  const dropped = [...unreplaced].map((issued): Line => ({
    issued,
    status: 'withdrawn',
    visits: timedVisits(issued).map(gone),
    note: '',
  }))
  return [...dropped, ...current].sort((a, b) => a.issued.leaves - b.issued.leaves)
}

/** A line of one visit has no lines under it, so it bears that visit's note too. */
export const noteOf = ({ visits, note }: Line): string =>
  [visits.length === 1 && visits[0].note, note].filter(Boolean).join(' ')
