// On which days and dates a run happens.
import type { CellContext } from '../../../shared/cells/codec.ts'
import { fold } from '../../../shared/cells/text.ts'
import { message } from '../../../shared/messages/index.ts'
import { addDays, DAY, parseClock, WEEKDAYS, type Weekday } from '../../../shared/model/clock.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { countIn } from './repeats.ts'
import { daysText, headerOf, reject, rewrite, textOf, valueOf, type Run, type Step } from './run.ts'

export const MOST_DATES = 400
export const DATE_FIELDS = ['dates', 'skipDates']
const SLASHED = /(?<![\d/-])(\d\d?)[/-](\d\d?)[/-](\d{4}|\d\d)(?![\d/-])/g

/** One date such as 1/14/2027 settles the order of day and month for the whole file. */
export const settleDateOrder: Step = (runs) => {
  const dates = runs.flatMap((run) =>
    DATE_FIELDS.flatMap((field) => [...textOf(run, field).matchAll(SLASHED)]),
  )
  const [dayFirst, monthFirst] = [1, 2].map((part) =>
    dates.some(
      (date) => Number(date[part]) > 12 && (part === 2 || date[3].length === 4 || Number(date[3]) > 24),
    ),
  )
  const settled = dayFirst === monthFirst ? undefined : dayFirst ? 'day-first' : 'month-first'
  for (const run of dates.length ? runs : [])
    for (const field of DATE_FIELDS.filter((own) => textOf(run, own))) {
      const text = textOf(run, field).replace(
        SLASHED,
        (value, first: string, second: string, year: string) => {
          const isClear = Number(first) > 12 || Number(second) > 12 || Number(first) === Number(second)
          const own = Number(first) > 12 ? 'day-first' : 'month-first'
          const order = isClear
            ? own
            : (settled ?? run.table.ask('date-order', run.facts.get(field), { value }))
          const [month, day] = order === 'day-first' ? [second, first] : [first, second]
          return order
            ? `${year.padStart(4, '20')}-${month}-${day}`
            : `${first}/${second}/${year.padStart(4, '20')}`
        },
      )
      rewrite(run, field, text)
    }
  return runs
}

/** Under Days, a column of nothing but 5s and 7s more likely counts days than numbers them. */
export const settleDayNumbers: Step = (runs) => {
  const written = runs.filter((run) => textOf(run, 'days'))
  const isCount = (run: Run) =>
    /^[2-7]$/.test(fold(textOf(run, 'days'))) && /days|天数/i.test(headerOf(run, 'days'))
  for (const run of written.every(isCount) ? written : []) {
    const value = fold(textOf(run, 'days'))
    const answer = run.table.ask('day-numbers', run.facts.get('days'), { value })
    if (answer === 'count' && Number(value) >= 5) rewrite(run, 'days', `1-${value}`)
    else if (answer !== 'weekday') reject(run, 'days', message('cell.countOfDays', { value }))
  }
  return runs
}

const daysOf = (run: Run, context: CellContext) =>
  run.facts.get('days')?.problem ? undefined : valueOf<Weekday[]>(run, 'days', context)

function shiftDays(run: Run, by: number, context: CellContext): void {
  const days = daysOf(run, context)
  if (days?.length)
    rewrite(run, 'days', daysText(days.map((day) => WEEKDAYS[(WEEKDAYS.indexOf(day) + by + 7) % 7])))
  for (const field of DATE_FIELDS) {
    const dates = valueOf<string[]>(run, field, context)
    if (dates?.length) rewrite(run, field, dates.map((date) => addDays(date, by)).join(', '))
  }
}

/** A task's weekday is that of its planning day. With a day start of 06:00, Monday 02:00 is on Tuesday's date. */
export const settleSmallHours: Step = (runs, { context }) => {
  const dayStart = (parseClock(context.dayEnd) + 1) % DAY
  for (const run of runs) {
    const [time, days] = [valueOf<string>(run, 'earliest', context), daysOf(run, context)]
    if (!time || !(textOf(run, 'dates') || (days && days.length % 7 > 0))) continue
    const [where, params] = [
      run.facts.get('earliest'),
      { time, days: quote(textOf(run, 'dates') || textOf(run, 'days')) },
    ]
    if (parseClock(time) < dayStart) {
      if (run.table.ask('small-hours', where, params) === 'same-date') shiftDays(run, -1, context)
    } else if (
      textOf(run, 'nextDay') &&
      !run.table.isTemplate &&
      run.table.ask('night', where, params) === 'next-date'
    )
      shiftDays(run, 1, context)
  }
  return runs
}

/** Runs that differ only in their days are one task, whether they came from a row's ticks or from several sheets. */
export const joinDays: Step = (runs, { context }) => {
  const open = new Map<string, { run: Run; taken: Set<string> }>()
  return runs.filter((run) => {
    const field = textOf(run, 'dates') ? 'dates' : 'days'
    const own: string[] | undefined = field === 'days' ? daysOf(run, context) : valueOf(run, field, context)
    if (!own?.length || run.table.isTemplate) return true
    const others = [...run.facts].filter(([other, { text }]) => text && other !== 'days' && other !== 'dates')
    const key = JSON.stringify([field, others.map(([other, { text }]) => `${other} ${text}`).sort()])
    const twin = open.get(key)
    if (!twin || own.some((day) => twin.taken.has(day)) || twin.taken.size > MOST_DATES) {
      open.set(key, { run, taken: new Set(own) })
      return true
    }
    for (const day of own) twin.taken.add(day)
    const all = [...twin.taken]
    rewrite(twin.run, field, field === 'days' ? daysText(all as Weekday[]) : all.join(', '))
    if (field === 'dates') twin.run.facts.delete('days')
    return false
  })
}

/** “Weekly” and “twice a week” must come with their days, or the work would be done daily. */
export const checkTimesAWeek: Step = (runs, { context }) => {
  const counted = runs.filter((run) => textOf(run, 'timesAWeek') && !textOf(run, 'dates'))
  for (const own of Map.groupBy(counted, (run) => textOf(run, 'id') + textOf(run, 'name')).values()) {
    const days = new Set(own.flatMap((run) => daysOf(run, context) ?? []))
    for (const run of own) {
      const value = textOf(run, 'timesAWeek')
      if (
        textOf(run, 'days') &&
        ((days.size >= countIn(value) && (days.size < 7 || own.length > 1)) || !daysOf(run, context))
      )
        continue
      reject(run, 'days', message('rosters.needsDays', { value: quote(value) }), 'timesAWeek')
    }
  }
  return runs
}
