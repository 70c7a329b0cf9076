// The geometry of a selection, in rows and columns as they are shown.
import { range } from '../../../shared/collections.ts'

export interface Position {
  row: number
  column: number
}

/** Its edges are included. */
export interface Area {
  top: number
  bottom: number
  left: number
  right: number
}

export const areaBetween = (a: Position, b: Position): Area => ({
  top: Math.min(a.row, b.row),
  bottom: Math.max(a.row, b.row),
  left: Math.min(a.column, b.column),
  right: Math.max(a.column, b.column),
})

export const rowsIn = ({ top, bottom }: Area): number[] => range(bottom - top + 1).map((step) => top + step)

export const columnsIn = ({ left, right }: Area): number[] =>
  range(right - left + 1).map((step) => left + step)

export const within = ({ row, column }: Position, last: Position): Position => ({
  row: Math.max(0, Math.min(row, last.row)),
  column: Math.max(0, Math.min(column, last.column)),
})

/** Where a key leads, perhaps past the edge; undefined for a key that is no move. `far` is Ctrl or ⌘. */
export function destination(
  key: string,
  far: boolean,
  from: Position,
  last: Position,
  page: number,
): Position | undefined {
  const { row, column } = from
  const moves: Record<string, Position> = {
    ArrowUp: { row: far ? 0 : row - 1, column },
    ArrowDown: { row: far ? Math.max(row, last.row) : row + 1, column },
    ArrowLeft: { row, column: far ? 0 : column - 1 },
    ArrowRight: { row, column: far ? last.column : column + 1 },
    PageUp: { row: row - page, column },
    PageDown: { row: row + page, column },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? last.row : row, column: last.column },
  }
  return moves[key]
}

/** The next or previous cell in reading order; undefined beyond the first and the last. */
export function tabStop({ row, column }: Position, step: 1 | -1, last: Position): Position | undefined {
  const width = last.column + 1
  const at = row * width + column + step
  return at < 0 || at >= (last.row + 1) * width
    ? undefined
    : { row: Math.floor(at / width), column: at % width }
}

/** As in a spreadsheet, a block repeats across a selection that is a multiple of it, and else keeps its size. */
export function pasteArea(selected: Area, height: number, width: number): Area {
  const extent = (first: number, last: number, size: number) =>
    (last - first + 1) % size === 0 ? last : first + size - 1
  const { top, bottom, left, right } = selected
  return { top, left, bottom: extent(top, bottom, height), right: extent(left, right, width) }
}

/** The text that falls on a cell when a block is laid over and over from `origin`, in any direction. */
export function tiled(block: readonly (readonly string[])[], origin: Area): (at: Position) => string {
  const width = widthOf(block)
  const wrap = (offset: number, size: number) => ((offset % size) + size) % size
  return ({ row, column }) =>
    block[wrap(row - origin.top, block.length)][wrap(column - origin.left, width)] ?? ''
}

export const widthOf = (block: readonly (readonly string[])[]): number =>
  block.reduce((most, row) => Math.max(most, row.length), 0)
