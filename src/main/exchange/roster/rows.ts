// The first steps: each row becomes a run, and its cells become facts about the fields that they speak of.
import type { CellContext } from '../../../shared/cells/codec.ts'
import { message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import type { Table } from '../tables/table.ts'
import { clausesOf, readLabel, readPhrase } from './phrases.ts'
import { addFact, copyOf, expand, readAs, rewrite, textOf, type Fact, type Run, type Step } from './run.ts'

export const DITTO = /^(["“”〃]|''|ditto|do\.|same|(same )?as above|同上|同前)$/i
/** What people write once for a group of rows. */
const GROUPING = [
  'id',
  'name',
  'module',
  'days',
  'dates',
  'earliest',
  'partOfDay',
  'place',
  'stops',
  'pickUp',
  'dropOff',
  'robot',
]
/** What belongs to one time of a task, and is not carried to its next. */
const OF_ONE_TIME = [
  'earliest',
  'latest',
  'end',
  'finishBy',
  'dropEarliest',
  'repeat',
  'everyMinutes',
  'until',
]

function factsOfRow({ table, row }: Omit<Run, 'facts'>): Run['facts'] {
  const facts: Run['facts'] = new Map()
  table.columns.forEach((column, at) => {
    if (!column || column.field === 'timetable' || column.field === 'notes') return
    const field = column.field === 'window' ? 'earliest' : column.field
    const text = [field === 'via' && facts.get(field)?.text, table.textAt(row, at)].filter(Boolean).join('\n')
    if (text || !facts.get(field)?.text) facts.set(field, { text, row: row.number, column: at })
  })
  return facts
}

/** Whether an empty cell stands for the one above: it lies left of all that its row says, or the row has no name. */
function inherits(run: Run, field: string, column: number): boolean {
  const said = [...run.facts].filter(([, { text }]) => text)
  const isLeftOf = (fields: string[]) =>
    said.every(([own, fact]) => !fields.includes(own) || (fact.column ?? 0) > column)
  const names = ['id', 'name'].filter((name) => run.facts.has(name))
  if (names.length > 0 && names.every((name) => !textOf(run, name)) && !OF_ONE_TIME.includes(field))
    return true
  if (field === 'days' || field === 'dates')
    return isLeftOf(['name', 'module', 'earliest', ...(run.table.hasOwnIds ? [] : ['id'])])
  return GROUPING.includes(field) && isLeftOf(said.map(([own]) => own))
}

/** Rows that are left out still count here, since the day or ward of a group may be written in one. */
export function runsOf(table: Table, context: CellContext): Run[] {
  const kept = new Set(table.rows)
  const dayTexts = table.rows.map(({ cells }) => cells[table.columnOf('days')]).filter(Boolean)
  const hasLoneDays = dayTexts.every(
    (text) => readAs<string[] | undefined>('days', text, context).value?.length === 1,
  )
  let above: Run | undefined
  return table.body.flatMap((row) => {
    if (table.headings.has(row)) {
      above = undefined
      return []
    }
    const run = { table, row, facts: factsOfRow({ table, row }) }
    const carried = [...run.facts].filter(([field, { text, column = 0 }]) => {
      const value = above && !table.isTemplate && textOf(above, field)
      if (!value || text) return value && DITTO.test(text)
      const [where, params] = [{ row: row.number, column }, { value: quote(value) }]
      if (inherits(run, field, column)) return table.ask('blanks', where, params) === 'above'
      return field === 'days' && hasLoneDays && table.ask('blank-days', where, params) === 'above'
    })
    for (const [field] of carried) run.facts.set(field, above?.facts.get(field) as Fact)
    above = run
    return kept.has(row) ? { ...run, facts: new Map(run.facts) } : []
  })
}

const WHEN = ['earliest', 'days', 'dates', 'skipDates', 'repeat', 'everyMinutes']
const ENDS = ['latest', 'end', 'finishBy']
const NOTHING = /^([-–—/]+|n\/a)$/i
/** WardHive knows no holidays, but the weekdays beside them still hold. */
const HOLIDAYS =
  /[ ,;(，（]+(?:(?:not|except|excl\w*\.?|incl\w*\.?|and|&)(?: on)? (?:bank |public )?holidays|[不含除法定]*节假日(?:除外|外|休息)?)[)）]?$/i

/** What a cell about “when” says: Time may hold “Mon 08:00”, and Frequency “Daily” or “MWF”. */
function factsInCell(field: string, text: string, context: CellContext): Record<string, string> {
  const reads = (as: string) => !readAs(as, text, context).problem
  const isRepeat = field === 'repeat' || field === 'everyMinutes'
  if (isRepeat && NOTHING.test(text)) return {}
  if (reads(isRepeat ? 'everyMinutes' : field)) return { [isRepeat ? 'everyMinutes' : field]: text }
  if (field === 'skipDates') return reads('days') ? { days: `daily except ${text}` } : { skipDates: text }
  const { facts, isWhole } = readPhrase(text, context)
  if (ENDS.includes(field))
    return { [field]: isWhole && facts.dates && facts.earliest ? facts.earliest : text }
  const isCount = field === 'days' && /^\d ?\/ ?7$/.test(text)
  if (
    !isWhole ||
    isCount ||
    Object.keys(facts).every((own) => ['partOfDay', 'place', 'module', 'robot'].includes(own))
  ) {
    if (facts.seldom && field !== 'earliest') return { seldom: text }
    if (!isRepeat) return { [field]: text }
    return reads('days') && !reads('repeat') ? { days: text } : { repeat: text }
  }
  if (facts.seldom) return { ...facts, seldom: text }
  const { workload, ...others } = facts
  return isRepeat && workload ? { ...others, everyMinutes: workload } : facts
}

/** “Mon 08:00, Wed 09:00” is two runs. */
export const splitClauses: Step = (runs, { context }) =>
  expand(runs, (run) => {
    const clauses = clausesOf(textOf(run, 'earliest'))
    const standsAlone = (clause: string) =>
      ['days', 'earliest'].every((field) => readLabel(clause, context)?.[field])
    if (clauses.length < 2 || !clauses.every(standsAlone)) return [run]
    return clauses.map((clause) => {
      const copy = copyOf(run)
      rewrite(copy, 'earliest', clause)
      return copy
    })
  })

export const sortOutCells: Step = (runs, { context }) => {
  for (const run of runs) {
    const cells = [...WHEN, ...ENDS].flatMap((field) => {
      const fact = run.facts.get(field)
      return fact?.text ? { field, fact } : []
    })
    for (const { field } of cells) rewrite(run, field, '')
    for (const { field, fact } of cells) {
      const said = fact.text.length < 100 ? fact.text.replace(HOLIDAYS, '') : fact.text
      if (said !== fact.text) run.table.warn(message('rosters.noHolidays', { value: quote(fact.text) }), fact)
      for (const [own, text] of Object.entries(factsInCell(field, said, context))) {
        const times = own === 'earliest' && textOf(run, own)
        addFact(run, own, { ...fact, text: times ? `${times}; ${text}` : text }, context)
      }
    }
  }
  return runs
}
