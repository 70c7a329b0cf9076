// Sheets into a draft: choose the tables, read them, check the result and trace each problem to its cell.
import type { ImportOptions, ImportPreview, ImportProblem } from '../../../shared/api/exchange.ts'
import { TABLE_KINDS } from '../../../shared/cells/columns.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { reviewDraft } from '../../../shared/editing/review.ts'
import { message, type Language } from '../../../shared/messages/index.ts'
import { error, isError, type Problem } from '../../../shared/problem.ts'
import { withImpliedThings } from '../implied.ts'
import { weekOf } from '../roster/week.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { applyTables, outline, pathKey, type Applied } from './apply.ts'
import { chooseLayouts, sheetProblems, sheetWarnings } from './choose-tables.ts'
import { columnsOf, matchColumns, type Layout } from './layout.ts'
import { previewOf, shapeOf } from './preview.ts'
import { Questions } from './questions.ts'
import { Table, type Spot } from './table.ts'

/** With more cells at fault than this, the file cannot be accepted, and is not searched for further faults. */
const MOST_FAULTS = 20_000

export type TablesImport = Pick<
  ImportPreview,
  'tables' | 'problems' | 'draft' | 'questions' | 'week' | 'shape'
>

export interface TablesOptions extends ImportOptions {
  /** Whether there is no scenario yet, so that whatever the tables name but do not define has to be made. */
  fromNothing?: boolean
}

function tablesOf(
  layouts: Layout[],
  options: ImportOptions,
  known: Draft,
  questions = new Questions(options.answers),
): Table[] {
  const context = cellContext(known)
  return layouts.flatMap((layout, index) => {
    const columns = matchColumns(layout, options.tables?.[index] ?? {}, options.headers, context)
    return layout.kind ? new Table(index, layout.kind, layout, columns, questions) : []
  })
}

/** The question that supplies a field for which a roster has no column. */
const ASKED_FOR: Record<string, string> = { module: 'module', workload: 'minutes', serviceMinutes: 'minutes' }

/** The draft's own problems, each at the cell that it came from, and none twice. */
function problemsByCell(
  problems: Problem[],
  { origins }: Applied,
  tables: Table[],
  { asked }: Questions,
  language: Language,
): ImportProblem[] {
  const cellOf = ({ cell }: Pick<ImportProblem, 'cell'>) => `${cell?.table}/${cell?.row}/${cell?.column}`
  const faulty = new Set(tables.flatMap((table) => table.problems.filter(isError).map(cellOf)))
  const supplied = new Set<string>()
  for (const { table, sources } of origins.values())
    for (const field in sources) supplied.add(`${table.index}/${field}`)
  const said = new Set<string>()
  const once = (key: string, problem: ImportProblem) => (said.has(key) ? [] : said.add(key) && problem)
  return problems.flatMap((problem) => {
    const { key, field } = pathKey(problem.path ?? [])
    const origin = origins.get(key)
    if (!origin) return problem
    const { table, row, unread, sources } = origin
    const source: Spot | undefined =
      sources[field] ?? (table.columnOf(field) < 0 ? undefined : { column: table.columnOf(field) })
    // Without a column of its own, the latest start follows from the earliest, whose fault is reported already.
    if (field in unread || (field === 'latest' && !source)) return []
    // Either of two kinds of column would do for a robot, and the problem itself names both.
    const missing =
      source || !isError(problem) || problem.code === 'scenario.noEnergy'
        ? undefined
        : columnsOf(table.kind).find((known) => known.field === field)
    if (missing) {
      const params = { header: missing.header[language] }
      if (asked.has(ASKED_FOR[field])) return once('question', error(message('rosters.needsAnswer')))
      if (supplied.has(`${table.index}/${field}`)) {
        const where = table.locate({ row: row.number })
        return once(`${cellOf(where)} ${field}`, { ...error(message('rosters.notGiven', params)), ...where })
      }
      const what = message('import.columnMissing', params)
      return once(`${table.index}/${field}`, {
        ...error(what),
        ...table.locate({ row: table.layout.headerRow || undefined }),
      })
    }
    const where = table.locate({ row: source?.row ?? row.number, column: source?.column })
    return faulty.has(cellOf(where))
      ? []
      : once(`${cellOf(where)} ${problem.code} ${JSON.stringify(problem.params)}`, { ...problem, ...where })
  })
}

export function importTables(sheets: Sheet[], base: Draft, options: TablesOptions): TablesImport {
  const { language = 'en', fromNothing = false } = options
  const merge = options.mode === 'merge'
  const layouts = chooseLayouts(sheets, options, cellContext(base))
  const sheetNames = sheets.map(({ name }) => name)

  // A roster's headers may name stations that another sheet defines.
  const known = outline(base, tablesOf(layouts, options, base), merge)
  const moduleIds = known.modules.map(({ id }) => id)
  const read = (into: Draft) => {
    const questions = new Questions(options.answers)
    const tables = tablesOf(layouts, options, known, questions)
    const referents = outline(into, tables, merge)
    return {
      tables,
      referents,
      questions,
      applied: applyTables(into, tables, referents, merge, { sheetNames, moduleIds }),
    }
  }
  // Once the things that the cells imply exist, “Delivery” and “delivery” are read as the same one.
  const first = read(base)
  const implied = withImpliedThings(base, first.applied.draft, fromNothing)
  const hasTooManyFaults =
    first.tables.flatMap((table) => table.problems).filter(isError).length > MOST_FAULTS
  const { tables, referents, questions, applied } =
    implied.notes.length && !hasTooManyFaults ? read(implied.draft) : first
  const context = cellContext(referents, language)

  const problems: ImportProblem[] = [
    ...sheetProblems(layouts, tables, options),
    ...tables.flatMap((table) => table.problems),
    ...(options.sheets ? [] : sheetWarnings(sheets, tables, context)),
    ...implied.notes,
    ...(hasTooManyFaults
      ? []
      : problemsByCell(reviewDraft(applied.draft).problems, applied, tables, questions, language)),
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
  const tasks = applied.draft.tasks.filter((_, index) => applied.origins.has(`tasks/${index}`))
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
    // Those that need an answer come first.
    questions: [...questions.asked.values()].sort(
      (a, b) => Number(Boolean(a.otherwise)) - Number(Boolean(b.otherwise)),
    ),
    week: usable && tasks.length > 0 ? weekOf(tasks, applied.draft) : undefined,
    shape: shapeOf(layouts),
    draft: usable ? applied.draft : null,
  }
}
