import { shallowRef } from 'vue'
import { minBy } from '../../../shared/collections.ts'
import { scale } from '../common/scale.ts'
import { distance, type Point, type Spot } from './layout.ts'
import type { Viewport } from './use-viewport.ts'

const REACH_PIXELS = 13
/** A hand that clicks also moves a little. */
const SLOP_PIXELS = 4
const PAN_PIXELS = 60
const NUDGE_METRES = 0.5
export const ZOOM_STEP = 1.4

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
}

interface MapInput {
  viewport: Viewport
  spots(): Spot[]
  selected(): Spot | undefined
  editable(): boolean
  pick(point: Point, id?: string): void
  move(id: string, point: Point): void
}

function pointerAt(event: MouseEvent): Point {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect()
  return { x: (event.clientX - left) / scale.value, y: (event.clientY - top) / scale.value }
}

/** Turns pointer and keys into panning, zooming, picking and moving. */
export function useMapInput({ viewport, spots, selected, editable, pick, move }: MapInput) {
  const hovered = shallowRef<Spot>()
  const dragged = shallowRef<{ id: string; to: Point }>()
  let press: { last: Point; spot?: Spot; moving: boolean } | undefined

  function spotAt(pointer: Point): Spot | undefined {
    const point = viewport.toMetres(pointer)
    const nearest = minBy(spots(), (spot) => distance(spot, point))
    return nearest && distance(nearest, point) * viewport.camera.zoom <= REACH_PIXELS ? nearest : undefined
  }

  function pointerdown(event: PointerEvent): void {
    if (event.button !== 0) return
    const element = event.currentTarget as Element
    element.setPointerCapture(event.pointerId)
    press = { last: pointerAt(event), spot: spotAt(pointerAt(event)), moving: false }
    if (editable()) viewport.hold()
  }

  function pointermove(event: PointerEvent): void {
    const pointer = pointerAt(event)
    if (!press) return void (hovered.value = spotAt(pointer))
    press.moving ||= distance(pointer, press.last) > SLOP_PIXELS
    if (!press.moving) return
    if (press.spot && editable())
      dragged.value = { id: press.spot.location.id, to: viewport.toMetres(pointer) }
    else viewport.panBy(pointer.x - press.last.x, pointer.y - press.last.y)
    press.last = pointer
  }

  function release(): void {
    press = dragged.value = hovered.value = undefined
  }

  function pointerup(): void {
    if (dragged.value) move(dragged.value.id, dragged.value.to)
    else if (press && !press.moving) pick(viewport.toMetres(press.last), press.spot?.location.id)
    release()
  }

  /** A map among other things lets the page scroll past it, unless Ctrl is down. */
  function wheel(event: WheelEvent): void {
    if (!editable() && !event.ctrlKey) return
    event.preventDefault()
    viewport.zoomBy(ZOOM_STEP ** (-event.deltaY / 200), pointerAt(event))
  }

  function arrow({ x, y }: Point, shift: boolean): void {
    const spot = shift && editable() ? selected() : undefined
    if (!spot) return viewport.panBy(-x * PAN_PIXELS, y * PAN_PIXELS)
    viewport.hold()
    move(spot.location.id, { x: spot.x + x * NUDGE_METRES, y: spot.y + y * NUDGE_METRES })
  }

  function keydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return
    const { centre } = viewport.camera
    const direction = ARROWS[event.key]
    if (direction) arrow(direction, event.shiftKey)
    else if (event.key === '+' || event.key === '=') viewport.zoomBy(ZOOM_STEP)
    else if (event.key === '-') viewport.zoomBy(1 / ZOOM_STEP)
    else if (event.key === '0') viewport.fit()
    else if (event.key === 'Enter' && editable()) {
      viewport.hold()
      pick(centre, spotAt(viewport.toScreen(centre))?.location.id)
    } else return
    event.preventDefault()
  }

  const listeners = {
    pointerdown,
    pointermove,
    pointerup,
    pointercancel: release,
    pointerleave: release,
    wheel,
    keydown,
  }
  return { hovered, dragged, listeners }
}
