import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import { SEPARATOR } from '../../../shared/cells/lists.ts'
import { tidy } from '../../../shared/cells/text.ts'
import { FILE_LIMITS } from '../limits.ts'

export interface Row {
  /** As the spreadsheet shows it, from 1. */
  number: number
  cells: string[]
}

/** A table as text, without its blank rows. */
export interface Sheet {
  /** Empty for a text file. */
  name: string
  rows: Row[]
}

export const columnLetter = (column: number): string =>
  (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))

/** `Tasks!C4`, or as much of that as is known. */
export function placeOf({ name }: Pick<Sheet, 'name'>, row?: number, column?: number): string {
  const letter = column === undefined ? '' : columnLetter(column)
  const cell = row === undefined || letter ? `${letter}${row ?? ''}` : `${row}:${row}`
  return [name, cell].filter(Boolean).join('!')
}

const SEPARATORS = new RegExp(SEPARATOR, 'g')

/** Gathers the cells of one file, and refuses it as soon as it passes a limit. */
export class SheetBuilder {
  readonly sheets: Sheet[] = []
  private values = 0
  private rows = 0
  private characters = 0

  startSheet(name: string): Sheet {
    this.sheets.push({ name, rows: [] })
    return this.sheets[this.sheets.length - 1]
  }

  /** Cells come row by row. */
  add(number: number, column: number, text: string): void {
    this.spend(1)
    if (text === '') return
    const sheet = this.sheets[this.sheets.length - 1]
    if (text.length > FILE_LIMITS.cellLength)
      refuse(message('scenario.tooLong', { most: FILE_LIMITS.cellLength }), {
        place: placeOf(sheet, number, column),
      })
    this.measure(text)
    if (tidy(text) === '') return
    if (column >= FILE_LIMITS.columns)
      refuse(message('import.tooManyColumns', { most: FILE_LIMITS.columns }), {
        place: placeOf(sheet, number),
      })
    this.put(this.rowOf(sheet, number), column, text)
  }

  /** A cell that is merged down several rows speaks for each of them that is not blank. */
  fillDown({ rows }: Sheet, column: number, first: number, last: number): void {
    let [top, past] = [0, rows.length]
    while (top < past) {
      const middle = (top + past) >> 1
      if (rows[middle].number < first) top = middle + 1
      else past = middle
    }
    const text = rows[top]?.number === first && rows[top].cells[column]
    for (let at = top + 1; text && rows[at]?.number <= last; at++) {
      this.measure(text)
      this.spend(1)
      this.put(rows[at], column, text)
    }
  }

  private put({ cells }: Row, column: number, text: string): void {
    this.spend(Math.max(0, column - cells.length))
    while (cells.length < column) cells.push('')
    cells[column] = text
  }

  /** A workbook can show one shared text in any number of cells, and each entry of a list is a value. */
  private measure(text: string): void {
    this.characters += text.length
    if (text.length > 8) this.spend(text.match(SEPARATORS)?.length ?? 0)
  }

  private rowOf({ rows }: Sheet, number: number): Row {
    const last = rows.at(-1)
    if (last?.number === number) return last
    if (++this.rows > FILE_LIMITS.rows) refuse(message('import.tooManyRows', { most: FILE_LIMITS.rows }))
    rows.push({ number, cells: [] })
    return rows[rows.length - 1]
  }

  private spend(values: number): void {
    this.values += values
    if (this.values > FILE_LIMITS.cells || this.characters > FILE_LIMITS.unzippedBytes)
      refuse(message('import.tooManyValues'))
  }
}
