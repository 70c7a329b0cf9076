import { message } from '../messages/index.ts'
import { DAY, formatClock } from '../model/clock.ts'
import { quote } from '../model/shape-problems.ts'
import { attempt, unreadable, type Codec } from './codec.ts'
import { count, minutes } from './numbers.ts'
import { bare, fold, withDigits } from './text.ts'

const PERIOD =
  /(?<![a-z])(?:([ap])\.? ?m?\.?)$|^([ap])m ?|上午|早上|早晨|清晨|凌晨|中午|下午|傍晚|晚上|夜里|夜间|半夜|晚间|早|晨|晚|夜/
const NAMED_TIMES = new Map([
  ['noon', '12:00'],
  ['midday', '12:00'],
  ['12 noon', '12:00'],
  ['中午', '12:00'],
  ['正午', '12:00'],
  ['midnight', '00:00'],
  ['12 midnight', '00:00'],
  ['12mn', '00:00'],
  ['午夜', '00:00'],
])
/** A clock time means the next such time anyway. */
export const NEXT_DAY = /^(次日|翌日|第二天) ?| ?\(?(\+1|next day)\)?$/
/** The day zero of spreadsheets and databases, which they write out before a bare time. */
const NO_DATE = /^(1899-12-3[01]|1900-01-0[01]|1\/0\/1900)[ t]/

/** The hour of the 24 that a period of the day makes of it; NaN where the two contradict each other. */
function hourIn(period: string | undefined, hour: number): number {
  if (period === undefined) return hour
  if (/^(a|凌晨)$/.test(period)) return hour <= 12 ? hour % 12 : NaN
  if (/^(上午|早上|早晨|清晨|早|晨)$/.test(period)) return hour < 12 ? hour : NaN
  if (period === '中午') return hour <= 2 ? hour + 12 : hour >= 11 && hour <= 14 ? hour : NaN
  if (/^(晚上|夜里|夜间|半夜|晚间|晚|夜)$/.test(period))
    return hour === 12 ? 0 : hour > 5 && hour < 12 ? hour + 12 : hour
  return hour === 0 ? NaN : hour < 12 ? hour + 12 : hour
}

function hourAndMinute(text: string, value: string): [number, number] | undefined {
  // A spreadsheet keeps 8.30 as 8.3, which is also 8.3 hours; and it keeps 06:00 as 0.25.
  if (/^(\d\d?[.,][1-9]|0[.,]25)$/.test(text)) unreadable(message('cell.ambiguousTime', { value }))
  if (/^0[.,]\d{3,}$/.test(text)) {
    const minute = Number(text.replace(',', '.')) * DAY
    return Math.abs(minute - Math.round(minute)) < 0.02 ? [0, Math.round(minute)] : undefined
  }
  const [, hour, minute = '0', second = '0'] =
    /^(\d\d?) ?[:.,h] ?([0-5]\d)(?:[:.]([0-5]\d)(?:\.0+)?)?$/.exec(text) ??
    /^(\d\d?) ?[点點时時] ?(?:([0-5]?\d) ?分?|整|钟)?$/.exec(
      text.replace('半', '30').replace('1刻', '15').replace('3刻', '45'),
    ) ??
    /^(\d\d?)([0-5]\d)?(?:[.,]0)?$/.exec(text) ??
    []
  if (Number(second) > 0) unreadable(message('cell.seconds', { value }))
  return hour === undefined ? undefined : [Number(hour), Number(minute)]
}

export function readClock(written: string): string {
  const value = quote(written)
  const text = bare(written)
    .replace(/^(at|about|around|approx\.?) |^大?约|( sharp|左右|准时)$/g, '')
    .replace(NEXT_DAY, '')
    .replace(NO_DATE, '')
  const named = NAMED_TIMES.get(text)
  if (named) return named
  const period = PERIOD.exec(text)
  const digits = withDigits(text.replace(PERIOD, '')).replace(/(h|hrs?|hours|uhr|o'clock)$/, '')
  const [hour, minute] = hourAndMinute(digits.trim(), value) ?? [NaN, NaN]
  const total = hourIn(period?.[1] ?? period?.[2] ?? period?.[0], hour) * 60 + minute
  if (!(total <= DAY)) unreadable(message('scenario.badClock', { value }))
  return total === DAY ? '24:00' : formatClock(total)
}

export const clock: Codec<string> = { read: readClock, write: (value) => value }

export interface Interval {
  from: string
  to: string
}

export const RANGE_WORD = / ?(?:-+|\bto\b|\buntil\b|\btill\b|\bthrough\b|\bthru\b|至|到) ?/

export const interval: Codec<Interval> = {
  read(written) {
    const text = fold(written).replace(/^(from |从)/, '')
    if (/^(all day|always|全天)$/.test(text)) return { from: '00:00', to: '00:00' }
    const ends = text.split(RANGE_WORD)
    if (ends.length !== 2) unreadable(message('cell.badInterval', { value: quote(written) }))
    // In “2–3 pm” and “下午2:00–3:00” one word may or may not cover both ends.
    const [said, unsaid] = PERIOD.test(ends[0]) ? ends : ends.toReversed()
    if (
      PERIOD.test(said) &&
      !PERIOD.test(unsaid) &&
      readClock(said) >= '12:00' &&
      readClock(unsaid) < '12:00'
    )
      unreadable(message('cell.ambiguousInterval', { value: quote(written) }))
    return { from: readClock(ends[0]), to: readClock(ends[1]) }
  },
  write: ({ from, to }) => `${from}–${to}`,
}

export const minimumCover: Codec<Interval & { robots: number }> = {
  read(written, context) {
    const text = fold(written).replace(/ ?(robots?|台)(?=\)?$| )/, '')
    const [, span, robots] = /^(.+?) ?(?:[×x*=(≥]|>=|: |至少) ?(\d+)\)?$/.exec(text) ?? []
    if (span) return { ...interval.read(span, context), robots: count.read(robots, context) }
    const [, many, during = 'all day'] = /^(\d+)(?: ?(?:[×x@]|from |: ) ?(.+))?$/.exec(text) ?? []
    if (!many) unreadable(message('cell.badCover', { value: quote(written) }))
    return { ...interval.read(during, context), robots: count.read(many, context) }
  },
  write: (cover, context) => `${interval.write(cover, context)} ×${cover.robots}`,
}

const NUMBER_WORDS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ')

/** “every 2 h”, “q2h” and “hourly” as minutes. */
export const period: Codec<number> = {
  read(written, context) {
    const text = fold(written)
      .replace(/^(every |each |q\.? ?(?=\d)|每隔?|间隔) ?| ?[一1/]次$/g, '')
      .replace(/^[a-z]+/, (word) => String(NUMBER_WORDS.indexOf(word) + 1 || word))
      .replace(/^(\d+)[ -]?(hourly|hrly)$/, '$1 h')
      .replace(/^(half)?[ -]?hourly$|^qh$/, (_, half?: string) => (half ? '30' : '60'))
    return minutes.read(text, context)
  },
  write(every, { language }) {
    const [amount, en, zh] = every % 60 === 0 ? [every / 60, 'h', '小时'] : [every, 'min', '分钟']
    return language === 'zh' ? `每 ${amount} ${zh}` : `every ${amount} ${en}`
  },
}

/** Ways to say that a task runs once on each of its days. */
const NO_REPEAT =
  /^(no|n|none|never|false|once|daily|every ?day|once (a day|daily)|否|无|不重复|单次|一次|每[天日]([一1]次)?)$/

/** Without an end, a repeat goes on to the end of the planning day. */
export const repeat: Codec<{ everyMinutes: number; until: string } | undefined> = {
  read(written, context) {
    const text = fold(written)
    if (NO_REPEAT.test(text)) return undefined
    const parts = text.split(/[ ,;]{0,3}(?:\buntil\b|\btill\b|\bto\b|直到|直至|至|到|\/(?!次)|→) ?/)
    const saysEvery = /^(every|each|q|每|间隔)|(hourly|hrly|次)$/.test(text)
    if (parts.length !== 2 && !(parts.length === 1 && saysEvery))
      unreadable(message('cell.badRepeat', { value: quote(written) }))
    const until = parts.length === 2 ? readClock(parts[1].replace(/为?止$/, '')) : context.dayEnd
    const { value: everyMinutes, problem } = attempt(() => period.read(parts[0], context))
    if (!problem) return { everyMinutes, until }
    return unreadable(
      problem.code === 'cell.badDuration' ? message('cell.badRepeat', { value: quote(written) }) : problem,
    )
  },
  write: (value, context) =>
    value
      ? `${period.write(value.everyMinutes, context)}${context.language === 'zh' ? '，至' : ' until'} ${value.until}`
      : '',
}
