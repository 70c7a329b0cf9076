// Which rows and minutes of the timeline are in sight, and the way between pixels and either.
import { clamp, useElementSize, useEventListener } from '@vueuse/core'
import { computed, nextTick, ref, watch, type Ref } from 'vue'
import { DAY, type Span } from '../../../shared/model/clock.ts'
import { scale } from '../common/scale.ts'

/** Enough to read the names along a chained trip. */
const MOST_ZOOM = 48
/** A small fleet's rows grow this much, to use the room. */
const MOST_ROW_GROWTH = 2.5
const SPARE_ROWS = 1
const AXIS_HEIGHT = 24
/** A row shrinks to `row` for a large fleet. From `tall` up, its label has two lines. */
const SIZES = { desk: { row: 22, tall: 32, label: 184 }, large: { row: 32, tall: 42, label: 240 } }

interface Parts {
  scroller: Readonly<Ref<HTMLElement | null>>
  /** Stuck to the bottom, over the last rows. */
  footer: Readonly<Ref<HTMLElement | null>>
  zoom: Ref<number>
  large: () => boolean
  rowCount: () => number
  /** The minute that the user is most likely watching, which zooming must not lose. */
  anchor: () => number | undefined
}

export type Viewport = ReturnType<typeof useViewport>

export function useViewport({ scroller, footer, zoom, large, rowCount, anchor }: Parts) {
  const { width, height } = useElementSize(scroller)
  const { height: footerHeight } = useElementSize(footer)
  const scrollTop = ref(0)
  const scrollLeft = ref(0)
  useEventListener(scroller, 'scroll', () => {
    scrollTop.value = scroller.value?.scrollTop ?? 0
    scrollLeft.value = scroller.value?.scrollLeft ?? 0
  })

  const rowsHeight = computed(() => height.value - AXIS_HEIGHT * scale.value - footerHeight.value)
  const sizes = computed(() => {
    const least = SIZES[large() ? 'large' : 'desk']
    const [axis, labels, leastRow] = [AXIS_HEIGHT, least.label, least.row].map((size) => size * scale.value)
    const row = clamp(
      Math.floor(rowsHeight.value / Math.max(1, rowCount())),
      leastRow,
      MOST_ROW_GROWTH * leastRow,
    )
    const inSight = Math.max(1, Math.floor(width.value - labels))
    const perMinute = (inSight * zoom.value) / DAY
    return { row, tall: row >= least.tall * scale.value, labels, axis, inSight, perMinute }
  })
  const firstRow = computed(() => Math.max(0, Math.floor(scrollTop.value / sizes.value.row) - SPARE_ROWS))
  const endRow = computed(
    () => firstRow.value + Math.ceil(rowsHeight.value / sizes.value.row) + 1 + 2 * SPARE_ROWS,
  )

  const minutesInSight = computed((): Span => {
    const { inSight, perMinute } = sizes.value
    return [scrollLeft.value / perMinute, (scrollLeft.value + inSight) / perMinute]
  })

  /** Pixels from the top left of the part in which trips are seen. */
  function offsetOf({ clientX, clientY }: MouseEvent): [x: number, y: number] {
    const { left = 0, top = 0 } = scroller.value?.getBoundingClientRect() ?? {}
    return [clientX - left - sizes.value.labels, clientY - top - sizes.value.axis]
  }

  const minuteAtOffset = (x: number): number =>
    (x + (scroller.value?.scrollLeft ?? 0)) / sizes.value.perMinute
  const minuteAt = (event: MouseEvent): number => minuteAtOffset(offsetOf(event)[0])

  function rowAt(event: MouseEvent): number {
    const y = clamp(offsetOf(event)[1], 0, rowsHeight.value) + (scroller.value?.scrollTop ?? 0)
    return clamp(Math.floor(y / sizes.value.row), 0, rowCount() - 1)
  }

  async function zoomTo(level: number, minute: number, x: number): Promise<void> {
    zoom.value = clamp(level, 1, MOST_ZOOM)
    await nextTick()
    scroller.value?.scrollTo({ left: minute * sizes.value.perMinute - x })
  }

  /** How far across the view the anchor is, from 0 to 1, or the middle where it is out of sight. */
  function anchorShare(): number {
    const { perMinute, inSight } = sizes.value
    const share = ((anchor() ?? NaN) * perMinute - (scroller.value?.scrollLeft ?? 0)) / inSight
    return share >= 0 && share <= 1 ? share : 0.5
  }

  // A change of width, as on going full screen, keeps the same hours in sight.
  watch(
    () => sizes.value.inSight,
    (inSight, before) => {
      const left = ((scroller.value?.scrollLeft ?? 0) * inSight) / before
      if (before > 1) void nextTick(() => scroller.value?.scrollTo({ left }))
    },
  )

  /** Keeps the minute under the pointer, or else the anchor, where it is. */
  function zoomBy(factor: number, pointer?: MouseEvent): Promise<void> {
    const x = pointer ? offsetOf(pointer)[0] : sizes.value.inSight * anchorShare()
    return zoomTo(zoom.value * factor, minuteAtOffset(x), x)
  }

  const fit = ([from, to]: Span): Promise<void> => zoomTo(DAY / (to - from), from, 0)

  function reveal(row: number, span?: Span): void {
    if (!scroller.value) return
    const { row: rowHeight, perMinute, inSight } = sizes.value
    const { scrollTop: top, scrollLeft: left } = scroller.value
    scroller.value.scrollTo({
      top: clamp(top, (row + 1) * rowHeight - rowsHeight.value, row * rowHeight),
      left: span ? clamp(left, span[1] * perMinute - inSight, span[0] * perMinute) : left,
    })
  }

  /** Once a minute nears the edge or leaves, turns the page so that what follows it shows. */
  function keepInSight(minute: number): void {
    const share = (minute - minuteAtOffset(0)) / (DAY / zoom.value)
    if (share < 0 || share > 0.85) void zoomTo(zoom.value, minute, sizes.value.inSight / 5)
  }

  /** Scrolls towards a pointer that has left the trips, the faster the further out it is. */
  function follow(event: MouseEvent): void {
    const [x, y] = offsetOf(event)
    const beyond = (offset: number, size: number) => (offset - clamp(offset, 0, size)) / 4
    scroller.value?.scrollBy(beyond(x, sizes.value.inSight), beyond(y, rowsHeight.value))
  }

  const measured = computed(() => width.value > 0)
  return {
    sizes,
    measured,
    firstRow,
    endRow,
    minutesInSight,
    minuteAt,
    rowAt,
    zoomBy,
    fit,
    reveal,
    keepInSight,
    follow,
  }
}
