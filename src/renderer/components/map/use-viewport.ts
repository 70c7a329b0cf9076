import { useElementSize } from '@vueuse/core'
import { computed, reactive, shallowRef, type Ref } from 'vue'
import { scale } from '../common/scale.ts'
import type { Box, Point } from './layout.ts'

const MARGIN = 40
const LEAST_METRES = 20
const [LEAST_ZOOM, MOST_ZOOM] = [0.001, 200]

interface Camera {
  centre: Point
  /** Pixels to a metre. */
  zoom: number
}

/** Pans and zooms over a floor. It shows all of `content` until it is moved or held. */
export function useViewport(element: Ref<HTMLElement | null>, content: Ref<Box>) {
  const size = useElementSize(element)
  const width = computed(() => Math.max(size.width.value / scale.value, 3 * MARGIN))
  const height = computed(() => Math.max(size.height.value / scale.value, 3 * MARGIN))
  const chosen = shallowRef<Camera>()

  const camera = computed((): Camera => {
    if (chosen.value) return chosen.value
    const { left, right, low, high } = content.value
    const zoomFor = (pixels: number, metres: number) => (pixels - 2 * MARGIN) / Math.max(metres, LEAST_METRES)
    return {
      centre: { x: (left + right) / 2, y: (low + high) / 2 },
      zoom: Math.min(zoomFor(width.value, right - left), zoomFor(height.value, high - low)),
    }
  })

  function toScreen({ x, y }: Point): Point {
    const { centre, zoom } = camera.value
    return { x: width.value / 2 + (x - centre.x) * zoom, y: height.value / 2 - (y - centre.y) * zoom }
  }

  function toMetres({ x, y }: Point): Point {
    const { centre, zoom } = camera.value
    return { x: centre.x + (x - width.value / 2) / zoom, y: centre.y - (y - height.value / 2) / zoom }
  }

  function centreOn(centre: Point): void {
    chosen.value = { ...camera.value, centre }
  }

  function panBy(right: number, down: number): void {
    centreOn(toMetres({ x: width.value / 2 - right, y: height.value / 2 - down }))
  }

  /** The point of the screen given stays where it is. */
  function zoomBy(factor: number, fixed: Point = toScreen(camera.value.centre)): void {
    const metres = toMetres(fixed)
    const zoom = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, camera.value.zoom * factor))
    chosen.value = { ...camera.value, zoom }
    const moved = toScreen(metres)
    panBy(fixed.x - moved.x, fixed.y - moved.y)
  }

  return reactive({
    width,
    height,
    camera,
    toScreen,
    toMetres,
    centreOn,
    panBy,
    zoomBy,
    shows: ({ x, y }: Point): boolean => x >= 0 && y >= 0 && x <= width.value && y <= height.value,
    fit: (): void => void (chosen.value = undefined),
    /** So that the floor does not shift under the pointer as it grows. */
    hold: (): void => centreOn(camera.value.centre),
  })
}

export type Viewport = ReturnType<typeof useViewport>
