// What each column of a roster is, by its header and by what its cells hold.
import type { CellContext } from '../../../shared/cells/codec.ts'
import { matchHeaders } from '../../../shared/cells/headers.ts'
import { fold } from '../../../shared/cells/text.ts'
import type { Row } from '../sheets/sheet.ts'
import { HEADER_HINTS, ROSTER_COLUMNS, REPEATABLE_ROLES, stationField } from './columns.ts'
import { labelsOf, type Label } from './header.ts'
import { markOf } from './marks.ts'
import { mentionsSchedule, mentionsTime, readPhrase } from './phrases.ts'

const SAMPLE_ROWS = 100

/** The field that a cell speaks of by itself, or else `number`, `tick` or `text`. */
function contentOf(text: string, context: CellContext): string {
  if (/^(0|[1-9]\d{0,2})([.,]\d)?$/.test(fold(text))) return 'number'
  const { facts, isWhole } = readPhrase(text, context)
  if (isWhole)
    return facts.earliest ? 'earliest' : Object.keys(facts)[0].replace(/^(times.*|seldom)/, 'everyMinutes')
  return markOf(text) ? 'tick' : 'text'
}

/** What most of a column's cells hold. */
function contentsOf(texts: string[], context: CellContext): string {
  if (texts.length === 0) return 'empty'
  // A dash stands for an empty cell.
  const said = texts.filter((text) => !/^[-/]+$/.test(fold(text)))
  if (said.length === 0) return 'tick'
  const groups = Map.groupBy(said, (text) => contentOf(text, context))
  return [...groups].find(([, own]) => own.length > said.length * 0.6)?.[0] ?? 'text'
}

const PLACES = ['place', 'stops', 'text']
const TIMES = ['earliest', 'number']
const H = HEADER_HINTS

/** A role, the headers that may have it, and the contents that it needs, if any. */
type Rule = [role: string, header: RegExp | undefined, contents?: string[]]

/** These come before the usual names of columns: From may be a time, a place or a date. */
const FIRST_RULES: Rule[] = [
  [
    'notes',
    /^(from|to|until|(start|end|first|last) date|valid.*)$|(开始|结束|起始|截止|生效|失效)日期/,
    ['dates'],
  ],
  // Days off are the opposite of days.
  [
    'skipDates',
    /\b(off|not|no|except\w*|exclu\w+|closed|skip\w*|rest)\b|休|不|除|停[运用止]|暂停/,
    ['days', 'dates'],
  ],
  ['end', H.end, [...TIMES, 'empty']],
  ['pickUp', H.pickUp, PLACES],
  ['dropOff', H.dropOff, PLACES],
  ['via', H.via, PLACES],
  ['partOfDay', undefined, ['partOfDay']],
  ['workload', /^(time|时间)$/, ['workload']],
]

const NAMED_RULES: Rule[] = [
  ['timesADay', H.timesADay, ['number']],
  ['everyMinutes', H.everyMinutes],
  ['until', /^last( run| time)?$|^末[次班趟]/, TIMES],
  ['active', H.active],
  ['serviceMinutes', H.serviceMinutes, ['workload', 'number']],
  ['workload', H.workload, ['workload', ...TIMES]],
  // Under so plain a header, a length that cannot be read is an error in its cell.
  ['workload', /how long|duration|^(takes|mins?|minutes|hours|length)$|时长|[耗用]时/, ['text']],
  ['finishBy', H.finishBy, TIMES],
  ['earliest', H.earliest, ['earliest', 'text']],
  ['place', H.place, [...PLACES, 'number']],
  ['module', H.module, ['module']],
  ['name', H.name, ['text', 'module']],
  ['days', H.days],
]

/** Any header but those of a way back, or of what really happened. */
const PLANNED = /^(?!.*(return|back|actual|updated|返回|实际))/

/** What is left goes by its contents alone. */
const CONTENT_RULES = [
  'earliest',
  'module',
  'workload',
  'everyMinutes',
  'days',
  'stops',
  'place',
  'robot',
].map((role): Rule => [role, PLANNED, [role]])

/** Headers of columns that may well matter, though there is no field for them. */
const TELLING =
  /week|day|date|time|shift|floor|level|room|bed|return|trips|robots|holiday|toleran|flex|window|direction|qty|quantity|数量|方向|误差|周|日期|时间|班|楼|床|返回|趟|次|台数|节假/

interface Candidate {
  header: string
  texts: string[]
  contents: string
  label?: Label
  role: string | null
}

function applyRules(rules: Rule[], columns: Candidate[]): void {
  const isTaken = (role: string) =>
    columns.some((other) => other.role === role || (role === 'earliest' && other.role === 'window'))
  for (const [role, header, contents] of rules)
    for (const column of columns) {
      if (column.role || (isTaken(role) && !REPEATABLE_ROLES.includes(role))) continue
      if ((header?.test(column.header) ?? true) && (contents?.includes(column.contents) ?? true))
        column.role = role
    }
}

/** Two or more labels make a timetable. One alone, such as Weekdays, is a field's name, unless the times are there. */
function findTimetable(columns: Candidate[]): void {
  const labelled = columns.filter(({ label, role }) => label && !role)
  const isNumbered = labelled.some(
    ({ label = {}, contents }) => !Object.keys(label).length && contents === 'earliest',
  )
  const plainTimes = columns.filter(
    ({ header }) => isNumbered && /^(time|start|start time|时间)$/.test(header),
  )
  const all = [...labelled, ...plainTimes]
  const givesTime = ({ label, contents }: Candidate) =>
    contents === 'earliest' || label?.earliest !== undefined
  const isOnlyTime = all.some(givesTime) && columns.filter(givesTime).length === 1
  if (all.length > 1 || isOnlyTime) for (const column of all) column.role = 'timetable'
}

/** With no column named for the time, Breakfast, Lunch and Dinner each give one. */
function findColumnsOfTimes(columns: Candidate[]): void {
  if (columns.some(({ role }) => role === 'earliest' || role === 'window' || role === 'timetable')) return
  const timed = columns.filter(
    ({ role, header, contents }) => !role && contents === 'earliest' && PLANNED.test(header),
  )
  if (timed.length > 1) for (const column of timed) column.role = 'timetable'
}

/** Beside a column of times, the 5 and 12 under From and To are wards. */
function findNumberedWards(columns: Candidate[]): void {
  const ends = columns.filter(({ header }) => /^(from|to|从|到)$/.test(header))
  const hasTime = columns.some(
    (other) => !ends.includes(other) && (other.contents === 'earliest' || other.label?.earliest),
  )
  for (const column of columns) {
    const isEnd = ends.includes(column)
      ? hasTime
      : H.pickUp.test(column.header) || H.dropOff.test(column.header)
    if (isEnd && column.contents === 'number' && !H.workload.test(column.header)) column.contents = 'text'
  }
}

/** Work and Service are minutes only if they hold any. */
const isMisleading = ({ header, contents }: Candidate): boolean =>
  /^(work|service)$/.test(header) && [...PLACES, 'module'].includes(contents)

function matchNames(columns: Candidate[], headers: string[]): void {
  const free = ROSTER_COLUMNS.filter(({ field }) => !columns.some(({ role }) => role === field))
  const fields = matchHeaders(
    headers.map((header, at) => (columns[at].role || isMisleading(columns[at]) ? '' : header)),
    free,
  )
  // Type may be the kind of load, with the module types in another column.
  const hasOtherModules = columns.some(
    ({ contents, role }, at) => contents === 'module' && !role && !fields[at],
  )
  columns.forEach((column, at) => {
    if (fields[at] !== 'module' || column.contents === 'module' || !hasOtherModules)
      column.role ??= fields[at]
  })
}

/** Without a column of names, a column of text has them, or else the headers over columns of ticks do. */
function findNames(columns: Candidate[], context: CellContext): void {
  if (columns.some(({ role }) => role === 'id' || role === 'name')) return
  const ticked = columns.filter(({ role, header, contents }) => !role && header && contents === 'tick')
  const [first] = columns.filter(({ contents }) => contents !== 'empty' && contents !== 'number')
  if (ticked.length > 1) for (const column of ticked) column.role = 'timetable'
  else if (
    first?.contents === 'text' &&
    !first.role &&
    !first.texts.slice(0, SAMPLE_ROWS).every((text) => mentionsSchedule(text, context))
  )
    first.role = 'name'
}

/** `notes` is for a column that has no field, but may change when or where a task runs. */
export function rolesOf(headers: string[], rows: Row[], context: CellContext): (string | null)[] {
  const labels = labelsOf(headers, context)
  const filled = rows.filter(({ cells }) => cells.filter(Boolean).length > 1)
  const textsAt = (at: number) =>
    filled.map(({ cells }) => cells[at]).filter((text) => text && text !== headers[at])
  const columns = headers.map((header, at): Candidate => {
    const texts = textsAt(at)
    const isPlain = ROSTER_COLUMNS.some((known) => Object.values(known.header).includes(header))
    const role = (!isPlain && stationField(header, context.stations)) || null
    const contents = contentsOf(texts.slice(0, SAMPLE_ROWS), context)
    return { header: fold(header).slice(0, 200), texts, contents, label: labels[at], role }
  })
  findTimetable(columns)
  findNumberedWards(columns)
  applyRules(FIRST_RULES, columns)
  matchNames(columns, headers)
  applyRules(NAMED_RULES, columns)
  findColumnsOfTimes(columns)
  applyRules(CONTENT_RULES, columns)
  // With nothing that repeats, Until is the end of the one run.
  const repeats = columns.some(({ role }) =>
    ['repeat', 'everyMinutes', 'timesADay', 'end'].includes(role ?? ''),
  )
  for (const column of columns) if (column.role === 'until' && !repeats) column.role = 'end'
  findNames(columns, context)
  return columns.map(({ role, header, texts, contents, label }, at) => {
    // The table itself reports a second column of one name, and cells past the last header.
    if (role || texts.length === 0 || headers.indexOf(headers[at]) < at || !header) return role
    const matters = label || contents === 'tick' || TELLING.test(header)
    return matters ||
      texts.some((text, row) => (row < SAMPLE_ROWS ? mentionsSchedule(text, context) : mentionsTime(text)))
      ? 'notes'
      : null
  })
}
