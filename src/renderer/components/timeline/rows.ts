// The timeline's rows, and how a cursor walks them.
import { median } from '../../../shared/analysis/statistics.ts'
import { minBy, required } from '../../../shared/collections.ts'
import { DAY, type Span } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import { reviseJob, type Job } from '../../../shared/model/jobs.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import { tripAlone, type Trip } from '../../../shared/timeline/trip.ts'
import type { Differences } from '../../../shared/planning/differences.ts'
import type { Pinned } from '../../../shared/planning/pinning.ts'

export type TaskStatus = 'done' | 'late' | 'failed' | 'cancelled'

export const MARK_GLYPHS: Record<TaskStatus, string> = { done: '✓', late: '◷', failed: '✕', cancelled: '–' }

/** Trouble with any of its tasks marks a trip; otherwise it is marked once they all are. */
export function markOf({ jobs }: Trip, marks?: ReadonlyMap<string, TaskStatus>): TaskStatus | undefined {
  const own = jobs.map(({ id }) => marks?.get(id))
  const gravestFirst = ['failed', 'late', undefined, 'done', 'cancelled'] as const
  return gravestFirst.find((mark) => own.includes(mark))
}

/** What a row draws beyond the plan itself. */
export interface Emphasis {
  marks?: ReadonlyMap<string, TaskStatus>
  changed: Pinned
  pinned?: Pinned
}

export interface TaskOnTrip {
  trip: Trip
  job: Job
}

/** A robot, or one of its tasks. */
export type Cursor = { row: number } & (TaskOnTrip | { trip?: undefined; job?: undefined })

export type Direction = readonly [right: number, down: number]

const STRANDED_MINUTES = 20

/** A task that its robot cannot reach has no trip, but must stay in sight so that it can be moved. */
function strandedTrip(row: Timeline, job: Job): Trip {
  const lengths = job.lengths.map(() => ({ lead: 0, back: 0, workload: STRANDED_MINUTES }))
  const standIn = reviseJob({ ...job, lengths }, { steps: [{ ...job.steps[0], kind: 'serve', stops: [] }] })
  return tripAlone(row, standIn, job.earliest)
}

function withStranded(day: Day, row: Timeline): Timeline {
  const stranded = row.violations.flatMap((violation) =>
    violation.rule === 'reach' ? strandedTrip(row, required(day.jobById.get(violation.task))) : [],
  )
  if (stranded.length === 0) return row
  return { ...row, trips: [...row.trips, ...stranded].sort((a, b) => a.leaves - b.leaves) }
}

const sameLists = <Item>(a: Item[], b: Item[], same: (a: Item, b: Item) => boolean): boolean =>
  a.length === b.length && a.every((item, place) => same(item, b[place]))

const sameTrip = (a: Trip, b: Trip): boolean =>
  sameLists(a.visits, b.visits, (one, other) => one.job === other.job && one.start === other.start)

const sameRow = (a: Timeline, b: Timeline): boolean =>
  a.robot === b.robot &&
  a.station === b.station &&
  sameLists(a.modules, b.modules, Object.is) &&
  sameLists(a.trips, b.trips, sameTrip)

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

const tasksOn = ({ trips }: Timeline): TaskOnTrip[] =>
  trips.flatMap((trip) => trip.jobs.map((job) => ({ trip, job })))

/** From the start of a task's first visit to the end of its last. */
export function taskSpan({ trip, job }: TaskOnTrip): Span {
  const visits = trip.visits.filter((visit) => visit.job === job)
  return [visits[0].start, visits[visits.length - 1].end]
}

export function locate(rows: readonly Timeline[], task?: string, robotId?: string): Cursor | undefined {
  for (const [row, timeline] of rows.entries()) {
    const found = tasksOn(timeline).find(({ job }) => job.id === task)
    if (found) return { row, ...found }
    if (task === undefined && timeline.robot.id === robotId) return { row }
  }
  return undefined
}

/**
 * Left and right go from task to task, or from trip to trip, and left of the first is the robot. Up and down go
 * to the task nearest in time, past idle robots.
 */
export function step(
  rows: readonly Timeline[],
  from: Cursor,
  [right, down]: Direction,
  byTrip = false,
): Cursor {
  const { row } = from
  if (right) {
    const stops = tasksOn(rows[row]).filter(({ trip, job }) => !byTrip || job === trip.jobs[0])
    const next = right + stops.findIndex(({ trip, job }) => (byTrip ? trip === from.trip : job === from.job))
    return next === -1 ? { row } : stops[next] ? { row, ...stops[next] } : from
  }
  for (let next = row + down; rows[next]; next += down) {
    if (!from.trip) return { row: next }
    const [start] = taskSpan(from)
    const nearest = minBy(tasksOn(rows[next]), (other) => Math.abs(taskSpan(other)[0] - start))
    if (nearest) return { row: next, ...nearest }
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

const CROWDED_TRIPS = 40
/** So many trips of the usual length, end to end, can still be told apart across the timeline. */
const TRIPS_ACROSS = 16

/** The working hours; or, on a day under way whose trips would be slivers in them, the hours around the present. */
export function openingHours(day: Day, rows: readonly Timeline[], now?: number): Span {
  const [from, to] = workingHours(day, now)
  const trips = rows.flatMap(({ trips }) => trips)
  if (now === undefined || trips.length < CROWDED_TRIPS) return [from, to]
  const length = Math.max(120, TRIPS_ACROSS * median(trips.map(({ leaves, returns }) => returns - leaves)))
  const start = Math.max(0, Math.min(now - length / 4, DAY - length))
  const hasWork = trips.some(({ leaves, returns }) => leaves < start + length && returns > start)
  return hasWork && length < to - from ? [start, start + length] : [from, to]
}

/** Places an element on a track that is the whole day wide. */
export const across = ([from, to]: Span, cutAt = DAY) => ({
  left: `${(100 * from) / DAY}%`,
  width: `${(100 * (Math.min(to, cutAt) - from)) / DAY}%`,
})
