// A roster may say only when a task must be done: “Deliver by 08:00”, “8点前”.
import { DAY, DayClock } from '../../../shared/model/clock.ts'
import { lengthOf } from './ends.ts'
import { rewrite, textOf, valueOf, type Step } from './run.ts'

/** Until the times are split and settled, a lone deadline stands in for the start. */
export const standInDeadlines: Step = (runs, { isUpdate }) => {
  for (const run of runs) {
    const isAlone = textOf(run, 'finishBy') && !textOf(run, 'earliest') && !textOf(run, 'latest')
    // One deadline cannot hold for each run of a repeat.
    const repeats = textOf(run, 'everyMinutes') || textOf(run, 'repeat')
    if (!isAlone || repeats || run.table.isTemplate || isUpdate(run)) continue
    for (const field of ['earliest', 'deadline']) rewrite(run, field, textOf(run, 'finishBy'), 'finishBy')
    rewrite(run, 'finishBy', '')
  }
  return runs
}

/** The task may start from a while before its last possible start, though not before the planning day does. */
export const startBeforeDeadlines: Step = (runs, { context }) => {
  const clock = new DayClock(new DayClock(context.dayEnd).time(1))
  for (const run of runs) {
    const time = run.facts.has('deadline') && valueOf<string>(run, 'earliest', context)
    if (!time) continue
    const choices = { choices: ['15', '30', '60', '120'], otherwise: '60', accepts: /^\d{1,3}$/ }
    const early = Number(run.table.ask('early', run.facts.get('deadline'), { time }, choices))
    const latest = (clock.minute(time) || DAY) - (Number(lengthOf(run, context)) || 0)
    rewrite(run, 'finishBy', time, 'deadline')
    rewrite(run, 'earliest', clock.time(Math.max(0, latest - early)), 'deadline')
    rewrite(run, 'latest', clock.time(Math.max(0, latest)), 'deadline')
  }
  return runs
}
