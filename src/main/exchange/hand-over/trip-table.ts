// The table of trips that the CSV file and the workbook share.
import { required } from '../../../shared/collections.ts'
import type { Grid } from '../tables/write-xlsx.ts'
import type { HandOver } from './hand-over.ts'
import type { Line, Wording } from './wording.ts'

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

type TripRow = Partial<Record<(typeof TRIP_COLUMNS)[number], string | number>>

function tripRow({ assignment, status, note }: Line, { clock }: HandOver, words: Wording): TripRow {
  const { trip, robot, station, leaves, starts, returns } = assignment
  const { job } = trip
  return {
    date: clock.date(starts),
    robot: robot.id,
    robotName: robot.label === robot.id ? '' : robot.label,
    station: station.label,
    task: job.id,
    taskName: job.label === job.id ? '' : job.label,
    module: words.module(job.task.module),
    leaves: clock.time(leaves),
    starts: clock.time(starts),
    returns: clock.time(returns),
    minutes: trip.workload,
    stops: words.route(assignment),
    priority: words.t(`sheet.${job.priority}`),
    status: words.t(`sheet.${status}`),
    note,
    startsUtc: new Date(starts).toISOString().replace('.000', ''),
  }
}

/** What a plan leaves undone stands in the same table as its trips, where it cannot be overlooked. */
export function tripGrid(handOver: HandOver, words: Wording, more: TripRow[] = []): Grid {
  const { day, leftOut, thinCover } = handOver
  const rows: TripRow[] = [
    ...words.lines().map((line) => tripRow(line, handOver, words)),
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
  return {
    name: words.t('sheet.trips'),
    rows: [
      TRIP_COLUMNS.map((column) => words.t(`sheet.${column}`)),
      ...rows.map((row) => TRIP_COLUMNS.map((column) => row[column] ?? '')),
    ],
  }
}
