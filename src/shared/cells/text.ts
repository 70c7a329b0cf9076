import { message } from '../messages/index.ts'
import { quote } from '../model/shape-problems.ts'
import { unreadable, type Codec } from './codec.ts'

const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g

/** Without the stray spaces and invisible marks that come with copying. */
export const tidy = (text: string): string => text.replace(INVISIBLE, '').trim()

/** For matching: full-width forms, case, dashes and runs of spaces make no difference. */
export const fold = (text: string): string =>
  tidy(text.normalize('NFKC'))
    .toLowerCase()
    .replace(/[‐-―−〜~]/g, '-')
    .replace(/\s+/g, ' ')

/** A folded number or time, without the quotes that people add to keep a spreadsheet from changing it. */
export const bare = (text: string): string => fold(text).replace(/^["“'](.*)["”']$|^'(.*)$/, '$1$2')

const CHINESE_DIGITS = '零一二三四五六七八九'

/** Chinese numerals below a hundred, as digits. */
export const withDigits = (text: string): string =>
  text
    .replace(/两/g, '二')
    .replace(/[零一二三四五六七八九]/g, (digit) => String(CHINESE_DIGITS.indexOf(digit)))
    .replace(/(\d?)十(\d?)/g, (_, tens: string, ones: string) => `${tens || 1}${ones || 0}`)

/** For looser matching: letters and digits only, without accents. Room 1.1 is still not room 11. */
export const squash = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(/(?<!\d) | (?!\d)/g, '')

/** The text inside JSON's double quotes, if that is what this is. */
export function unquote(text: string): string | undefined {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return undefined
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Text that a cell would not keep as it is. Only this is quoted, so ordinary quotation marks stay as typed. */
export function needsQuotes(text: string): boolean {
  if (text === '' || text !== tidy(text) || /[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(text)) return true
  const inner = unquote(text)
  return inner !== undefined && needsQuotes(inner)
}

const escapeUnit = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`

export const inQuotes = (text: string): string =>
  JSON.stringify(text)
    .replace(INVISIBLE, escapeUnit)
    .replace(/[\p{Cc}\ufffe\uffff]/gu, escapeUnit)

export const plainText: Codec<string> = {
  read(text) {
    const inner = unquote(text)
    return inner !== undefined && needsQuotes(inner) ? inner : text.replace(/[\r\n\t]+/g, ' ')
  },
  write: (value) => (needsQuotes(value) ? inQuotes(value) : value),
}

/** One of a few values, each with its words: English first, then Chinese, then any others. */
export function choice<Value>(words: [Value, string[]][]): Codec<Value> {
  const meanings = new Map(words.flatMap(([value, all]) => all.map((word) => [fold(word), value])))
  const write: Codec<Value>['write'] = (value, { language }) =>
    words.find(([known]) => known === value)?.[1][language === 'zh' ? 1 : 0] ?? String(value)
  return {
    write,
    read(text, context) {
      const options = () => words.map(([value]) => write(value, context)).join(', ')
      return (
        meanings.get(fold(text)) ??
        unreadable(message('scenario.notOneOf', { value: quote(text), options: options() }))
      )
    },
  }
}

export const flag = choice<boolean>([
  [true, ['yes', '是', 'y', 'true', '1', 'x', 'on', '✓', '✔', '√', '有', '对']],
  [false, ['no', '否', 'n', 'false', '0', 'off', '不', '无']],
])

export const priority = choice([
  ['low' as const, ['low', '低', 'l', 'minor', 'optional', '较低', '低优先级']],
  [
    'normal' as const,
    ['normal', '普通', 'n', 'm', 'medium', 'standard', 'routine', '中', '一般', '正常', '常规'],
  ],
  [
    'high' as const,
    ['high', '高', 'h', 'urgent', 'critical', 'important', 'stat', '紧急', '重要', '高优先级'],
  ],
])
