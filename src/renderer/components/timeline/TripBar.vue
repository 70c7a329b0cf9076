<script setup lang="ts">
import { Pin } from '@lucide/vue'
import { computed } from 'vue'
import type { Day } from '../../../shared/model/day.ts'
import { spanOf, type Trip } from '../../../shared/timeline/trip.ts'
import { moduleStyle } from '../common/modules.ts'
import { describeTrip } from '../plan/words.ts'
import { across, MARK_GLYPHS, type TripMark } from './rows.ts'

const { day, trip } = defineProps<{
  day: Day
  trip: Trip
  active: boolean
  broken: boolean
  pinned?: boolean
  mark?: TripMark
}>()

defineEmits<{ press: [event: PointerEvent] }>()

const look = computed(() => moduleStyle(day.modules[trip.job.module].id, day.scenario.modules))
const share = (minutes: number): string => `${(100 * minutes) / Math.max(1, trip.option.workload)}%`
</script>

<template>
  <div
    class="trip"
    :class="[mark, { active, broken }]"
    :style="{ ...across(spanOf(trip)), '--colour': look.colour, '--ink': look.ink }"
    :title="describeTrip(day, trip, mark)"
    :data-task="trip.job.id"
    @pointerdown="$emit('press', $event)"
  >
    <div class="service" :style="{ left: share(trip.option.lead), right: share(trip.option.back) }">
      <span class="glyph" :data-glyph="look.glyph" />
      <span class="name truncate">{{ trip.job.label }}</span>
    </div>
    <span v-if="broken" class="badge" data-glyph="!" />
    <span v-else-if="mark" class="badge" :data-glyph="MARK_GLYPHS[mark]" />
    <span v-else-if="pinned" class="badge"><Pin aria-hidden="true" /></span>
  </div>
</template>

<style scoped>
.trip {
  position: absolute;
  top: 18%;
  bottom: 22%;
  min-width: 3px;
  border-radius: 3px;
  background: color-mix(in srgb, var(--colour) 38%, var(--surface));
  outline: 1px solid var(--surface);
  cursor: var(--trip-cursor, pointer);
  touch-action: none;
}

.service {
  position: absolute;
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 0.25em;
  height: 100%;
  min-width: 2px;
  border-radius: 2px;
  background: var(--colour);
  color: var(--ink);
  font-size: 0.85em;
  container-type: inline-size;
}

[data-glyph]::before {
  content: attr(data-glyph);
}

/* Shrinks to fit: clipping every bar instead would make each frame of a drag slow to paint. */
.glyph {
  font-size: min(0.85em, 95cqw);
}

@container (width < 3.5em) {
  .name {
    display: none;
  }
}

.trip.active {
  z-index: 2;
  outline: 2px solid var(--text);
}

.trip.broken {
  --badge: var(--bad);

  z-index: 1;
  outline: 2px solid var(--bad);
}

.trip.broken.active {
  z-index: 2;
  outline-width: 3px;
}

.trip.done {
  --badge: var(--good);
}

/* Trouble takes the whole bar, so that it shows across a room and on the shortest trip. */
.trip.late,
.trip.failed {
  z-index: 1;
  box-shadow: 0 0 0 3px var(--badge);
}

.trip.late {
  --badge: var(--warn);
}

.trip.failed {
  --badge: var(--bad);

  background: var(--bad);
}

.trip.failed .service {
  background: var(--bad);
  color: var(--surface);
  font-weight: 700;
}

.trip.failed .badge {
  top: -0.35em;
  right: -0.9em;
  outline: 1px solid var(--surface);
  font-size: 0.9em;
}

.trip.cancelled .service {
  background: var(--line);
  color: var(--text);
  text-decoration: line-through;
}

.badge {
  position: absolute;
  top: -0.5em;
  right: -0.5em;
  z-index: 1;
  display: grid;
  place-content: center;
  width: 1.4em;
  height: 1.4em;
  border-radius: 50%;
  background: var(--badge, var(--text));
  color: var(--surface);
  font-size: 0.72em;
  font-weight: 700;
}

.badge svg {
  font-size: 0.85em;
}
</style>
