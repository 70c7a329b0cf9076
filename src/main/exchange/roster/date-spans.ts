// “4–8 Jan 2027” is each date from the one to the other.
import { readDate } from '../../../shared/cells/calendar.ts'
import { attempt } from '../../../shared/cells/codec.ts'
import { splitList } from '../../../shared/cells/lists.ts'
import { fold } from '../../../shared/cells/text.ts'
import { RANGE_WORD } from '../../../shared/cells/times.ts'
import { range } from '../../../shared/collections.ts'
import { message } from '../../../shared/messages/index.ts'
import { addDays, weekdayOf, type Weekday } from '../../../shared/model/clock.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { refuse } from '../../../shared/problem.ts'
import { DATE_FIELDS, MOST_DATES } from './days.ts'
import { readAs, reject, rewrite, textOf, valueOf, type Step } from './run.ts'

const LONGEST = 50
const MOST_IN_ALL = 100_000
const dateIn = (text: string) => attempt(() => readDate(text)).value

/** What the two ends share is written once: before the first, as in 2027年1月4日至8日, or after the last. */
function endsOf(left: string, right: string): (string | undefined)[] {
  const [, year = '', month = ''] = /^(\d{4}\D)(\d\d?\D)/.exec(left) ?? []
  if (year) return [dateIn(left), dateIn(right) ?? dateIn(year + right) ?? dateIn(year + month + right)]
  const [monthBefore = ''] = /^[a-z]+\.? /.exec(left) ?? []
  const [, monthAfter = '', yearAfter = ''] = /( [a-z]+\.?)?( \d{4})$/.exec(right) ?? []
  return [
    dateIn(left) ?? dateIn(left + yearAfter) ?? dateIn(left + monthAfter + yearAfter),
    dateIn(right) ?? dateIn(monthBefore + right),
  ]
}

function datesIn(written: string): string[] | undefined {
  const text = fold(written).replace(/^(from |从)/, '')
  const date = dateIn(text)
  if (date || text.length > LONGEST) return date ? [date] : undefined
  // A date has dashes of its own, so each is tried.
  for (const { 0: word, index } of text.matchAll(new RegExp(RANGE_WORD, 'g'))) {
    const [first, last] = endsOf(text.slice(0, index), text.slice(index + word.length))
    const days = first && last ? (Date.parse(last) - Date.parse(first)) / 86_400_000 : 0
    if (first && days > 0 && days < MOST_DATES) return range(days + 1).map((step) => addDays(first, step))
  }
  return undefined
}

/** A task's dates outweigh its weekdays, so a span keeps only the dates that fall on those. */
export const spreadDateSpans: Step = (runs, { context }) => {
  let count = 0
  for (const run of runs)
    for (const field of DATE_FIELDS) {
      const text = textOf(run, field)
      if (!readAs(field, text, context).problem) continue
      const spans = splitList(text.replace(/,(?= ?\d{4}(?![-/.年\d]))/g, '')).map(datesIn)
      if (!spans.every((span) => span !== undefined) || spans.flat().length > MOST_DATES) continue
      count += spans.flat().length
      if (count > MOST_IN_ALL) refuse(message('rosters.tooManyDates', { most: MOST_IN_ALL }))
      const days = field === 'dates' ? valueOf<Weekday[]>(run, 'days', context) : undefined
      const dates = spans.flat().filter((date) => days?.includes(weekdayOf(date)) ?? true)
      const params = { one: quote(text), other: quote(textOf(run, 'days')) }
      if (dates.length > 0) rewrite(run, field, dates.join(', '))
      else reject(run, field, message('rosters.daysDisagree', params))
    }
  return runs
}
