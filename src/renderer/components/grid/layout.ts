import { clamp, useElementSize, useEventListener } from '@vueuse/core'
import { computed, reactive, ref, type Ref } from 'vue'
import { range, sum } from '../../../shared/collections.ts'
import { scale } from '../common/scale.ts'
import type { Grid } from './grid-model.ts'
import type { Position } from './selection.ts'

const ROW_HEIGHT = 28
const GUTTER_WIDTH = 46
const LEAST_WIDTH = 48
const SPARE_ROWS = 4
const MOST_STRETCH = 1.5
/** A row's id and name. The style sheet of DataGrid holds the same ones. */
const FROZEN_COLUMNS = 2

/** Where a grid's cells lie in its scrolling viewport. The header, the row numbers and the first columns stay put. */
export function useLayout(grid: Grid, viewport: Readonly<Ref<HTMLElement | null>>) {
  const { width, height } = useElementSize(viewport)
  const scrolled = reactive({ left: 0, top: 0 })
  const noteScroll = () =>
    Object.assign(scrolled, { left: viewport.value?.scrollLeft, top: viewport.value?.scrollTop })
  useEventListener(viewport, 'scroll', noteScroll, { passive: true })

  const resized = ref(new Map<string, number>())
  const rowHeight = computed(() => Math.round(ROW_HEIGHT * scale.value))
  /** Columns share out any room that is left, until the user sizes them. */
  const widths = computed(() => {
    const { columns } = grid.sheet.value
    const room = (width.value / scale.value - GUTTER_WIDTH) / sum(columns.map((column) => column.width))
    const stretch = clamp(room, 1, MOST_STRETCH)
    return columns.map((column) =>
      Math.floor((resized.value.get(column.field) ?? column.width * stretch) * scale.value),
    )
  })
  /** The left edge of each column, then the right edge of the last. */
  const edges = computed(() => {
    let edge = Math.round(GUTTER_WIDTH * scale.value)
    return [edge, ...widths.value.map((width) => (edge += width))]
  })
  const pageRows = computed(() => Math.max(1, Math.floor(height.value / rowHeight.value) - 1))

  /** Only these are in the page, however many there are. */
  const visibleRows = computed(() => {
    const first = Math.max(0, Math.floor(scrolled.top / rowHeight.value) - SPARE_ROWS)
    const end = Math.min(grid.rowCount.value, first + pageRows.value + 2 * SPARE_ROWS + 1)
    return range(Math.max(0, end - first)).map((step) => first + step)
  })

  const boxOf = ({ row, column }: Position) => ({
    top: `${(row + 1) * rowHeight.value}px`,
    left: `${edges.value[column] + (column < FROZEN_COLUMNS ? scrolled.left : 0)}px`,
    width: `${widths.value[column]}px`,
    height: `${rowHeight.value}px`,
  })

  /** The row numbers are column -1. A point outside the grid gives a position outside it. */
  function positionAt({ clientX, clientY }: MouseEvent): Position {
    const { left = 0, top = 0 } = viewport.value?.getBoundingClientRect() ?? {}
    const x = clientX - left + (clientX - left < edges.value[FROZEN_COLUMNS] ? 0 : scrolled.left)
    return {
      row: Math.floor((clientY - top + scrolled.top) / rowHeight.value) - 1,
      column: edges.value.findLastIndex((edge) => edge <= x),
    }
  }

  function reveal({ row, column }: Position): void {
    const element = viewport.value
    if (!element) return

    const top = row * rowHeight.value
    element.scrollTop = clamp(element.scrollTop, top + 2 * rowHeight.value - element.clientHeight, top)
    const [left, right] = edges.value.slice(column)
    element.scrollLeft = clamp(
      element.scrollLeft,
      right - element.clientWidth,
      left - edges.value[FROZEN_COLUMNS],
    )
    noteScroll()
  }

  function resize(column: number, pixels: number): void {
    resized.value.set(grid.sheet.value.columns[column].field, Math.max(LEAST_WIDTH, pixels / scale.value))
  }

  const style = computed(() => ({
    '--row-height': `${rowHeight.value}px`,
    '--gutter': `${edges.value[0]}px`,
    '--second-column': `${edges.value[1]}px`,
    '--columns': [edges.value[0], ...widths.value].map((width) => `${width}px`).join(' '),
    width: `${edges.value.at(-1)}px`,
    height: `${(grid.rowCount.value + 1) * rowHeight.value}px`,
  }))

  return { style, widths, pageRows, visibleRows, boxOf, positionAt, reveal, resize }
}

export type Layout = ReturnType<typeof useLayout>
