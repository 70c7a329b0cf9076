import { printParseErrorCode, visit } from 'jsonc-parser'
import { range } from '../../shared/collections.ts'
import { message } from '../../shared/messages/index.ts'
import { LIMITS } from '../../shared/model/limits.ts'
import { isRecord, quote } from '../../shared/model/shape-problems.ts'
import { refuse } from '../../shared/problem.ts'
import { unquote } from '../../shared/cells/text.ts'
import { FILE_LIMITS } from './limits.ts'
import { refuseOtherFile } from './other-files.ts'
import { decodeText, positionIn, startsWith, ZIP_MARK } from './text.ts'

/** The offset of the quote that closes the string opened at `start`. */
function endOfString(text: string, start: number): number {
  let at = start + 1
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return at
}

/** An object with more fields than this is slow to build. No real one has as many. */
const WIDE = 128

/** The fields of the objects that are open, by depth. */
class Fields {
  /** Where a name first came twice in one object: `JSON.parse` would keep the last and say nothing. */
  repeated?: { key: string; offset: number }
  private readonly levels = range(LIMITS.nesting + 1).map(() => ({
    opened: 0,
    count: 0,
    lastIn: new Map<string, number>(),
  }))
  private all = 0
  private unusual = 0

  open(depth: number, offset: number): void {
    this.levels[depth].opened = offset
    this.levels[depth].count = 0
  }

  add(depth: number, written: string, offset: number): void {
    const key = (written.includes('\\') ? unquote(`"${written}"`) : undefined) ?? written
    const level = this.levels[depth]
    const last = level.lastIn.get(key)
    level.lastIn.set(key, level.opened)
    if (last === level.opened) this.repeated ??= { key, offset }
    if (++level.count > WIDE || last === undefined || key !== written) this.unusual++
    if (++this.all > FILE_LIMITS.jsonFields || this.unusual > FILE_LIMITS.jsonUnusualFields)
      refuse(message('import.tooManyValues'))
  }
}

/** Measures the text without building anything, since parsing is what a hostile file makes costly. */
function survey(text: string): Pick<Fields, 'repeated'> & { isUnclosed: boolean } {
  const fields = new Fields()
  let [depth, containers, values, start, end] = [0, 0, 0, 0, 0]
  for (let at = 0; at < text.length; at++) {
    const char = text[at]
    if (char === '"') {
      start = at
      at = end = endOfString(text, at)
    } else if (char === ':' && end > start) {
      fields.add(depth, text.slice(start + 1, end), start)
      end = start
    } else if (char === ',') values++
    else if (char === '}' || char === ']') depth = Math.max(0, depth - 1)
    else if (char === '{' || char === '[') {
      containers++
      if (++depth > LIMITS.nesting) refuse(message('import.tooDeep', { most: LIMITS.nesting }))
      fields.open(depth, at)
    }
    if (values > FILE_LIMITS.jsonValues || containers > FILE_LIMITS.jsonContainers)
      refuse(message('import.tooManyValues'))
  }
  return { repeated: fields.repeated, isUnclosed: depth > 0 }
}

const SYNTAX = {
  CommaExpected: 'import.jsonComma',
  CloseBraceExpected: 'import.jsonUnfinished',
  CloseBracketExpected: 'import.jsonUnfinished',
  UnexpectedEndOfString: 'import.jsonOpenText',
  InvalidCommentToken: 'import.jsonComment',
} as const

function refuseSyntax(text: string): never {
  const onError = (code: number, offset: number, length: number): never => {
    const found = text.slice(offset, offset + length)
    const where = positionIn(text, offset)
    if (offset >= text.trimEnd().length) refuse(message('import.jsonUnfinished', where))
    if (/^[\]}]$/.test(found) && text.slice(0, offset).trimEnd().endsWith(','))
      refuse(message('import.jsonLastComma', where))
    const known = SYNTAX[printParseErrorCode(code) as keyof typeof SYNTAX]
    refuse(known ? message(known, where) : message('import.jsonSyntax', { ...where, found: quote(found) }))
  }
  visit(text, { onError }, { disallowComments: true })
  return onError(0, 0, 1)
}

export function parseJson(text: string): unknown {
  if (!/\S/.test(text)) refuse(message('import.emptyFile'))
  const { repeated, isUnclosed } = survey(text)
  // A file that was cut short would be built up to its end, only to be thrown away.
  if (isUnclosed) refuseSyntax(text)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    refuseSyntax(text)
  }
  if (repeated)
    refuse(message('import.repeatedKey', { key: quote(repeated.key), ...positionIn(text, repeated.offset) }))
  return value
}

export function readJson(bytes: Uint8Array): unknown {
  if (startsWith(bytes, ...ZIP_MARK)) refuse(message('import.notJson'))
  refuseOtherFile(bytes)
  const text = decodeText(bytes)
  return /^\s*[^\s{["/]/.test(text) ? refuse(message('import.notJson')) : parseJson(text)
}

const LINE_WIDTH = 110

function indented(value: unknown, indent: string): string {
  const compact = JSON.stringify(value) ?? 'null'
  const isEntry = isRecord(value) && 'id' in value
  if (typeof value !== 'object' || value === null || isEntry || compact.length <= LINE_WIDTH) return compact
  const inner = `${indent}  `
  if (Array.isArray(value))
    return `[\n${value.map((item) => inner + indented(item, inner)).join(',\n')}\n${indent}]`
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${inner}${JSON.stringify(key)}: ${indented(field, inner)}`)
  return `{\n${fields.join(',\n')}\n${indent}}`
}

/** Indented, but with each task, robot or location on one line: short files that compare well. */
export const writeJson = (value: unknown): string => `${indented(value, '')}\n`
