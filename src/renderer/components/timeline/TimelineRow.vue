<script setup lang="ts">
import { Pin, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import type { Day } from '../../../shared/model/day.ts'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import type { Trip } from '../../../shared/timeline/trip.ts'
import { formatPercent } from '../common/format.ts'
import ModuleTag from '../common/ModuleTag.vue'
import { describeRobot, tasksIn } from '../plan/words.ts'
import { across, type Emphasis } from './rows.ts'
import TripBar from './TripBar.vue'

const { row } = defineProps<{
  day: Day
  row: Timeline
  emphasis: Emphasis
  /** Whether the robot itself is selected, and which of its trips is. */
  active: boolean
  activeTrip?: Trip
}>()

defineEmits<{ press: [event: PointerEvent, trip?: Trip] }>()

const broken = computed(() => new Set(row.violations.flatMap(tasksIn)))
const energyUsed = computed(() => row.workload / Math.max(1, row.robot.energy))
</script>

<template>
  <div class="lane robot-lane" :class="{ active }" :data-robot="row.robot.id">
    <div class="lane-label" :title="describeRobot(day, row)" @pointerdown="$emit('press', $event)">
      <div class="line">
        <TriangleAlert v-if="row.violations.length" class="alert" aria-hidden="true" />
        <strong class="truncate">{{ row.robot.label }}</strong>
        <Pin v-if="emphasis.pinned?.robots.has(row.robot.id)" aria-hidden="true" />
        <span class="end modules" :class="{ changed: emphasis.changed.robots.has(row.robot.id) }">
          <ModuleTag v-for="{ id } in row.modules" :id :key="id" :modules="day.scenario.modules" compact />
        </span>
      </div>
      <div class="line small muted">
        <span class="truncate">{{ row.station.label }}</span>
        <span class="end battery" :class="{ alert: energyUsed > 1 }">
          <span :style="{ width: `${100 * Math.max(0, 1 - energyUsed)}%` }" />
        </span>
        <span class="left" :class="{ alert: energyUsed > 1 }">{{ formatPercent(1 - energyUsed) }}</span>
      </div>
    </div>
    <div class="lane-track">
      <span v-for="span in row.robot.unavailable" :key="span[0]" class="off-duty" :style="across(span)" />
      <span
        v-for="trip in row.trips"
        :key="trip.job.id"
        class="start-window"
        :class="{ lit: trip === activeTrip }"
        :style="across([trip.job.earliest, trip.job.latest])"
      />
      <TripBar
        v-for="trip in row.trips"
        :key="trip.job.id"
        :day
        :trip
        :active="trip === activeTrip"
        :broken="broken.has(trip.job.id)"
        :pinned="emphasis.pinned?.tasks.has(trip.job.id)"
        :mark="emphasis.marks?.get(trip.job.id)"
        :class="{ changed: emphasis.changed.tasks.has(trip.job.id) }"
        @press="$emit('press', $event, trip)"
      />
    </div>
  </div>
</template>

<style scoped>
.robot-lane {
  flex: none;
  height: var(--row);
}

/* On the label too, so that the hour lines cannot show between two labels. */
.robot-lane > * {
  border-bottom: 1px solid var(--line);
}

.robot-lane > .lane-label {
  flex-direction: column;
  align-items: stretch;
  justify-content: center;
  line-height: 1.15;
  cursor: pointer;
}

.robot-lane.active > .lane-label {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

.line {
  display: flex;
  align-items: center;
  gap: 0.25em;
}

.truncate {
  min-width: 0;
  overflow: clip visible;
}

.small {
  font-size: 0.85em;
}

.end {
  flex: none;
  margin-left: auto;
}

.modules {
  display: flex;
  gap: 2px;
  max-width: 55%;
  min-width: 1em;
  min-height: 1em;
  overflow: hidden;
  font-size: 0.85em;
}

.battery {
  display: flex;
  width: 2em;
  height: 0.75em;
  padding: 1px;
  border: 1px solid;
  border-radius: 2px;
}

.battery > span {
  background: currentcolor;
}

.left {
  flex: none;
  min-width: 2.7em;
  text-align: end;
}

.alert {
  color: var(--bad);
}

.off-duty {
  position: absolute;
  height: 100%;
}

.start-window {
  position: absolute;
  bottom: 2px;
  height: 4px;
}

.start-window.lit {
  bottom: 0;
  height: 100%;
  border-color: var(--accent);
  background: color-mix(in srgb, var(--accent) 16%, transparent);
}
</style>
