// What a sheet holds, where its header is and what each column means: detected, or as the user says.
import type { ImportOptions, TableChoice } from '../../../shared/api/exchange.ts'
import { minBy } from '../../../shared/collections.ts'
import { message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { refuse } from '../../../shared/problem.ts'
import type { Column } from '../../../shared/cells/column.ts'
import type { Directory } from '../../../shared/cells/directory.ts'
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
import { columnLetter, type Row, type Sheet } from '../sheets/sheet.ts'
import { settleBatteryColumns } from './battery-columns.ts'
import { SPREAD_COLUMNS, stationColumn, stationField, stationOfField } from './task-columns.ts'

export const HEADER_SEARCH_ROWS = 30

export interface Layout {
  sheet: Sheet
  kind: SheetKind | null
  /** 0 where there is none. */
  headerRow: number
  /** One for each column that holds anything, and those before it. */
  headers: string[]
  rows: Row[]
}

export const columnsOf = (kind: SheetKind): Column[] =>
  kind === 'tasks' ? [...SHEET_COLUMNS.tasks, ...SPREAD_COLUMNS] : SHEET_COLUMNS[kind]

/** How well a row does as the header of a kind. The columns that it cannot do without count double. */
function fitOf(cells: string[], kind: SheetKind): number {
  const fields = matchHeaders(cells.slice(0, FILE_LIMITS.columns), columnsOf(kind))
  const matched = columnsOf(kind).filter(({ field }) => fields.includes(field))
  if (matched.length < 2) return 0
  return matched.length + matched.filter(({ required }) => required).length
}

export const headerScore = (cells: string[]): number =>
  Math.max(...SHEET_KINDS.map((kind) => fitOf(cells, kind)))

function kindNamed(name: string): SheetKind | undefined {
  const stem = (text: string) => squash(text).replace(/(s|表)$/, '')
  if (/^(roster|rota|job)$/.test(stem(name))) return 'tasks'
  return SHEET_KINDS.find((kind) => Object.values(SHEET_NAMES[kind]).map(stem).includes(stem(name)))
}

function bestHeader(rows: Row[], kinds: readonly SheetKind[], likely?: SheetKind) {
  const candidates = rows.flatMap((row) => kinds.map((kind) => ({ row, kind, fit: fitOf(row.cells, kind) })))
  return minBy(
    candidates.filter(({ fit }) => fit > 0),
    ({ kind, fit }) => -fit - (kind === likely ? 1.5 : 0),
  )
}

const widthOf = (rows: Row[]): number => rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)

/** `hint` is the kind to assume where neither the user, the headers nor the sheet's name tell. */
export function layOut(sheet: Sheet, choice: TableChoice, hint?: SheetKind): Layout {
  const likely = choice.kind ?? kindNamed(sheet.name) ?? hint
  const searched =
    choice.headerRow === undefined
      ? sheet.rows.slice(0, HEADER_SEARCH_ROWS)
      : sheet.rows.filter(({ number }) => number === choice.headerRow)
  const found = bestHeader(searched, choice.kind ? [choice.kind] : SHEET_KINDS, likely)
  const headerRow = choice.headerRow ?? found?.row.number ?? 0
  const header = sheet.rows.find(({ number }) => number === headerRow)?.cells ?? []
  return {
    sheet,
    kind: choice.kind === undefined ? (found?.kind ?? hint ?? null) : choice.kind,
    headerRow,
    headers: Array.from({ length: widthOf(sheet.rows) }, (_, column) => tidy(header[column] ?? '')),
    rows: sheet.rows.filter(({ number }) => number > headerRow),
  }
}

/** Beside a column `ID`, a column `Task` holds the name. */
function preferIdColumn(headers: string[], fields: (string | null)[]): void {
  const explicit = headers.findIndex(
    (header, at) => !fields[at] && /(\bid|\bcode|编号|代码|编码)$/i.test(header),
  )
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

function detectFields(layout: Layout, kind: SheetKind, stations: Directory): (string | null)[] {
  const { headers, headerRow, rows } = layout
  if (headerRow === 0) return fieldsInOrder(layout, kind)
  const perStation = headers.map((header) => (kind === 'tasks' ? stationField(header, stations) : undefined))
  const isPlain = (header: string) =>
    columnsOf(kind).some((column) => Object.values(column.header).includes(header))
  const others = headers.map((header, at) => (perStation[at] && !isPlain(header) ? '' : header))
  const fields = matchHeaders(others, columnsOf(kind)).map((field, at) => field ?? perStation[at] ?? null)
  preferIdColumn(headers, fields)
  if (kind === 'robots')
    settleBatteryColumns(headers, fields, (at) => rows.map(({ cells }) => cells[at] ?? ''))
  if (kind !== 'tasks') return fields

  const holds = (field: string, pattern: RegExp) =>
    rows.some(({ cells }) => pattern.test(cells[fields.indexOf(field)] ?? ''))
  if (fields.includes('until') && !fields.includes('everyMinutes')) {
    if (fields.includes('repeat')) fields[fields.indexOf('repeat')] = 'everyMinutes'
    else if (!fields.includes('latest')) fields[fields.indexOf('until')] = 'latest'
  }
  if (!fields.includes('latest') && holds('earliest', /:\d\d\D{0,4}[-–~～至到]/))
    fields[fields.indexOf('earliest')] = 'window'
  return fields
}

function columnFor(kind: SheetKind, field: string): Column | undefined {
  const station = kind === 'tasks' ? stationOfField(field) : undefined
  return station === undefined
    ? columnsOf(kind).find((column) => column.field === field)
    : stationColumn(station)
}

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
  stations: Directory,
): (Column | undefined)[] {
  const { kind, headers } = layout
  if (kind === null) return headers.map(() => undefined)
  let fields = choice.fields ?? detectFields(layout, kind, stations)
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
      index === at ? field : fields[index] === field ? null : fields[index],
    )
  }
  return headers.map((_, at) => {
    const field = fields[at]
    return field && fields.indexOf(field) === at ? columnFor(kind, field) : undefined
  })
}
