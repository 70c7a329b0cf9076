// Not every row under a header holds a thing.
import type { Column } from '../../../shared/cells/column.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import { fold, tidy } from '../../../shared/cells/text.ts'
import { sum } from '../../../shared/collections.ts'
import { readLabel } from '../roster/phrases.ts'
import type { Row } from '../sheets/sheet.ts'
import type { Layout } from './layout.ts'

export type RowKind = 'thing' | 'header' | 'heading' | 'total' | 'unsplit' | 'unused'

export const TOTAL =
  /^(((grand|sub|daily|weekly)[ -]?)?totals?|sum|summe|(jobs|runs|tasks|trips) (a|per) day)\b|^(每[天日周])?(合计|总计|小计|共计|总时长)/
/** What stands under a roster: signatures, notes and a key. */
const FOOTER =
  /^(sign(ed|ature)|(prepared|approved|checked|updated|reviewed)( by| on)?|notes?|n\.?b\.?|key|legend|.{0,4}(签[字名]|制表|审核|批准)人?|备?注|说明) ?:/
const NOTHING_KNOWN = cellContext({})

/** A row typed with another separator than the rest: several parts, two of them bare times or numbers. */
function isUnsplit(text: string): boolean {
  const parts = text.normalize('NFKC').split(/[\t,;|]/)
  const isValue = (part: string) => /^\d[\d:.]*( ?[ap]m)?$/i.test(part.trim())
  return parts.length > 2 && parts.filter(isValue).length > 1 && !parts.every(isValue)
}

/** A lone time or number under its own header is part of a row, where a lone name may be a heading. */
function isLoneValue(text: string, column: Column | undefined, isFirst: boolean): boolean {
  if (!column || column.field === 'id' || column.field === 'name') return false
  if (column.field === 'timetable') return !isFirst
  const isTime = column.field === 'earliest' || column.field === 'window'
  return /^\d[\d:.,]*$/.test(fold(text)) || (isTime && readLabel(text, NOTHING_KNOWN)?.earliest !== undefined)
}

/** Under the days of a month may stand the weekday of each. */
function namesWeekdays(cells: string[]): boolean {
  const days = cells.filter((cell) => /^([mtwfs][a-z]{0,2}|周?[一二三四五六日])$/i.test(cell))
  return days.length >= 28 && new Set(days).size > 3 && days.every((day, at) => day === days[at % 7])
}

/** Whether this is the last row, and each of its numbers the sum of those above. */
function addsUp(last: Row, { rows }: Layout): boolean {
  if (rows.length < 3 || last !== rows.at(-1)) return false
  const sums = last.cells.flatMap((cell, at) =>
    Number(cell) > 0 ? sum(rows.map(({ cells }) => Number(cells[at]) || 0)) === 2 * Number(cell) : [],
  )
  return sums.length > 0 && sums.every(Boolean)
}

export function kindOfRow(row: Row, layout: Layout, columns: (Column | undefined)[]): RowKind {
  const { cells } = row
  const filled = cells.filter(Boolean)
  const isRoster = layout.kind === 'tasks'
  if (
    filled.length > 1 &&
    layout.headerCells.some((header) => cells.every((cell, at) => tidy(cell) === tidy(header[at] ?? '')))
  )
    return 'header'
  if (isRoster && row === layout.rows[0] && namesWeekdays(filled)) return 'header'
  if (filled.length === 1 && isUnsplit(filled[0])) return 'unsplit'
  const holds = (field: string) => columns.some((column, at) => column?.field === field && cells[at])
  const isFull = isRoster
    ? filled.length > 1 && ['module', 'earliest', 'window'].some(holds)
    : columns.every((column, at) => !column?.required || cells[at])
  const first = cells.findIndex(Boolean)
  const isUnderTimes = /^(earliest|window)$/.test(columns[first]?.field ?? '')
  if (TOTAL.test(fold(filled[0])) && (!isFull || isUnderTimes || addsUp(row, layout))) return 'total'
  const hasTime = () => filled.some((text) => readLabel(text, NOTHING_KNOWN)?.earliest)
  if (isRoster && FOOTER.test(fold(filled[0])) && !hasTime()) return 'heading'
  if (filled.length === 1 && !isFull && !isLoneValue(filled[0], columns[first], first === 0)) return 'heading'
  // A weekday beside its date.
  const label =
    isRoster && filled.length === 2 && cells.length <= 2
      ? readLabel(filled.join(', '), NOTHING_KNOWN)
      : undefined
  if (label?.days && !label.earliest) return 'heading'
  return cells.some((cell, at) => cell && columns[at]) ? 'thing' : 'unused'
}
