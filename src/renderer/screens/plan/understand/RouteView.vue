<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus'
import { computed, ref, watch } from 'vue'
import type { Day } from '../../../../shared/model/day.ts'
import type { Evaluation } from '../../../../shared/timeline/evaluate.ts'
import { roomTaken, type Trip } from '../../../../shared/timeline/trip.ts'
import { floorOf, type Site } from '../../../../shared/model/scenario.ts'
import { moduleStyle } from '../../../components/common/modules.ts'
import ModuleTag from '../../../components/common/ModuleTag.vue'
import { t } from '../../../i18n.ts'
import type { Route } from '../../../components/map/drawing.ts'
import SiteMap from '../../../components/map/SiteMap.vue'
import { useSelection } from '../selection-store.ts'
import TripVisits from '../../../components/plan/TripVisits.vue'
import { locate, taskSpan } from '../../../components/timeline/rows.ts'
import RobotMarker from './RobotMarker.vue'
import { legsOf, momentOf } from './trip-route.ts'
import TripPlayer from './TripPlayer.vue'

const { day, evaluation, site } = defineProps<{ day: Day; evaluation: Evaluation; site: Site }>()
const selection = useSelection()

const cursor = computed(() => locate(evaluation.robots, selection.task, selection.robot))
const timeline = computed(() =>
  cursor.value
    ? evaluation.robots[cursor.value.row]
    : evaluation.robots.find(({ trips }) => trips.length > 0),
)
const chosen = computed(() => cursor.value?.trip)

const titleOf = ({ jobs }: Trip): string =>
  jobs.length === 1 ? jobs[0].label : t('plan.routes.chained', { task: jobs[0].label, n: jobs.length - 1 })

function routeOf(trip: Trip): Route[] {
  const legs = timeline.value && legsOf(timeline.value, trip)
  if (!legs) return []
  const { colour } = moduleStyle(trip.jobs[0].task.module, day.scenario.modules)
  return [{ legs, label: titleOf(trip), colour }]
}

const routes = computed(() =>
  (chosen.value ? [chosen.value] : (timeline.value?.trips ?? [])).flatMap(routeOf),
)

const minute = ref(0)
const floor = ref<string>()
const moment = computed(() =>
  chosen.value && timeline.value && routes.value.length ? momentOf(timeline.value, minute.value) : undefined,
)

// Choosing a trip puts its robot at the dock, and choosing a later task of it, at that task.
watch(
  cursor,
  (at) => {
    if (at?.trip) minute.value = at.job === at.trip.jobs[0] ? at.trip.leaves : taskSpan(at)[0]
  },
  { immediate: true },
)
watch(
  () => site.locations.find(({ id }) => id === moment.value?.position?.from),
  (location) => location && (floor.value = floorOf(location)),
  { immediate: true },
)
</script>

<template>
  <div class="route">
    <SiteMap v-model:floor="floor" :site :stations="day.scenario.stations" :routes>
      <template #overlay="map">
        <RobotMarker
          v-if="moment?.position"
          v-bind="map"
          :position="moment.position"
          :loads="roomTaken(moment.onBoard)"
        />
      </template>
    </SiteMap>
    <TripPlayer v-if="chosen && moment" v-model="minute" :day :trip="chosen" :state="moment" />
  </div>
  <div class="trips">
    <ElSelect
      :model-value="timeline?.robot.id"
      :aria-label="t('planView.robot')"
      filterable
      @change="selection.selectRobot"
    >
      <ElOption v-for="{ id, label } in day.robots" :key="id" :value="id" :label />
    </ElSelect>
    <template v-if="timeline">
      <button :aria-pressed="!chosen" @click="selection.selectRobot(timeline.robot.id)">
        {{ t('plan.routes.all', { station: timeline.station.label, n: timeline.trips.length }) }}
      </button>
      <template v-for="trip in timeline.trips" :key="trip.jobs[0].id">
        <button :aria-pressed="trip === chosen" @click="selection.selectTask(trip.jobs[0].id)">
          <span class="muted">{{ day.clock.time(trip.starts) }}</span>
          <ModuleTag :id="trip.jobs[0].task.module" :modules="day.scenario.modules" compact />
          <span class="truncate">{{ titleOf(trip) }}</span>
          <span v-if="!trip.jobs[0].task.stops" class="muted">{{ t('plan.routes.noStops') }}</span>
        </button>
        <TripVisits
          v-if="trip === chosen && trip.visits.length > 1"
          :day
          :trip
          :selected="moment?.visit?.job.id"
          @select="selection.selectTask"
        />
      </template>
    </template>
  </div>
</template>

<style scoped>
.route {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

.trip-visits {
  margin: 0.25rem 0 0.25rem 0.75rem;
}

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
