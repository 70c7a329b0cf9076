// Reads workbooks itself: the libraries expand a whole file before any limit can apply, and drop the number
// formats that tell 8.30 from 8.3.
import { posix } from 'node:path'
import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import { FILE_LIMITS } from '../limits.ts'
import { decodeText, wideEncoding } from '../text.ts'
import { builtInFormat, formatOf, showNumber, type Show } from './number-formats.ts'
import { SheetBuilder, type Sheet } from './sheet.ts'
import { attribute, unescapeXml, XmlReader, type XmlVisitor } from './xml.ts'
import { unzip } from './zip.ts'

type ReadPart = (path: string, visitor: XmlVisitor) => void

interface Book {
  read: ReadPart
  strings: string[]
  styles: Show[]
  /** A program that cannot calculate stores 0 for each formula, and asks Excel to do it on opening. */
  isUncalculated: boolean
}

const damaged = (): never => refuse(message('import.damagedWorkbook'))

const isSet = (tag: string, flag: string): boolean => /^(1|true)$/.test(attribute(tag, flag) ?? '')

function append<Item>(items: Item[], item: Item, most: number): void {
  if (items.push(item) > most) refuse(message('import.tooManyValues'))
}

function relationships(read: ReadPart, part: string) {
  const folder = posix.dirname(part)
  const found: { id?: string; type: string; path: string }[] = []
  read(posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
    open(name, tag) {
      if (name !== 'Relationship') return
      const path = posix.resolve('/', folder, attribute(tag, 'Target') ?? '').slice(1)
      const type = posix.basename(attribute(tag, 'Type') ?? '')
      append(found, { id: attribute(tag, 'Id'), type, path }, FILE_LIMITS.zipEntries)
    },
  })
  return found
}

/** Gathers the runs of a text, without the reading aids (`rPh`) that East Asian editions add. */
class RichText {
  private text = ''
  private inAid = false

  open(name: string): void {
    if (name === 'rPh') this.inAid = true
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.inAid = false
    else if (name === 't' && !this.inAid) this.text += unescapeXml(text)
  }

  take(): string {
    const { text } = this
    this.text = ''
    return (
      text && text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    )
  }
}

function sharedStrings(read: ReadPart, path: string): string[] {
  const strings: string[] = []
  const rich = new RichText()
  read(path, {
    open: (name) => rich.open(name),
    close: (name, text) =>
      name === 'si' ? append(strings, rich.take(), FILE_LIMITS.cells) : rich.close(name, text),
  })
  return strings
}

/** Excel's own limit. */
const MOST_STYLES = 65_536

function cellStyles(read: ReadPart, path: string, firstSerial: number): Show[] {
  const codes: [number, string][] = []
  const ids: number[] = []
  let list = ''
  read(path, {
    open(name, tag) {
      const id = () => Number(attribute(tag, 'numFmtId'))
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name
      if (name === 'numFmt' && list === 'numFmts')
        append(codes, [id(), attribute(tag, 'formatCode') ?? ''], MOST_STYLES)
      if (name === 'xf' && list === 'cellXfs') append(ids, id(), MOST_STYLES)
    },
  })
  const custom = new Map(codes)
  return ids.map((id) => formatOf(custom.get(id) ?? builtInFormat(id), firstSerial))
}

function cellText({ strings, styles }: Book, tag: string, value: string): string {
  const type = attribute(tag, 't') ?? 'n'
  if (type === 's') return strings[Number(value)] ?? damaged()
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE'
  if (type === 'd') return value.replace(/^(1899-12-3\d|1900-01-0\d)?T|Z$/g, '').replace(/\.0+$/, '')
  if (type !== 'n' || !Number.isFinite(Number(value))) return value
  return (styles[Number(attribute(tag, 's'))] ?? showNumber)(Number(value))
}

function position(reference = ''): { row: number; column: number } | undefined {
  const [, letters, row] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? []
  if (!letters) return undefined
  let column = 0
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64
  return { row: Number(row), column: column - 1 }
}

function readCells(book: Book, path: string, builder: SheetBuilder, sheet: Sheet): void {
  const rich = new RichText()
  let [row, column, cell, value, formula] = [0, -1, '', '', '']
  book.read(path, {
    open(name, tag) {
      if (name === 'c') {
        ;[cell, value, formula] = [tag, '', '']
        column = position(attribute(tag, 'r'))?.column ?? column + 1
      } else if (name === 'row') [row, column] = [Math.max(row + 1, Number(attribute(tag, 'r')) || 0), -1]
      else if (name === 'mergeCell') {
        const [top, bottom] = (attribute(tag, 'ref') ?? '').split(':', 2).map(position)
        if (top && bottom) builder.fillDown(sheet, top.column, top.row, bottom.row)
      } else rich.open(name)
    },
    close(name, text) {
      if (name === 'c') {
        // A formula shows only where it was never calculated, so that it is reported rather than taken as blank or 0.
        const isKnown = value && !(formula && value === '0' && book.isUncalculated)
        builder.add(row, column, isKnown ? cellText(book, cell, value) : rich.take() || formula)
      } else if (name === 'v')
        [value, formula] = [unescapeXml(text), attribute(cell, 't') === 'str' ? '' : formula]
      else if (name === 'f') formula = `=${unescapeXml(text)}`
      else rich.close(name, text)
    },
  })
}

/** The visible sheets, with each cell as the text that it means. */
export function readXlsx(bytes: Uint8Array): Sheet[] {
  const files = unzip(bytes, /\.(xml|rels)$/i)
  const reader = new XmlReader()
  const read: ReadPart = (path, visitor) => {
    const file = files.get(path.toLowerCase()) ?? damaged()
    // Each part is read once, however many sheets point at it.
    files.delete(path.toLowerCase())
    reader.read(decodeText(file, wideEncoding(file) ?? 'utf-8'), visitor)
  }
  if (!files.has('_rels/.rels')) refuse(message('import.notXlsx'))
  const main = relationships(read, '').find(({ type }) => type === 'officeDocument')?.path
  if (!main?.includes('workbook') || !main.endsWith('.xml')) refuse(message('import.notXlsx'))

  const tabs: string[] = []
  let firstSerial = 0
  let isUncalculated = false
  read(main, {
    open(name, tag) {
      if (name === 'workbookPr' && isSet(tag, 'date1904')) firstSerial = 1462
      if (name === 'calcPr') isUncalculated = isSet(tag, 'fullCalcOnLoad')
      if (name === 'sheet' && !/hidden/i.test(attribute(tag, 'state') ?? ''))
        append(tabs, tag, FILE_LIMITS.sheets)
    },
  })
  const parts = relationships(read, main)
  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    parts.find(({ type, path }) => type === wanted && files.has(path.toLowerCase())),
  )
  const book = {
    read,
    isUncalculated,
    strings: strings ? sharedStrings(read, strings.path) : [],
    styles: styles ? cellStyles(read, styles.path, firstSerial) : [],
  }
  const builder = new SheetBuilder()
  for (const tab of tabs) {
    const { type, path } = parts.find(({ id }) => id === attribute(tab, 'id')) ?? damaged()
    if (type === 'worksheet')
      readCells(book, path, builder, builder.startSheet(attribute(tab, 'name')?.slice(0, 100) ?? ''))
  }
  return builder.sheets
}
