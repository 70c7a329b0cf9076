// A trip being moved, by pointer or keyboard. The plan changes only when it is put down.
import { clamp, useEventListener, useRafFn } from '@vueuse/core'
import { onScopeDispose, shallowRef } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import type { Trip } from '../../../shared/timeline/trip.ts'
import type { Move } from '../../../shared/planning/edits.ts'
import type { Direction } from './rows.ts'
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

export function useTripMove({ viewport, rows, onPreview, onMove }: Parts) {
  const held = shallowRef<{ trip: Trip; from: Place; to: Place }>()
  let drag: { row: number; trip: Trip; grip: number; down: PointerEvent; last: PointerEvent } | undefined

  const samePlace = (a: Place, b: Place): boolean => a.row === b.row && a.start === b.start
  const moveOf = ({ job }: Trip, { row, start }: Place): Move => ({
    task: job.id,
    robot: rows()[row].robot.id,
    start,
  })

  function pickUp(row: number, trip: Trip): void {
    const from = { row, start: trip.starts }
    held.value = { trip, from, to: from }
  }

  function carryTo(row: number, start: number): void {
    const to = { row: clamp(row, 0, rows().length - 1), start: clamp(start, 0, DAY - 1) }
    if (!held.value || samePlace(held.value.to, to)) return
    held.value = { ...held.value, to }
    onPreview(moveOf(held.value.trip, to))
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
    if (last && !samePlace(last.from, last.to)) onMove(moveOf(last.trip, last.to))
  }

  /** A pixel can be several minutes, so the old time and the window's ends attract a trip that comes near. */
  function snapped(start: number, { starts, job }: Trip): number {
    const reach = SNAP_PIXELS / viewport.sizes.value.perMinute
    const snapPoints = [starts, clamp(Math.round(start), job.earliest, job.latest)]
    return snapPoints.find((point) => Math.abs(point - start) <= reach) ?? Math.round(start)
  }

  function followPointer(): void {
    if (!drag) return
    const { row, trip, grip, down, last } = drag
    if (!held.value) {
      if (Math.hypot(last.clientX - down.clientX, last.clientY - down.clientY) < DRAG_THRESHOLD_PIXELS) return
      pickUp(row, trip)
    }
    viewport.follow(last)
    carryTo(viewport.rowAt(last), snapped(viewport.minuteAt(last) - grip, trip))
  }

  function press(event: PointerEvent, row: number, trip: Trip): void {
    drag = { row, trip, grip: viewport.minuteAt(event) - trip.starts, down: event, last: event }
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
