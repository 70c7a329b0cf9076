import writeXlsxFile, { type Cell } from 'write-excel-file/node'

export interface Grid {
  name: string
  /** The first is the header. Text stays text: no cell is ever a formula. */
  rows: (string | number)[][]
}

/** A Chinese character is as wide as two letters. */
const widthOf = (cell: string | number = ''): number => String(cell).replace(/[\u2e80-\uffef]/g, '--').length

const coded = (char: string): string => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`

/** A workbook may spell a character as `_x000D_`, so text that looks like that has to be spelt so itself. */
function literal(text: string): string {
  // The library keeps its texts as the keys of a plain object, where `constructor` is taken already.
  if (text in Object.prototype) return coded(text) + text.slice(1)
  return text.replace(/_(?=x[\da-f]{4}_)/gi, coded).replace(/[^\P{Cc}\n\t]/gu, coded)
}

function cellOf(value: string | number, isHeader: boolean): Cell {
  if (typeof value === 'number') return { type: Number, value }
  if (value === '') return null
  // The text format keeps `=1+1` from becoming a formula when someone edits the cell.
  const text = { type: String, value: literal(value), format: '@' }
  return isHeader ? { ...text, fontWeight: 'bold', backgroundColor: '#E8EEF1' } : text
}

export function writeXlsx(grids: Grid[]): Promise<Uint8Array> {
  const sheets = grids.map(({ name, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: rows[0].map((_, at) => ({
      width: Math.min(70, 3 + Math.max(8, ...rows.slice(0, 500).map((row) => widthOf(row[at])))),
    })),
    data: rows.map((row, at) => row.map((value) => cellOf(value, at === 0))),
  }))
  return writeXlsxFile(sheets).toBuffer()
}
