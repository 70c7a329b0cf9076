// A roster's header names fields (Task, Time) and may go on with labels (Mon, 08:00, Ward 5), which make a timetable.
import { DAY_NAMES } from '../../../shared/cells/calendar.ts'
import type { CellContext } from '../../../shared/cells/codec.ts'
import { matchHeaders } from '../../../shared/cells/headers.ts'
import { fold, tidy } from '../../../shared/cells/text.ts'
import { range } from '../../../shared/collections.ts'
import type { Row } from '../sheets/sheet.ts'
import { hintsAtRole, ROSTER_COLUMNS } from './columns.ts'
import { readLabel, type Phrase } from './phrases.ts'

/** What a timetable's column says of each of its cells. “Time 2” says nothing, but is such a column too. */
export type Label = Phrase['facts']

const NUMBERED =
  /^((start )?time|run|round|slot|start|visit|trip|day|时间) ?#?\d\d?$|^(\d(st|nd|rd|th)|first|second|third|fourth)( (time|run|round|visit|trip))?$|^第.[次趟轮](时间)?$/

const isInitialOf = (day: number, text: string): boolean =>
  text !== '' &&
  (DAY_NAMES[day].startsWith(text) || ['一二三四五六日'[day], `${day + 1}`, '   r  天'[day]].includes(text))

/** M T W T F and 一 二 三 四 五 are weekdays only when they stand in a row. */
function withDayNames(headers: string[]): string[] {
  const texts = headers.map(fold)
  for (let start = 0; start + 5 <= texts.length; start++)
    for (const first of [0, 6]) {
      const days = range(7).map((step) => (first + step) % 7)
      const length = [...days, 0].findIndex(
        (day, step) => step === 7 || !isInitialOf(day, texts[start + step] ?? ''),
      )
      // Numbers that go on past 7 are hours, or days of a month.
      if (length >= 5 && (texts[start] !== '1' || (length === 7 && texts[start + 7] !== '8')))
        return headers.toSpliced(start, length, ...days.slice(0, length).map((day) => DAY_NAMES[day]))
    }
  return headers
}

/** Bare numbers are hours where there are several, and they do not count from 1. */
function withHours(headers: string[]): string[] {
  const isHour = (text: string) => /^([01]?\d|2[0-4])$/.test(text)
  const hours = headers.filter(isHour)
  return hours.length < 3 || hours[0] === '1'
    ? headers
    : headers.map((text) => (isHour(text) ? `${text}:00` : text))
}

/** In “Mon 4”, “Tue 5th” and “周三 6日”, numbers that differ from day to day are days of the month. */
function withoutDayNumbers(headers: string[]): string[] {
  const dated = headers.map((text) => /^(\D{2,9}?)[\s(（]+(\d\d?)(?:st|nd|rd|th|日|号)?[)）]?$/.exec(text))
  const weekly = dated
    .filter((parts) => parts !== null)
    .filter(([, day]) => /^(mon|tue|wed|thu|fri|sat|sun|周|星期)/i.test(day))
  const isWeek =
    weekly.length > 1 &&
    [1, 2].every((part) => new Set(weekly.map((parts) => parts[part])).size === weekly.length)
  return isWeek ? headers.map((text) => weekly.find(([whole]) => whole === text)?.[1] ?? text) : headers
}

/** Numbers that count from 1 to 28 or more are the days of a month. */
export function daysOfMonth(headers: string[]): string[] {
  const numbers = headers.filter((text) => /^\d\d?[日号]?$/.test(text))
  return numbers.length >= 28 && numbers.every((text, at) => parseInt(text) === at + 1) ? numbers : []
}

/** How a timetable's header ends where each day has a column for the start and one for the end. */
export const END_OF_PAIR = /(\b(end|finish|to)( time)?|结束(时间)?)$/i
const START_OF_PAIR = /(\b(start|from)( time)?|开始(时间)?)$/i

const AXES = ['days', 'dates', 'earliest', 'partOfDay', 'place', 'stops', 'robot']

export function labelsOf(headers: string[], context: CellContext): (Label | undefined)[] {
  const month = daysOfMonth(headers)
  return withHours(withDayNames(withoutDayNumbers(headers))).map((header) => {
    if (month.includes(header)) return { dates: String(parseInt(header)) }
    if (NUMBERED.test(fold(header))) return {}
    const label = readLabel(
      header
        .replace(START_OF_PAIR, '')
        .replace(END_OF_PAIR, '')
        .replace(/ time$|时间$/i, ''),
      context,
    )
    return label && AXES.some((field) => field in label) ? label : undefined
  })
}

export const namesFields = (cells: string[]): boolean[] =>
  matchHeaders(cells, ROSTER_COLUMNS).map((field, at) => field !== null || hintsAtRole(cells[at]))

/** What labels and loosely worded names add to a row's claim to be the header. A row of data has too much else. */
export function looseFit(cells: string[], context: CellContext, next: string[] = []): number {
  const labels = labelsOf(cells, context)
  const named = namesFields(cells).filter((isNamed, at) => isNamed && !labels[at]).length
  const [filled, labelled] = [cells, labels].map((all) => all.filter(Boolean).length)
  const isKnown = filled - named - labelled <= Math.max(1, filled / 3)
  const isWeek = labels.filter((label) => label?.days).length > 2
  const isTimetable = labelled > 1 && (named > 0 || !cells[0] || isWeek)
  if (isKnown && (isTimetable || named > 1)) return 2
  const standsOverTimes = next.some((text) => text && readLabel(text, context)?.earliest)
  const hasValues =
    cells.some((text, at) => /^\d/.test(text) && !labels[at]) || labels.some((label) => label?.earliest)
  return standsOverTimes && filled > 2 && (named > 0 || isWeek) && !hasValues ? 1 : 0
}

/** Two rows as one header, where the lower divides the upper's columns: Mon over AM and PM, or Days over Mon to Sun. */
export function joinedHeader(upper: Row, lower: Row, context: CellContext): string[] | undefined {
  const width = Math.max(upper.cells.length, lower.cells.length)
  const [above, below] = [upper, lower].map(({ cells }) => range(width).map((at) => tidy(cells[at] ?? '')))
  const [labelsAbove, labelsBelow] = [above, below].map((cells) => labelsOf(cells, context))
  const isNamed = below.map((text) => namesFields([text])[0])
  const own = range(width).filter((at) => below[at] && below[at] !== above[at])
  const divides =
    own.some((at) => !above[at]) || own.every((at) => labelsAbove[at] && !labelsBelow[at]?.earliest)
  if (above.filter(Boolean).length < 2 || own.length < 2 || !divides) return undefined
  if (!own.every((at) => labelsBelow[at] || isNamed[at])) return undefined
  const [namesAbove, namesBelow] = [above, below].map(withDayNames)
  const isPair = (at: number) => START_OF_PAIR.test(below[at] ?? '') && END_OF_PAIR.test(below[at + 1] ?? '')
  let over = -1
  const joined = range(width).map((at) => {
    if (above[at]) over = at
    if (!own.includes(at)) return above[at]
    if (labelsAbove[over] && (labelsBelow[at] || isPair(over))) return `${namesAbove[over]} ${namesBelow[at]}`
    const isVague =
      /^(time|location|place|时间|地点)$/i.test(below[at]) && over >= 0 && hintsAtRole(above[over])
    return isVague ? `${above[over]} ${below[at]}` : below[at]
  })
  // A row that neither adds to the header nor is merged with it is a title.
  return joined.some((text, at) => text !== below[at] || (text && text === above[at])) ? joined : undefined
}
