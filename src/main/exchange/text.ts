// Bytes to text, however an editor or a spreadsheet saved them.
import { isAscii, isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import { message } from '../../shared/messages/index.ts'
import { LIMITS } from '../../shared/model/limits.ts'
import { refuse, warning, type Problem } from '../../shared/problem.ts'
import type { Encoding } from '../../shared/cells/encodings.ts'

const SAMPLE_BYTES = 1 << 16

/** How a workbook begins. */
export const ZIP_MARK = [0x50, 0x4b, 3, 4]

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) refuse(message('import.tooLarge', { megabytes: LIMITS.fileBytes / 2 ** 20 }))
}

export const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte)

/** Without a mark, UTF-16 shows in the zero half of every digit, separator and line end. */
export function wideEncoding(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return startsWith(bytes, 0xff, 0xfe, 0, 0) ? 'utf-32le' : 'utf-16le'
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be'
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return 'utf-32be'
  const sample = bytes.subarray(0, 4096)
  const zeros = [0, 0]
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)))
  if (zeros[0] + zeros[1] <= sample.length / 20) return undefined
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

/**
 * Western accents can pair up into valid GBK, but then into rare characters. Chinese text is mostly
 * GB 2312's punctuation and first level, and its characters come in runs.
 */
function looksChinese(sample: Uint8Array): boolean {
  let [common, rare, run] = [0, 0, 0]
  for (let at = 0; at < sample.length - 1; at++) {
    if (sample[at] < 0x80) {
      run = 0
      continue
    }
    const [lead, trail] = [sample[at], sample[++at]]
    if (trail < 0x30) return false
    if (++run > 2 || (lead >= 0xa1 && lead <= 0xd7 && trail >= 0xa1)) common++
    else rare++
  }
  return common > 0 && common >= rare
}

/** Whole words of high bytes, mostly the small letters from 0xe0 up, which common Chinese characters never start with. */
function looksCyrillic(sample: Uint8Array): boolean {
  const text = Buffer.from(sample).toString('latin1')
  const words = text.match(/[\xc0-\xff][\xe0-\xff\xb8]{3,}/g)?.join('').length ?? 0
  return words >= 6 && words > 0.7 * text.replace(/\p{ASCII}/gu, '').length
}

/** Japanese has kana among its characters. As GBK, those bytes are very rare characters. */
function looksJapanese(sample: Uint8Array): boolean {
  const text = iconv.decode(Buffer.from(sample), 'shift_jis').slice(0, -1)
  const kana = text.match(/[ぁ-ヶ]/g)?.length ?? 0
  return kana >= 2 && kana > text.replace(/\p{ASCII}/gu, '').length / 10 && !text.includes('\ufffd')
}

/**
 * UTF-8 with a stray byte: read as a code page, all its other accents would be garbled. Some pairs of GBK
 * are valid UTF-8 by chance, but seldom as Western or Chinese letters.
 */
function isMostlyUtf8(sample: Uint8Array): boolean {
  const text = new TextDecoder().decode(sample)
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0
  return count(/[À-ÿ\p{Script=Han}]/gu) >= Math.max(2, count(/\ufffd/g))
}

/** A plain loop, since `findIndex` is slow over 50 MB. */
function firstAtLeast(bytes: Uint8Array, least: number): number {
  for (let at = 0; at < bytes.length; at++) if (bytes[at] >= least) return at
  return -1
}

/** From the first byte that is not ASCII. */
function foreignSample(bytes: Uint8Array): Uint8Array {
  const first = firstAtLeast(bytes, 0x80)
  return bytes.subarray(first, first + SAMPLE_BYTES)
}

/** An accented letter in a Latin word, an everyday sign, or a word of another alphabet. */
const ORDINARY_UTF8 = [
  /[A-Za-z][À-ɏʼ´]|[À-ɏ][A-Za-z]|[A-Za-z]\p{M}/u,
  /[\u00a0à×÷°º±²³µ·½¼¾£§©®«»]/,
  ...['Greek', 'Cyrillic', 'Armenian', 'Hebrew', 'Arabic'].map(
    (name) => new RegExp(`\\p{Script=${name}}{3}`, 'u'),
  ),
]
/** Letters and marks that hardly stand alone in a real text. */
const UNLIKELY_UTF8 = /[\u0180-\u02ff\u0460-\u05ff]/

/** A short Chinese word in GBK can be valid UTF-8 too, of two bytes a letter: 药 is then ҩ, and 位 is λ. */
function mayBeGbk(utf8: Uint8Array): boolean {
  if (isAscii(utf8)) return false
  const start = Math.max(0, firstAtLeast(utf8, 0x80) - 1)
  const sample = new TextDecoder().decode(utf8.subarray(start, start + SAMPLE_BYTES))
  return !ORDINARY_UTF8.some((pattern) => pattern.test(sample)) && firstAtLeast(utf8, 0xe0) < 0
}

function isLikelyGbk(utf8: Uint8Array): boolean {
  if (!mayBeGbk(utf8)) return false
  const sample = foreignSample(utf8)
  return looksChinese(sample) && UNLIKELY_UTF8.test(new TextDecoder().decode(sample))
}

export function detectEncoding(bytes: Uint8Array): Encoding {
  const wide = wideEncoding(bytes)
  if (wide) return wide
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8'
  if (isUtf8(bytes)) return isLikelyGbk(bytes) ? 'gb18030' : 'utf-8'
  const sample = foreignSample(bytes)
  if (isMostlyUtf8(sample)) return 'utf-8'
  if (looksCyrillic(sample)) return 'windows-1251'
  if (looksJapanese(sample)) return 'shift_jis'
  return looksChinese(sample) ? 'gb18030' : 'windows-1252'
}

export function decodeText(bytes: Uint8Array, encoding?: Encoding): string {
  checkFileSize(bytes.length)
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const chosen = encoding ?? detectEncoding(bytes)
  if (chosen === 'utf-8' && !isUtf8(bytes)) refuse(message('import.damagedText'))
  const text = iconv.decode(buffer, chosen)
  if (text.includes('\0')) refuse(message('import.notText'))
  return text
}

/** Where the encoding is only a guess, people are shown some of what it made of their text. */
export function encodingWarnings(bytes: Uint8Array): Problem[] {
  const encoding = detectEncoding(bytes)
  if (encoding === 'utf-8' ? !mayBeGbk(bytes) : encoding.startsWith('utf')) return []
  const text = decodeText(bytes, encoding)
  const at = text.search(/\P{ASCII}/u)
  const before = /\w*$/.exec(text.slice(Math.max(0, at - 10), at))?.[0] ?? ''
  const [after] = text.slice(at, at + 15).split(/[\p{Cc}",;]/u)
  return [warning(message('import.encodingGuessed', { encoding, sample: before + after }))]
}

/** Both are counted from 1. */
export function positionIn(text: string, offset: number): { line: number; column: number } {
  let [line, start] = [1, 0]
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', start)) {
    line++
    start = at + 1
  }
  return { line, column: offset - start + 1 }
}
