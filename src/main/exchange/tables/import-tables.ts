import type { ImportOptions, ImportProblem, TablePreview } from '../../../shared/api/exchange.ts'
import { TABLE_KINDS } from '../../../shared/cells/columns.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { reviewDraft } from '../../../shared/editing/review.ts'
import { message, type Language } from '../../../shared/messages/index.ts'
import { error, isError, warning, type Problem } from '../../../shared/problem.ts'
import type { CellContext } from '../../../shared/cells/codec.ts'
import { Directory } from '../../../shared/cells/directory.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import { withImpliedThings } from '../implied.ts'
import { applyTables, outline, pathKey, type Applied } from './apply.ts'
import { columnNamed, columnsOf, layOut, matchColumns, type Layout } from './layout.ts'
import { columnLetter, placeOf, type Sheet } from '../sheets/sheet.ts'
import { Table } from './table.ts'
import { stationColumn } from './task-columns.ts'
import { isGuideSheet } from './workbook.ts'

const PREVIEW_ROWS = 100
const PREVIEW_CELL_LENGTH = 300
/** With more cells at fault than this, the file cannot be accepted, and is not searched for further faults. */
const MOST_FAULTS = 20_000

export interface TablesImport {
  tables: TablePreview[]
  problems: ImportProblem[]
  draft: Draft | null
}

export interface TablesOptions extends ImportOptions {
  /** Whether there is no scenario yet, so that whatever the tables name but do not define has to be made. */
  fromNothing?: boolean
}

function tablesOf(layouts: Layout[], options: ImportOptions, { stations }: Draft): Table[] {
  const known = new Directory(stations)
  return layouts.flatMap((layout, index) => {
    const columns = matchColumns(layout, options.tables?.[index] ?? {}, options.headers, known)
    return layout.kind ? new Table(index, layout.kind, layout, columns) : []
  })
}

/** A roster with one time for each task means that time exactly. */
function fixStarts({ origins, draft }: Applied, tables: Table[]): ImportProblem[] {
  const fixed = tables.filter(
    (table) => table.kind === 'tasks' && table.columnOf('earliest') >= 0 && table.columnOf('latest') < 0,
  )
  const used = new Set<Table>()
  draft.tasks.forEach((task, index) => {
    const table = origins.get(`tasks/${index}`)?.table
    if (!table || !fixed.includes(table) || task.latest !== undefined || task.earliest === undefined) return
    task.latest = task.earliest
    used.add(table)
  })
  return [...used].map((table) =>
    table.problem(warning, message('import.noLatest'), table.layout.headerRow || undefined),
  )
}

/** The draft's own problems, each at the cell that it came from; a missing column is said once. */
function problemsByCell(
  problems: Problem[],
  { origins }: Applied,
  tables: Table[],
  language: Language,
): ImportProblem[] {
  const cellOf = ({ cell }: ImportProblem) => `${cell?.table}/${cell?.row}/${cell?.column}`
  const said = new Set(tables.flatMap((table) => table.problems.filter(isError).map(cellOf)))
  return problems.flatMap((problem) => {
    const { key, field } = pathKey(problem.path ?? [])
    const origin = origins.get(key)
    if (!origin) return problem
    const { table, row, unread } = origin
    const at = table.columnOf(field)
    if (field in unread || (field === 'latest' && 'earliest' in unread && at === table.columnOf('earliest')))
      return []
    const column =
      at < 0 && isError(problem) ? columnsOf(table.kind).find((known) => known.field === field) : undefined
    const found = column
      ? table.problem(
          error,
          message('import.columnMissing', { header: column.header[language] }),
          table.layout.headerRow || undefined,
        )
      : {
          ...table.problem(isError(problem) ? error : warning, problem, row.number, at < 0 ? undefined : at),
          path: problem.path,
        }
    const identity = column ? `${table.index}/${field}` : cellOf(found)
    if (said.has(identity)) return []
    if (column) said.add(identity)
    return found
  })
}

function previewOf(
  layout: Layout,
  table: Table | undefined,
  problems: ImportProblem[],
  draft: Draft,
  context: CellContext,
): TablePreview {
  const troubled = new Set(
    problems.flatMap(({ cell }) => (cell?.table === table?.index ? (cell?.row ?? []) : [])),
  )
  const held = new Set(table?.rows)
  const shown = [
    ...layout.rows.slice(0, PREVIEW_ROWS),
    ...layout.rows
      .slice(PREVIEW_ROWS)
      .filter(({ number }) => troubled.has(number))
      .slice(0, PREVIEW_ROWS),
  ]
  const perStation = layout.kind === 'tasks' ? draft.stations.map(({ id }) => stationColumn(id)) : []
  const choices = [...(layout.kind ? columnsOf(layout.kind) : []), ...perStation]
  const short = (text = '') => text.slice(0, PREVIEW_CELL_LENGTH)
  return {
    name: layout.sheet.name,
    kind: layout.kind,
    headerRow: layout.headerRow,
    columns: layout.headers.map((header, at) => ({
      letter: columnLetter(at),
      header: short(header),
      field: table?.columns[at]?.field ?? null,
    })),
    choices: choices.map(({ field, header, required }) => ({ field, label: header, required })),
    rows: shown.map((row) => ({
      number: row.number,
      cells: layout.headers.map((_, at) => short(row.cells[at])),
      read: layout.headers.map((_, at) =>
        held.has(row)
          ? short(table?.columns[at]?.write(table.readCell(row, at, context).value, context))
          : '',
      ),
    })),
    rowCount: held.size,
  }
}

function sheetProblems(layouts: Layout[], tables: Table[], options: ImportOptions): ImportProblem[] {
  const unknown = layouts.flatMap(({ sheet, kind }, table) => {
    if (kind !== null || options.tables?.[table]?.kind === null) return []
    const where = { place: placeOf(sheet) }
    const problem = tables.length
      ? warning(message('import.sheetSkipped'), where)
      : error(message('import.noHeader'), where)
    return { ...problem, cell: { table } }
  })
  const isEmpty = tables.every(({ rows }) => rows.length === 0) && !unknown.some(isError)
  const misnamed = (options.headers ?? [])
    .filter(([header]) => layouts.every(({ headers }) => columnNamed(headers, header) < 0))
    .map(([header]) => error(message('import.noSuchHeader', { header })))
  return [...(isEmpty ? [error(message('import.noRows'))] : []), ...unknown, ...misnamed]
}

export function importTables(sheets: Sheet[], base: Draft, options: TablesOptions): TablesImport {
  const { language = 'en', fromNothing = false } = options
  const merge = options.mode === 'merge'
  const filled = sheets.filter((sheet) => sheet.rows.length > 0 && !isGuideSheet(sheet))
  const hint = filled.length === 1 ? options.kind : undefined
  const layouts = filled.map((sheet, index) => layOut(sheet, options.tables?.[index] ?? {}, hint))

  // A roster's headers may name stations that another sheet defines.
  const known = outline(base, tablesOf(layouts, options, base), merge)
  const read = (into: Draft) => {
    const tables = tablesOf(layouts, options, known)
    const referents = outline(into, tables, merge)
    return { tables, referents, applied: applyTables(into, tables, referents, merge) }
  }
  // Once the things that the cells imply exist, “Delivery” and “delivery” are read as the same one.
  const first = read(base)
  const implied = withImpliedThings(base, first.applied.draft, fromNothing)
  const hasTooManyFaults =
    first.tables.flatMap((table) => table.problems).filter(isError).length > MOST_FAULTS
  const { tables, referents, applied } =
    implied.notes.length && !hasTooManyFaults ? read(implied.draft) : first
  const notes = fixStarts(applied, tables)

  const problems: ImportProblem[] = [
    ...sheetProblems(layouts, tables, options),
    ...tables.flatMap((table) => table.problems),
    ...notes,
    ...implied.notes,
    ...(hasTooManyFaults
      ? []
      : problemsByCell(reviewDraft(applied.draft).problems, applied, tables, language)),
  ]
  // The editors can hold a faulty row of their own tables, but not of the site or the settings.
  const isBeyondRepair = ({ cell }: ImportProblem) =>
    tables.some(
      ({ index, kind }) => index === cell?.table && !TABLE_KINDS.some((editable) => editable === kind),
    )
  const usable =
    !hasTooManyFaults &&
    tables.some(({ rows }) => rows.length > 0) &&
    !problems.filter(isError).some(isBeyondRepair)
  const context = cellContext(referents, language)
  return {
    tables: layouts.map((layout, at) =>
      previewOf(
        layout,
        tables.find(({ index }) => index === at),
        problems,
        referents,
        context,
      ),
    ),
    problems,
    draft: usable ? applied.draft : null,
  }
}
