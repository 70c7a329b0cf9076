<script setup lang="ts">
// The robot on the map, with how much load it carries.
import { Bot } from '@lucide/vue'
import { computed } from 'vue'
import type { Layout } from '../../../components/map/layout.ts'
import type { Viewport } from '../../../components/map/use-viewport.ts'
import type { Position } from './trip-route.ts'

const { position, layout, floor, viewport } = defineProps<{
  position: Position
  loads: number
  layout: Layout
  floor: string
  viewport: Viewport
}>()

const point = computed(() => {
  const [from, to] = [layout.spots.get(position.from), layout.spots.get(position.to)]
  if (!from || !to || from.floor !== floor) return undefined
  // In a lift it stays at the door.
  const share = to.floor === floor ? position.share : 0
  return viewport.toScreen({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) })
})
</script>

<template>
  <g v-if="point" class="robot-marker" :transform="`translate(${point.x} ${point.y})`">
    <rect x="-13" y="-13" :width="loads ? 44 : 26" height="26" rx="6" />
    <svg x="-9" y="-9" width="18" height="18" font-size="18"><Bot :size="18" /></svg>
    <text v-if="loads" x="19" font-size="13">{{ loads }}</text>
  </g>
</template>

<style scoped>
svg {
  color: var(--on-accent);
}

g > rect {
  fill: var(--accent);
  stroke: var(--surface);
  stroke-width: 2;
}

text {
  dominant-baseline: central;
  fill: var(--on-accent);
  font-weight: 700;
  text-anchor: middle;
}
</style>
