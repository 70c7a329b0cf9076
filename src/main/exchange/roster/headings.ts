// A sheet's name, a title and the headings between rows speak for every row under them.
import type { CellContext } from '../../../shared/cells/codec.ts'
import { tidy } from '../../../shared/cells/text.ts'
import { message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import type { Row } from '../sheets/sheet.ts'
import type { Table } from '../tables/table.ts'
import { daysOfMonth } from './header.ts'
import { MONTH_OF_YEAR, mentionsSchedule, mentionsTime, readLabel, readPhrase } from './phrases.ts'
import { addFact, textOf, type Fact, type Run, type RosterContext, type Step } from './run.ts'

type Scope = Map<string, Fact>

const HOW_OFTEN = ['days', 'dates', 'seldom', 'timesAWeek', 'timesADay', 'everyMinutes']

export const headingText = ({ cells }: Row): string => [...new Set(cells.filter(Boolean))].join(', ')

export const titlesOf = ({ layout }: Table): Row[] =>
  layout.sheet.rows
    .filter(({ number }) => number < layout.headerRow)
    .slice(0, layout.headerCells.length > 1 ? -1 : undefined)

/**
 * Weekdays always count. Anything else in a title or a sheet's name counts only where the file is divided by it:
 * a lone “Ward 5” says whose roster this is, and a lone date when it was printed.
 */
function dividingFields(tables: Table[], { sheetNames, context }: RosterContext): Set<string> {
  const rows = tables.flatMap((table) => [...titlesOf(table), ...table.headings])
  const said = [...sheetNames, ...rows.map(headingText)].flatMap((text) =>
    Object.entries(readLabel(text, context) ?? {}),
  )
  const fields = [...Map.groupBy(said, ([field]) => field)].filter(
    ([, own]) => new Set(own.map(([, text]) => text)).size > 1,
  )
  // Beside a sheet Daily, a sheet Weekly is no longer just the roster of a week.
  const rhythms = sheetNames
    .flatMap((name) => Object.keys(readLabel(name, context) ?? {}))
    .filter((field) => ['days', 'seldom', 'timesAWeek'].includes(field))
  const dividing = new Set([
    'days',
    'partOfDay',
    ...fields.map(([field]) => field),
    ...(rhythms.length > 1 ? rhythms : []),
  ])
  // Whoever imports only the sheet Week A has chosen between the weeks.
  if (tables.length === 1 && tables[0].headings.size === 0) dividing.delete('seldom')
  return dividing
}

const DATES_THE_FILE = /commenc|w\/c|start|begin|from|print|updat|issued|revis|更新|打印|制表/i

/** The weekdays of “Sluice - Tue” and “Saturday cleaning list” hold, though the rest is not understood. */
function daysBeside(text: string, context: CellContext): string | undefined {
  const [said, other] = text
    .split(/ [-–—] |[:：()（）]/)
    .filter(mentionsTime)
    .map(tidy)
  if (!said || other || DATES_THE_FILE.test(text)) return undefined
  const {
    facts: { days, module, ...more },
    rest,
    isWhole,
  } = readPhrase(said, context)
  if (!days || Object.keys(more).length > 0 || mentionsTime(rest)) return undefined
  // “Sun lounge” names no day.
  return isWhole || (said.startsWith(days) && /day|end|[周期]|\w\W+\w/i.test(days)) ? days : undefined
}

function openingScopes(table: Table, dividing: Set<string>, context: CellContext): Scope[] {
  const titles = titlesOf(table).map((row) => ({
    text: headingText(row),
    row: row.number as number | undefined,
  }))
  const scopes: Scope[] = [new Map(), new Map()]
  for (const { text, row } of [{ text: table.layout.sheet.name, row: undefined }, ...titles]) {
    const facts = Object.entries(readLabel(text, context) ?? {}).filter(([field]) => dividing.has(field))
    for (const [field, said] of facts) scopes[row ? 1 : 0].set(field, { text: said, row })
    const { place, workload, ...when } = readPhrase(text, context).facts
    const matters = place ? Object.keys(when).length > 0 : mentionsSchedule(text, context)
    const namesItsMonth = MONTH_OF_YEAR.test(text) && daysOfMonth(table.layout.headers).length > 0
    if (facts.length > 0 || !matters || namesItsMonth) continue
    const days = daysBeside(text, context)
    if (days) scopes[row ? 1 : 0].set('days', { text: days, row })
    const params = { text: quote(text) }
    table.warn(
      days ? message('rosters.onlyDays', { ...params, days }) : message('rosters.headingIgnored', params),
      { row },
    )
  }
  return scopes
}

const WHERE_AND_WHO = ['place', 'stops', 'robot', 'module', 'partOfDay']

/** A heading holds until the next of its own kind: “Morning” does not end “Monday”. */
function follow(table: Table, heading: Row, scope: Scope, context: CellContext): void {
  const [text, row] = [headingText(heading), heading.number]
  const hasNames = table.columnOf('id') >= 0 || table.columnOf('name') >= 0
  const label =
    readLabel(text, context) ?? (hasNames || mentionsSchedule(text, context) ? undefined : { name: text })
  const hasRows = row < (table.rows.at(-1)?.number ?? 0)
  const isOfDays = label ? HOW_OFTEN.some((field) => field in label) : mentionsSchedule(text, context)
  const ended = [...(isOfDays ? [...HOW_OFTEN, 'partOfDay'] : []), ...(label ? [] : WHERE_AND_WHO), 'stopped']
  // “Monday” does not end “Week A”.
  const isWithinWeek = label?.days && /week \w$|[单双]周/i.test(scope.get('seldom')?.text ?? '')
  for (const field of ended) if (field !== 'seldom' || !isWithinWeek) scope.delete(field)
  for (const [field, said] of Object.entries(label ?? {})) scope.set(field, { text: said, row })
  if (label && hasRows) return
  if (hasRows && readPhrase(text, context).facts.seldom) return void scope.set('seldom', { text, row })
  const days = hasRows && daysBeside(text, context)
  if (days) {
    scope.set('days', { text: days, row })
    return table.warn(message('rosters.onlyDays', { text: quote(text), days }), { row })
  }
  const code = hasRows || mentionsSchedule(text, context) ? 'rosters.headingIgnored' : 'import.rowSkipped'
  table.warn(message(code, { text: quote(text) }), { row })
}

/** A row's own cell outweighs a heading, and a heading the sheet's name. Days narrow each other. */
function applyScope(run: Run, scope: Scope, context: CellContext): void {
  for (const [field, fact] of scope)
    if (field === 'days' || !textOf(run, field)) addFact(run, field, fact, context)
}

export const readHeadings: Step = (runs, known) => {
  const { context } = known
  const byTable = Map.groupBy(runs, ({ table }) => table)
  const dividing = dividingFields([...byTable.keys()], known)
  for (const [table, own] of byTable) {
    const [sheet, scope] = openingScopes(table, dividing, context)
    const byRow = new Map(own.map((run) => [run.row, run]))
    for (const row of table.body) {
      const run = byRow.get(row)
      if (table.headings.has(row)) follow(table, row, scope, context)
      else if (run) for (const facts of [scope, sheet]) applyScope(run, facts, context)
    }
  }
  return runs
}
