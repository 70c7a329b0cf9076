// A run is a task in the making: the facts that a roster has given about it so far, each still as text.
import type { CellContext, Reading } from '../../../shared/cells/codec.ts'
import { message, type Message } from '../../../shared/messages/index.ts'
import { WEEKDAYS, type Weekday } from '../../../shared/model/clock.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { refuse } from '../../../shared/problem.ts'
import type { Row } from '../sheets/sheet.ts'
import type { Table } from '../tables/table.ts'
import { rosterColumn } from './columns.ts'

export interface Fact {
  /** Empty where the cell is. */
  text: string
  /** The cell that it came from, so that a problem can point there. */
  row?: number
  column?: number
  /** Why it cannot be used, where its own column would not say. */
  problem?: Message
}

export interface Run {
  table: Table
  row: Row
  /** By field, or by the role of a roster's column. */
  facts: Map<string, Fact>
}

/** What every step may know beside the runs. */
export interface RosterContext {
  context: CellContext
  /** Those of the scenario and the file, without any that the import makes up. */
  moduleIds: string[]
  /** The names of all the file's sheets. */
  sheetNames: string[]
  /** Whether a run only updates a task that exists, and so need not be complete. */
  isUpdate(run: Run): boolean
}

export type Step = (runs: Run[], setting: RosterContext) => Run[]

export const textOf = (run: Run, field: string): string => run.facts.get(field)?.text ?? ''

/** The header over the cell that a field's text came from. */
export const headerOf = (run: Run, field: string): string =>
  run.table.layout.headers[run.facts.get(field)?.column ?? -1] ?? ''

export const copyOf = (run: Run): Run => ({ ...run, facts: new Map(run.facts) })

/** Gives a field a new text, which is traced to the cell of `source`. */
export function rewrite(run: Run, field: string, text: string, source = field): void {
  run.facts.set(field, { ...run.facts.get(source), text })
}

export function reject(run: Run, field: string, problem: Message, source = field): void {
  run.facts.set(field, { text: '', ...run.facts.get(source), problem })
}

// A long roster has few distinct times, modules and lengths.
const readings = new WeakMap<CellContext, Map<string, Reading<unknown>>>()

export function readAs<Value>(field: string, text: string, context: CellContext): Reading<Value> {
  const known = readings.get(context) ?? new Map<string, Reading<unknown>>()
  const key = `${field} ${text}`
  const reading = known.get(key) ?? rosterColumn(field)?.read(text, context) ?? { value: undefined }
  readings.set(context, known.set(key, reading))
  return reading as Reading<Value>
}

export const valueOf = <Value>(run: Run, field: string, context: CellContext): Value | undefined =>
  readAs<Value | undefined>(field, textOf(run, field), context).value

export const daysText = (days: Weekday[]): string => WEEKDAYS.filter((day) => days.includes(day)).join(', ')

/** A new fact replaces an old one, but days narrow each other: “Weekdays” and “not Wed” leave four. */
export function addFact(run: Run, field: string, fact: Fact, context: CellContext): void {
  const old = run.facts.get(field)
  if (old?.text && fact.text === '') return
  if (field !== 'days' || !old?.text) return void run.facts.set(field, fact)
  const [before, now] = [old, fact].map(({ text }) => readAs<Weekday[] | undefined>(field, text, context))
  if (old.problem || before.problem || (!now.value && !now.problem)) return
  if (!before.value || !now.value) return void run.facts.set(field, fact)
  const common = before.value.filter((day) => now.value?.includes(day))
  const problem = message('rosters.daysDisagree', { one: quote(old.text), other: quote(fact.text) })
  run.facts.set(field, common.length ? { ...fact, text: daysText(common) } : { ...fact, problem })
}

/** Like `flatMap`, but it refuses a file that multiplies past what a scenario can hold, even once days are joined. */
export function expand(runs: Run[], parts: (run: Run) => Run[]): Run[] {
  let count = 0
  return runs.flatMap((run) => {
    const made = parts(run)
    for (const part of made) count += textOf(part, 'days') || textOf(part, 'dates') ? 1 / WEEKDAYS.length : 1
    checkRunCount(Math.floor(count))
    return made
  })
}

export function checkRunCount(count: number): void {
  if (count > LIMITS.tasks) refuse(message('rosters.tooManyTasks', { most: LIMITS.tasks }))
}
