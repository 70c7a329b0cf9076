export const DAY = 1440

/** Minutes [from, to) of the planning day. */
export type Span = readonly [from: number, to: number]

/** Milliseconds since 1970. */
export type Instant = number

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const
export type Weekday = (typeof WEEKDAYS)[number]

const twoDigits = (number: number): string => String(number).padStart(2, '0')
const wrap = (minutes: number): number => ((minutes % DAY) + DAY) % DAY

export const isClock = (text: string): boolean => /^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/.test(text)

// A front holds some 200,000 start times, so they are looked up rather than spelt out and parsed.
const CLOCKS = Array.from(
  { length: DAY },
  (_, minutes) => `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`,
)
const MINUTES = new Map(CLOCKS.map((clock, minutes) => [clock, minutes]))

/** Minutes after midnight of an `HH:MM`. */
export const parseClock = (clock: string): number =>
  MINUTES.get(clock) ?? Number(clock.slice(0, -3)) * 60 + Number(clock.slice(-2))

export const formatClock = (minutes: number): string => CLOCKS[wrap(Math.floor(minutes))]

/** Converts between wall-clock times and minutes of a planning day. */
export class DayClock {
  /** Minutes after midnight at which the planning day begins. */
  readonly origin: number

  constructor(dayStart = '00:00') {
    this.origin = wrap(parseClock(dayStart))
  }

  minute(clock: string): number {
    return wrap(parseClock(clock) - this.origin)
  }

  time(minute: number): string {
    return formatClock(minute + this.origin)
  }

  /** The next minute at or after `start` that shows this time; it may lie past the day's end. */
  next(start: number, clock: string): number {
    const wait = wrap(this.minute(clock) - start)
    return start + (wait === 0 && clock === '24:00' ? DAY : wait)
  }

  /** An interval may wrap round the day's end; equal ends mean all day. */
  spans({ from, to }: { from: string; to: string }): Span[] {
    const [start, end] = [this.minute(from), this.minute(to)]
    if (start < end) return [[start, end]]
    if (start === end) return [[0, DAY]]
    const tail: Span = [start, DAY]
    return end > 0 ? [[0, end], tail] : [tail]
  }
}

// Dates are calendar dates, not instants: UTC keeps the computer's time zone out of them.
const midnight = (date: string): Date => new Date(`${date}T00:00:00Z`)

export const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && midnight(text).toJSON()?.slice(0, 10) === text

export const weekdayOf = (date: string): Weekday => WEEKDAYS[(midnight(date).getUTCDay() + 6) % 7]

export const addDays = (date: string, days: number): string =>
  new Date(midnight(date).getTime() + days * DAY * 60_000).toISOString().slice(0, 10)

export const mondayOf = (date: string): string => addDays(date, -WEEKDAYS.indexOf(weekdayOf(date)))

export function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone })
    return true
  } catch {
    return false
  }
}
