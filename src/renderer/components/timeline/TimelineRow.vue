<script setup lang="ts">
import { Pin, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import { formatDuration } from '../common/format.ts'
import ModuleTag from '../common/ModuleTag.vue'
import { describeRobot, tasksIn } from '../plan/words.ts'
import ChargeCurve from './ChargeCurve.vue'
import { across, type Emphasis, type TaskOnTrip } from './rows.ts'
import TripBar from './TripBar.vue'

const { row, chosen } = defineProps<{
  row: Timeline
  perMinute: number
  emphasis: Emphasis
  /** Whether the label has room for a second line. */
  tall: boolean
  /** Whether the robot is selected, and which of its tasks is. */
  active: boolean
  chosen?: Partial<TaskOnTrip>
}>()

defineEmits<{ press: [event: PointerEvent, on?: TaskOnTrip] }>()

const broken = computed(() => new Set(row.violations.flatMap(tasksIn)))

/** The windows of a chained trip's tasks, or any over a battery's curve, would be a tangle: only the selected one shows. */
const windows = computed(() =>
  row.trips.flatMap(({ jobs }) =>
    jobs.filter((job) => job === chosen?.job || (jobs.length === 1 && !row.charge)),
  ),
)
</script>

<template>
  <div class="lane robot-lane" :class="{ active, charged: row.charge }" :data-robot="row.robot.id">
    <div class="lane-label" :title="describeRobot(row)" @pointerdown="$emit('press', $event)">
      <div class="line">
        <TriangleAlert v-if="row.violations.length" class="alert" aria-hidden="true" />
        <strong class="truncate">{{ row.robot.label }}</strong>
        <Pin v-if="emphasis.pinned?.robots.has(row.robot.id)" aria-hidden="true" />
        <span class="end modules" :class="{ changed: emphasis.changed.robots.has(row.robot.id) }">
          <ModuleTag
            v-for="{ id } in row.modules"
            :id
            :key="id"
            :modules="row.day.scenario.modules"
            compact
          />
        </span>
      </div>
      <div v-if="tall" class="line small muted">
        <span class="truncate">{{ row.station.label }}</span>
        <span class="end" :class="{ alert: row.energyLeft < 0 }">{{ formatDuration(row.workload) }}</span>
      </div>
    </div>
    <div class="lane-track">
      <ChargeCurve v-if="row.charge" :charge="row.charge" />
      <span v-for="span in row.robot.unavailable" :key="span[0]" class="off-duty" :style="across(span)" />
      <span
        v-for="job in windows"
        :key="job.id"
        class="start-window"
        :class="{ lit: job === chosen?.job }"
        :style="across([job.earliest, job.latest])"
      />
      <TripBar
        v-for="trip in row.trips"
        :key="trip.jobs[0].id"
        :row
        :trip
        :per-minute
        :emphasis
        :broken
        :active-job="trip === chosen?.trip ? chosen.job : undefined"
        @press="(event, job) => $emit('press', event, { trip, job })"
      />
    </div>
  </div>
</template>

<style scoped>
.robot-lane {
  --under-trips: 20%;

  flex: none;
  height: var(--row);
}

/* Leaves the low end of the battery's curve in sight. */
.robot-lane.charged {
  --under-trips: 32%;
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

.alert {
  color: var(--bad);
}

.off-duty {
  position: absolute;
  height: 100%;
}

.start-window {
  position: absolute;
  bottom: 1px;
  height: 3px;
}

.start-window.lit {
  bottom: 0;
  height: 100%;
  border-color: var(--accent);
  background: color-mix(in srgb, var(--accent) 16%, transparent);
}
</style>
