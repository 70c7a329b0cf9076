<script setup lang="ts">
import { computed } from 'vue'
import { labelOf } from '../../../shared/model/scenario.ts'
import type { Route } from './drawing.ts'
import { placeLabels } from './labels.ts'
import type { Spot } from './layout.ts'
import MapSymbol from './MapSymbol.vue'
import { symbolOf, SYMBOLS } from './symbols.ts'
import type { Viewport } from './use-viewport.ts'

/** Past this many in view, the least important stay plain dots until one zooms in. */
const MOST_MARKERS = 400

const { spots, docks, routes, viewport, selected, hovered, unreachable } = defineProps<{
  spots: Spot[]
  /** By location, the names of the stations there. */
  docks: ReadonlyMap<string, string>
  routes: readonly Route[]
  viewport: Viewport
  selected?: string
  hovered?: string
  unreachable?: ReadonlySet<string>
}>()

/** By location, which stops of the route it is. Several routes' numbers would only confuse. */
const stopNumbers = computed(() => {
  const stops = routes.length === 1 ? routes[0].legs.slice(0, -1).map((leg) => leg.at(-1)) : []
  return Map.groupBy(
    stops.map((_, index) => index + 1),
    (number) => stops[number - 1],
  )
})

/** A long trip may come back to one place many times. */
const stopLabel = (numbers?: number[]): string | undefined =>
  numbers && (numbers.length > 3 ? `${numbers.slice(0, 2).join(',')}…` : numbers.join(','))

const candidates = computed(() =>
  spots
    .flatMap((spot) => {
      const { id, junction } = spot.location
      const stop = stopLabel(stopNumbers.value.get(id))
      const emphasised = id === selected || id === hovered || stop !== undefined
      if (junction && !spot.lift && !docks.has(id) && !emphasised) return []
      const kind = symbolOf(spot, docks, unreachable)
      const text = docks.get(id) ?? (junction && !emphasised ? '' : labelOf(spot.location))
      return {
        spot,
        id,
        kind,
        stop,
        text,
        emphasised,
        rank: emphasised ? SYMBOLS.length : SYMBOLS.indexOf(kind),
      }
    })
    .sort((a, b) => b.rank - a.rank),
)

const markers = computed(() => {
  const inView = candidates.value
    .filter(({ spot }) => viewport.shows(viewport.toScreen(spot)))
    .slice(0, MOST_MARKERS)
    .map((candidate) => ({
      ...candidate,
      above: candidate.spot.leaning < 0,
      ...viewport.toScreen(candidate.spot),
    }))
  const labels = placeLabels(inView)
  return inView.map((marker, index) => ({ ...marker, label: labels[index] })).reverse()
})
</script>

<template>
  <g
    v-for="{ id, x, y, kind, stop, label, text, emphasised } in markers"
    :key="id"
    :transform="`translate(${x} ${y})`"
    :data-location="id"
  >
    <circle v-if="id === selected" class="halo" r="12" />
    <template v-if="stop">
      <rect class="stop" :x="-6 - 3 * stop.length" y="-9" :width="12 + 6 * stop.length" height="18" rx="9" />
      <text class="stop-number" font-size="11">{{ stop }}</text>
    </template>
    <MapSymbol v-else :kind />
    <text
      v-if="label || emphasised"
      class="label"
      :class="{ strong: emphasised || kind === 'station' }"
      :y="label?.offset ?? -18"
      font-size="11"
      stroke-width="4"
    >
      {{ label?.text ?? text }}
    </text>
  </g>
</template>

<style scoped>
text {
  dominant-baseline: central;
  text-anchor: middle;
}

.halo {
  fill: var(--accent-soft);
  stroke: var(--accent);
}

.stop {
  fill: var(--text);
  stroke: var(--surface);
}

.stop-number {
  fill: var(--surface);
  font-weight: 600;
}

.label {
  fill: var(--text-muted);
  paint-order: stroke;
  stroke: var(--surface);
  stroke-linejoin: round;
}

.strong {
  fill: var(--text);
  font-weight: 600;
}
</style>
