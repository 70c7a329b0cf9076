<script setup lang="ts">
import { computed } from 'vue'
import { range } from '../../../shared/collections.ts'
import type { FloorPlan } from '../../../shared/model/scenario.ts'
import { arrowPath, dotPath, linePath, roundLength, stepsOn, type Route, type Segment } from './drawing.ts'
import type { Layout, Spot } from './layout.ts'
import type { Viewport } from './use-viewport.ts'

const ARROW_PIXELS = 4
const WIDEST_GRID_PIXELS = 100
/** More dots than this on one floor only hide the lanes, and are slow to paint. */
const MOST_DOTS = 2000

const { layout, floor, spots, walls, floorPlan, routes, viewport, selected, unreachable } = defineProps<{
  layout: Layout
  floor: string
  spots: Spot[]
  walls: Segment[]
  floorPlan?: FloorPlan
  routes: readonly Route[]
  viewport: Viewport
  selected?: string
  unreachable?: ReadonlySet<string>
}>()

const transform = computed(() => {
  const { x, y } = viewport.toScreen({ x: 0, y: 0 })
  return `translate(${x} ${y}) scale(${viewport.camera.zoom} ${-viewport.camera.zoom})`
})
const arrowSize = computed(() => ARROW_PIXELS / viewport.camera.zoom)
const lanes = computed(() => layout.lanes.filter(({ from }) => from.floor === floor))

const layers = computed(() => {
  const isCutOff = ({ location }: Spot) => unreachable?.has(location.id)
  return {
    walls: linePath(walls),
    lanes: linePath(lanes.value),
    junctions: spots.length > MOST_DOTS ? '' : dotPath(spots),
    'cut-off-lanes': linePath(lanes.value.filter(({ from, to }) => isCutOff(from) || isCutOff(to))),
    'cut-off-junctions': dotPath(spots.filter(isCutOff)),
    'selected-lanes': linePath(
      lanes.value.filter(({ link }) => link.from === selected || link.to === selected),
    ),
  }
})

const oneWays = computed(() =>
  arrowPath(
    lanes.value.filter(({ link }) => link.oneWay),
    arrowSize.value,
  ),
)

/** Without walls, something has to show that the floor moves and how large it is. */
const grid = computed(() => {
  if (walls.length > 0 || floorPlan) return ''
  const step = roundLength(WIDEST_GRID_PIXELS / viewport.camera.zoom)
  const corner = viewport.toMetres({ x: 0, y: viewport.height })
  const marks = (from: number, pixels: number) =>
    range(Math.ceil(pixels / viewport.camera.zoom / step)).map(
      (index) => (Math.ceil(from / step) + index) * step,
    )
  return dotPath(
    marks(corner.x, viewport.width).flatMap((x) => marks(corner.y, viewport.height).map((y) => ({ x, y }))),
  )
})

const trips = computed(() =>
  routes.map(({ legs, colour = 'var(--accent)' }) => {
    const out = stepsOn(floor, legs.slice(0, -1), layout)
    const back = linePath(stepsOn(floor, legs.slice(-1), layout))
    // Several routes share corridors in both directions, where arrows would say nothing.
    const arrows = routes.length === 1 ? arrowPath(out, 1.5 * arrowSize.value) : ''
    return { colour, out: linePath(out) + arrows, back }
  }),
)
</script>

<template>
  <g :transform>
    <image
      v-if="floorPlan"
      :href="floorPlan.image"
      :width="floorPlan.width"
      :height="floorPlan.height"
      :transform="`translate(${floorPlan.x} ${floorPlan.y + floorPlan.height}) scale(1 -1)`"
      preserveAspectRatio="none"
    />
    <path class="grid" :d="grid" />
    <path v-for="(path, name) in layers" :key="name" :class="name" :d="path" />
    <path class="one-ways" :d="oneWays" />
    <g v-for="({ colour, out, back }, index) in trips" :key="index" class="route" :style="{ stroke: colour }">
      <path class="back" :d="back" />
      <path :d="out" />
    </g>
  </g>
</template>

<style scoped>
path {
  fill: none;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}

/* Faint, so that lanes and routes stand out; and in the dark theme, light on dark. */
image {
  opacity: 0.45;
}

.dark image {
  filter: invert(0.92) hue-rotate(180deg);
}

.grid {
  stroke: var(--line);
  stroke-linecap: round;
  stroke-width: 3px;
}

.walls {
  stroke: var(--line-strong);
  stroke-linecap: square;
  stroke-width: 2px;
}

.lanes,
.junctions {
  stroke: color-mix(in srgb, var(--accent) 40%, var(--surface));
  stroke-width: 1.5px;
}

image ~ .lanes,
image ~ .junctions {
  stroke: color-mix(in srgb, var(--accent) 75%, var(--surface));
}

.junctions,
.cut-off-junctions,
.route {
  stroke-linecap: round;
}

.junctions,
.cut-off-junctions {
  stroke-width: 5px;
}

.cut-off-junctions {
  stroke: var(--bad);
}

.cut-off-lanes {
  stroke: var(--bad);
  stroke-dasharray: 2px 4px;
  stroke-width: 1.5px;
}

.selected-lanes {
  stroke: var(--accent);
  stroke-width: 2.5px;
}

.one-ways {
  stroke: var(--accent);
  stroke-width: 1.5px;
}

.route {
  stroke-width: 3.5px;
}

.back {
  stroke-dasharray: 1px 7px;
}
</style>
