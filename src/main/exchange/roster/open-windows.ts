// A roster may give only one end of a task's window: “Deliver by 08:00”, “8点前”, “after 14:00”.
import { DAY, DayClock } from '../../../shared/model/clock.ts'
import { lengthOf } from './ends.ts'
import { NO_EARLIER, NO_LATER } from './phrases.ts'
import { readAs, rewrite, textOf, valueOf, type Step } from './run.ts'

const SPARE_MINUTES = { choices: ['15', '30', '60', '120'], otherwise: '60', accepts: /^\d{1,3}$/ }

const [DEADLINE, OPEN_START] = [NO_LATER, NO_EARLIER].map(
  ({ before, after }) => new RegExp(`^(?:${before})|(?:${after})$`, 'gi'),
)

/** Takes the words off such a time, and keeps what they meant. */
export const readOpenEnds: Step = (runs, { context }) => {
  for (const run of runs) {
    const timeIn = (field: string, words: RegExp) => {
      const time = textOf(run, field).replace(words, '')
      return time !== textOf(run, field) && !readAs('earliest', time, context).problem ? time : undefined
    }
    const [finish, deadline] = ['finishBy', 'earliest'].map((field) => timeIn(field, DEADLINE))
    const start = timeIn('earliest', OPEN_START)
    if (finish) rewrite(run, 'finishBy', finish)
    if (start) for (const field of ['earliest', 'openStart']) rewrite(run, field, start, 'earliest')
    else if (deadline && !textOf(run, 'finishBy')) {
      rewrite(run, 'finishBy', deadline, 'earliest')
      rewrite(run, 'earliest', '')
    }
  }
  return runs
}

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
    const early = Number(run.table.ask('early', run.facts.get('deadline'), { time }, SPARE_MINUTES))
    const latest = (clock.minute(time) || DAY) - (Number(lengthOf(run, context)) || 0)
    rewrite(run, 'finishBy', time, 'deadline')
    rewrite(run, 'earliest', clock.time(Math.max(0, latest - early)), 'deadline')
    rewrite(run, 'latest', clock.time(Math.max(0, latest)), 'deadline')
  }
  return runs
}

/** “After 14:00” may wait a while, though not so long that the work runs past the planning day. */
export const closeOpenStarts: Step = (runs, { context }) => {
  const clock = new DayClock(new DayClock(context.dayEnd).time(1))
  for (const run of runs) {
    const time = run.facts.has('openStart') && valueOf<string>(run, 'earliest', context)
    // “From 06:00” is also how a repeat begins.
    if (!time || ['latest', 'end', 'until', 'everyMinutes'].some((field) => textOf(run, field))) continue
    const late = Number(run.table.ask('late', run.facts.get('openStart'), { time }, SPARE_MINUTES))
    const [start, last] = [clock.minute(time), DAY - (Number(lengthOf(run, context)) || 1)]
    rewrite(run, 'latest', clock.time(Math.max(start, Math.min(start + late, last))), 'openStart')
  }
  return runs
}
