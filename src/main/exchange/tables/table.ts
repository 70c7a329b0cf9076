// One sheet read row by row into things of its kind, with every doubt tied to its cell.
import type { ImportProblem } from '../../../shared/api/exchange.ts'
import { sum } from '../../../shared/collections.ts'
import { idMaker } from '../../../shared/editing/draft.ts'
import { message, type Message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { error, warning } from '../../../shared/problem.ts'
import type { CellContext, Reading } from '../../../shared/cells/codec.ts'
import type { Column } from '../../../shared/cells/column.ts'
import type { SheetKind } from '../../../shared/cells/sheets.ts'
import { fold, tidy } from '../../../shared/cells/text.ts'
import type { Layout } from './layout.ts'
import { placeOf, type Row } from '../sheets/sheet.ts'
import { gatherTask, ownField } from './task-columns.ts'

export interface Entry {
  table: Table
  row: Row
  /** A field is here, as undefined, where its cell is empty. */
  fields: Record<string, unknown>
  unread: Record<string, string>
}

const ID_MODELS: Partial<Record<SheetKind, string>> = { tasks: 'T1', robots: 'R1', stations: 'S1' }
const DURATIONS = [
  'workload',
  'serviceMinutes',
  'repeat',
  'energy',
  'carryWorkload',
  'callMinutes',
  'dropMinutes',
  'battery.runMinutes',
  'battery.chargeMinutes',
]
const TOTAL = /^((grand |sub)?totals?|sum|summe|合计|总计|小计|共计) ?:?$/
const END = /^(end|end time|结束|结束时间)$/

/** The unit that a header gives to bare numbers, where that is not minutes. A battery's % or kWh is then refused. */
function unitOf(header: string): string | undefined {
  const charge = /%|\b(k?Wh|m?Ah)\b/i.exec(fold(header))
  if (charge) return charge[0]
  if (/[(（[ _/](h|hrs?|hours?)[)）\]]?$|小时/i.test(header)) return 'h'
  return /[(（[ _/](s|secs?|seconds?)[)）\]]?$|秒/i.test(header) ? 's' : undefined
}

/** A row typed with another separator than the rest: several parts, two of them bare times or numbers. */
function isRowOfCells(text: string): boolean {
  const parts = text.normalize('NFKC').split(/[\t,;|]/)
  return parts.length > 2 && parts.filter((part) => /^\d[\d:.]*( ?[ap]m)?$/i.test(part.trim())).length > 1
}

export class Table {
  readonly index: number
  readonly kind: SheetKind
  readonly layout: Layout
  readonly columns: (Column | undefined)[]
  /** Those that hold a thing: no headings, totals or repeats of the header. */
  readonly rows: Row[]
  readonly problems: ImportProblem[] = []
  private readonly units: (string | undefined)[]
  /** By column and text: a long roster has few distinct times, modules and lengths. */
  private readonly readings: Map<string, Reading<unknown>>[]

  constructor(index: number, kind: SheetKind, layout: Layout, columns: (Column | undefined)[]) {
    this.index = index
    this.kind = kind
    this.layout = layout
    this.columns = columns
    this.units = this.columns.map((column, at) =>
      column && DURATIONS.includes(ownField(column.field)) ? unitOf(layout.headers[at]) : undefined,
    )
    this.readings = columns.map(() => new Map())
    this.rows = layout.rows.filter((row) => this.holdsThing(row))
    this.noteUnusedColumns()
    this.noteEndAsLatest()
  }

  /** The column that fills a field, or -1. */
  columnOf(field: string): number {
    const filling = field === 'latest' ? [field, 'window'] : [field]
    return this.columns.findIndex(
      (column) => column && (filling.includes(column.field) || ownField(column.field) === field),
    )
  }

  problem(level: typeof error, what: Message, row?: number, column?: number): ImportProblem {
    const { sheet, headers, headerRow } = this.layout
    const header = column === undefined || row === headerRow ? '' : headers[column]
    const place = placeOf(sheet, row, column) + (header ? ` (${quote(header)})` : '')
    return { ...level(what, { place }), cell: { table: this.index, row, column } }
  }

  readCell({ cells }: Row, at: number, context: CellContext): Reading<unknown> {
    const text = cells[at] ?? ''
    const known = this.readings[at]?.get(text)
    if (known) return known
    const unit = this.units[at] && /^[\d.,]+$/.test(fold(text)) ? ` ${this.units[at]}` : ''
    const reading = this.columns[at]?.read(text + unit, context) ?? { value: undefined }
    this.readings[at]?.set(text, reading)
    return reading
  }

  /** Each row's id and name. Without a column of ids, names serve as ids, or else they are numbered. */
  identities(context: CellContext, taken: string[]): { id: string; name?: string }[] {
    const [ids, names] = ['id', 'name'].map((field) => this.columnOf(field))
    const fresh = idMaker(names < 0 ? taken : [])
    return this.rows.map((row) => {
      const [id, name] = [ids, names].map((at) => this.readCell(row, at, context).value as string | undefined)
      const made = ids < 0 ? fresh(name ?? ID_MODELS[this.kind] ?? '') : (id ?? '')
      return names < 0 ? { id: made } : { id: made, name: ids < 0 && made === name ? undefined : name }
    })
  }

  read(row: Row, context: CellContext): Entry {
    const cells = new Map<string, unknown>()
    const unread: Entry['unread'] = {}
    this.columns.forEach((column, at) => {
      if (!column) return
      const { value, problem } = this.readCell(row, at, context)
      cells.set(column.field, value)
      if (!problem) return
      unread[ownField(column.field)] = tidy(row.cells[at])
      this.problems.push(this.problem(error, problem, row.number, at))
    })
    if (this.kind === 'tasks') gatherTask(cells)
    const entry = { table: this, row, fields: Object.fromEntries(cells), unread }
    if (Object.keys(entry.fields.repeat ?? {}).length === 1) this.refuseHalfRepeat(entry)
    return entry
  }

  /** One of “Repeat every” and “Repeat until” without the other. */
  private refuseHalfRepeat({ row, fields, unread }: Entry): void {
    fields.repeat = undefined
    if (unread.repeat) return
    const at = this.columns.findIndex(
      (column, index) => column && ownField(column.field) === 'repeat' && row.cells[index],
    )
    unread.repeat = tidy(row.cells[at])
    this.problems.push(
      this.problem(error, message('cell.badRepeat', { value: quote(unread.repeat) }), row.number, at),
    )
  }

  /** `End` beside `Start` is more often the window's end than a deadline, but the user should know. */
  private noteEndAsLatest(): void {
    const { headers, headerRow } = this.layout
    const at = this.columnOf('latest')
    if (at >= 0 && END.test(fold(headers[at])))
      this.problems.push(
        this.problem(warning, message('import.endAsLatest', { header: headers[at] }), headerRow, at),
      )
  }

  private holdsThing(row: Row): boolean {
    const { number, cells } = row
    const used = cells.filter((cell, at) => cell && this.columns[at])
    if (used.length > 1 && cells.every((cell, at) => tidy(cell) === this.layout.headers[at])) return false
    const filled = cells.filter(Boolean)
    const isFull = this.columns.every((column, at) => !column?.required || cells[at])
    if (filled.length === 1 && isRowOfCells(filled[0])) {
      const what = message('import.rowInOneCell', { text: quote(filled[0]) })
      this.problems.push(this.problem(error, what, number, cells.indexOf(filled[0])))
      return false
    }
    const isHeading = filled.length === 1 && !isFull && !this.holdsValue(row)
    const isTotal = TOTAL.test(fold(filled[0])) && (!isFull || this.addsUp(row))
    if (used.length > 0 && !isHeading && !isTotal) return true
    this.problems.push(
      this.problem(warning, message('import.rowSkipped', { text: quote(filled[0]) }), number),
    )
    return false
  }

  /** A lone time or number under its own header is a row half typed, where a lone name may be a heading. */
  private holdsValue({ cells }: Row): boolean {
    const at = cells.findIndex(Boolean)
    return (
      !['id', 'name', undefined].includes(this.columns[at]?.field) && /^\d[\d:.,]*$/.test(fold(cells[at]))
    )
  }

  /** Whether this is the last row, and each of its numbers the sum of those above. */
  private addsUp(last: Row): boolean {
    const { rows } = this.layout
    if (rows.length < 3 || last !== rows.at(-1)) return false
    const sums = last.cells.flatMap((cell, at) =>
      Number(cell) > 0 ? sum(rows.map(({ cells }) => Number(cells[at]) || 0)) === 2 * Number(cell) : [],
    )
    return sums.length > 0 && sums.every(Boolean)
  }

  private noteUnusedColumns(): void {
    const { headers, headerRow, sheet } = this.layout
    const headed = headers.findLastIndex(Boolean)
    headers.forEach((header, at) => {
      const filled = this.columns[at] ? [] : this.rows.filter(({ cells }) => cells[at])
      if (filled.length === 0) return
      // In a text file, a cell past the last header comes of a separator too many, which shifts the row.
      if (headerRow > 0 && at > headed && sheet.name === '') {
        for (const { number, cells } of filled)
          this.problems.push(
            this.problem(error, message('import.extraCell', { text: quote(cells[at]) }), number, at),
          )
        return
      }
      const twin = this.columns.findIndex(
        (column, other) => column && header && fold(headers[other]) === fold(header),
      )
      const what = message(twin < 0 ? 'import.columnUnused' : 'import.columnTwice', {
        header: quote(header || filled[0].cells[at]),
      })
      this.problems.push(this.problem(twin < 0 ? warning : error, what, headerRow || undefined, at))
    })
  }
}
