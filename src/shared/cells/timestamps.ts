// A date with a time, as logs write them.
import { DateTime } from 'luxon'
import { message } from '../messages/index.ts'
import { DAY, formatClock } from '../model/clock.ts'
import { quote } from '../model/shape-problems.ts'
import { dateOfSerial, readDate } from './calendar.ts'
import { unreadable } from './codec.ts'
import { bare } from './text.ts'
import { readClock } from './times.ts'

export type DayOrder = 'dayFirst' | 'monthFirst'

const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)\b/
const DATE_AND_TIME =
  /^(\d{1,4} ?[-/.年] ?\d\d? ?[-/.月] ?\d{1,4} ?[日号]?|\d{8}|\d{5}(?= )|.*?[a-z].*?\d{4})(?:t|,? at |[ ,]*)(.+)$/
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? |\(?(周|星期)[一二三四五六日天]\)?/

const plain = (written: string): string => bare(written).replace(WEEKDAY, '').trim()

/** One date such as 25/03/2027 settles how all the dates of a log are to be read. */
export function dayOrderOf(timestamps: readonly string[]): DayOrder | undefined {
  const found = timestamps.map((written) => YEAR_LAST.exec(plain(written)))
  const [dayFirst, monthFirst] = [1, 3].map((part) => found.some((parts) => Number(parts?.[part]) > 12))
  return dayFirst === monthFirst ? undefined : dayFirst ? 'dayFirst' : 'monthFirst'
}

function inOrder(text: string, order?: DayOrder): string {
  return text.replace(YEAR_LAST, (_, first: string, mark: string, second: string, short: string) => {
    const year = short.padStart(4, '20')
    if (!order) return [first, second, year].join(mark)
    return (order === 'dayFirst' ? [year, second, first] : [year, first, second]).join('-')
  })
}

/** The date and wall-clock time. One that states its offset from UTC is given in `timeZone`. */
export function readTimestamp(
  written: string,
  { order, timeZone }: { order?: DayOrder; timeZone?: string },
): { date: string; time: string } {
  const text = inOrder(plain(written), order)
  if (/^[4-6]\d{4}[.,]\d+$/.test(text)) {
    const minutes = Math.round(Number(text.replace(',', '.')) * DAY)
    return { date: dateOfSerial(Math.floor(minutes / DAY)), time: formatClock(minutes) }
  }
  if (/:\d\d(\.\d+)? ?(z|utc|[+-]\d\d:?(\d\d)?)$/.test(text)) {
    const iso = text
      .replace(/ ?utc$/, 'z')
      .replace(' ', 't')
      .replace(' ', '')
      .toUpperCase()
    const wall = DateTime.fromISO(iso, { zone: timeZone })
    if (wall.isValid) return { date: wall.toISODate(), time: formatClock(60 * wall.hour + wall.minute) }
  }
  const [, date, time] = (text.length < 100 && DATE_AND_TIME.exec(text)) || []
  // Without a gap or a mark between them, the "time" is only the last digits of the date.
  if (!time || (/\d$/.test(date) && text === date + time && /^\d/.test(time)))
    unreadable(message('calls.log.noTimestamp', { value: quote(written) }))
  return {
    date: readDate(date.replace(',', '').trim()),
    time: readClock(time.replace(/(?<=\d[:.]\d\d)[:.]\d\d([.,]\d+)?|(?<=分)\d+秒/, '')),
  }
}
