// Spreadsheets spread some of a task's fields over several columns, or join two in one.
import { column, type Column } from '../../../shared/cells/column.ts'
import type { Directory } from '../../../shared/cells/directory.ts'
import { minutes } from '../../../shared/cells/numbers.ts'
import { clock, interval, period, type Interval } from '../../../shared/cells/times.ts'

export const SPREAD_COLUMNS: Column[] = [
  column('window', interval, 'Window|时间窗|time window|start window|时间窗口|时段|时间段'),
  column(
    'everyMinutes',
    period,
    'Repeat every|重复间隔|every|every minutes|interval|frequency|间隔|每隔|频率',
  ),
  column('until', clock, 'Repeat until|重复至|until|重复截止|直到'),
]

const FROM_STATION = 'workload:'

export const stationColumn = (id: string): Column => ({
  ...column(`${FROM_STATION}${id}`, minutes, ''),
  header: { en: `Workload from ${id}`, zh: `工作量（${id}）` },
})

export const stationOfField = (field: string): string | undefined =>
  field.startsWith(FROM_STATION) ? field.slice(FROM_STATION.length) : undefined

const UNIT = /^(in )?(m|mins?|minutes?|h|hrs?|hours?|s|secs?|seconds?|h+:mm|分钟?|小时|秒)$/i
const WORKLOAD = '(?:workload|duration|minutes|工作量|时长)'
const WORKLOAD_AND_STATION = new RegExp(
  `^${WORKLOAD}(?:[ _.:：@(（[-]+|(?<=\\p{Script=Han}))(?:from |at )?(.+?)[)）\\]]?$|^(.+?)[ _.-]*${WORKLOAD}$`,
  'iu',
)

/** The field for a header such as `S1` or `Workload (S1)`. */
export function stationField(header: string, stations: Directory): string | undefined {
  if (header.length > 200) return undefined
  const bare = header.trim().replace(/ ?[(（](mins?|minutes|分钟)[)）]$/i, '')
  const [, after, before] = WORKLOAD_AND_STATION.exec(bare) ?? []
  if (after && UNIT.test(after)) return undefined
  const id = stations.find(after ?? before ?? bare)[0] ?? (stations.isEmpty ? after : undefined)
  return id === undefined ? undefined : `${FROM_STATION}${id}`
}

/** The task's own field that a column fills. */
export function ownField(field: string): string {
  if (stationOfField(field) !== undefined) return 'workload'
  return field === 'window' ? 'earliest' : field === 'everyMinutes' || field === 'until' ? 'repeat' : field
}

/** Puts what those columns held into the task's own fields. */
export function gatherTask(cells: Map<string, unknown>): void {
  const take = (field: string) => {
    const value = cells.get(field)
    cells.delete(field)
    return value
  }
  const window = take('window') as Interval | undefined
  if (window) cells.set('earliest', window.from).set('latest', window.to)

  const repeat = ['everyMinutes', 'until']
    .map((part) => [part, take(part)])
    .filter(([, value]) => value !== undefined)
  if (repeat.length) cells.set('repeat', Object.fromEntries(repeat))

  const workloads = [...cells.keys()].flatMap((field) => {
    const station = stationOfField(field)
    const length = station === undefined ? undefined : take(field)
    return length === undefined ? [] : [[station, length]]
  })
  if (workloads.length) cells.set('workload', Object.fromEntries(workloads))
}
