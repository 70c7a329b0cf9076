import type { CellContext, Codec } from './codec.ts'
import { fold, tidy } from './text.ts'

/** An empty cell leaves a field unset. This word makes it an empty list, which for `fits` is the opposite. */
export const isNone = (text: string): boolean => /^(none|never|无)$/.test(fold(text))

export const writeNone = ({ language }: CellContext): string => (language === 'zh' ? '无' : 'none')

export const SEPARATOR = /->|=>|[,;，；、|>＞→\r\n]/

const QUOTED_OR_SEPARATOR = new RegExp(String.raw`"(?:[^"\\]|\\.)*"?|(${SEPARATOR.source})`, 'g')

/** Separators inside double quotes do not count. */
export function splitList(text: string): string[] {
  const parts: string[] = []
  let start = 0
  for (const match of text.matchAll(QUOTED_OR_SEPARATOR)) {
    if (match[1] === undefined) continue
    parts.push(text.slice(start, match.index))
    start = match.index + match[0].length
  }
  return [...parts, text.slice(start)].map(tidy).filter(Boolean)
}

export function listOf<Value>(entry: Codec<Value>, joint = ', '): Codec<Value[]> {
  return {
    read: (text, context) => (isNone(text) ? [] : splitList(text).map((part) => entry.read(part, context))),
    write: (values, context) =>
      values.length ? values.map((value) => entry.write(value, context)).join(joint) : writeNone(context),
  }
}
