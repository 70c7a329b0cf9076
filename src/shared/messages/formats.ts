// Figures, dates and lists as a language writes them.
import { message, say, type Language } from './index.ts'

export const LOCALE_TAGS: Record<Language, string> = { en: 'en-GB', zh: 'zh-CN' }

/** Making a format takes far longer than using it. */
const numberFormats = new Map<string, Intl.NumberFormat>()

export function formatNumberIn(language: Language, value: number, decimals = 0): string {
  const key = `${language} ${decimals}`
  const format =
    numberFormats.get(key) ??
    new Intl.NumberFormat(LOCALE_TAGS[language], {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    })
  numberFormats.set(key, format)
  return format.format(value)
}

/** "12 h 40 min" */
export function formatDurationIn(language: Language, totalMinutes: number): string {
  const whole = Math.round(Math.abs(totalMinutes))
  const [hours, minutes] = [Math.floor(whole / 60), whole % 60]
  const form = hours === 0 ? 'minutes' : minutes === 0 ? 'hours' : 'hoursMinutes'
  const sign = totalMinutes < 0 && whole > 0 ? '−' : ''
  return sign + say(message(`common.${form}`, { hours: formatNumberIn(language, hours), minutes }), language)
}

const FULL_DATE = { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' } as const

/** "Mon, 4 Jan 2027" of a calendar date, whatever the computer's time zone. */
export const formatDateIn = (
  language: Language,
  date: string,
  parts: Intl.DateTimeFormatOptions = FULL_DATE,
): string =>
  new Date(`${date}T00:00:00Z`).toLocaleDateString(LOCALE_TAGS[language], { ...parts, timeZone: 'UTC' })

/** "A, B and C" */
export const formatListIn = (language: Language, items: readonly string[]): string =>
  new Intl.ListFormat(LOCALE_TAGS[language]).format(items)
