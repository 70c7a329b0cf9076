// Which of a file's sheets are read, and as what.
import type { ImportOptions, ImportProblem } from '../../../shared/api/exchange.ts'
import type { CellContext } from '../../../shared/cells/codec.ts'
import { squash } from '../../../shared/cells/text.ts'
import { message } from '../../../shared/messages/index.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { error, isError, refuse, warning } from '../../../shared/problem.ts'
import { blocksOf, upright } from '../roster/blocks.ts'
import { readLabel } from '../roster/phrases.ts'
import { placeOf, type Sheet } from '../sheets/sheet.ts'
import { columnNamed, layoutOf, matchColumns, type Layout } from './layout.ts'
import { sideSheets } from './side-sheets.ts'
import type { Table } from './table.ts'
import { isGuideSheet } from './workbook.ts'

/** By name or, counting from 1, by number. */
function namedSheets(sheets: Sheet[], names: string[]): Sheet[] {
  const shown = sheets.filter(({ isHidden }) => !isHidden)
  const wanted = names.map(
    (name) =>
      shown.find((sheet) => sheet.name === name) ??
      shown.find((sheet) => squash(sheet.name) === squash(name)) ??
      shown[Number(name) - 1] ??
      refuse(
        message('rosters.noSuchSheet', {
          name: quote(name),
          names: shown.map((sheet) => sheet.name || '1').join(', '),
        }),
      ),
  )
  return shown.filter((sheet) => wanted.includes(sheet))
}

/** A layout of no kind is left out. */
export function chooseLayouts(sheets: Sheet[], options: ImportOptions, context: CellContext): Layout[] {
  const filled = (options.sheets ? namedSheets(sheets, options.sheets) : sheets).filter(
    (sheet) => sheet.rows.length > 0 && !isGuideSheet(sheet),
  )
  const hint = filled.length === 1 ? options.kind : undefined
  const layouts = filled
    .map((sheet) => upright(sheet, context))
    .flatMap((sheet) => {
      const layout = layoutOf(sheet, {}, context)
      return layout.kind === 'tasks' ? blocksOf(layout, context) : sheet
    })
    .map((sheet, index) => layoutOf(sheet, options.tables?.[index] ?? {}, context, hint))
  // Finding a roster's columns reads their cells, so one that is far too long is refused first.
  for (const { kind, rows, sheet } of layouts)
    if (kind === 'tasks' && rows.length > 2 * LIMITS.tasks)
      refuse(message('import.tooManyRows', { most: LIMITS.tasks }), { place: placeOf(sheet) })
  if (options.sheets || filled.length === 1) return layouts
  const aside = sideSheets(
    layouts.map((layout, index) => ({
      layout,
      fields: matchColumns(layout, options.tables?.[index] ?? {}, options.headers, context).map(
        (column) => column?.field,
      ),
    })),
  )
  return layouts.map((layout, index) =>
    aside.includes(layout) && !options.tables?.[index]?.kind ? { ...layout, kind: null } : layout,
  )
}

/** Sheets that are not read, and sheets whose names may mean something that was not understood. */
export function sheetWarnings(sheets: Sheet[], tables: Table[], context: CellContext): ImportProblem[] {
  const hidden = sheets
    .filter(({ isHidden }) => isHidden)
    .map((sheet) => warning(message('rosters.hiddenSheet'), { place: placeOf(sheet) }))
  const names = [
    ...new Set(
      tables
        .filter(({ kind, rows }) => kind === 'tasks' && rows.length > 0)
        .map(({ layout }) => layout.sheet.name),
    ),
  ]
  const labels = names.map((name) => readLabel(name, context))
  if (names.length < 2 || labels.every((label) => label && !label.seldom)) return hidden
  return [...hidden, warning(message('rosters.sheetsTogether', { names: names.join(', ') }))]
}

export function sheetProblems(layouts: Layout[], tables: Table[], options: ImportOptions): ImportProblem[] {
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
