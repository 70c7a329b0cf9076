// How often in a day a run comes round.
import { fold, withDigits } from '../../../shared/cells/text.ts'
import { message } from '../../../shared/messages/index.ts'
import { DAY } from '../../../shared/model/clock.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { minutesUntil } from './ends.ts'
import { headerOf, reject, rewrite, textOf, valueOf, type Run, type Step } from './run.ts'

const isLikelyMinutes = (number: number): boolean => number > 12 && number !== 24

/** A small bare number under Frequency or Every may be a count, hours or minutes. */
export const settleBareFrequencies: Step = (runs) => {
  for (const run of runs) {
    const fact = run.facts.get('everyMinutes')
    const value = fold(textOf(run, 'everyMinutes'))
    if (!fact || !/^\d+$/.test(value)) continue
    if (isLikelyMinutes(Number(value)) || /min|分/i.test(headerOf(run, 'everyMinutes'))) continue
    const answer = run.table.ask('frequency', fact, { value })
    if (answer === undefined)
      reject(run, 'everyMinutes', message('rosters.bareFrequency', { value: fact.text }))
    if (answer === 'hours') rewrite(run, 'everyMinutes', `${fact.text} h`)
    if (answer !== 'times') continue
    rewrite(run, 'timesADay', fact.text, 'everyMinutes')
    rewrite(run, 'everyMinutes', '')
  }
  return runs
}

const COUNT_WORDS: [RegExp, number][] = [
  [/twice|^b/, 2],
  [/three|^t/, 3],
  [/four|^q\.?i|qds/, 4],
]

/** The number in “BID”, “3 times a day” or “每周两次”. */
export function countIn(text: string): number {
  const digits = /\d+(?!.*\d)/.exec(withDigits(fold(text)))
  return digits ? Number(digits[0]) : (COUNT_WORDS.find(([words]) => words.test(fold(text)))?.[1] ?? 1)
}

/** “Twice a day” does not say when. The row must list both times, or give the last, so that they can be spaced evenly. */
export const checkTimesADay: Step = (runs, { context }) => {
  const counted = runs.filter((run) => textOf(run, 'timesADay') && !textOf(run, 'everyMinutes'))
  const keyOf = (run: Run) =>
    [run.table.index, ...['id', 'name', 'days'].map((field) => textOf(run, field))].join('\n')
  for (const own of Map.groupBy(counted, keyOf).values())
    for (const run of own) {
      const count = countIn(textOf(run, 'timesADay'))
      if (count > 0 && own.length >= count) continue
      const gap = (minutesUntil(run, context, 'until') ?? 0) / (count - 1)
      if (gap >= 1) rewrite(run, 'everyMinutes', String(Math.floor(gap)), 'timesADay')
      else
        reject(
          run,
          'repeat',
          message('rosters.needsTimes', { value: quote(textOf(run, 'timesADay')), count }),
          'timesADay',
        )
    }
  return runs
}

/** How often and until when become the task's one repeat. */
export const settleRepeats: Step = (runs, { context }) => {
  for (const run of runs) {
    const [every, until] = [run.facts.get('everyMinutes'), textOf(run, 'until')]
    if (every && !run.facts.has('repeat')) rewrite(run, 'repeat', '', 'everyMinutes')
    const written = textOf(run, 'repeat')
    const period = valueOf<number>(run, 'everyMinutes', context)
    if (every?.problem) reject(run, 'repeat', every.problem, 'everyMinutes')
    else if (run.facts.get('repeat')?.problem) continue
    else if (every && !until && (period ?? 0) > DAY)
      reject(run, 'repeat', message('rosters.longRepeat', { value: quote(every.text) }), 'everyMinutes')
    else if (every?.text) {
      rewrite(run, 'repeat', `${period ?? every.text} until ${until || context.dayEnd}`, 'everyMinutes')
      if (until && !valueOf(run, 'until', context)) rewrite(run, 'repeat', textOf(run, 'repeat'), 'until')
      if (!until)
        run.table.warnOnce(
          'until',
          message('rosters.noUntil', { value: quote(every.text), time: context.dayEnd }),
          every,
        )
    } else if (valueOf(run, 'until', context) && !written)
      reject(run, 'repeat', message('cell.badRepeat', { value: quote(until) }), 'until')
  }
  return runs
}
