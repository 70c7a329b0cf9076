import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import { SEPARATOR } from '../../../shared/cells/lists.ts'
import { tidy } from '../../../shared/cells/text.ts'
import { FILE_LIMITS } from '../limits.ts'

export interface Row {
  /** As the spreadsheet shows it, from 1. */
  number: number
  cells: string[]
  isHidden?: boolean
  /** The columns whose text is struck through. */
  struck?: number[]
  /** The columns whose text comes from a cell that is merged down from a row above. */
  continued?: number[]
  /** For each cell that is merged across columns, the last of them by the first. */
  spans?: Map<number, number>
}

export interface CellPosition {
  row: number
  column: number
}

/** A table as text, without its blank rows. */
export interface Sheet {
  /** Empty for a text file. */
  name: string
  rows: Row[]
  /** A hidden sheet is not read, and has no rows. */
  isHidden?: boolean
  /** Its rows are the file's columns. */
  isTurned?: boolean
  hiddenColumns?: number[]
  /** The notes that are attached to cells. */
  comments?: (CellPosition & { text: string })[]
}

export const columnLetter = (column: number): string =>
  (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))

/** `Tasks!C4`, or as much of that as is known. */
export function placeOf({ name, isTurned }: Omit<Sheet, 'rows'>, row?: number, column?: number): string {
  if (isTurned) return placeOf({ name }, column === undefined ? undefined : column + 1, row && row - 1)
  const letter = column === undefined ? '' : columnLetter(column)
  const cell = row === undefined || letter ? `${letter}${row ?? ''}` : `${row}:${row}`
  return [name, cell].filter(Boolean).join('!')
}

const SEPARATORS = new RegExp(SEPARATOR, 'g')

/** Gathers the cells of one file, and refuses it as soon as it passes a limit. */
export class SheetBuilder {
  private readonly sheets: Sheet[] = []
  /** Of the sheet being read. They apply once its rows are all there. */
  private readonly merges: [CellPosition, CellPosition][] = []
  private shownSheets = 0
  private values = 0
  private rows = 0
  private characters = 0

  startSheet(name: string, isHidden = false): void {
    this.applyMerges()
    this.sheets.push({ name: name.slice(0, 100), rows: [], isHidden })
    if (isHidden) this.spend(1000)
    else if (++this.shownSheets > FILE_LIMITS.sheets) refuse(message('import.tooManyValues'))
  }

  /** Cells come row by row. */
  add(number: number, column: number, text: string, look?: { isHidden?: boolean; isStruck?: boolean }): void {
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
    const row = this.rowOf(sheet, number)
    this.put(row, column, text)
    if (look?.isHidden) row.isHidden = true
    if (look?.isStruck) (row.struck ??= []).push(column)
  }

  hideColumns(first: number, last: number): void {
    const sheet = this.sheets[this.sheets.length - 1]
    for (let column = Math.max(0, first); column <= Math.min(last, FILE_LIMITS.columns); column++) {
      this.spend(1)
      ;(sheet.hiddenColumns ??= []).push(column)
    }
  }

  comment(at: CellPosition, text: string): void {
    this.spend(100)
    ;(this.sheets[this.sheets.length - 1].comments ??= []).push({ ...at, text: text.slice(0, 1000) })
  }

  merge(first: CellPosition, last: CellPosition): void {
    this.spend(10)
    this.merges.push([first, last])
  }

  finish(): Sheet[] {
    this.applyMerges()
    return this.sheets
  }

  /** A cell that is merged down several rows speaks for each of them that is not blank. */
  private applyMerges(): void {
    const rows = this.merges.length ? this.sheets[this.sheets.length - 1].rows : []
    const indexes = new Map(rows.map(({ number }, index) => [number, index]))
    for (const [{ row, column }, last] of this.merges.splice(0)) {
      const top = indexes.get(row) ?? -1
      const text = rows[top]?.cells[column]
      for (let at = top; text && rows[at]?.number <= last.row; at++) {
        this.measure(text)
        this.spend(1)
        this.put(rows[at], column, text)
        if (at > top) (rows[at].continued ??= []).push(column)
        if (at > top && rows[top].struck?.includes(column)) (rows[at].struck ??= []).push(column)
        if (last.column > column) (rows[at].spans ??= new Map()).set(column, last.column)
      }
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
