// OpenDocument spreadsheets, as LibreOffice saves them. Each cell holds both its value and the text that it shows.
import { DAY } from '../../../shared/model/clock.ts'
import { FILE_LIMITS } from '../limits.ts'
import { showNumber, showTime } from './number-formats.ts'
import { SheetBuilder, type Sheet } from './sheet.ts'
import { XmlReader, type Attribute } from './xml.ts'
import type { ZipArchive } from './zip.ts'

interface Cell {
  column: number
  repeats: number
  across: number
  down: number
  isStruck: boolean
  shown: string
  value?: string
  number?: number
}

const countOf = (text?: string): number => Math.max(1, Math.floor(Number(text)) || 1)

/** Dates and times are shown in the author's language and order, so their values are read instead. */
function valueOf(attribute: Attribute): string | undefined {
  const [, hours, minutes, seconds] = /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(attribute('time-value') ?? '') ?? []
  if (hours) return showTime((Number(hours) * 60 + Number(minutes) + Number(seconds) / 60) / DAY)
  return attribute('boolean-value') ?? attribute('date-value')?.replace('T', ' ')
}

/** A number is read as it shows, such as 8.30 or “2 h”, unless the showing rounds it. */
function textOf({ shown, value, number }: Cell): string {
  const isRounded =
    number !== undefined && !shown.includes(':') && parseFloat(shown.replace(',', '.')) !== number
  return value ?? (isRounded ? showNumber(number) : shown)
}

export function readOds(archive: ZipArchive): Sheet[] {
  const builder = new SheetBuilder()
  const [struckStyles, hiddenStyles] = [new Set<string | undefined>(), new Set<string | undefined>()]
  let style: string | undefined
  let row = { number: 1, repeats: 0, isHidden: false }
  let cells: Cell[] = []
  let [column, declaredColumns, inParagraph, inHiddenSheet] = [0, 0, false, false]
  let comment: string | undefined
  let cell: Cell | undefined

  function write(text: string): void {
    if (inParagraph && comment !== undefined) comment += text
    else if (inParagraph && cell) cell.shown += text
  }

  function openCell(attribute: Attribute): void {
    const [repeats, across, down] = ['columns-repeated', 'columns-spanned', 'rows-spanned'].map((name) =>
      countOf(attribute(`number-${name}`)),
    )
    const number = attribute('value-type') === 'float' ? Number(attribute('value')) : undefined
    const isStruck = struckStyles.has(attribute('style-name'))
    cell = { column, repeats, across, down, isStruck, shown: '', value: valueOf(attribute), number }
    column += repeats
  }

  function closeRow(): void {
    for (let copy = 0; copy < row.repeats && cells.length > 0; copy++)
      for (const held of cells) {
        const first = { row: row.number + copy, column: held.column }
        const look = { isHidden: row.isHidden, isStruck: held.isStruck }
        for (let step = 0; step < held.repeats; step++)
          builder.add(first.row, first.column + step, textOf(held), look)
        if (held.across * held.down > 1)
          builder.merge(first, { row: first.row + held.down - 1, column: first.column + held.across - 1 })
      }
    ;[cells, column] = [[], 0]
  }

  new XmlReader().read(archive.take('content.xml'), {
    open(name, attribute) {
      if (name === 'table-cell') openCell(attribute)
      else if (name === 'covered-table-cell') column += countOf(attribute('number-columns-repeated'))
      else if (name === 'table-row') {
        const isHidden = (attribute('visibility') ?? 'visible') !== 'visible'
        row = {
          number: row.number + row.repeats,
          repeats: countOf(attribute('number-rows-repeated')),
          isHidden,
        }
      } else if (name === 'table-column') {
        const first = declaredColumns
        declaredColumns += countOf(attribute('number-columns-repeated'))
        if (attribute('visibility') === 'collapse') builder.hideColumns(first, declaredColumns - 1)
      } else if (name === 'table') {
        declaredColumns = 0
        inHiddenSheet = hiddenStyles.has(attribute('style-name'))
        builder.startSheet(attribute('name') ?? '', inHiddenSheet)
        row = { number: 1, repeats: 0, isHidden: false }
      } else if (name === 'p') {
        inParagraph = true
        if (comment ?? cell?.shown) write('\n')
      } else if (['s', 'tab', 'line-break'].includes(name)) write(name === 'line-break' ? '\n' : ' ')
      else if (name === 'annotation') comment = ''
      else if (name === 'style') style = attribute('name')
      else if (name === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style ?? '')
      else if (name === 'text-properties' && (attribute('text-line-through-style') ?? 'none') !== 'none')
        struckStyles.add(style ?? '')
    },
    text: write,
    close(name) {
      if (name === 'p') inParagraph = false
      else if (name === 'annotation') {
        if (cell) builder.comment({ row: row.number, column: cell.column }, comment ?? '')
        comment = undefined
      } else if (name === 'table-row') closeRow()
      else if (name === 'table-cell') {
        // One cell past the limit is enough to be refused.
        if (cell && !inHiddenSheet && textOf(cell) && cells.length <= FILE_LIMITS.columns) cells.push(cell)
        cell = undefined
      }
    },
  })
  return builder.finish()
}
