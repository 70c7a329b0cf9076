// What the end of a range, or a column End, is the end of.
import type { CellContext } from '../../../shared/cells/codec.ts'
import { message } from '../../../shared/messages/index.ts'
import { DAY, parseClock } from '../../../shared/model/clock.ts'
import { headerOf, rewrite, textOf, valueOf, type Run, type Step } from './run.ts'

/** Minutes from a run's start to its end; undefined unless both can be read. */
export function minutesUntil(run: Run, context: CellContext, until = 'end'): number | undefined {
  const [start, end] = ['earliest', until].map((field) => valueOf<string>(run, field, context))
  return start && end ? (parseClock(end) - parseClock(start) + DAY) % DAY : undefined
}

export const lengthOf = (run: Run, context: CellContext) =>
  valueOf<unknown>(run, 'workload', context) ?? valueOf<unknown>(run, 'serviceMinutes', context)

export const hasLengthColumn = (run: Run): boolean =>
  [...run.facts.keys()].some((field) => /^(workload|serviceMinutes)/.test(field))

export const hasLength = (run: Run): boolean =>
  [...run.facts].some(([field, { text }]) => text && /^(workload|serviceMinutes)/.test(field))

/** The field that an end fills: it may close a repeat, close the window for starting, or be when the work is over. */
function meaningOfEnd(run: Run, endsMatchLengths: boolean, isUpdate: boolean, context: CellContext): string {
  const { table, facts } = run
  const [end, span] = [facts.get('end'), minutesUntil(run, context)]
  const params = { start: textOf(run, 'earliest'), end: textOf(run, 'end') }
  const period = valueOf<number>(run, 'everyMinutes', context)
  if (textOf(run, 'latest')) return 'finish-by'
  if (span === undefined) return 'latest-start'
  if (period && span >= period && !textOf(run, 'until')) return 'until'
  if (/window|时间窗/i.test(headerOf(run, 'end'))) return 'latest-start'
  if (!hasLength(run) && !isUpdate && span > 0) return table.ask('end-only', end, params) ?? ''
  const isRange = end?.column === facts.get('earliest')?.column
  if (isRange && !endsMatchLengths) return 'latest-start'
  return (
    table.ask('end', end, params, { otherwise: endsMatchLengths && !isRange ? 'exact' : 'latest-start' }) ??
    ''
  )
}

export const settleEnds: Step = (runs, { context, isUpdate }) => {
  const ended = runs.filter((run) => textOf(run, 'end'))
  const endsMatchLengths = ended.every(
    (run) => !hasLength(run) || minutesUntil(run, context) === lengthOf(run, context),
  )
  for (const run of ended) {
    const [meaning, end] = [meaningOfEnd(run, endsMatchLengths, isUpdate(run), context), textOf(run, 'end')]
    if (meaning === 'until') rewrite(run, 'until', end, 'end')
    if (meaning === 'length') rewrite(run, 'workload', String(minutesUntil(run, context)), 'end')
    if (meaning === 'finish-by' && !textOf(run, 'finishBy')) rewrite(run, 'finishBy', end, 'end')
    if (/^(latest-start|finish-by)$/.test(meaning) && !textOf(run, 'latest'))
      rewrite(run, 'latest', end, 'end')
  }
  const hasWindows = runs.some((run) => textOf(run, 'end') || textOf(run, 'latest'))
  for (const run of runs) {
    const { table } = run
    const keepsLatest =
      isUpdate(run) && /earliest|最早/i.test(table.layout.headers[table.columnOf('earliest')] ?? '')
    if (run.facts.has('latest') || keepsLatest || !valueOf(run, 'earliest', context)) continue
    rewrite(run, 'latest', textOf(run, 'earliest'), 'earliest')
    if (!hasWindows)
      table.warnOnce('latest', message('import.noLatest'), { row: table.layout.headerRow || undefined })
  }
  return runs
}
