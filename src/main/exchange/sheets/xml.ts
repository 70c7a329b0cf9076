import { decodeXML } from 'entities/decode'
import { Parser } from 'saxen'
import { message } from '../../../shared/messages/index.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { refuse } from '../../../shared/problem.ts'
import { FILE_LIMITS } from '../limits.ts'

/** A tag's attribute by its name, with or without a namespace prefix. It serves only while the tag is being opened. */
export type Attribute = (name: string) => string | undefined

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attribute: Attribute): void
  text?(text: string): void
  close?(name: string): void
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1)
const decoded = (text: string): string => (text.includes('&') ? decodeXML(text) : text)

function attributeOf(all: Record<string, string>, name: string): string | undefined {
  if (all[name] !== undefined) return decoded(all[name])
  for (const key in all) if (key.endsWith(name) && localName(key) === name) return decoded(all[key])
  return undefined
}

const OVERLONG_TAG = new RegExp(`<[^<]{${FILE_LIMITS.cellLength * 10}}`)

/** Builds no tree, and expands no entities of the file's own. One serves a whole workbook, as the limit on elements does. */
export class XmlReader {
  private elements = 0

  read(xml: string, { open, text, close }: XmlVisitor): void {
    if (OVERLONG_TAG.test(xml)) refuse(message('scenario.tooLong', { most: FILE_LIMITS.cellLength }))
    const parser = new Parser()
    let depth = 0
    let attributes = (): Record<string, string> => ({})
    const attribute: Attribute = (name) => attributeOf(attributes(), name)
    parser.on('openTag', (name, own) => {
      if (++this.elements > FILE_LIMITS.xmlElements) refuse(message('import.tooManyValues'))
      if (++depth > LIMITS.nesting) refuse(message('import.tooDeep', { most: LIMITS.nesting }))
      attributes = own
      open?.(localName(name), attribute)
    })
    parser.on('closeTag', (name) => {
      depth--
      close?.(localName(name))
    })
    parser.on('text', (value) => text?.(decoded(value)))
    parser.on('cdata', (value) => text?.(value))
    parser.parse(xml)
  }
}
