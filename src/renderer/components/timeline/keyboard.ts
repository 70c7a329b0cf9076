// The timeline's keys: the arrows walk the tasks, or move the trip that is held.
import type { Ref } from 'vue'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import { step, type Cursor, type Direction, type TaskOnTrip } from './rows.ts'
import type { useTripMove } from './use-trip-move.ts'

const NUDGE_MINUTES = 5
const ARROWS: Record<string, Direction | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

interface Parts {
  rows: Readonly<Ref<Timeline[]>>
  cursor: Readonly<Ref<Cursor | undefined>>
  tripMove: ReturnType<typeof useTripMove>
  select(to?: Cursor): void
  pickUp(task: TaskOnTrip & { row: number }, shift: boolean): void
  zoom(steps: number): void
}

export function timelineKeys({ rows, cursor, tripMove, select, pickUp, zoom }: Parts) {
  function onArrow(direction: Direction, shift: boolean): void {
    if (tripMove.held.value) tripMove.nudge(direction, shift ? 1 : NUDGE_MINUTES)
    else if (rows.value.length)
      select(cursor.value ? step(rows.value, cursor.value, direction, shift) : { row: 0 })
  }

  function pickUpOrPutDown(shift: boolean): void {
    if (tripMove.held.value) tripMove.putDown()
    else if (cursor.value?.trip) pickUp(cursor.value, shift)
  }

  return (event: KeyboardEvent): void => {
    const { key } = event
    const direction = ARROWS[key]
    if (event.ctrlKey || event.metaKey || event.altKey) return tripMove.cancel()
    if (direction) onArrow(direction, event.shiftKey)
    else if (key === 'Enter' || key === ' ') pickUpOrPutDown(event.shiftKey)
    else if (key === 'Escape' && tripMove.held.value) tripMove.cancel()
    else if (key === 'Escape' && cursor.value) select()
    else if (key === '+' || key === '=') zoom(1)
    else if (key === '-') zoom(-1)
    else return
    event.preventDefault()
  }
}
