// CSV and the clipboard's tab-separated text.
import Papa from 'papaparse'

/** People type a space between a separator and a quoted cell. */
const SPACE_BEFORE_QUOTE = /(?<=[,;\t|，；]) +(?="[^"])/g

/** Calls `take` with each row's cells, as they are parsed. */
export function forEachRow(written: string, delimiter: string, take: (cells: string[]) => void): void {
  const text = written.replace(/\r\n?/g, '\n').replace(/\n$/, '').replace(SPACE_BEFORE_QUOTE, '')
  const format = { delimiter, newline: '\n', fastMode: false } as const
  let [rowStart, isSound] = [0, true]
  Papa.parse<string[]>(text, {
    ...format,
    step({ data, errors, meta }, parser) {
      isSound = errors.length === 0
      if (!isSound) return parser.abort()
      take(data)
      rowStart = meta.cursor
    },
  })
  if (isSound) return
  // A stray quotation mark would swallow the rows after it. From there on, each line is a row.
  const lineParser = new Papa.Parser(format)
  for (const line of text.slice(rowStart).split('\n')) {
    const quoted = line.includes('"') ? lineParser.parse(line, 0, false) : undefined
    take(quoted?.errors.length === 0 ? quoted.data[0] : line.split(delimiter))
  }
}

export function splitRows(text: string, delimiter = '\t'): string[][] {
  const rows: string[][] = []
  forEachRow(text, delimiter, (cells) => rows.push(cells))
  return rows.length === 0 && text !== '' ? [['']] : rows
}

/** Text that a spreadsheet would run as a formula. One that is guarded already gets a second guard. */
const FORMULA = /^'*[\s]*[=+\-@＝＋－＠]/
const NUMBER = /^-\d+(\.\d+)?(e[+-]\d+)?$/

/** A leading apostrophe keeps `=1+1` as text in a spreadsheet. */
const guard = (text: string): string => (FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text)

export const unguard = (text: string): string =>
  text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text

export function joinRows(rows: readonly (readonly string[])[], delimiter = '\t'): string {
  // Semicolons are quoted in a comma-separated file too: where they separate, one would start a new cell.
  const special = delimiter === '\t' ? /["\t\r\n]/ : /["\t\r\n,;]/
  const write = (text: string) => (special.test(text) ? `"${text.replaceAll('"', '""')}"` : text)
  return rows.map((row) => `${row.map(guard).map(write).join(delimiter)}\r\n`).join('')
}

/** What a spreadsheet or a grid put on the clipboard. */
export const readClipboard = (text: string): string[][] => splitRows(text).map((row) => row.map(unguard))
