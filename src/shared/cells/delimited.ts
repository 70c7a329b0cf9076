// CSV and the clipboard's tab-separated text. Not a library's: those build a whole row before a limit can apply,
// and one stray quotation mark swallows the rows after it.

export interface DelimitedCell {
  text: string
  endsRow: boolean
}

/** Far more than a cell of the greatest allowed length can hold. */
const MOST_QUOTES = 1_000_000

/** A cell in double quotes and where it ends; undefined where the quotes are only part of its text. */
function quotedCell(text: string, start: number, delimiter: string): [string, number] | undefined {
  let open = start
  while (text[open] === ' ') open++
  if (text[open] !== '"') return undefined
  let close = text.indexOf('"', open + 1)
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2)
  if (close < 0) return undefined
  let end = close + 1
  while (text[end] === ' ') end++
  const closed = end === text.length || [delimiter, '\r', '\n'].includes(text[end])
  return closed
    ? [
        text
          .slice(open + 1, close)
          .split('""', MOST_QUOTES)
          .join('"'),
        end,
      ]
    : undefined
}

function bareCell(text: string, start: number, delimiter: string): [string, number] {
  let end = start
  while (end < text.length && text[end] !== delimiter && text[end] !== '\n' && text[end] !== '\r') end++
  return [text.slice(start, end), end]
}

export function* delimitedCells(text: string, delimiter: string): Generator<DelimitedCell> {
  for (let at = 0, endsRow = true; at < text.length || !endsRow;) {
    const [cell, end] = quotedCell(text, at, delimiter) ?? bareCell(text, at, delimiter)
    endsRow = text[end] !== delimiter
    yield { text: cell, endsRow }
    at = end + (text.startsWith('\r\n', end) ? 2 : 1)
  }
}

export function splitRows(text: string, delimiter = '\t'): string[][] {
  const rows: string[][] = [[]]
  for (const { text: cell, endsRow } of delimitedCells(text, delimiter)) {
    rows[rows.length - 1].push(cell)
    if (endsRow) rows.push([])
  }
  return rows.slice(0, -1)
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
