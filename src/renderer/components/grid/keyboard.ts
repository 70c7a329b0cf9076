import type { Grid } from './grid-model.ts'
import type { Layout } from './layout.ts'
import { destination, tabStop, type Position } from './selection.ts'

/** A spreadsheet's keys while no cell is being typed in. The handler says whether it took the key. */
export function gridKeys(grid: Grid, layout: Layout): (event: KeyboardEvent) => boolean {
  /** A run of Tabs ended by Enter goes back to the column where it began, as when entering a row. */
  let run: { from: number; reached: Grid['corners']['value'] } | undefined
  /** After Escape, Tab leaves the grid. */
  let escaped = false

  const runStart = () => (run?.reached === grid.corners.value ? run.from : grid.active.value.column)

  function go(to: Position, extend = false): true {
    grid.select(extend ? grid.active.value : to, to)
    layout.reveal(grid.far.value)
    return true
  }

  function tab(backwards: boolean): boolean {
    const [from, next] = [runStart(), tabStop(grid.active.value, backwards ? -1 : 1, grid.last.value)]
    if (!next) return false
    go(next)
    run = { from, reached: grid.corners.value }
    return true
  }

  function fillDown(): void {
    const area = grid.area.value
    const from = area.top === area.bottom ? area.top - 1 : area.top
    if (from >= 0) grid.fill({ ...area, top: from, bottom: from }, area)
  }

  function commandFor({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): (() => void) | undefined {
    const { active, area, lastFilled } = grid
    const chord = [(ctrlKey || metaKey) && 'ctrl', altKey && 'alt', shiftKey && 'shift', key.toLowerCase()]
    const commands: Record<string, () => void> = {
      delete: grid.clear,
      backspace: grid.clear,
      'ctrl+a': () => grid.select({ row: 0, column: 0 }, lastFilled.value),
      'ctrl+d': fillDown,
      'ctrl+ ': () =>
        grid.select({ row: 0, column: area.value.left }, { ...lastFilled.value, column: area.value.right }),
      'shift+ ': () =>
        grid.select({ row: area.value.top, column: 0 }, { ...lastFilled.value, row: area.value.bottom }),
      'alt+arrowup': () => grid.sortBy(grid.address(active.value).field),
    }
    return commands[chord.filter(Boolean).join('+')]
  }

  return (event) => {
    const { key, shiftKey } = event
    const leaving = escaped
    if (key !== 'Shift') escaped = key === 'Escape'
    if (key === 'Tab') return !leaving && tab(shiftKey)
    if (key === 'Enter') return go({ row: grid.active.value.row + (shiftKey ? -1 : 1), column: runStart() })
    const command = commandFor(event)
    command?.()
    if (command) return true
    const from = shiftKey ? grid.far.value : grid.active.value
    const to = destination(
      key,
      event.ctrlKey || event.metaKey,
      from,
      grid.lastFilled.value,
      layout.pageRows.value,
    )
    return to !== undefined && !event.altKey && go(to, shiftKey)
  }
}
