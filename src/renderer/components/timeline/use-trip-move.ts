// A trip or one of its tasks being moved, by pointer or keyboard. The plan changes only when it is put down.
import { clamp, useEventListener, useRafFn } from '@vueuse/core'
import { onScopeDispose, shallowRef } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import type { Move } from '../../../shared/planning/edits.ts'
import { taskSpan, type Direction, type TaskOnTrip } from './rows.ts'
import type { Viewport } from './use-viewport.ts'

const DRAG_THRESHOLD_PIXELS = 4
const SNAP_PIXELS = 5

interface Parts {
  viewport: Viewport
  rows: () => readonly Timeline[]
  onPreview: (move?: Move) => void
  onMove: (move: Move) => void
}

interface Place {
  row: number
  start: number
}

/** The task that is taken hold of, and whether its whole trip comes with it. */
interface Grip extends TaskOnTrip {
  row: number
  wholeTrip: boolean
}

const startOf = (grip: Grip): number => taskSpan(grip)[0]

export function useTripMove({ viewport, rows, onPreview, onMove }: Parts) {
  const held = shallowRef<{ grip: Grip; from: Place; to: Place }>()
  let drag: { grip: Grip; offset: number; down: PointerEvent; last: PointerEvent } | undefined

  const samePlace = (a: Place, b: Place): boolean => a.row === b.row && a.start === b.start
  const moveOf = ({ job, wholeTrip }: Grip, { row, start }: Place): Move => ({
    task: job.id,
    robot: rows()[row].robot.id,
    start,
    wholeTrip,
  })

  function pickUp(grip: Grip): void {
    const from = { row: grip.row, start: startOf(grip) }
    held.value = { grip, from, to: from }
  }

  function carryTo(row: number, start: number): void {
    const to = { row: clamp(row, 0, rows().length - 1), start: clamp(start, 0, DAY - 1) }
    if (!held.value || samePlace(held.value.to, to)) return
    held.value = { ...held.value, to }
    onPreview(samePlace(held.value.from, to) ? undefined : moveOf(held.value.grip, to))
  }

  function nudge([right, down]: Direction, minutes: number): void {
    if (held.value) carryTo(held.value.to.row + down, held.value.to.start + right * minutes)
  }

  function cancel(): void {
    drag = undefined
    frames.pause()
    if (held.value) onPreview(undefined)
    held.value = undefined
  }

  function putDown(): void {
    const last = held.value
    cancel()
    if (last && !samePlace(last.from, last.to)) onMove(moveOf(last.grip, last.to))
  }

  /** A pixel can be several minutes, so the old time and the window's ends attract a trip that comes near. */
  function snapped(start: number, grip: Grip): number {
    const reach = SNAP_PIXELS / viewport.sizes.value.perMinute
    const snapPoints = [startOf(grip), clamp(Math.round(start), grip.job.earliest, grip.job.latest)]
    return snapPoints.find((point) => Math.abs(point - start) <= reach) ?? Math.round(start)
  }

  function followPointer(): void {
    if (!drag) return
    const { grip, offset, down, last } = drag
    if (!held.value) {
      if (Math.hypot(last.clientX - down.clientX, last.clientY - down.clientY) < DRAG_THRESHOLD_PIXELS) return
      pickUp(grip)
    }
    viewport.follow(last)
    carryTo(viewport.rowAt(last), snapped(viewport.minuteAt(last) - offset, grip))
  }

  function press(event: PointerEvent, grip: Grip): void {
    drag = { grip, offset: viewport.minuteAt(event) - startOf(grip), down: event, last: event }
    frames.resume()
  }

  // Once a frame, however fast the pointer reports.
  const frames = useRafFn(followPointer, { immediate: false })
  useEventListener('pointermove', (event) => drag && (drag.last = event))
  useEventListener('pointercancel', cancel)
  useEventListener('pointerup', () => {
    if (!drag) return
    followPointer()
    putDown()
  })
  onScopeDispose(cancel)

  return { held, dragging: () => drag !== undefined, press, pickUp, nudge, putDown, cancel }
}
