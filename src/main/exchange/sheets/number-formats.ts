// A workbook keeps times, dates and 8.30 alike as numbers. Only the cell's format says what was meant.
import { DAY, formatClock } from '../../../shared/model/clock.ts'
import { dateOfSerial } from '../../../shared/cells/calendar.ts'

export type Show = (number: number) => string

const [DATE, TIME] = ['yyyy-mm-dd', 'h:mm']
/** The formats that a workbook need not spell out. Those from 27 on are East Asian. */
const BUILT_IN: [code: string, ids: number[]][] = [
  ['0.00', [2, 4]],
  ['%', [9, 10]],
  [DATE, [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58]],
  [TIME, [18, 19, 20, 21, 32, 33, 34, 35, 55, 56]],
  ['mm:ss', [45, 47]],
  ['[h]:mm', [46]],
]

export const builtInFormat = (id: number): string => BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? ''

/** Excel itself shows 15 digits, which hides the error of binary fractions. */
export const showNumber: Show = (number) =>
  String(Number.isInteger(number) || String(number).length < 17 ? number : Number(number.toPrecision(15)))

export function showTime(days: number): string {
  const seconds = Math.round(days * DAY * 60)
  const minutes = Math.floor(seconds / 60)
  const clock = `${Math.floor(minutes / 60)}${formatClock(minutes).slice(2)}`
  return seconds % 60 ? `${clock}:${String(seconds % 60).padStart(2, '0')}` : clock
}

const LAST_SERIAL = 2_900_000

/** A format without a date hides it, as the spreadsheet does; but 24:00 stays the day's end. */
function showMoment(serial: number, firstSerial: number, showsDate: boolean): string {
  if (serial < 0 || serial > LAST_SERIAL) return showNumber(serial)
  if (serial <= 1) return showTime(serial)
  const time = showTime(serial % 1)
  if (serial < 2) return time
  // A plain number under a time format, such as 60, would show as 0:00. It is what was typed.
  if (!showsDate) return Number.isInteger(serial) && serial <= 2400 ? showNumber(serial) : time
  const date = dateOfSerial(Math.floor(serial) + firstSerial)
  return time === '0:00' ? date : `${date} ${time}`
}

/** `firstSerial` is 1462 in a workbook that counts from 1904. */
export function formatOf(code: string, firstSerial: number): Show {
  const [section] = code.slice(0, 255).toLowerCase().split(';')
  // With its seconds, five minutes cannot be taken for 0:05 under a header that says mm:ss.
  if (/^\[?m+\]?:s/.test(section))
    return (days) => (days < 0 || days >= 1 ? showNumber(days) : showTime(days).replace(/^\d+:\d+$/, '$&:00'))
  if (/\[(h+|m+|s+)\]/.test(section)) return (days) => (days < 0 ? showNumber(days) : showTime(days))
  // The number 2, shown as “2 h”, is not two minutes.
  if (/^(general|[#0.,]+)[\\" ]*(\\h|"\s*(h|hrs?|hours?|小时)"|小时)$/.test(section))
    return (hours) => `${showNumber(hours)} h`
  const pattern = section.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/g, '')
  if (/[ydhms]/.test(pattern)) return (serial) => showMoment(serial, firstSerial, /[yd]/.test(pattern))
  if (pattern.includes('%')) return (share) => `${showNumber(share * 100)}%`
  if (/0\.00$/.test(pattern))
    return (number) => (Number(number.toFixed(2)) === number ? number.toFixed(2) : showNumber(number))
  if (/^0+$/.test(pattern))
    return (number) =>
      showNumber(number).padStart(Number.isInteger(number) && number >= 0 ? pattern.length : 0, '0')
  return showNumber
}
