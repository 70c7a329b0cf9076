// A draft's tables as cells of text. Whatever is typed is kept: as a value if it reads, as it is if not.
import { required } from '../collections.ts'
import { message, type Language } from '../messages/index.ts'
import { LIMITS } from '../model/limits.ts'
import { quote } from '../model/shape-problems.ts'
import { refuse } from '../problem.ts'
import type { CellContext, Reading } from '../cells/codec.ts'
import type { Column } from '../cells/column.ts'
import { COLUMNS, type TableKind } from '../cells/columns.ts'
import { setValueAt, valueAt } from '../cells/fields.ts'
import { cellContext } from '../cells/references.ts'
import { usualFields } from './defaults.ts'
import { idMaker, rowsOf, type Draft, type DraftRow } from './draft.ts'
import { carryReferences } from './references.ts'

export interface CellText {
  /** Of the row in its table. Past the end, rows are added. */
  index: number
  field: string
  text: string
}

const FIRST_IDS = { tasks: 'T1', robots: 'R1', modules: 'M1', stations: 'S1' }

export function columnOf(kind: TableKind, field: unknown): Column | undefined {
  const columns: readonly Column[] = COLUMNS[kind]
  return columns.find((column) => column.field === field)
}

export const cellText = (row: DraftRow, column: Column, context: CellContext): string =>
  row.unread?.[column.field] ?? column.write(valueAt(row, column.field), context)

/** What a text would mean in a cell. An id must also be given, and be no other row's. */
export function readCell(
  draft: Draft,
  kind: TableKind,
  cell: CellText,
  context: CellContext,
): Reading<unknown> {
  const reading = required(columnOf(kind, cell.field)).read(cell.text, context)
  if (cell.field !== 'id' || reading.problem) return reading
  if (reading.value === undefined) return { problem: message('scenario.empty') }
  const taken = rowsOf(draft, kind).some(({ id }, index) => id === reading.value && index !== cell.index)
  return taken ? { problem: message('scenario.repeatedId', { id: quote(reading.value) }) } : reading
}

function keepUnread(row: DraftRow, field: string, text: string | undefined): void {
  if (row.unread?.[field] === text) return
  const { [field]: _, ...others } = row.unread ?? {}
  row.unread = text === undefined ? others : { ...others, [field]: text }
  if (Object.keys(row.unread).length === 0) delete row.unread
}

/** Sets a field in place, or unsets it, and forgets any text that was typed there. */
export function setField(row: DraftRow, field: string, value: unknown): void {
  keepUnread(row, field, undefined)
  if (JSON.stringify(valueAt(row, field)) !== JSON.stringify(value)) setValueAt(row, field, value)
}

/** Of the ids wanted by position, those that can be had together. Others stay, and a row that stays wins. */
function assignUniqueIds(before: readonly string[], wanted: Map<number, string>): Map<number, string> {
  const holders = new Set(before.filter((_, index) => !wanted.has(index)))
  const assigned = new Map<number, string>()
  for (const [index, id] of wanted) {
    if (!holders.has(id)) assigned.set(index, id)
    holders.add(id)
  }
  return assigned.size === wanted.size ? assigned : assignUniqueIds(before, assigned)
}

function writeIds(draft: Draft, kind: TableKind, cells: CellText[], context: CellContext): void {
  const rows = rowsOf(draft, kind)
  const before = rows.map(({ id }) => id)
  const wanted = new Map<number, string>()
  const column = required(columnOf(kind, 'id'))
  for (const { index, text } of cells) {
    const { value } = column.read(text, context)
    if (typeof value === 'string' && value && value !== before[index]) wanted.set(index, value)
    // Clearing a refused id goes back to the row's own, and a new row is given one later.
    const settled = value === undefined ? !before[index] || rows[index].unread?.id : value === before[index]
    keepUnread(rows[index], 'id', settled ? undefined : text)
  }
  const assigned = assignUniqueIds(before, wanted)
  for (const [index, id] of assigned) setField(rows[index], 'id', id)

  // Ids that only changed places, as when a sorted list is pasted back, still mean what they meant.
  const [oldIds, newIds] = [new Set(before), new Set(rows.map(({ id }) => id))]
  const renames = [...assigned].filter(([at, id]) => before[at] && !newIds.has(before[at]) && !oldIds.has(id))
  if (renames.length > 0) carryReferences(draft, kind, new Map(renames.map(([at, id]) => [before[at], id])))
}

function grow(draft: Draft, kind: TableKind, length: number): void {
  if (length > LIMITS[kind]) refuse(message('scenario.tooMany', { most: LIMITS[kind] }))
  const rows = rowsOf(draft, kind)
  while (rows.length < length) rows.push({ id: '' })
}

/** An id for a row that follows the others: counting on from the last, where that is numbered. */
export function nextIds(draft: Draft, kind: TableKind): () => string {
  const ids = rowsOf(draft, kind).map(({ id }) => id)
  const last = ids.findLast(Boolean) ?? ''
  const next = idMaker(ids)
  return () => next(/\d$/.test(last) ? last : FIRST_IDS[kind])
}

/**
 * Writes cells in place. A changed id carries its references along. A new row without one is given one, and
 * a row that is only named begins like an added one.
 */
export function writeCells(draft: Draft, kind: TableKind, cells: CellText[], language: Language): void {
  const rows = rowsOf(draft, kind)
  const known = rows.length
  const written = cells.filter(({ index, text }) => index < known || text.trim() !== '')
  const length = written.reduce((most, { index }) => Math.max(most, index + 1), 0)
  if (length > known) grow(draft, kind, length)

  const { ids = [], others = [] } = Object.groupBy(written, ({ field }) =>
    field === 'id' ? 'ids' : 'others',
  )
  if (ids.length > 0) writeIds(draft, kind, ids, cellContext(draft, language))
  if (length > known) {
    const next = nextIds(draft, kind)
    const usual = usualFields({ ...draft, [kind]: rows.slice(0, known) }, kind)
    const onlyNamed = others.every(({ field }) => field === 'name')
    for (const row of rows.slice(known)) {
      row.id ||= next()
      if (onlyNamed) Object.assign(row, structuredClone(usual))
    }
  }
  const context = cellContext(draft, language)
  for (const { index, field, text } of others) {
    const { value, problem } = required(columnOf(kind, field)).read(text, context)
    if (problem && rows[index].unread?.[field] === text) continue
    setField(rows[index], field, value)
    if (problem) keepUnread(rows[index], field, text)
  }
}
