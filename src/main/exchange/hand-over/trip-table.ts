// The table of trips that the CSV file and the workbook share. It has a row for each visit.
import { required, sum } from '../../../shared/collections.ts'
import { taskIdOf } from '../../../shared/model/jobs.ts'
import { tripSegments } from '../../../shared/timeline/segments.ts'
import { loadsAfter } from '../../../shared/timeline/trip.ts'
import type { Grid } from '../sheets/write-xlsx.ts'
import type { HandOver } from './hand-over.ts'
import { linesOf, type Line, type VisitLine } from './lines.ts'
import type { Wording } from './wording.ts'

const TRIP_COLUMNS = [
  'date',
  'robot',
  'robotName',
  'station',
  'task',
  'taskName',
  'module',
  'leaves',
  'starts',
  'returns',
  'minutes',
  'stops',
  'priority',
  'status',
  'note',
  'startsUtc',
] as const

const VISIT_COLUMNS = ['trip', 'visit', 'action', 'load', 'onBoard', 'wait'] as const
const CHARGE_COLUMNS = ['chargeBefore', 'chargeAfter'] as const

type Column = (typeof TRIP_COLUMNS | typeof VISIT_COLUMNS | typeof CHARGE_COLUMNS)[number]
type TripRow = Partial<Record<Column, string | number>>

/** They go by the scenario and not by the plan, so that every export of a day has the same. */
const columnsOf = ({ day: { scenario } }: HandOver): Column[] => [
  ...TRIP_COLUMNS,
  ...(scenario.chaining || scenario.tasks.some(({ load }) => load) ? VISIT_COLUMNS : []),
  ...(scenario.robots.some(({ battery }) => battery) ? CHARGE_COLUMNS : []),
]

/** A visit's share of its trip is the way there, any wait and the work, and for the last also the way home. */
function shareOf({ issued, visit }: VisitLine): TripRow {
  const { trip, charge } = issued
  const own = tripSegments(issued, trip).filter((part) => (part.visit ?? trip.visits.at(-1)) === visit)
  const percentAt = (minute: number) => charge && Math.floor(charge.percentAt(minute))
  return {
    minutes: sum(own.map(({ kind, span }) => (kind === 'wait' ? 0 : span[1] - span[0]))),
    chargeBefore: percentAt(own[0].span[0]),
    chargeAfter: percentAt(own[own.length - 1].span[1]),
  }
}

function visitRow(line: Line, visitLine: VisitLine, { clock }: HandOver, words: Wording): TripRow {
  const { issued, visit, starts, status, note } = visitLine
  const { id, trip, robot, station, leaves, returns } = issued
  const { job, step, wait } = visit
  const at = trip.visits.indexOf(visit)
  const task = taskIdOf(job)
  return {
    date: clock.date(starts),
    robot: robot.id,
    robotName: robot.label === robot.id ? '' : robot.label,
    station: station.label,
    task,
    taskName: job.label === task ? '' : job.label,
    module: words.module(job.task.module),
    leaves: clock.time(leaves),
    starts: clock.time(starts),
    returns: clock.time(returns),
    stops: words.route([visit]),
    priority: words.t(`sheet.${job.priority}`),
    status: words.t(`sheet.${status === 'planned' ? line.status : status}`),
    note: [note, visitLine === line.visits[0] && line.note].filter(Boolean).join(' '),
    startsUtc: new Date(starts).toISOString().replace('.000', ''),
    trip: id,
    visit: at + 1,
    action: words.t(`sheet.${step.kind}`),
    load: Math.abs(step.load) || '',
    onBoard: words.list(loadsAfter(trip)[at].map(taskIdOf)),
    wait,
    ...shareOf(visitLine),
  }
}

/** What a plan leaves undone stands in the same table as its trips, where it cannot be overlooked. */
export function tripGrid(handOver: HandOver, words: Wording, more: TripRow[] = []): Grid {
  const { day, leftOut, thinCover } = handOver
  const rows: TripRow[] = [
    ...linesOf(handOver, words).flatMap((line) =>
      line.visits.map((visit) => visitRow(line, visit, handOver, words)),
    ),
    ...leftOut.map(({ task, label, reason }) => ({
      task,
      taskName: label === task ? '' : label,
      module: words.module(required(day.jobById.get(task)).task.module),
      status: words.t('sheet.leftOut'),
      note: words.say(reason),
    })),
    ...thinCover.map((what) => ({ status: words.t('sheet.thinCover'), note: words.say(what) })),
    ...more,
  ]
  const columns = columnsOf(handOver)
  return {
    name: words.t('sheet.trips'),
    rows: [
      columns.map((column) => words.t(`sheet.${column}`)),
      ...rows.map((row) => columns.map((column) => row[column] ?? '')),
    ],
  }
}
