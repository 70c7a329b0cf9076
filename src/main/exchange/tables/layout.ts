// What a sheet holds, where its header is and what each column means: detected, or as the user says.
import type { ImportOptions, TableChoice } from '../../../shared/api/exchange.ts'
import { minBy } from '../../../shared/collections.ts'
import { message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { refuse } from '../../../shared/problem.ts'
import type { CellContext } from '../../../shared/cells/codec.ts'
import type { Column } from '../../../shared/cells/column.ts'
import { matchHeaders } from '../../../shared/cells/headers.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import {
  SHEET_COLUMNS,
  SHEET_KINDS,
  SHEET_NAMES,
  unheadedColumns,
  type SheetKind,
} from '../../../shared/cells/sheets.ts'
import { squash, tidy } from '../../../shared/cells/text.ts'
import { FILE_LIMITS } from '../limits.ts'
import { REPEATABLE_ROLES, ROSTER_COLUMNS, rosterColumn } from '../roster/columns.ts'
import { joinedHeader, looseFit } from '../roster/header.ts'
import { rolesOf } from '../roster/roles.ts'
import { columnLetter, type Row, type Sheet } from '../sheets/sheet.ts'
import { settleBatteryColumns } from './battery-columns.ts'

export const HEADER_SEARCH_ROWS = 30
export const ID_HEADER = /(\bid|\bcode|编号|代码|编码)$/i

export interface Layout {
  sheet: Sheet
  kind: SheetKind | null
  /** 0 where there is none. */
  headerRow: number
  /** The header as the sheet has it, in one row or two, of which `headerRow` is the last. */
  headerCells: string[][]
  /** One for each column that holds anything, and those before it. */
  headers: string[]
  rows: Row[]
}

export const columnsOf = (kind: SheetKind): Column[] =>
  kind === 'tasks' ? ROSTER_COLUMNS : SHEET_COLUMNS[kind]

/** How well a row does as the header of a kind. The columns that it cannot do without count double. */
function fitOf(row: string[], kind: SheetKind, context: CellContext, next?: Row): number {
  const cells = row.slice(0, FILE_LIMITS.columns)
  const fields = matchHeaders(cells, columnsOf(kind))
  const matched = columnsOf(kind).filter(({ field }) => fields.includes(field))
  const fit = matched.length + matched.filter(({ required }) => required).length
  const loose = kind === 'tasks' ? looseFit(cells, context, next?.cells) : 0
  return matched.length < 2 && loose === 0 ? 0 : fit + loose
}

export const headerScore = (cells: string[]): number =>
  Math.max(...SHEET_KINDS.map((kind) => fitOf(cells, kind, cellContext({}))))

export function kindNamed(name: string): SheetKind | undefined {
  const stem = (text: string) => squash(text).replace(/(s|表)$/, '')
  if (/^(roster|rota|job)$/.test(stem(name))) return 'tasks'
  return SHEET_KINDS.find((kind) => Object.values(SHEET_NAMES[kind]).map(stem).includes(stem(name)))
}

/** Each row as a header, and for a roster each pair of rows that make one. */
function headersAt(rows: Row[], at: number, kinds: readonly SheetKind[], context: CellContext) {
  const [upper, row] = [rows[at - 1], rows[at]]
  const single = kinds.map((kind) => ({
    kind,
    row,
    own: [row.cells],
    cells: row.cells,
    fit: fitOf(row.cells, kind, context, rows[at + 1]),
  }))
  const cells =
    kinds.includes('tasks') && upper?.number === row.number - 1 && joinedHeader(upper, row, context)
  if (!cells) return single
  const fit = Math.max(...[cells, upper.cells, row.cells].map((texts) => fitOf(texts, 'tasks', context)))
  return [
    { kind: 'tasks' as const, row, own: [upper.cells, row.cells], cells, fit: fit && fit + 0.25 },
    ...single,
  ]
}

const widthOf = (rows: Row[]): number => rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)

/** `hint` is the kind to assume where neither the user, the headers nor the sheet's name tell. */
export function layoutOf(sheet: Sheet, choice: TableChoice, context: CellContext, hint?: SheetKind): Layout {
  const likely = choice.kind ?? kindNamed(sheet.name) ?? hint
  const candidates = sheet.rows.flatMap(({ number }, at) =>
    (choice.headerRow === undefined ? at < HEADER_SEARCH_ROWS : number === choice.headerRow)
      ? headersAt(sheet.rows, at, choice.kind ? [choice.kind] : SHEET_KINDS, context)
      : [],
  )
  const found = minBy(
    candidates.filter(({ fit }) => fit > 0),
    ({ kind, fit }) => -fit - (kind === likely ? 1.5 : 0),
  )
  const headerRow = choice.headerRow ?? found?.row.number ?? 0
  const header = found?.cells ?? sheet.rows.find(({ number }) => number === headerRow)?.cells ?? []
  return {
    sheet,
    kind: choice.kind === undefined ? (found?.kind ?? hint ?? null) : choice.kind,
    headerRow,
    headerCells: found?.own ?? [header],
    headers: Array.from({ length: widthOf(sheet.rows) }, (_, column) => tidy(header[column] ?? '')),
    rows: sheet.rows.filter(({ number }) => number > headerRow),
  }
}

/** Beside a column `ID`, a column `Task` holds the name. */
function preferIdColumn(headers: string[], fields: (string | null)[]): void {
  const explicit = headers.findIndex((header, at) => !fields[at] && ID_HEADER.test(header))
  const taken = fields.indexOf('id')
  if (
    explicit < 0 ||
    taken < 0 ||
    /(id|code|编号|代码|编码)$/i.test(headers[taken]) ||
    fields.includes('name')
  )
    return
  if (
    !/^(id|code|编号|代码|编码|task|job|robot|module|station|任务|机器人|模块|站点)/i.test(headers[explicit])
  )
    return
  fields[taken] = 'name'
  fields[explicit] = 'id'
}

/** Without a header, columns are in the workbook's order. Whether names are among them shows in what can be read. */
function fieldsInOrder({ headers, rows }: Layout, kind: SheetKind): (string | null)[] {
  const context = cellContext({})
  const faults = (columns: Column[]) =>
    rows
      .slice(0, HEADER_SEARCH_ROWS)
      .flatMap(({ cells }) =>
        columns.filter(({ read, required }, at) => (cells[at] ? read(cells[at], context).problem : required)),
      ).length
  const all = unheadedColumns(kind)
  const columns = minBy([all, all.filter(({ field }) => field !== 'name')], faults) ?? all
  return headers.map((_, at) => columns[at]?.field ?? null)
}

function detectFields(layout: Layout, kind: SheetKind, context: CellContext): (string | null)[] {
  const { headers, headerRow, rows } = layout
  if (headerRow === 0) return fieldsInOrder(layout, kind)
  const fields = kind === 'tasks' ? rolesOf(headers, rows, context) : matchHeaders(headers, columnsOf(kind))
  preferIdColumn(headers, fields)
  if (kind === 'robots')
    settleBatteryColumns(headers, fields, (at) => rows.map(({ cells }) => cells[at] ?? ''))
  return fields
}

const columnFor = (kind: SheetKind, field: string): Column | undefined =>
  kind === 'tasks' ? rosterColumn(field) : columnsOf(kind).find((column) => column.field === field)

/** By its header, or else its letter; -1 where there is none. */
export function columnNamed(headers: string[], name: string): number {
  const at = headers.findIndex((header) => squash(header) === squash(name))
  return at < 0 ? headers.findIndex((_, index) => columnLetter(index) === name) : at
}

/** By the sheet's columns, what each is read as. */
export function matchColumns(
  layout: Layout,
  choice: TableChoice,
  named: ImportOptions['headers'] = [],
  context: CellContext,
): (Column | undefined)[] {
  const { kind, headers } = layout
  if (kind === null) return headers.map(() => undefined)
  let fields = choice.fields ?? detectFields(layout, kind, context)
  for (const [header, field] of named) {
    const at = columnNamed(headers, header)
    if (at < 0) continue
    if (field !== null && !columnFor(kind, field)) {
      const options = columnsOf(kind)
        .map((column) => column.field)
        .join(', ')
      refuse(message('scenario.notOneOf', { value: quote(field), options }))
    }
    fields = headers.map((_, index) =>
      index === at
        ? field
        : fields[index] === field && !REPEATABLE_ROLES.includes(field ?? '')
          ? null
          : fields[index],
    )
  }
  return headers.map((_, at) => {
    const field = fields[at]
    return field && (fields.indexOf(field) === at || REPEATABLE_ROLES.includes(field))
      ? columnFor(kind, field)
      : undefined
  })
}
