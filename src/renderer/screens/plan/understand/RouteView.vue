<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus'
import { computed } from 'vue'
import type { Day } from '../../../../shared/model/day.ts'
import type { Evaluation } from '../../../../shared/model/evaluate.ts'
import type { Trip } from '../../../../shared/timeline/trip.ts'
import type { Site } from '../../../../shared/model/scenario.ts'
import { moduleStyle } from '../../../components/common/modules.ts'
import ModuleTag from '../../../components/common/ModuleTag.vue'
import { t } from '../../../i18n.ts'
import type { Route } from '../../../components/map/drawing.ts'
import SiteMap from '../../../components/map/SiteMap.vue'
import { useSelection } from '../selection-store.ts'
import { locate } from '../../../components/timeline/rows.ts'

const { day, evaluation } = defineProps<{ day: Day; evaluation: Evaluation; site: Site }>()
const selection = useSelection()

const cursor = computed(() => locate(evaluation.robots, selection.task, selection.robot))
const robotDay = computed(() =>
  cursor.value
    ? evaluation.robots[cursor.value.row]
    : evaluation.robots.find(({ trips }) => trips.length > 0),
)

function routeOf({ job }: Trip): Route[] {
  const dock = robotDay.value?.station.location
  const legs = dock !== undefined && job.task.stops && day.travel.roundTrip(dock, job.task.stops)
  if (!legs) return []
  return [{ legs, label: job.label, colour: moduleStyle(job.task.module, day.scenario.modules).colour }]
}

const routes = computed(() =>
  (cursor.value?.trip ? [cursor.value.trip] : (robotDay.value?.trips ?? [])).flatMap(routeOf),
)
</script>

<template>
  <SiteMap :site :stations="day.scenario.stations" :routes />
  <div class="trips">
    <ElSelect
      :model-value="robotDay?.robot.id"
      :aria-label="t('planView.robot')"
      filterable
      @change="selection.selectRobot"
    >
      <ElOption v-for="{ id, label } in day.robots" :key="id" :value="id" :label />
    </ElSelect>
    <template v-if="robotDay">
      <button :aria-pressed="!cursor?.trip" @click="selection.selectRobot(robotDay.robot.id)">
        {{ t('plan.routes.all', { station: robotDay.station.label, n: robotDay.trips.length }) }}
      </button>
      <button
        v-for="trip in robotDay.trips"
        :key="trip.job.id"
        :aria-pressed="trip === cursor?.trip"
        @click="selection.selectTask(trip.job.id)"
      >
        <span class="muted">{{ day.clock.time(trip.starts) }}</span>
        <ModuleTag :id="trip.job.task.module" :modules="day.scenario.modules" compact />
        <span class="truncate">{{ trip.job.label }}</span>
        <span v-if="!trip.job.task.stops" class="muted">{{ t('plan.routes.noStops') }}</span>
      </button>
    </template>
  </div>
</template>

<style scoped>
.trips {
  padding: var(--gap-s);
  overflow-y: auto;
  border-left: 1px solid var(--line);
}

.el-select {
  margin-bottom: var(--gap-s);
}

button {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  width: 100%;
  padding: 0.25rem 0.5rem;
  border: 0;
  border-radius: 0.25rem;
  background: none;
  color: inherit;
  text-align: start;
  cursor: pointer;
}

button > .muted {
  flex: none;
}

button:hover {
  background: var(--surface-hover);
}

button[aria-pressed='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
