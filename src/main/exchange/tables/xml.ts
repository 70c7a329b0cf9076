// As much XML as a workbook needs, in one pass that builds no tree and expands no entities of the file's own.
import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import { FILE_LIMITS } from '../limits.ts'

export interface XmlVisitor {
  /** `name` is without its namespace; `tag` is for `attribute`. */
  open?(name: string, tag: string): void
  /** `text` is what stands between the last tag and this one, for `unescapeXml`. */
  close?(name: string, text: string): void
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

export function unescapeXml(text: string): string {
  if (text.length > FILE_LIMITS.cellLength * 10)
    refuse(message('scenario.tooLong', { most: FILE_LIMITS.cellLength }))
  if (text.startsWith(CDATA)) return text.slice(CDATA.length, -']]>'.length)
  return text.replace(
    /&(?:(lt|gt|amp|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g,
    (_, name?: string, code?: string) => (name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`))),
  )
}

const CDATA = '<![CDATA['
const patterns = new Map<string, RegExp>()

export function attribute(tag: string, name: string): string | undefined {
  const pattern = patterns.get(name) ?? new RegExp(`[\\s:]${name} ?= ?(?:"([^"]*)"|'([^']*)')`)
  patterns.set(name, pattern)
  const found = pattern.exec(tag)
  const value = found?.[1] ?? found?.[2]
  return value?.includes('&') ? unescapeXml(value) : value
}

function localName(xml: string, from: number, to: number): string {
  let [start, end] = [from, from]
  for (; end < to && xml.charCodeAt(end) > 32 && xml[end] !== '/'; end++)
    if (xml[end] === ':') start = end + 1
  return xml.slice(start, end)
}

/** One reader for all the parts of a workbook, since the limit on tags is for the whole. */
export class XmlReader {
  private tags = 0

  read(xml: string, visitor: XmlVisitor): void {
    let textStart = 0
    for (let at = xml.indexOf('<'); at >= 0;) {
      const isData = xml[at + 1] === '!' && xml.startsWith(CDATA, at)
      const end = xml.indexOf(isData ? ']]>' : '>', at)
      if (end < 0) refuse(message('import.damagedWorkbook'))
      if (++this.tags > FILE_LIMITS.xmlTags) refuse(message('import.tooManyValues'))
      if (xml[at + 1] === '/') visitor.close?.(localName(xml, at + 2, end), xml.slice(textStart, at))
      else if (!isData) {
        const name = localName(xml, at + 1, end)
        visitor.open?.(name, xml.slice(at, end))
        if (xml[end - 1] === '/') visitor.close?.(name, '')
      }
      textStart = isData ? at : end + 1
      at = xml.indexOf('<', end)
    }
  }
}
