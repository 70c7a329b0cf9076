import { minBy } from '../../../shared/collections.ts'
import { forEachRow, splitRows, unguard } from '../../../shared/cells/delimited.ts'
import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import { FILE_LIMITS } from '../limits.ts'
import { headerScore, HEADER_SEARCH_ROWS } from '../tables/layout.ts'
import { SheetBuilder, type Sheet } from './sheet.ts'

const DELIMITERS = ['\t', ';', ',', '|', '，', '；']
const SAMPLE_LENGTH = 20_000

/** The one that gives the best header; without any header, the likeliest that splits every row. */
function detectDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH)
  const merit = (delimiter: string) => {
    const rows = splitRows(sample, delimiter).slice(0, HEADER_SEARCH_ROWS)
    const split = rows.filter((cells) => cells.length > 1)
    return Math.max(0, ...split.map(headerScore)) * HEADER_SEARCH_ROWS + split.length
  }
  return (
    minBy(
      DELIMITERS.filter((delimiter) => sample.includes(delimiter)),
      (delimiter) => -merit(delimiter),
    ) ?? '\t'
  )
}

/** Spreadsheets write out formatted rows that are empty, at times a million of them. */
function withoutBlankEnd(text: string, delimiter: string): string {
  const mark = delimiter.charCodeAt(0)
  let end = text.length
  while (end > 0 && (text.charCodeAt(end - 1) === mark || text.charCodeAt(end - 1) <= 32)) end--
  return text.slice(0, end)
}

/** The parser builds a whole row at once, so the marks that divide cells are counted first. */
function checkMarks(text: string, delimiter: string): void {
  for (const mark of [delimiter, '\n', '\r', '"']) {
    let left = mark === '"' ? FILE_LIMITS.csvQuotes : FILE_LIMITS.cells
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1))
      if (--left < 0) refuse(message('import.tooManyValues'))
  }
}

/** `="0830"` is how some programs keep a spreadsheet from changing a value. */
const plain = (cell: string): string => (/^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : unguard(cell))

export function readDelimited(whole: string): Sheet {
  const declared = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(whole)
  const text = whole.slice(declared?.[0].length)
  const delimiter = declared?.[1] ?? detectDelimiter(text)
  const filled = withoutBlankEnd(text, delimiter)
  checkMarks(filled, delimiter)
  const builder = new SheetBuilder()
  builder.startSheet('')
  let row = 0
  forEachRow(filled, delimiter, (cells) => {
    row++
    cells.forEach((cell, column) => builder.add(row, column, cell && plain(cell)))
  })
  return builder.finish()[0]
}
