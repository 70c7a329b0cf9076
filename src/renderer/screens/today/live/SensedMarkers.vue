<script setup lang="ts">
// The robots of one floor where they say that they are. Those that would cover each other share a marker.
import { computed } from 'vue'
import type { SensedRobot } from '../../../../shared/link/sensed.ts'
import type { Day } from '../../../../shared/model/day.ts'
import { distance, type Layout, type Point } from '../../../components/map/layout.ts'
import type { Viewport } from '../../../components/map/use-viewport.ts'
import { robotLabel } from '../../../components/plan/words.ts'
import { t } from '../../../i18n.ts'
import { useLink } from '../../../stores/link.ts'
import { describeAge, toneOf, type Tone } from './words.ts'

const NEAR_PIXELS = 26
const LABEL_PIXELS = 140
const GRAVEST_FIRST: Tone[] = ['bad', 'stale', 'warn', 'well']

const { day, layout, floor, viewport, selected } = defineProps<{
  day: Day
  layout: Layout
  floor: string
  viewport: Viewport
  selected?: string
}>()

const link = useLink()
const rankOf = (sensed: SensedRobot) =>
  sensed.robot === selected ? -1 : GRAVEST_FIRST.indexOf(toneOf(sensed))

/** Each is drawn as its first robot: the chosen one, or else the one most in need of a person. */
const markers = computed(() => {
  const groups: { at: Point; robots: SensedRobot[] }[] = []
  for (const sensed of [...link.robots.values()].sort((a, b) => rankOf(a) - rankOf(b))) {
    const position = sensed.position ?? layout.spots.get(sensed.place ?? '')
    if (position?.floor !== floor) continue
    const at = viewport.toScreen(position)
    const near = groups.find((group) => distance(group.at, at) < NEAR_PIXELS)
    if (near) near.robots.push(sensed)
    else groups.push({ at, robots: [sensed] })
  }
  return groups.reverse()
})

const isAtEdge = ({ x }: Point) => x > viewport.width - LABEL_PIXELS
const nameOf = ({ robot }: SensedRobot) => robotLabel(day, robot)
</script>

<template>
  <g
    v-for="{ at, robots } in markers"
    :key="robots[0].robot"
    class="sensed-marker"
    :class="[toneOf(robots[0]), { chosen: robots[0].robot === selected }]"
    :transform="`translate(${at.x} ${at.y})`"
  >
    <title>{{ robots.map(nameOf).join(t('today.separator')) }}</title>
    <circle class="halo" r="13" />
    <circle r="7" />
    <!-- Beside it, since places are named above and below. -->
    <g :class="{ before: isAtEdge(at) }" :transform="`translate(${isAtEdge(at) ? -17 : 17} 4)`">
      <text>{{ nameOf(robots[0]) }}{{ robots.length > 1 ? ` +${robots.length - 1}` : '' }}</text>
      <text v-if="robots[0].isStale" y="14" class="age">{{ describeAge(robots[0], link.now) }}</text>
    </g>
  </g>
</template>

<style scoped>
.sensed-marker {
  color: var(--good);
}

.warn {
  color: var(--warn);
}

.bad {
  color: var(--bad);
}

.stale {
  color: var(--text-muted);
}

circle {
  fill: currentColor;
  stroke: var(--surface);
  stroke-width: 2;
}

.halo {
  fill-opacity: 0.2;
  stroke: currentColor;
  stroke-width: 1;
}

.stale .halo {
  stroke-dasharray: 3 3;
}

.chosen .halo {
  stroke-width: 3;
}

text {
  fill: currentColor;
  stroke: var(--surface);
  stroke-linejoin: round;
  stroke-width: 4;
  font-size: 12px;
  font-weight: 700;
  paint-order: stroke;
}

.before {
  text-anchor: end;
}

.age {
  font-weight: 400;
}
</style>
