// One sheet read row by row into things of its kind, with every doubt tied to its cell.
import type { ImportProblem } from '../../../shared/api/exchange.ts'
import type { CellContext, Reading } from '../../../shared/cells/codec.ts'
import type { Column } from '../../../shared/cells/column.ts'
import type { SheetKind } from '../../../shared/cells/sheets.ts'
import { fold, tidy } from '../../../shared/cells/text.ts'
import { idMaker } from '../../../shared/editing/draft.ts'
import { message, type Message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { error, warning } from '../../../shared/problem.ts'
import { stationOfField } from '../roster/columns.ts'
import { placeOf, type Row } from '../sheets/sheet.ts'
import { ID_HEADER, type Layout } from './layout.ts'
import type { Answers, QuestionId, Questions } from './questions.ts'
import { kindOfRow } from './row-kinds.ts'

/** A cell, a row, or with neither the whole table. */
export interface Spot {
  row?: number
  column?: number
}

export interface Entry {
  table: Table
  row: Row
  /** A field is here, as undefined, where its cell is empty. */
  fields: Record<string, unknown>
  unread: Record<string, string>
  /** Where each field came from. */
  sources: Partial<Record<string, Spot>>
}

const ID_MODELS: Partial<Record<SheetKind, string>> = { robots: 'R1', stations: 'S1' }
const DURATIONS = [
  'workload',
  'serviceMinutes',
  'everyMinutes',
  'energy',
  'carryWorkload',
  'callMinutes',
  'dropMinutes',
  'battery.runMinutes',
  'battery.chargeMinutes',
]
/** WardHive's own workbook has all of these, and means exactly what it says. */
const TEMPLATE_FIELDS = [
  'id',
  'name',
  'earliest',
  'latest',
  'workload',
  'serviceMinutes',
  'repeat',
  'skipDates',
]

/** The unit that a header gives to bare numbers, where that is not minutes. A battery's % or kWh is then refused. */
function unitOf(header: string): string | undefined {
  const charge = /%|\b(k?Wh|m?Ah)\b/i.exec(fold(header))
  if (charge) return charge[0]
  if (/(?<!:)\b(m+|mins?):(s+|secs?)\b|(?<!:)分:秒/.test(fold(header))) return 'm:s'
  if (/(^|[(（[ _/])(h|hrs?|hours?)[)）\]]?$|小时/i.test(header)) return 'h'
  return /[(（[ _/](s|secs?|seconds?)[)）\]]?$|秒/i.test(header) ? 's' : undefined
}

function withUnit(text: string, unit: string): string {
  if (unit !== 'm:s')
    return /^[\d.,]+(e[+-]?\d+| ?(-|to|至|到) ?[\d.,]+)?$/.test(fold(text)) ? `${text} ${unit}` : text
  // A spreadsheet takes a typed 05:00 for hours, and may write it out as 05:00:00.
  const [, minutes, seconds] =
    /^(\d+):(\d\d)$/.exec(fold(text)) ?? /^(0?[1-9]\d*):(\d\d):00$/.exec(fold(text)) ?? []
  // Plans are in whole minutes. Less than one is more likely an hour and minute, and is refused.
  if (!minutes) return text
  return Number(minutes) > 0 ? String(Math.ceil(Number(minutes) + Number(seconds) / 60)) : `${seconds} s`
}

export class Table {
  readonly index: number
  readonly kind: SheetKind
  readonly layout: Layout
  readonly columns: (Column | undefined)[]
  /** Those that hold a thing to import. */
  readonly rows: Row[] = []
  /** A roster's headings, which speak for the rows under them. */
  readonly headings = new Set<Row>()
  /** In order: `rows`, `headings`, and the hidden or struck rows that are left out. */
  readonly body: Row[] = []
  readonly problems: ImportProblem[] = []
  readonly isTemplate: boolean
  /** Whether its ids are headed as such, rather than being names that serve as ids. */
  readonly hasOwnIds: boolean
  private readonly questions: Questions
  private readonly units: (string | undefined)[]
  private readonly said = new Set<string>()
  /** By column and text: a long table has few distinct values. */
  private readonly readings: Map<string, Reading<unknown>>[]

  constructor(
    index: number,
    kind: SheetKind,
    layout: Layout,
    columns: (Column | undefined)[],
    questions: Questions,
  ) {
    this.index = index
    this.kind = kind
    this.layout = layout
    this.columns = columns
    this.questions = questions
    this.isTemplate = TEMPLATE_FIELDS.every((field) => this.columnOf(field) >= 0)
    this.hasOwnIds = this.isTemplate || ID_HEADER.test(layout.headers[this.columnOf('id')] ?? '')
    this.units = columns.map((column, at) =>
      column && (DURATIONS.includes(column.field) || stationOfField(column.field))
        ? unitOf(layout.headers[at])
        : undefined,
    )
    this.readings = columns.map(() => new Map())
    this.sortRows()
    this.noteUnusedColumns()
  }

  /** The column that has this field or role, or -1. */
  columnOf(field: string): number {
    return this.columns.findIndex((column) => column?.field === field)
  }

  locate({ row, column }: Spot = {}): Required<Pick<ImportProblem, 'place' | 'cell'>> {
    const { sheet, headers, headerRow } = this.layout
    const header = column === undefined || row === headerRow ? '' : headers[column]
    return {
      place: placeOf(sheet, row, column) + (header ? ` (${quote(header)})` : ''),
      cell: { table: this.index, row, column },
    }
  }

  /** One cell may feed many tasks, and its problem is said once. `key` says what counts as the same. */
  report(level: typeof error, what: Message, at?: Spot, key = `${what.code} ${at?.row} ${at?.column}`): void {
    if (!this.said.has(key)) this.problems.push({ ...level(what), ...this.locate(at) })
    this.said.add(key)
  }

  warn(what: Message, at?: Spot): void {
    this.report(warning, what, at)
  }

  warnOnce(key: string, what: Message, at?: Spot): void {
    this.report(warning, what, at, key)
  }

  ask(
    id: QuestionId,
    at: Spot | undefined,
    params: Message['params'],
    answers?: Answers,
  ): string | undefined {
    return this.questions.ask(id, () => this.locate(at), params, answers)
  }

  /** With the unit that its header gives it. */
  textAt({ cells }: Row, at: number): string {
    const [text, unit] = [tidy(cells[at] ?? ''), this.units[at]]
    return unit ? withUnit(text, unit) : text
  }

  readCell(row: Row, at: number, context: CellContext): Reading<unknown> {
    const text = this.textAt(row, at)
    const reading = this.readings[at]?.get(text) ??
      this.columns[at]?.read(text, context) ?? { value: undefined }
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

  /** For every kind but tasks, which are read as a roster. */
  read(row: Row, context: CellContext): Entry {
    const entry: Entry = { table: this, row, fields: {}, unread: {}, sources: {} }
    this.columns.forEach((column, at) => {
      if (!column) return
      const { value, problem } = this.readCell(row, at, context)
      entry.fields[column.field] = value
      if (!problem) return
      entry.unread[column.field] = tidy(row.cells[at])
      this.report(error, problem, { row: row.number, column: at })
    })
    return entry
  }

  private sortRows(): void {
    const hidden = this.layout.rows.filter(({ isHidden }) => isHidden).length
    for (const row of this.layout.rows) {
      const kind = kindOfRow(row, this.layout, this.columns)
      const [at, column] = [{ row: row.number }, row.cells.findIndex(Boolean)]
      const text = { text: kind === 'thing' ? '' : quote(row.cells[column]) }
      if (kind === 'thing') {
        const isLeftOut = row.isHidden && this.ask('hidden', at, { ...at, n: hidden }) === 'leave-out'
        const kept = isLeftOut ? undefined : this.withoutStruck(row)
        this.body.push(kept ?? row)
        if (kept) this.rows.push(kept)
      } else if (kind === 'heading' && this.kind === 'tasks') {
        this.body.push(row)
        this.headings.add(row)
      } else if (kind === 'unsplit')
        this.report(error, message('import.rowInOneCell', text), { ...at, column })
      else if (kind !== 'header') this.warn(message('import.rowSkipped', text), at)
    }
  }

  /** A struck name takes its whole row with it. Any other struck cell counts as empty. */
  private withoutStruck(row: Row): Row | undefined {
    const struck = row.struck?.filter((at) => this.columns[at]) ?? []
    if (struck.length === 0) return row
    const value = quote(row.cells[struck[0]])
    if (this.ask('struck', { row: row.number, column: struck[0] }, { value }) === 'read') return row
    const cells = row.cells.map((cell, at) => (struck.includes(at) ? '' : cell))
    const isNamed = ['id', 'name'].some((field) => struck.includes(this.columnOf(field)))
    return isNamed || !cells.some((cell, at) => cell && this.columns[at]) ? undefined : { ...row, cells }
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
          this.report(error, message('import.extraCell', { text: quote(cells[at]) }), {
            row: number,
            column: at,
          })
        return
      }
      const twin = this.columns.findIndex(
        (column, other) => column && header && fold(headers[other]) === fold(header),
      )
      const what = message(twin < 0 ? 'import.columnUnused' : 'import.columnTwice', {
        header: quote(header || filled[0].cells[at]),
      })
      this.report(twin < 0 ? warning : error, what, { row: headerRow || undefined, column: at })
    })
  }
}
