// Figures and dates in the current language. Each is reactive in a template or a computed.
import {
  formatDateIn,
  formatDurationIn,
  formatListIn,
  formatNumberIn,
} from '../../../shared/messages/formats.ts'
import { say, type Message } from '../../../shared/messages/index.ts'
import { addDays, DAY, WEEKDAYS, type Weekday } from '../../../shared/model/clock.ts'
import { describeProblem, type Problem } from '../../../shared/problem.ts'
import { language, localeTag, t } from '../../i18n.ts'

export const formatNumber = (value: number, decimals = 0): string =>
  formatNumberIn(language(), value, decimals)

/** A share of 0.125 is "13%". */
export const formatPercent = (share: number, decimals = 0): string =>
  `${formatNumber(share * 100, decimals)}%`

export const formatDuration = (minutes: number): string => formatDurationIn(language(), minutes)

export const isUnderOneRobot = (reserveMinutes: number): boolean => reserveMinutes < 0.9 * DAY

/** The robots free on average, in whole robots: "about 3", "2 or 3", "under 1". */
export function formatReserve(reserveMinutes: number): string {
  const robots = reserveMinutes / DAY
  if (robots === 0) return t('planView.free.none')
  if (isUnderOneRobot(reserveMinutes)) return t('planView.free.underOne')
  const n = Math.round(robots)
  if (Math.abs(robots - n) <= 0.25) return t('planView.free.about', { n })
  return t('planView.free.between', { fewer: Math.floor(robots), more: Math.ceil(robots) })
}

export const formatDate = (date: string, parts?: Intl.DateTimeFormatOptions): string =>
  formatDateIn(language(), date, parts)

const A_MONDAY = '2024-01-01'

export const formatWeekday = (weekday: Weekday): string =>
  formatDate(addDays(A_MONDAY, WEEKDAYS.indexOf(weekday)), { weekday: 'short' })

/** "4 Jan 2027, 08:05" of an ISO instant or milliseconds since 1970. */
export const formatInstant = (instant: string | number, timeZone?: string): string =>
  new Date(instant).toLocaleString(localeTag(), { dateStyle: 'medium', timeStyle: 'short', timeZone })

export const formatList = (items: readonly string[]): string => formatListIn(language(), items)

export const formatMessage = (message: Message): string => say(message, language())

/** With its place. */
export const formatProblem = (problem: Problem): string => describeProblem(problem, language())

export function formatBytes(bytes: number): string {
  return bytes < 1e6 ? `${formatNumber(Math.ceil(bytes / 1e3))} kB` : `${formatNumber(bytes / 1e6, 1)} MB`
}
