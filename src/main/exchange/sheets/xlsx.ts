// Excel's .xlsx, from the events of a streaming XML parser, so that a limit applies before anything is built.
import { posix } from 'node:path'
import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import { FILE_LIMITS } from '../limits.ts'
import { builtInFormat, formatOf, showNumber, type Show } from './number-formats.ts'
import { SheetBuilder, type CellPosition, type Sheet } from './sheet.ts'
import { XmlReader, type Attribute, type XmlVisitor } from './xml.ts'
import type { ZipArchive } from './zip.ts'

type ReadPart = (path: string, visitor: XmlVisitor) => void

interface Text {
  text: string
  isStruck?: boolean
}

const NO_TEXT: Text = { text: '' }

interface Book {
  read: ReadPart
  strings: Text[]
  styles: { show: Show; isStruck: boolean }[]
  /** A program that cannot calculate stores 0 for each formula, and asks Excel to do it on opening. */
  isUncalculated: boolean
}

const damaged = (): never => refuse(message('import.damagedWorkbook'))

const isOn = (flag?: string): boolean => flag === '1' || flag === 'true'
const isStrike = (name: string, attribute: Attribute) => name === 'strike' && isOn(attribute('val') ?? '1')

function append<Item>(items: Item[], item: Item, most: number): void {
  if (items.push(item) > most) refuse(message('import.tooManyValues'))
}

const relationshipsPath = (part: string): string =>
  posix.join(posix.dirname(part), '_rels', `${posix.basename(part)}.rels`)

function relationships(read: ReadPart, part: string) {
  const folder = posix.dirname(part)
  const found: { id?: string; type: string; path: string }[] = []
  read(relationshipsPath(part), {
    open(name, attribute) {
      if (name !== 'Relationship') return
      const path = posix.resolve('/', folder, attribute('Target') ?? '').slice(1)
      const type = posix.basename(attribute('Type') ?? '')
      append(found, { id: attribute('Id'), type, path }, FILE_LIMITS.zipEntries)
    },
  })
  return found
}

/** Gathers the runs of a text, without struck-out corrections and the reading aids (`rPh`) of East Asian editions. */
class RichText {
  private kept = ''
  private struck = ''
  private run: 'kept' | 'struck' | 'aid' = 'kept'
  private inText = false

  open(name: string, attribute: Attribute): void {
    if (name === 'rPh') this.run = 'aid'
    else if (isStrike(name, attribute)) this.run = 'struck'
    this.inText = name === 't'
  }

  add(text: string): void {
    if (this.inText && this.run !== 'aid') this[this.run] += text
  }

  close(name: string): void {
    if (name === 'r' || name === 'rPh') this.run = 'kept'
    this.inText = false
  }

  take(): Text {
    if (!this.kept && !this.struck) return NO_TEXT
    const isStruck = this.struck !== '' && this.kept.trim() === ''
    const text = isStruck ? this.struck : this.kept
    this.kept = this.struck = ''
    const decoded = (_: string, code: string) => String.fromCharCode(parseInt(code, 16))
    return { text: text && text.replace(/_x([\da-f]{4})_/gi, decoded), isStruck }
  }
}

function sharedStrings(read: ReadPart, path: string): Text[] {
  const strings: Text[] = []
  const rich = new RichText()
  read(path, {
    open: (name, attribute) => rich.open(name, attribute),
    text: (text) => rich.add(text),
    close: (name) => (name === 'si' ? strings.push(rich.take()) : rich.close(name)),
  })
  return strings
}

/** Excel's own limit. */
const MOST_STYLES = 65_536

function cellStyles(read: ReadPart, path: string, firstSerial: number): Book['styles'] {
  const codes = new Map<number, string>()
  const struckFonts: boolean[] = []
  const styles: { format: number; font: number }[] = []
  let list = ''
  read(path, {
    open(name, attribute) {
      const format = () => Number(attribute('numFmtId'))
      if (['numFmts', 'fonts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name
      if (list === 'numFmts' && name === 'numFmt') codes.set(format(), attribute('formatCode') ?? '')
      if (list === 'fonts' && name === 'font') struckFonts.push(false)
      if (list === 'fonts' && isStrike(name, attribute)) struckFonts[struckFonts.length - 1] = true
      if (list === 'cellXfs' && name === 'xf')
        append(styles, { format: format(), font: Number(attribute('fontId')) }, MOST_STYLES)
    },
  })
  return styles.map(({ format, font }) => ({
    show: formatOf(codes.get(format) ?? builtInFormat(format), firstSerial),
    isStruck: struckFonts[font],
  }))
}

interface Cell {
  type: string
  style?: Book['styles'][number]
  value?: string
  formula?: string
}

function cellText(book: Book, { type, style, value, formula }: Cell, inline: Text): Text {
  if (type === 'inlineStr' && inline.text) return inline
  // A formula shows only where it was never calculated, so that it is reported rather than taken as blank or 0.
  const isKnown = type === 'str' ? value !== undefined : value && !(value === '0' && book.isUncalculated)
  if (formula !== undefined && !isKnown) return { text: `=${formula}` }
  if (!value) return inline
  if (type === 's') return book.strings[Number(value)] ?? damaged()
  if (type === 'b') return { text: value === '1' ? 'TRUE' : 'FALSE' }
  if (type === 'd')
    return { text: value.replace(/^(1899-12-3\d|1900-01-0\d)?T|Z$/g, '').replace(/\.0+$/, '') }
  const isNumber = type === 'n' && Number.isFinite(Number(value))
  return { text: isNumber ? (style?.show ?? showNumber)(Number(value)) : value }
}

function position(reference?: string): CellPosition | undefined {
  if (!reference) return undefined
  const [, letters, row] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? []
  if (!letters) return undefined
  let column = 0
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64
  return { row: Number(row), column: column - 1 }
}

function readCells(book: Book, path: string, builder: SheetBuilder): void {
  const rich = new RichText()
  let [row, column, isHidden] = [0, -1, false]
  let cell: Cell = { type: 'n' }
  let part: 'value' | 'formula' | undefined
  book.read(path, {
    open(name, attribute) {
      if (name === 'c') {
        cell = { type: attribute('t') ?? 'n', style: book.styles[Number(attribute('s') ?? 0)] }
        column = position(attribute('r'))?.column ?? column + 1
      } else if (name === 'v' || name === 'f') {
        part = name === 'v' ? 'value' : 'formula'
        cell[part] = ''
      } else if (name === 'row')
        [row, column, isHidden] = [
          Math.max(row + 1, Number(attribute('r')) || 0),
          -1,
          isOn(attribute('hidden')),
        ]
      else if (name === 'col' && isOn(attribute('hidden')))
        builder.hideColumns(Number(attribute('min')) - 1, Number(attribute('max')) - 1)
      else if (name === 'mergeCell') {
        const [first, last] = (attribute('ref') ?? '').split(':', 2).map(position)
        if (first && last) builder.merge(first, last)
      } else rich.open(name, attribute)
    },
    text: (text) => (part ? (cell[part] += text) : rich.add(text)),
    close(name) {
      part = undefined
      if (name !== 'c') return rich.close(name)
      const { text, isStruck } = cellText(book, cell, rich.take())
      builder.add(row, column, text, { isHidden, isStruck: isStruck || cell.style?.isStruck })
    },
  })
}

function readComments(read: ReadPart, path: string, builder: SheetBuilder): void {
  const rich = new RichText()
  let cell: CellPosition | undefined
  read(path, {
    open: (name, attribute) =>
      name === 'comment' ? (cell = position(attribute('ref'))) : rich.open(name, attribute),
    text: (text) => rich.add(text),
    close: (name) =>
      name === 'comment' && cell ? builder.comment(cell, rich.take().text) : rich.close(name),
  })
}

export function readXlsx(archive: ZipArchive): Sheet[] {
  const reader = new XmlReader()
  const read: ReadPart = (path, visitor) => reader.read(archive.take(path), visitor)
  const main = relationships(read, '').find(({ type }) => type === 'officeDocument')?.path
  if (!main?.includes('workbook') || !main.endsWith('.xml')) refuse(message('import.notXlsx'))

  const tabs: { id?: string; name: string; isHidden: boolean }[] = []
  let firstSerial = 0
  let isUncalculated = false
  read(main, {
    open(name, attribute) {
      if (name === 'workbookPr' && isOn(attribute('date1904'))) firstSerial = 1462
      if (name === 'calcPr') isUncalculated = isOn(attribute('fullCalcOnLoad'))
      if (name !== 'sheet') return
      const isHidden = /hidden/i.test(attribute('state') ?? '')
      append(tabs, { id: attribute('id'), name: attribute('name') ?? '', isHidden }, FILE_LIMITS.zipEntries)
    },
  })
  const parts = relationships(read, main)
  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    parts.find(({ type, path }) => type === wanted && archive.has(path)),
  )
  const book = {
    read,
    isUncalculated,
    strings: strings ? sharedStrings(read, strings.path) : [],
    styles: styles ? cellStyles(read, styles.path, firstSerial) : [],
  }
  const builder = new SheetBuilder()
  for (const tab of tabs) {
    builder.startSheet(tab.name, tab.isHidden)
    if (tab.isHidden) continue
    const { type, path } = parts.find(({ id }) => id === tab.id) ?? damaged()
    if (type !== 'worksheet') continue
    readCells(book, path, builder)
    const own = archive.has(relationshipsPath(path)) ? relationships(read, path) : []
    for (const part of own)
      if (part.type === 'comments' && archive.has(part.path)) readComments(read, part.path, builder)
  }
  return builder.finish()
}
