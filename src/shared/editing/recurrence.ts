// When a task runs: read back in words, and changed for a single date.
import { formatListIn } from '../messages/formats.ts'
import { message, say, type Language, type Message } from '../messages/index.ts'
import { WEEKDAYS, type Weekday } from '../model/clock.ts'
import { runsWhere } from '../model/spans.ts'
import type { DraftTask } from './draft.ts'

export type Recurrence = Pick<DraftTask, 'earliest' | 'repeat' | 'days' | 'dates' | 'skipDates'>

const MOST_NAMED_DATES = 3

const sayAll = (phrases: Message[], language: Language): string =>
  phrases.map((phrase) => say(phrase, language)).join(say(message('editing.comma'), language))

function repeatPhrases({ earliest, repeat }: Recurrence): Message[] {
  if (!repeat) return []
  const [hours, minutes] = [Math.floor(repeat.everyMinutes / 60), repeat.everyMinutes % 60]
  let every = message('editing.everyHoursMinutes', { hours, minutes })
  if (hours === 0) every = message('editing.everyMinutes', { minutes })
  else if (minutes === 0) every = message('editing.everyHours', { hours })
  return [every, message('editing.fromTo', { from: earliest ?? '…', to: repeat.until })]
}

function dayPhrases(days: readonly Weekday[], language: Language): Message[] {
  const runs = runsWhere([0, WEEKDAYS.length], (day) => days.includes(WEEKDAYS[day]))
  if (runs.length === 0) return [message('editing.never')]
  return runs.flatMap(([first, end]) => {
    const names = WEEKDAYS.slice(first, end).map((day) => message(`editing.${day}`))
    if (names.length === WEEKDAYS.length) return message('editing.everyDay')
    if (names.length < 3) return names
    return message('editing.fromTo', {
      from: say(names[0], language),
      to: say(names[names.length - 1], language),
    })
  })
}

function nameDates(dates: readonly string[], language: Language): string {
  if (dates.length > MOST_NAMED_DATES)
    return say(message('editing.dateCount', { count: dates.length }), language)
  return formatListIn(language, dates.toSorted())
}

/** "every 2 h, 22:00 to 04:00, Mon to Fri" */
export function describeRecurrence(recurrence: Recurrence, language: Language): string {
  const { days = WEEKDAYS, dates, skipDates = [] } = recurrence
  const phrases = repeatPhrases(recurrence)
  if (dates?.length) phrases.push(message('editing.onlyOn', { dates: nameDates(dates, language) }))
  else phrases.push(...dayPhrases(dates ? [] : days, language))
  if (skipDates.length > 0) phrases.push(message('editing.notOn', { dates: nameDates(skipDates, language) }))
  return sayAll(phrases, language)
}

/** Skips a date, or stops skipping it, in place. */
export function setSkipped(task: Recurrence, date: string, skipped: boolean): void {
  const others = task.skipDates?.filter((other) => other !== date) ?? []
  task.skipDates = skipped ? [...others, date].sort() : others
  if (task.skipDates.length === 0) delete task.skipDates
}
