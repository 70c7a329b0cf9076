// One start for each run, on the 24-hour clock.
import { attempt } from '../../../shared/cells/codec.ts'
import { fold } from '../../../shared/cells/text.ts'
import { NEXT_DAY, RANGE_WORD, readClock } from '../../../shared/cells/times.ts'
import { message } from '../../../shared/messages/index.ts'
import { DAY, formatClock, parseClock } from '../../../shared/model/clock.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { copyOf, expand, reject, rewrite, textOf, type Run, type Step } from './run.ts'

const NOON = DAY / 2

interface Time {
  minute: number
  /** `loose` is 2:00, which may be afternoon; `padded` is 02:00; `exact` is 14:00; `worded` is 2 pm. */
  form: 'loose' | 'padded' | 'exact' | 'worded'
  isNextDay: boolean
}

function readTime(text: string): Time | undefined {
  const clock = attempt(() => readClock(text)).value
  if (!clock) return undefined
  const [minute, folded] = [parseClock(clock), fold(text)]
  const isWorded = /[ap]\.?m?\.?$|^[ap]m|noon|mid|[午早晨晚夜]/.test(folded)
  const plain = minute >= NOON + 60 || minute < 60 ? 'exact' : /^0/.test(folded) ? 'padded' : 'loose'
  return { minute, form: isWorded ? 'worded' : plain, isNextDay: NEXT_DAY.test(folded) }
}

/** Each time or range of a cell; undefined unless all can be read. */
function readTimes(written: string): Time[][] | undefined {
  const text = written.replace(/^between (.{1,20}) and /i, '$1-').replace(/之间$/, '')
  // Two times with a dash between them are a range. More, as in 8-12-4, are a list.
  const readPart = (part: string) => {
    const whole = readTime(part)
    const times = whole ? [whole] : fold(part).split(RANGE_WORD).map(readTime)
    if (!times.every((time) => time !== undefined)) return undefined
    return times.length > 2 ? times.map((time) => [time]) : [times]
  }
  const parts = text.split(/[,;，；、/&\n和]| and /).filter((part) => part.trim())
  const ranges =
    readPart(text) ?? parts.flatMap((part): (Time[] | undefined)[] => readPart(part) ?? [undefined])
  return ranges.length > 0 && ranges.every((range) => range !== undefined) ? ranges : undefined
}

/** The hours that each part of the day covers. Only the first two also move a time written as 02:00. */
const PARTS: [RegExp, from: number, to: number][] = [
  [/^a\.?m/, 0, 12],
  [/^p\.?m/, 12, 24],
  [/afternoon|下午|中午/, 11, 20],
  [/evening|晚|小夜/, 16, 24],
  [/night|夜/, 21, 33],
  [/day shift|白班/, 6, 18],
]

function inPartOfDay({ minute, form }: Time, part: string): number {
  const at = PARTS.findIndex(([words]) => words.test(fold(part)))
  if (at < 0 || !(form === 'loose' || (form === 'padded' && at < 2))) return minute
  const [, from, to] = PARTS[at]
  const fits = (time: number) => (time - from * 60 + DAY) % DAY < (to - from) * 60
  return !fits(minute) && fits(minute + NOON) ? (minute + NOON) % DAY : minute
}

const clockOf = (minute: number): string => (minute === DAY ? '24:00' : formatClock(minute))

/** In “11:30–1:00” and “8, 12, 4” the clock has gone round. */
function following(run: Run, field: string, time: Time, before: Time | undefined): Time {
  const minute = inPartOfDay(time, textOf(run, 'partOfDay'))
  if (minute !== time.minute) return { ...time, minute, form: 'worded' }
  if (!before || before.form === 'exact' || time.form !== 'loose' || time.isNextDay) return time
  if (minute >= before.minute || minute + NOON <= before.minute || minute >= NOON) return time
  const params = {
    written: clockOf(minute).replace(/^0/, ''),
    before: clockOf(before.minute),
    afternoon: clockOf(minute + NOON),
  }
  const isAfternoon = run.table.ask('afternoon', run.facts.get(field), params) === 'afternoon'
  return isAfternoon ? { ...time, minute: minute + NOON, form: 'worded' } : time
}

/** Where nothing shows a 24-hour clock, a lone 2:00 may be afternoon as well. So may “after 2” anywhere. */
function doubtEarlyHour(run: Run, time: Time): Time {
  if (time.form !== 'loose' || time.minute >= 6 * 60 || textOf(run, 'partOfDay')) return time
  const params = { written: clockOf(time.minute).slice(1), afternoon: clockOf(time.minute + NOON) }
  const isAfternoon = run.table.ask('early-hours', run.facts.get('earliest'), params) === 'afternoon'
  return isAfternoon ? { ...time, minute: time.minute + NOON, form: 'worded' } : time
}

/** “Evening meds” at 8:00 are not given at eight in the morning. */
function doubtNamedHour(run: Run, time: Time): Time {
  const name = textOf(run, 'name') || textOf(run, 'id')
  const part = fold(name).replace(/supper|bedtime|睡前/, 'evening')
  if (textOf(run, 'partOfDay') || !/afternoon|evening|下午|晚/.test(part) || /morning|[早晨]/.test(part))
    return time
  const minute = inPartOfDay(time, /afternoon|下午/.test(part) ? 'afternoon' : 'evening')
  if (minute <= time.minute) return time
  const params = {
    name: quote(name),
    written: clockOf(time.minute).replace(/^0/, ''),
    afternoon: clockOf(minute),
  }
  const isLater = run.table.ask('named-hours', run.facts.get('earliest'), params) === 'afternoon'
  return isLater ? { ...time, minute, form: 'worded' } : time
}

/** Rows that are in order but for one step, as from 12:00 to 2:00, have passed noon there. Gives those after it the time before it. */
function pastNoon(runs: Run[], startOf: (run: Run) => Time | undefined): [Run, Time][] {
  const timed = runs.flatMap((run) => {
    const time = startOf(run)
    return time && !textOf(run, 'partOfDay') ? { run, time } : []
  })
  const [step, other] = [...timed.keys()].filter(
    (at) => at > 0 && timed[at].time.minute < timed[at - 1].time.minute,
  )
  if (!step || other || timed[step].time.minute >= 6 * 60 || timed[step - 1].time.minute < 9 * 60) return []
  return timed.slice(step).map(({ run }) => [run, timed[step - 1].time])
}

/** Ends that stand in columns of their own go with the starts in order. */
function settleEndCells(run: Run, start: Time, index: number, count: number): void {
  for (const field of ['latest', 'end', 'finishBy', 'until']) {
    const ends = textOf(run, field) ? readTimes(textOf(run, field)) : undefined
    if (!ends || ends.some((range) => range.length > 1)) continue
    if (ends.length === count)
      rewrite(run, field, clockOf(following(run, field, ends[index][0], start).minute))
    else if (field !== 'until')
      reject(run, field, message('rosters.endsDisagree', { value: quote(textOf(run, field)), count }))
  }
}

/** “08:00, 12:00, 16:00” is three runs. */
export const splitTimes: Step = (runs) => {
  const read = new Map(
    [...new Set(runs.map((run) => textOf(run, 'earliest')))].map((text) => [text, readTimes(text)]),
  )
  const forms = new Set([...read.values()].flat(2).flatMap((time) => time?.form ?? []))
  const isTwelveHour = [...forms].every((form) => form === 'loose')
  const startOf = (run: Run) => read.get(textOf(run, 'earliest'))?.[0][0]
  const tables = isTwelveHour ? [...Map.groupBy(runs, ({ table }) => table).values()] : []
  const mornings = new Map(tables.flatMap((own) => pastNoon(own, startOf)))
  let last: { run: Run; time: Time } | undefined
  return expand(runs, (whole) => {
    const ranges = read.get(textOf(whole, 'earliest'))
    if (!ranges) return [whole]
    // The cells of a timetable's row follow each other as the times of one cell do.
    const isSameDay = last?.run.row === whole.row && textOf(last.run, 'days') === textOf(whole, 'days')
    let before =
      isSameDay && textOf(last?.run ?? whole, 'name') === textOf(whole, 'name')
        ? last?.time
        : mornings.get(whole)
    const seen = new Set<number>()
    return ranges.flatMap(([from, to], index) => {
      const run = copyOf(whole)
      // In “2–3 pm” the one word covers both ends.
      const isCovered = from.form === 'loose' && to?.form === 'worded' && from.minute + NOON <= to.minute
      let start = isCovered
        ? { ...from, minute: from.minute + NOON }
        : following(run, 'earliest', from, before)
      if (ranges.length === 1) start = doubtNamedHour(run, start)
      if (!forms.has('exact') || run.facts.has('openStart') || run.facts.has('deadline'))
        start = doubtEarlyHour(run, start)
      const isNight =
        /night|夜/i.test(textOf(run, 'partOfDay')) || (before !== undefined && before.minute >= 18 * 60)
      if (start.isNextDay || start.minute === DAY || (isNight && start.minute < 7 * 60))
        rewrite(run, 'nextDay', 'yes', 'earliest')
      settleEndCells(run, start, index, ranges.length)
      rewrite(run, 'earliest', clockOf(start.minute))
      if (to) rewrite(run, 'end', clockOf(following(run, 'earliest', to, start).minute), 'earliest')
      // Times that are listed need no repeat to make them.
      if (ranges.length > 1 && !to) for (const field of ['everyMinutes', 'until']) run.facts.delete(field)
      before = start
      last = { run: whole, time: start }
      return seen.has(start.minute) ? [] : seen.add(start.minute) && run
    })
  })
}
