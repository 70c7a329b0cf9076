import { range } from '../collections.ts'
import { message } from '../messages/index.ts'
import { addDays, isDate, WEEKDAYS, type Weekday } from '../model/clock.ts'
import { quote } from '../model/shape-problems.ts'
import { unreadable, type Codec } from './codec.ts'
import { isNone, listOf, writeNone } from './lists.ts'
import { fold } from './text.ts'
import { RANGE_WORD } from './times.ts'

export const DAY_NAMES = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday']
const CHINESE_DAYS = '一二三四五六日'
const DAY_GROUPS: [RegExp, string][] = [
  [
    /every ?day|all (days|week)|daily|nightly|all|\b(7|24) ?\/ ?7\b|\b7 days( a week)?|每天|每日|天天|全周/g,
    'mon-sun',
  ],
  [/w(ee)?k ?days?|work(ing)? ?days?|工作日|平日/g, 'mon-fri'],
  [/w(ee)?k ?ends?|\bw\/e\b|周末|双休日?/g, 'sat-sun'],
]

function dayIndex(word: string): number {
  if (/^[1-7]$/.test(word)) return Number(word) - 1
  if (/^[mwf]$/.test(word)) return 'm w f'.indexOf(word)
  const stem = word.replace(/\.$/, '').replace(/(?<=...)s$/, '')
  return stem.length < 2 ? -1 : DAY_NAMES.findIndex((name) => name.startsWith(stem))
}

/** Initials, as in MWF, TTh and M/T/W/T/F. In the week's order, each T and S is clear from the others. */
const INITIALS = /^(mo?)?(tu|t(?!h))?(we?)?(th?|r)?(fr?)?(sa|s(?!u))?(su?)?$/

function fromInitials(text: string): Weekday[] | undefined {
  const found = INITIALS.exec(text.replace(/[ ,/]/g, ''))?.slice(1) ?? []
  const [, tuesday, wednesday, thursday, , saturday, sunday] = found
  const isUnclear = (tuesday === 't' && !wednesday && !thursday) || (saturday === 's' && !sunday)
  const days = WEEKDAYS.filter((_, at) => found[at])
  return days.length > 1 && !isUnclear ? days : undefined
}

const EXCEPT =
  /^(.*?)[ ,;(]*(?:(?:\b(?:except|excluding|excl\.?|but not|not|no)\b(?: on)?|除了?|不含)([^外]+?)以?外?|([^ ,;(]+)除外)\)?$/

function readWeekdays(written: string): Weekday[] {
  if (isNone(written)) return []
  const folded = fold(written)
  const bad = () => unreadable(message('cell.badDays', { value: quote(written) }))
  // Five days in seven does not say which.
  if (/^[1-6] ?\/ ?7$/.test(folded)) unreadable(message('cell.countOfDays', { value: quote(written) }))
  const [, usual, after, before] = (folded.length < 200 && EXCEPT.exec(folded)) || []
  if (usual === undefined) return fromInitials(folded) ?? listedDays(folded) ?? bad()
  const skipped = listedDays(after ?? before) ?? bad()
  return (listedDays(usual || 'daily') ?? bad()).filter((day) => !skipped.includes(day))
}

const DAILY = /(every ?day|daily|nightly|每[天日])(?! ?(and|[&+和及]))/g
const INCLUDING = /(?<=every ?day|daily|每[天日])[ ,(]*(incl\w*\.? |含|包括)(week ?ends?|周末)\)?$/

function listedDays(folded: string): Weekday[] | undefined {
  // “Daily, Mon–Fri” is five days.
  const named = folded.replace(INCLUDING, '').replace(DAILY, ' ').replace(/[()]/g, ' ')
  const said =
    /[\p{L}\d]/u.test(named.replace(/only|仅/, '')) || named === folded
      ? named
      : folded.replace(INCLUDING, '')
  const words = DAY_GROUPS.reduce((text, [group, days]) => text.replace(group, ` ${days} `), said)
    .replace(/每?(周|週|星期|礼拜)|\b(every|each|and|on|only)\b|[和及仅每]/g, ' ')
    .replace(/^\s*(?=\d{3})1?2?3?4?5?6?7?$/, (digits) => [...digits].join(' '))
    .replace(/[一二三四五六日天]/g, (day) => ` ${((CHINESE_DAYS.indexOf(day) + 7) % 7) + 1} `)
    .replace(/\s+/g, ' ')
    .replace(new RegExp(RANGE_WORD, 'g'), '-')
    .split(/[ ,;、/&+|]+/)
    .filter(Boolean)
  // Two days with a dash between them are a span. More, as in Mon-Wed-Fri, are a list.
  const spans = words
    .map((word) => word.split('-').map(dayIndex))
    .flatMap((ends) => (ends.length > 2 ? ends.map((day) => [day]) : [ends]))
  if (spans.length === 0 || spans.some((ends) => ends.includes(-1))) return undefined
  const days = spans.flatMap(([first, last = first]) =>
    range(((last - first + 7) % 7) + 1).map((step) => WEEKDAYS[(first + step) % 7]),
  )
  return [...new Set(days)]
}

export const weekdays: Codec<Weekday[]> = {
  read: readWeekdays,
  write(days, context) {
    if (days.length === 0) return writeNone(context)
    const indexes = days.map((day) => WEEKDAYS.indexOf(day))
    const chinese = context.language === 'zh'
    const names = days.map((day, at) =>
      chinese ? `周${CHINESE_DAYS[indexes[at]]}` : day.charAt(0).toUpperCase() + day.slice(1),
    )
    const isRun = days.length > 2 && indexes.every((index, at) => index === indexes[0] + at)
    return isRun ? `${names[0]}${chinese ? '至' : '–'}${names.at(-1)}` : names.join(chinese ? '、' : ', ')
  },
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']

/** The date that a spreadsheet keeps as a count of days. */
export const dateOfSerial = (serial: number): string => addDays('1899-12-30', serial)

function yearMonthDay(text: string, value: string): (string | number)[] {
  const ordered =
    /^(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?) ?[日号]?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text)
  if (ordered) return ordered.slice(1)
  const named =
    /^(?:(\d\d?)(?:st|nd|rd|th|\.)?[ -])?([a-z]{3})[a-z]*\.?[ -](?:(\d\d?)(?:st|nd|rd|th)? )?(\d{4})$/.exec(
      text,
    )
  if (named) return [named[4], MONTHS.indexOf(named[2]) + 1, named[1] ?? named[3]]
  const [, first, mark, second, year] = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(text) ?? []
  if (!year) return []
  if (mark === '.' || Number(first) > 12 || Number(first) === Number(second)) return [year, second, first]
  return Number(second) > 12 ? [year, first, second] : unreadable(message('cell.ambiguousDate', { value }))
}

export function readDate(written: string): string {
  const text = fold(written).replace(/[ t]00?:00(:00)?$/, '')
  if (/^[4-6]\d{4}$/.test(text)) return dateOfSerial(Number(text))
  const value = quote(written)
  const iso = yearMonthDay(text, value)
    .map((part) => String(part).padStart(2, '0'))
    .join('-')
  return isDate(iso) ? iso : unreadable(message('scenario.badDate', { value }))
}

const dateList = listOf<string>({ read: readDate, write: (value) => value })

export const dates: Codec<string[]> = {
  // The comma of “Jan 4, 2027” separates nothing, and a space after a whole date does.
  read: (text, context) =>
    dateList.read(
      text.replace(/([a-z]\.? \d\d?(?:st|nd|rd|th)?),/gi, '$1').replace(/(?<=\d[-/.]\d+) (?=\d+[-/.])/g, ','),
      context,
    ),
  write: dateList.write,
}
