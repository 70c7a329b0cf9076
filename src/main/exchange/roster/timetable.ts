// In a timetable each filled cell is a run: its row, its column's label and the cell itself all speak of it.
import type { CellContext } from '../../../shared/cells/codec.ts'
import { tidy } from '../../../shared/cells/text.ts'
import { message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import type { Table } from '../tables/table.ts'
import { END_OF_PAIR, labelsOf, type Label } from './header.ts'
import { headingText, titlesOf } from './headings.ts'
import { markOf } from './marks.ts'
import { MONTH_OF_YEAR, mentionsSchedule, readPhrase } from './phrases.ts'
import { DITTO } from './rows.ts'
import { addFact, copyOf, expand, readAs, textOf, type Run, type Step } from './run.ts'

interface Slot {
  column: number
  label: Label
  /** Whether the next column holds the ends of this one's starts. */
  hasEnd: boolean
}

function axisOf({ label }: Slot): string {
  if (label.days || label.dates) return 'day'
  if (label.place || label.stops) return 'place'
  if (label.robot) return 'robot'
  return label.name ? 'name' : 'time'
}

/** A day of the month takes its month and year from the title or the sheet's name. */
function inMonth(label: Label | undefined, table: Table): Label | undefined {
  if (!/^\d\d?$/.test(label?.dates ?? '')) return label
  const titles = [...titlesOf(table).map(headingText), table.layout.sheet.name].join('\n')
  const [, chinese, english] = MONTH_OF_YEAR.exec(titles) ?? []
  return { dates: chinese ? `${chinese}${label?.dates}日` : tidy(`${label?.dates} ${english ?? ''}`) }
}

/** Columns of one kind form an axis. A row with ticks under days and under times runs at each time on each day. */
function axesOf(table: Table, context: CellContext): Slot[][] {
  const { headers } = table.layout
  const labels = labelsOf(headers, context).map((label) => inMonth(label, table))
  const hasNames = table.columnOf('id') >= 0 || table.columnOf('name') >= 0
  const isEnd = (at: number) =>
    [at - 1, at].every((own) => table.columns[own]?.field === 'timetable') && END_OF_PAIR.test(headers[at])
  const slots = table.columns.flatMap((column, at) => {
    if (column?.field !== 'timetable' || isEnd(at)) return []
    const isOfTicks = table.rows.some(({ cells }) => cells[at] && markOf(cells[at]))
    const isOfTimes = !labels[at] && !isOfTicks && !/time|start|时间/i.test(headers[at])
    if (isOfTimes)
      table.warnOnce('times', message('rosters.columnOfTimes', { header: quote(headers[at]) }), {
        row: table.layout.headerRow,
        column: at,
      })
    return {
      column: at,
      hasEnd: isEnd(at + 1),
      label: labels[at] ?? ((isOfTicks || isOfTimes) && !hasNames ? { name: headers[at] } : {}),
    }
  })
  return [...Map.groupBy(slots, axisOf).values()]
}

/** A cell may list several tasks, each with its details before or after its name. */
function entriesIn(text: string, context: CellContext): string[] {
  const parts = text.split(/[\n;；、+]| \/ |[,，](?![^(（]*[)）])/).filter((part) => tidy(part))
  const isName = (part: string) => readPhrase(part, context).rest !== ''
  const detailsLead = parts.length > 0 && !isName(parts[0])
  const entries: string[][] = []
  for (const part of parts) {
    const last = entries.at(-1)
    if (!last || (last.some(isName) && (isName(part) || detailsLead))) entries.push([part])
    else last.push(part)
  }
  return entries.map((entry) => entry.join(', '))
}

/** What a filled cell adds to its run; nothing at all where it says that there is none. */
function readSlot(run: Run, { column, label }: Slot, text: string, context: CellContext): Label[] {
  const lacks = (field: string) => !textOf(run, field) && !label[field]
  const reads = (field: string) => !readAs(field, text, context).problem
  const where = { row: run.row.number, column }
  if (/^[\d\s.,:/-]+$/.test(text) && lacks('earliest') && !readPhrase(text, context).facts.dates)
    return [{ earliest: text }]
  if (/^\d+$/.test(text) && Number(text) >= 5 && lacks('workload') && lacks('serviceMinutes'))
    return [{ workload: text }]
  const { facts, isWhole } = readPhrase(text, context)
  if (lacks('id') && lacks('name') && !reads('serviceMinutes'))
    return entriesIn(text, context).map((entry) => {
      const { facts: own, rest } = readPhrase(entry, context)
      if (mentionsSchedule(rest, context))
        run.table.warn(message('rosters.noteIgnored', { value: quote(entry) }), where)
      return rest ? { ...own, name: rest } : own
    })
  if (isWhole) return [facts]
  if (facts.seldom && !facts.earliest) return [{ seldom: text }]
  // A time with something beside it, such as “08:00*”, is for the user to put right.
  if (facts.earliest || (lacks('earliest') && /\d/.test(text))) return [{ earliest: text }]
  run.table.warnOnce(`mark ${text}`, message('rosters.unknownMark', { value: quote(text) }), where)
  return run.table.ask('marks', where, { value: quote(text) }) === 'runs' ? [{}] : []
}

/** A cell merged across days or places holds for each. Across times, or down them, it is one long run. */
function slotText({ row }: Run, { column, label, hasEnd }: Slot): string {
  const end = hasEnd ? tidy(row.cells[column + 1] ?? '') : ''
  if (end && !markOf(end)) return `${tidy(row.cells[column] ?? '')}-${end}`
  const [first] = [...(row.spans ?? [])].find(([from, to]) => from < column && column <= to) ?? []
  return tidy(row.cells[first !== undefined && !label.earliest ? first : column] ?? '')
}

const SAME_AS_LEFT = /^(同左|same as left)$/i

/** A ditto mark repeats the cell to its left or the one above. One that repeats nothing stays as it is. */
function withoutDitto(run: Run, axis: Slot[], slot: Slot): string {
  const text = slotText(run, slot)
  const isDitto = (own: string) => DITTO.test(own) || SAME_AS_LEFT.test(own)
  if (!isDitto(text)) return text
  const { table, row } = run
  const nearest = (texts: string[]) => texts.findLast((own) => !isDitto(own))
  const left = nearest(axis.slice(0, axis.indexOf(slot)).map((other) => slotText(run, other)))
  const above = nearest(
    table.rows.slice(0, table.rows.indexOf(row)).map((own) => slotText({ ...run, row: own }, slot)),
  )
  if (SAME_AS_LEFT.test(text)) return left || text
  if (/above|同上/i.test(text)) return above || left || text
  if (!left || !above || left === above) return left || above || text
  const where = { row: row.number, column: slot.column }
  return table.ask('ditto', where, { left: quote(left), above: quote(above) }) === 'left' ? left : above
}

function spread(run: Run, axis: Slot[], off: Set<string>, context: CellContext): Run[] {
  const { row, table } = run
  const hasOwnTime = ['earliest', 'window'].some(
    (field) => table.columnOf(field) >= 0 && !row.continued?.includes(table.columnOf(field)),
  )
  return axis.flatMap((slot) => {
    const text = withoutDitto(run, axis, slot)
    const mark = markOf(text)
    if (!text || mark === 'no' || off.has(text)) return []
    if (!mark && hasOwnTime && row.continued?.includes(slot.column)) return []
    return (mark ? [{}] : readSlot(run, slot, text, context)).map((said) => {
      const copy = copyOf(run)
      for (const [field, part] of [slot.label, said].flatMap((facts) => Object.entries(facts)))
        addFact(copy, field, { text: part, row: row.number, column: slot.column }, context)
      return copy
    })
  })
}

/** A cross among ticks says no. Beside another yes, as in ○ and ×, it most likely does, and so may ○ beside ●. */
function marksForNo(table: Table, texts: string[]): Set<string> {
  const crosses = texts.filter((text) => markOf(text) === 'cross')
  if (crosses.length > 0 && texts.some((text) => markOf(text) === 'tick')) return new Set(crosses)
  const doubtful = crosses.length > 0 ? crosses : texts.filter((text) => /^[○◯△]$/.test(text))
  const other = texts.find((text) => !doubtful.includes(text) && /yes|tick/.test(markOf(text) ?? ''))
  if (!other || doubtful.length === 0) return new Set()
  const row = table.rows.find(({ cells }) => cells.some((cell) => tidy(cell) === doubtful[0]))
  const where = { row: row?.number, column: row?.cells.findIndex((cell) => tidy(cell) === doubtful[0]) }
  return new Set(table.ask('two-marks', where, { value: doubtful[0], other }) === 'off' ? doubtful : [])
}

function spreadTable(table: Table, runs: Run[], context: CellContext): Run[] {
  const axes = axesOf(table, context)
  const texts = new Set(
    axes
      .flat()
      .flatMap(({ column }) => [...new Set(table.rows.map(({ cells }) => tidy(cells[column] ?? '')))]),
  )
  const off = marksForNo(table, [...texts])
  return expand(runs, (run) => {
    const made = axes.reduce(
      (sofar, axis) => {
        const filled = expand(sofar, (part) => spread(part, axis, off, context))
        // A row may say “Daily” in place of seven ticks.
        return filled.length === 0 &&
          axis[0].label.days &&
          run.facts.get('days')?.row === run.row.number &&
          textOf(run, 'days')
          ? sofar
          : filled
      },
      [run],
    )
    const name = textOf(run, 'name') || textOf(run, 'id')
    if (made.length === 0 && name)
      table.warn(message('rosters.notTicked', { text: quote(name) }), { row: run.row.number })
    return made
  })
}

export const spreadTimetables: Step = (runs, { context }) =>
  [...Map.groupBy(runs, ({ table }) => table)].flatMap(([table, own]) => spreadTable(table, own, context))
