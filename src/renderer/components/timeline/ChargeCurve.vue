<script setup lang="ts">
// A battery's planned charge, drawn across its robot's trips: empty at the foot of the row and full at the top.
import { computed } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import type { Charge } from '../../../shared/timeline/battery.ts'

const { charge } = defineProps<{ charge: Charge }>()

/** SVG counts downwards. */
const depth = (percent: number): number => 100 - Math.max(0, percent)

const corners = computed(() => charge.points())
const curve = computed(() => corners.value.map(({ at, percent }) => `${at},${depth(percent)}`).join(' '))
const floor = computed(() => depth(charge.battery.floorPercent))
const runsLow = computed(() => charge.lowest().percent < charge.battery.floorPercent)
</script>

<template>
  <svg
    class="charge"
    :class="{ low: runsLow }"
    :viewBox="`0 0 ${DAY} 100`"
    preserveAspectRatio="none"
    aria-hidden="true"
  >
    <polygon :points="`${corners[0].at},100 ${curve} ${DAY},100`" />
    <polyline :points="curve" />
    <line :x2="DAY" :y1="floor" :y2="floor" />
  </svg>
</template>

<style scoped>
.charge {
  position: absolute;
  top: 2px;
  z-index: 2;
  width: 100%;
  height: calc(100% - 2px);
  overflow: visible;
  pointer-events: none;
  color: var(--good);
}

.charge.low {
  color: var(--bad);
}

polygon {
  fill: currentcolor;
  opacity: 0.06;
}

polyline,
line {
  fill: none;
  stroke: currentcolor;
  vector-effect: non-scaling-stroke;
}

line {
  stroke: var(--bad);
  stroke-dasharray: 2 4;
  opacity: 0.5;
}
</style>
