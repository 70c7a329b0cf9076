import { printParseErrorCode, visit } from 'jsonc-parser'
import { message } from '../../shared/messages/index.ts'
import { LIMITS } from '../../shared/model/limits.ts'
import { isRecord, quote } from '../../shared/model/shape-problems.ts'
import { refuse } from '../../shared/problem.ts'
import { FILE_LIMITS } from './limits.ts'
import { decodeText, positionIn } from './text.ts'

/** The offset of the quote that closes the string opened at `start`. */
function endOfString(text: string, start: number): number {
  let at = start + 1
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return at
}

/** Measures the text without building anything, since parsing is what a hostile file makes costly. */
function checkBulk(text: string): void {
  let [depth, containers, values] = [0, 0, 0]
  for (let at = 0; at < text.length; at++) {
    const char = text[at]
    if (char === '"') at = endOfString(text, at)
    else if (char === ',') values++
    else if (char === '}' || char === ']') depth = Math.max(0, depth - 1)
    else if (char === '{' || char === '[') {
      containers++
      if (++depth > LIMITS.nesting) refuse(message('import.tooDeep', { most: LIMITS.nesting }))
    }
    if (values > FILE_LIMITS.jsonValues || containers > FILE_LIMITS.jsonContainers)
      refuse(message('import.tooManyValues'))
  }
}

/** `JSON.parse` would keep the last of two fields of one name and say nothing. The text is valid JSON. */
function checkKeys(text: string): void {
  const open: Set<string>[] = []
  let [start, end] = [0, 0]
  for (let at = 0; at < text.length; at++) {
    const char = text[at]
    if (char === '"') {
      start = at
      at = end = endOfString(text, at)
    } else if (char === '{') open.push(new Set())
    else if (char === '}') open.pop()
    else if (char === ':') {
      const written = text.slice(start + 1, end)
      const key: string = written.includes('\\') ? JSON.parse(`"${written}"`) : written
      const keys = open[open.length - 1]
      if (keys.has(key))
        refuse(message('import.repeatedKey', { key: quote(key), ...positionIn(text, start) }))
      if (keys.add(key).size > LIMITS.entries) refuse(message('import.tooManyValues'))
    }
  }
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
  checkBulk(text)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    refuseSyntax(text)
  }
  checkKeys(text)
  return value
}

export const readJson = (bytes: Uint8Array): unknown => parseJson(decodeText(bytes))

const LINE_WIDTH = 110

function layOut(value: unknown, indent: string): string {
  const compact = JSON.stringify(value) ?? 'null'
  const isEntry = isRecord(value) && 'id' in value
  if (typeof value !== 'object' || value === null || isEntry || compact.length <= LINE_WIDTH) return compact
  const inner = `${indent}  `
  if (Array.isArray(value))
    return `[\n${value.map((item) => inner + layOut(item, inner)).join(',\n')}\n${indent}]`
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${inner}${JSON.stringify(key)}: ${layOut(field, inner)}`)
  return `{\n${fields.join(',\n')}\n${indent}}`
}

/** Indented, but with each task, robot or location on one line: short files that compare well. */
export const writeJson = (value: unknown): string => `${layOut(value, '')}\n`
