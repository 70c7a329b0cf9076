import { computed, shallowRef, type Ref } from 'vue'
import type { CellText } from '../../../shared/editing/cells.ts'
import { useRowOrder, type RowFilter } from './row-order.ts'
import {
  areaBetween,
  columnsIn,
  pasteArea,
  rowsIn,
  tiled,
  widthOf,
  within,
  type Area,
  type Position,
} from './selection.ts'
import type { Cell, Sheet } from './sheet.ts'

const ORIGIN: Position = { row: 0, column: 0 }
const BLANK: Cell = { text: '' }

/** A sheet as it is shown, what is selected in it, and what can be done to the selection. It knows no DOM. */
export function useGrid(sheet: Ref<Sheet>, filter: Ref<RowFilter | undefined> = shallowRef()) {
  const rowOrder = useRowOrder(sheet, filter)
  const { order } = rowOrder
  const corners = shallowRef({ active: ORIGIN, far: ORIGIN })

  /** The blank row that invites a new one counts. */
  const rowCount = computed(() => order.value.length + (sheet.value.invitation ? 1 : 0))
  const last = computed(() => ({ row: rowCount.value - 1, column: sheet.value.columns.length - 1 }))
  const lastFilled = computed(() => ({ ...last.value, row: order.value.length - 1 }))
  const active = computed(() => within(corners.value.active, last.value))
  const far = computed(() => within(corners.value.far, last.value))
  const area = computed(() => areaBetween(active.value, far.value))
  /** Indexes in the sheet. */
  const selectedRows = computed(() => order.value.slice(area.value.top, area.value.bottom + 1))

  /** Rows below the last stand for rows yet to be added. */
  const indexAt = (row: number): number =>
    order.value.at(row) ?? sheet.value.rows.length + row - order.value.length

  const address = ({ row, column }: Position) => ({
    index: indexAt(row),
    field: sheet.value.columns[column].field,
  })

  function cellAt(position: Position): Cell {
    const { index, field } = address(position)
    return index < sheet.value.rows.length ? sheet.value.cell(index, field) : BLANK
  }

  function select(from: Position, to = from): void {
    corners.value = { active: within(from, last.value), far: within(to, last.value) }
  }

  const selectArea = ({ top, bottom, left, right }: Area) =>
    select({ row: top, column: left }, { row: bottom, column: right })

  const textsOf = (part: Area): string[][] =>
    rowsIn(part).map((row) => columnsIn(part).map((column) => cellAt({ row, column }).text))

  function write(part: Area, textAt: (at: Position) => string): void {
    const columns = columnsIn(part).filter((column) => !sheet.value.columns[column].readonly)
    const cells: CellText[] = rowsIn(part).flatMap((row) =>
      columns.map((column) => ({ ...address({ row, column }), text: textAt({ row, column }) })),
    )
    sheet.value.write(cells)
  }

  /** Repeats the cells of `source` over `target`, and selects that. */
  function fill(source: Area, target: Area): void {
    write(target, tiled(textsOf(source), source))
    selectArea(target)
  }

  /** False, with nothing changed, where some of the block would fall off the sheet. */
  function paste(block: string[][]): boolean {
    const target = pasteArea(area.value, block.length, widthOf(block))
    const room = last.value.column - target.left + 1
    const tooWide = block.some((texts) => texts.slice(room).some((text) => text.trim()))
    if (tooWide || (!sheet.value.invitation && target.bottom > last.value.row)) return false
    write({ ...target, right: Math.min(target.right, last.value.column) }, tiled(block, target))
    selectArea(target)
    return true
  }

  async function removeRows(): Promise<void> {
    const landing = { row: area.value.top, column: active.value.column }
    if (selectedRows.value.length > 0 && (await sheet.value.remove?.(selectedRows.value))) select(landing)
  }

  /** Clearing whole rows deletes them: a row with nothing in it would only be a list of errors. */
  function clear(): void {
    const wholeRows = area.value.left === 0 && area.value.right === last.value.column
    if (wholeRows && sheet.value.remove) void removeRows()
    else write(area.value, () => '')
  }

  /** Selects a cell by its place in the sheet, showing its row if that was hidden. */
  function goTo(index: number, field: string): void {
    if (index < sheet.value.rows.length && !order.value.includes(index)) order.value = [...order.value, index]
    const row = order.value.indexOf(index)
    const column = sheet.value.columns.findIndex((candidate) => candidate.field === field)
    select({ row: row < 0 ? last.value.row : row, column })
  }

  return {
    ...rowOrder,
    sheet,
    corners,
    rowCount,
    last,
    lastFilled,
    active,
    far,
    area,
    selectedRows,
    address,
    cellAt,
    select,
    goTo,
    fill,
    paste,
    clear,
    removeRows,
    selectedTexts: () => textsOf(area.value),
    writeSelection: (text: string) => write(area.value, () => text),
  }
}

export type Grid = ReturnType<typeof useGrid>
