// The timeline's rows, and how a cursor walks them.
import { minBy, required } from '../../../shared/collections.ts'
import { DAY, type Span } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { Job } from '../../../shared/model/jobs.ts'
import type { Evaluation } from '../../../shared/model/evaluate.ts'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import type { Trip } from '../../../shared/timeline/trip.ts'
import type { Differences } from '../../../shared/planning/differences.ts'
import type { Pinned } from '../../../shared/planning/pinning.ts'

export type TripMark = 'done' | 'late' | 'failed' | 'cancelled'

export const MARK_GLYPHS: Record<TripMark, string> = { done: '✓', late: '◷', failed: '✕', cancelled: '–' }

/** What a row draws beyond the plan itself. */
export interface Emphasis {
  marks?: ReadonlyMap<string, TripMark>
  changed: Pinned
  pinned?: Pinned
}

/** A robot, or one of its trips. */
export interface Cursor {
  row: number
  trip?: Trip
}

export type Direction = readonly [right: number, down: number]

const STRANDED_MINUTES = 20

/** A task that its robot cannot reach has no trip, but must stay in sight so that it can be moved. */
function strandedTrip(job: Job): Trip {
  const { earliest, latest } = job
  const option = { lead: 0, back: 0, workload: STRANDED_MINUTES, earliest, latest }
  const end = earliest + STRANDED_MINUTES
  const visits = [{ job, step: job.steps[0], travel: 0, wait: 0, start: earliest, end }]
  return { job, option, visits, jobs: [job], leaves: earliest, starts: earliest, returns: end, workload: 0 }
}

function withStranded(day: Day, row: Timeline): Timeline {
  const stranded = row.violations.flatMap((violation) =>
    violation.rule === 'reach' ? strandedTrip(required(day.jobById.get(violation.task))) : [],
  )
  if (stranded.length === 0) return row
  return { ...row, trips: [...row.trips, ...stranded].sort((a, b) => a.leaves - b.leaves) }
}

const sameRow = (a: Timeline, b: Timeline): boolean =>
  a.robot === b.robot &&
  a.station === b.station &&
  a.modules.length === b.modules.length &&
  a.modules.every((module, index) => module === b.modules[index]) &&
  a.trips.length === b.trips.length &&
  a.trips.every(({ job, leaves }, index) => job === b.trips[index].job && leaves === b.trips[index].leaves)

/** A row that has not changed stays the same object, and so is not drawn again. */
export function rowsOf(day: Day, { robots }: Evaluation, before: readonly Timeline[] = []): Timeline[] {
  return robots.map((timeline, index) => {
    const row = withStranded(day, timeline)
    return before[index] && sameRow(before[index], row) ? before[index] : row
  })
}

export const changedIn = (differences?: Differences): Pinned => ({
  tasks: new Set(differences?.trips.map(({ task }) => task)),
  robots: new Set(differences?.setUp.map(({ robot }) => robot)),
})

export function locate(rows: readonly Timeline[], task?: string, robotId?: string): Cursor | undefined {
  for (const [row, { robot, trips }] of rows.entries()) {
    const trip = trips.find(({ job }) => job.id === task)
    if (trip) return { row, trip }
    if (task === undefined && robot.id === robotId) return { row }
  }
  return undefined
}

/** Left of a row's first trip is its robot. Up and down go to the trip nearest in time, past idle robots. */
export function step(rows: readonly Timeline[], from: Cursor, [right, down]: Direction): Cursor {
  const { row, trip } = from
  if (right) {
    const stops = [undefined, ...rows[row].trips]
    const next = stops.indexOf(trip) + right
    return next >= 0 && next < stops.length ? { row, trip: stops[next] } : from
  }
  for (let next = row + down; rows[next]; next += down) {
    if (!trip) return { row: next }
    const nearest = minBy(rows[next].trips, ({ starts }) => Math.abs(starts - trip.starts))
    if (nearest) return { row: next, trip: nearest }
  }
  return from
}

/** The whole hours in which the day's work can fall. */
export function workingHours({ jobs }: Day, now?: number): Span {
  let [from, to] = now === undefined ? [DAY, 0] : [now, now + 60]
  for (const { earliest, latest, options } of jobs) {
    from = Math.min(from, earliest)
    to = Math.max(to, latest + (options.find((option) => option)?.workload ?? 0))
  }
  if (from >= to) return [0, DAY]
  return [Math.max(0, 60 * Math.floor(from / 60 - 0.5)), Math.min(DAY, 60 * Math.ceil(to / 60 + 0.25))]
}

/** Places an element on a track that is the whole day wide. */
export const across = ([from, to]: Span) => ({
  left: `${(100 * from) / DAY}%`,
  width: `${(100 * (Math.min(to, DAY) - from)) / DAY}%`,
})
