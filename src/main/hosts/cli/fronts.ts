import { DAY } from '../../../shared/model/clock.ts'
import type { Front, Plan } from '../../../shared/model/front.ts'
import { taskStarts } from '../../../shared/model/planned-trips.ts'
import { counted, deliver, EXIT, note, print, printTable, type OutputOptions } from './output.ts'

const MOST_ROWS = 21

/** A plan's figures as people read them, under their headings. The second objective follows the workload. */
const figuresOf = ({ workload, reserveMinutes, missedCalls }: Plan): Record<string, string | number> => ({
  'Workload (min)': workload,
  ...(missedCalls !== undefined && { 'Calls a day that wait': missedCalls.toFixed(3) }),
  'Reserve (min)': reserveMinutes,
  'Robots free': (reserveMinutes / DAY).toFixed(2),
})
export const planHead = ([first]: readonly Plan[]): string[] => Object.keys(figuresOf(first))
export const planCells = (plan: Plan): (string | number)[] => Object.values(figuresOf(plan))

/** A long front is shown at even steps, both ends included. */
export function printPlans({ plans, date }: Front): void {
  const shown = Math.min(plans.length, MOST_ROWS)
  const step = (plans.length - 1) / Math.max(1, shown - 1)
  const indexes = Array.from({ length: shown }, (_, row) => Math.round(row * step))
  print(`${counted(plans.length, 'plan')} for ${date}${shown < plans.length ? `; ${shown} of them:` : ':'}`)
  printTable(
    ['Plan', ...planHead(plans)],
    indexes.map((index) => [index + 1, ...planCells(plans[index])]),
  )
}

export function shortfallLines({ date, algorithm, outcome, partial, causes = [] }: Front): string[] {
  const section = (title: string, lines: string[] = []) =>
    lines.length ? ['', title, ...lines.map((line) => `  ${line}`)] : []
  const placed = partial?.robots.flatMap(({ trips }) => taskStarts(trips)).length ?? 0
  // A re-plan's search has no budget to raise.
  const advice = algorithm === 'replan' ? '' : ': a longer search (--seconds) could find it'
  return [
    outcome === 'impossible'
      ? `No complete plan is possible for ${date}.`
      : `No complete plan was found for ${date}, though one may exist${advice}.`,
    ...(partial ? [`The best partial plan places ${counted(placed, 'task')}.`] : []),
    ...section(
      'Left out:',
      partial?.unassigned?.map(({ task, reason }) => `${task}: ${reason}`),
    ),
    ...section(
      'Cover that falls short:',
      partial?.uncovered?.map(
        (gap) => `${gap.module}, ${gap.from} to ${gap.to}: ${gap.ready} of ${gap.robots} ready`,
      ),
    ),
    ...section(
      'What to change:',
      causes.map(({ text }) => text),
    ),
  ]
}

/** Delivers a front. One with no complete plan says why, and sets exit code 3. */
export async function deliverFront(
  front: Front,
  options: OutputOptions,
  show: (front: Front) => void = printPlans,
): Promise<void> {
  if (front.plans.length > 0) return deliver(front, options, () => show(front))
  const why = shortfallLines(front).join('\n')
  await deliver(front, options, () => print(why))
  if (options.json) note(why)
  process.exitCode = EXIT.noCompletePlan
}
