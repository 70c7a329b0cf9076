import { useEventListener, useRafFn } from '@vueuse/core'
import { shallowRef } from 'vue'
import type { Grid } from './grid-model.ts'
import type { Layout } from './layout.ts'
import { within, type Area, type Position } from './selection.ts'

interface Drag {
  pointer: MouseEvent
  move(pointer: MouseEvent): void
  drop?(): void
}

/** What a held mouse button does in a grid: select cells or rows, pull the fill handle, or size a column. */
export function useDragging(grid: Grid, layout: Layout) {
  /** What letting go of the fill handle would fill. */
  const fillArea = shallowRef<Area>()
  let drag: Drag | undefined

  // Each frame rather than each move, so that a pointer held past the edge keeps scrolling.
  const frames = useRafFn(() => drag?.move(drag.pointer), { immediate: false })
  useEventListener('mousemove', (pointer) => drag && (drag.pointer = pointer))
  useEventListener('mouseup', (pointer) => {
    drag?.move(pointer)
    drag?.drop?.()
    drag = undefined
    frames.pause()
  })

  function begin(pointer: MouseEvent, move: Drag['move'], drop?: Drag['drop']): void {
    // Bringing a half-hidden cell into view slides another under the pointer: that is no drag.
    let moved = false
    const moveIfMoved = (now: MouseEvent) => {
      moved ||= Math.hypot(now.clientX - pointer.clientX, now.clientY - pointer.clientY) > 3
      if (moved) move(now)
    }
    drag = { pointer, move: moveIfMoved, drop }
    frames.resume()
  }

  const under = (pointer: MouseEvent): Position => within(layout.positionAt(pointer), grid.last.value)

  function selectCells(pointer: MouseEvent): void {
    const wholeRows = layout.positionAt(pointer).column < 0
    const start = pointer.shiftKey ? grid.active.value : under(pointer)
    function reach(now: MouseEvent): void {
      const end = under(now)
      if (wholeRows) grid.select({ ...start, column: 0 }, { ...end, column: grid.last.value.column })
      else grid.select(start, end)
      layout.reveal(end)
    }
    reach(pointer)
    begin(pointer, reach)
  }

  function dragFillHandle(pointer: MouseEvent): void {
    const source = grid.area.value
    function reach(now: MouseEvent): void {
      const { row } = within(under(now), grid.lastFilled.value)
      fillArea.value = { ...source, top: Math.min(source.top, row), bottom: Math.max(source.bottom, row) }
      layout.reveal({ row, column: source.right })
    }
    begin(pointer, reach, () => {
      if (fillArea.value) grid.fill(source, fillArea.value)
      fillArea.value = undefined
    })
  }

  function sizeColumn(pointer: MouseEvent, column: number): void {
    const width = layout.widths.value[column]
    begin(pointer, (now) => layout.resize(column, width + now.clientX - pointer.clientX))
  }

  return { fillArea, selectCells, dragFillHandle, sizeColumn }
}
