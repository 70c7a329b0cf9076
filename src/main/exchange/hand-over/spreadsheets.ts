import { required } from '../../../shared/collections.ts'
import type { Language } from '../../../shared/messages/index.ts'
import { writeCsv } from '../tables/csv.ts'
import { writeXlsx, type Grid } from '../tables/write-xlsx.ts'
import type { HandOver } from './hand-over.ts'
import { Wording, type Line } from './wording.ts'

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
    minutes: trip.option.workload,
    stops: words.route(assignment),
    priority: words.t(`sheet.${job.priority}`),
    status: words.t(`sheet.${status}`),
    note,
    startsUtc: new Date(starts).toISOString().replace('.000', ''),
  }
}

/** What a plan leaves undone stands in the same table as its trips, where it cannot be overlooked. */
function tripGrid(handOver: HandOver, words: Wording, more: TripRow[] = []): Grid {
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

export function writeTripsCsv(handOver: HandOver, language: Language): string {
  const words = new Wording(handOver, language)
  const setUp = handOver.source.changesSince ? words.setUp() : []
  const steps = setUp.map((line, at) => ({
    robot: handOver.setUp[at].robot,
    status: words.t('sheet.setUp'),
    note: words.setUpSentence(line),
  }))
  return writeCsv(tripGrid(handOver, words, steps).rows)
}

export function writeTripsXlsx(handOver: HandOver, language: Language): Promise<Uint8Array> {
  const words = new Wording(handOver, language)
  const { t } = words
  const robots = handOver.evaluation.robots.map(({ robot, station, modules, trips, workload }) => [
    robot.label,
    station.label,
    words.list(modules.map(({ id }) => words.module(id))),
    trips.length,
    workload,
    robot.energy,
  ])
  const setUp = words.setUp().map(({ robot, move, takeOff, mount }) => [robot, move, takeOff, mount])
  return writeXlsx([
    tripGrid(handOver, words),
    {
      name: t('sheet.robots'),
      rows: [
        [
          t('sheet.robot'),
          t('sheet.station'),
          t('sheet.modules'),
          t('sheet.trips'),
          t('sheet.workload'),
          t('sheet.energy'),
        ],
        ...robots,
      ],
    },
    {
      name: t('sheet.setUp'),
      rows: [[t('sheet.robot'), t('sheet.move'), t('sheet.takeOff'), t('sheet.mount')], ...setUp],
    },
  ])
}
