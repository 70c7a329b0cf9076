// A ward's log of calls, one to a row, as proposed call rates.
import type { CallLogReading } from '../../shared/api/history.ts'
import { attempt, unreadable, type CellContext } from '../../shared/cells/codec.ts'
import { column } from '../../shared/cells/column.ts'
import { matchHeaders } from '../../shared/cells/headers.ts'
import { count } from '../../shared/cells/numbers.ts'
import { cellContext, reference } from '../../shared/cells/references.ts'
import { plainText, tidy } from '../../shared/cells/text.ts'
import { dayOrderOf, readTimestamp, type DayOrder } from '../../shared/cells/timestamps.ts'
import { range } from '../../shared/collections.ts'
import type { Draft } from '../../shared/editing/draft.ts'
import { message, type Message } from '../../shared/messages/index.ts'
import { isWeekend } from '../../shared/model/call-rates.ts'
import { addDays, DayClock, parseClock } from '../../shared/model/clock.ts'
import { quote } from '../../shared/model/shape-problems.ts'
import { error, Refusal, refuse, warning, type Problem } from '../../shared/problem.ts'
import { proposeRates, type CallCount } from '../../shared/rates/learning.ts'
import { HOURS } from '../../shared/simulation/calls.ts'
import { refuseOtherFile } from './other-files.ts'
import { readDelimited } from './sheets/csv.ts'
import { isWorkbook, readWorkbook } from './sheets/read-workbook.ts'
import { placeOf, type Row, type Sheet } from './sheets/sheet.ts'
import { checkFileSize, decodeText } from './text.ts'

type Ward = Pick<Draft, 'modules' | 'dayStart' | 'timeZone'>

const COLUMNS = [
  column('date', plainText, 'Date|日期|call date|date called|request date|呼叫日期|day'),
  column(
    'time',
    plainText,
    'Time|时间|call time|called at|time called|time of call|date and time|date time|timestamp|when|requested at|' +
      'request time|requested|asked at|received|created|created at|hour|呼叫时间|日期时间|请求时间|时刻',
  ),
  column(
    'module',
    reference('modules'),
    'Type|类型|module|call type|type of call|kind of call|module type|kind|request type|category|service|task type|' +
      '呼叫类型|模块|模块类型|类别|任务类型',
  ),
  column('calls', count, 'Calls|次数|count|number of calls|呼叫次数'),
]
type Field = (typeof COLUMNS)[number]['field']

const HEADER_ROWS = 30
const MOST_PROBLEMS = 20
/** A longer silence is a gap in the log, or a mistyped date, and not a run of days without calls. */
const LONGEST_SILENCE_DAYS = 30
/** A call further ahead than this has a mistyped year. */
const MOST_DAYS_AHEAD = 180

interface Log {
  sheet: Sheet
  rows: Row[]
  fields: (Field | null)[]
}

function logIn(sheet: Sheet, needsType: boolean): Log[] {
  for (const [place, header] of sheet.rows.slice(0, HEADER_ROWS).entries()) {
    const fields = matchHeaders(header.cells, COLUMNS)
    const hasTime = fields.includes('time') || fields.includes('date')
    if (!hasTime || (needsType && !fields.includes('module'))) continue
    const isHeader = ({ cells }: Row) => String(cells) === String(header.cells)
    return [{ sheet, fields, rows: sheet.rows.slice(place + 1).filter((row) => !isHeader(row)) }]
  }
  return []
}

function sheetsOf(bytes: Uint8Array): Sheet[] {
  checkFileSize(bytes.length)
  if (isWorkbook(bytes)) return readWorkbook(bytes)
  refuseOtherFile(bytes)
  return [readDelimited(decodeText(bytes))]
}

const textOf = ({ fields }: Log, { cells }: Row, field: Field): string =>
  tidy(cells[fields.indexOf(field)] ?? '')

/** The time may have a date of its own, which the date's column then only repeats. */
function timestampOf(log: Log, row: Row): string {
  const [date, time] = [textOf(log, row, 'date'), textOf(log, row, 'time')]
  if (!time || /\d{4}.*\d[:点时]|\d[-/.]\d+[-/.]\d+ |^\d{5}/.test(time)) return time || date
  return `${date.replace(/[ T]00?:00(:00)?$/, '')} ${time}`
}

type LoggedCall = CallCount & { day: string }

function typeIn(text: string, context: CellContext): string {
  const id = reference('modules').read(text, context)
  return context.modules.find(id).length
    ? id
    : unreadable(message('calls.log.unknownType', { value: quote(text) }))
}

function readCall(
  log: Log,
  row: Row,
  ward: Ward,
  context: CellContext,
  { order, lastDate }: { order?: DayOrder; lastDate: string },
): LoggedCall | Problem {
  const { sheet, fields } = log
  const [type, many] = [textOf(log, row, 'module'), textOf(log, row, 'calls')]
  const when = attempt(() => readTimestamp(timestampOf(log, row), { order, timeZone: ward.timeZone }))
  const module = attempt(() => (fields.includes('module') ? typeIn(type, context) : ward.modules[0].id))
  const calls = attempt(() => (many ? count.read(many, context) : 1))
  const at = (why: Message, ...suspects: Field[]) => {
    const column = suspects.map((field) => fields.indexOf(field)).find((found) => found >= 0)
    return warning(why, { place: placeOf(sheet, row.number, column) })
  }
  const isDateAtFault = when.problem?.code.endsWith('Date')
  if (when.problem) return isDateAtFault ? at(when.problem, 'date', 'time') : at(when.problem, 'time', 'date')
  if (when.value.date > lastDate)
    return at(message('calls.log.inFuture', { date: when.value.date }), 'date', 'time')
  if (module.problem) return at(module.problem, 'module')
  if (calls.problem) return at(calls.problem, 'calls')

  const minute = parseClock(when.value.time)
  const day = addDays(when.value.date, minute < new DayClock(ward.dayStart).origin ? -1 : 0)
  const hour = Math.floor(minute / 60) % HOURS
  return { day, weekend: isWeekend(day), hour, module: module.value, calls: calls.value }
}

/** Every day from the first call to the last, since a day without calls lowers the rates. */
function daysWatched(dates: string[]): string[] {
  return dates.flatMap((date, place) => {
    const days = (Date.parse(dates[place + 1] ?? '') - Date.parse(date)) / 86_400_000
    return range(days <= LONGEST_SILENCE_DAYS ? days : 1).map((step) => addDays(date, step))
  })
}

export function readCallLog(bytes: Uint8Array, ward: Ward, today: string): CallLogReading {
  const logs = sheetsOf(bytes).flatMap((sheet) => logIn(sheet, ward.modules.length !== 1))
  if (logs.length === 0) refuse(message('calls.log.noColumns'))
  const context = cellContext(ward)
  const order = dayOrderOf(logs.flatMap((log) => log.rows.map((row) => timestampOf(log, row))))
  const lastDate = addDays(today, MOST_DAYS_AHEAD)
  const read = logs.flatMap((log) =>
    log.rows
      .filter(({ struck }) => !struck)
      .map((row) => readCall(log, row, ward, context, { order, lastDate })),
  )
  const [counts, skipped] = [read.filter((row) => 'day' in row), read.filter((row) => 'code' in row)]
  const problems = skipped.slice(0, MOST_PROBLEMS)
  // Leaving out only the days that can be read two ways would pass them off as days without calls.
  const unclear = skipped.find(({ code }) => code === 'cell.ambiguousDate')
  if (unclear) refuse(unclear, { place: unclear.place })
  if (counts.length === 0) throw new Refusal([error(message('calls.log.noCalls')), ...problems])

  const dates = [...new Set(counts.map(({ day }) => day))].sort()
  const days = daysWatched(dates).map((date) => ({ date }))
  // A log may cover only some kinds of call, so it says nothing of the others.
  const types = ward.modules.map(({ id }) => id).filter((id) => counts.some(({ module }) => module === id))
  const proposal = proposeRates(types, days, counts)
  return { proposal, from: dates[0], to: dates[dates.length - 1], skipped: skipped.length, problems }
}
