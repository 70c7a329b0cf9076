import { minBy } from '../../../shared/collections.ts'
import { delimitedCells, joinRows, splitRows, unguard } from '../../../shared/cells/delimited.ts'
import { headerScore, HEADER_SEARCH_ROWS } from './layout.ts'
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

/** `="0830"` is how some programs keep a spreadsheet from changing a value. */
const plain = (cell: string): string => (/^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : unguard(cell))

export function readDelimited(whole: string): Sheet {
  const declared = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(whole)
  const text = whole.slice(declared?.[0].length)
  const delimiter = declared?.[1] ?? detectDelimiter(text)
  const builder = new SheetBuilder()
  const sheet = builder.startSheet('')
  let [row, column] = [1, 0]
  for (const { text: cell, endsRow } of delimitedCells(withoutBlankEnd(text, delimiter), delimiter)) {
    builder.add(row, column++, cell && plain(cell))
    if (endsRow) [row, column] = [row + 1, 0]
  }
  return sheet
}

/** The mark is what makes Excel read UTF-8, on a Chinese system too. */
export const writeCsv = (rows: (string | number)[][]): string =>
  `\ufeff${joinRows(
    rows.map((row) => row.map(String)),
    ',',
  )}`
