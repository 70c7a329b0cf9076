import { message } from '../messages/index.ts'
import { quote } from '../model/shape-problems.ts'
import { unreadable, type Codec } from './codec.ts'
import { bare, withDigits } from './text.ts'

/** A number with a decimal point or comma; undefined where the text is none. */
function parseDecimal(text: string): number | undefined {
  return /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/.test(text) ? Number(text.replace(',', '.')) : undefined
}

function parseWhole(text: string, written: string): number | undefined {
  const value = quote(written)
  // 1.200 and 1,000 are a thousand and more in one country, and about one in the next.
  if (/^[1-9]\d{0,2}(\.\d{3}|,000)$/.test(text)) unreadable(message('cell.ambiguousNumber', { value }))
  if (/^[1-9]\d{0,2}([, ']\d{3})+(\.0+)?$/.test(text)) return Number(text.replace(/[, ']/g, ''))
  const number = parseDecimal(text)
  return number === undefined ? undefined : whole(number, written)
}

/** Formulas leave whole numbers a hair off. */
function whole(number: number, written: string): number {
  if (Math.abs(number - Math.round(number)) < 1e-6) return Math.round(number) + 0
  return unreadable(message('scenario.notWhole', { value: quote(written) }))
}

const notNumber = (text: string): never => unreadable(message('scenario.notNumber', { value: quote(text) }))

export const decimal: Codec<number> = {
  read(text) {
    const number = parseDecimal(bare(text))
    return number !== undefined && Number.isFinite(number) ? number : notNumber(text)
  },
  write: String,
}

export const count: Codec<number> = {
  read: (text) => parseWhole(bare(text).replace(/ ?[个台件]$/, ''), text) ?? notNumber(text),
  write: String,
}

/** A spreadsheet keeps 20% as 0.2. */
export const percent: Codec<number> = {
  read(written) {
    const [, digits, sign] = /^(.*?) ?(%|percent)?$/s.exec(bare(written)) ?? []
    const number = parseDecimal(digits) ?? notNumber(written)
    return whole(!sign && number < 1 ? number * 100 : number, written)
  },
  write: String,
}

/** One for each hour from midnight, or one for them all. */
export const hourlyRates: Codec<number[]> = {
  read(written, context) {
    const text = bare(written)
    // Between spaces or semicolons, a comma is a decimal one.
    const parts = text.split(/[ ;、]/.test(text) ? /,? ?[ ;、] ?/ : /,(?=.*,)|(?<=,.*),/).filter(Boolean)
    if (parts.length !== 1 && parts.length !== 24) unreadable(message('scenario.notHourly'))
    return Array.from({ length: 24 }, (_, hour) => decimal.read(parts[hour] ?? parts[0], context))
  },
  write: (rates) => rates.join('; '),
}

const AMOUNT = String.raw`(\d+(?:[.,]\d+)?(?:e[+-]?\d+)?)`
const MINUTES = "(?:minutes?|mins?|m|分钟|分鐘|分|'|′)\\.?"
const HOURS = '(?:hours?|hrs?|h|个?小时|小時|时)\\.?'
const IN_MINUTES = new RegExp(`^(.+?) ?${MINUTES}$`)
const IN_HOURS = new RegExp(`^${AMOUNT} ?${HOURS}(?:(?: and)? ?(\\d+) ?(?:${MINUTES})?)?$`)
const IN_SECONDS = new RegExp(`^${AMOUNT} ?(?:seconds?|secs?|s|秒钟?)$`)
const IN_PARTS_OF_HOURS = new RegExp(`^(?:(\\d) )?([13])[/⁄]([24]) ?${HOURS}$`)
const NAMED_LENGTHS = new Map([
  ['hour', 60],
  ['an hour', 60],
  ['小时', 60],
  ['一小时', 60],
  ['一个小时', 60],
  ['一个半小时', 90],
  ['1个半小时', 90],
  ['1小时半', 90],
  ['两小时', 120],
  ['两个小时', 120],
  ['half an hour', 30],
  ['half hour', 30],
  ['quarter of an hour', 15],
  ['an hour and a half', 90],
  ['一刻钟', 15],
  ['半小时', 30],
  ['半个小时', 30],
])

const ROUGHLY = /^(about|around|approx\.?|up to|max\.?|[<≤]|大?约|最多) ?| ?(左右|以?内|each|\/次)$/g

/** Where times are typed as 8.30 or 0830, so are lengths: 1.00, 0100 and 1.30 h may all be hours and minutes. */
const LIKE_A_TIME = new RegExp(`^([12][.,]00|0[1-9][0-5]\\d|\\d[.,]([1-4]0|[14]5)( ?${HOURS})?)$`)

/** Minutes. `h:mm` with more than `mostHours` may have been meant as minutes and seconds. */
function duration(mostHours: number): Codec<number> {
  function read(written: string): number {
    const said = bare(written.replace(/^[~～≈]/, '').replace(/[¼½¾]/, ' $&')).replace(ROUGHLY, '')
    const text = NAMED_LENGTHS.has(said) ? said : withDigits(said)
    const value = quote(written)
    if (LIKE_A_TIME.test(text)) unreadable(message('cell.hoursOrDecimal', { value }))
    const clock = /^(\d{1,5}):([0-5]\d)(?::([0-5]\d))?(?: ?h)?$/.exec(text)
    if (clock) {
      if (Number(clock[1]) > mostHours) unreadable(message('cell.ambiguousDuration', { value }))
      return whole(Number(clock[1]) * 60 + Number(clock[2]) + Number(clock[3] ?? 0) / 60, written)
    }
    const [, hours, minutes = '0'] = IN_HOURS.exec(text) ?? []
    if (hours) return whole(Number(parseDecimal(hours)) * 60 + Number(minutes), written)
    const [, wholeHours = '0', parts, of] = IN_PARTS_OF_HOURS.exec(text) ?? []
    if (parts) return 60 * (Number(wholeHours) + Number(parts) / Number(of))
    const [, seconds] = IN_SECONDS.exec(text) ?? []
    if (seconds) return whole(Number(parseDecimal(seconds)) / 60, written)
    return (
      NAMED_LENGTHS.get(text) ??
      parseWhole(IN_MINUTES.exec(text)?.[1] ?? text, written) ??
      unreadable(message('cell.badDuration', { value }))
    )
  }
  return { read, write: String }
}

/** The length of a trip, a call or a pause. */
export const minutes = duration(9)

/** What a battery or a robot's day lasts, which may well be many hours. */
export const longMinutes = duration(48)
