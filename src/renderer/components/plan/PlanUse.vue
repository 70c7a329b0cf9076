<script setup lang="ts">
import { computed } from 'vue'
import { sum } from '../../../shared/collections.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import { taskIdOf } from '../../../shared/model/jobs.ts'
import type { Trip } from '../../../shared/timeline/trip.ts'
import { formatDuration, formatReserve } from '../common/format.ts'
import ModuleTag from '../common/ModuleTag.vue'
import { t } from '../../i18n.ts'
import UseMeter from './UseMeter.vue'

const { day, evaluation } = defineProps<{ day: Day; evaluation: Evaluation }>()

const workOf = (trips: Trip[]) => ({
  trips: trips.length,
  minutes: sum(trips.map(({ workload }) => workload)),
})

const modules = computed(() =>
  day.modules.map((module) => {
    const carriers = evaluation.robots.filter(({ modules }) => modules.includes(module))
    const visits = evaluation.robots
      .flatMap(({ trips }) => trips.flatMap((trip) => trip.visits))
      .filter(({ job }) => job.module === module.index)
    // A trip may serve several types, so its travel is put down to none of them.
    const minutes = sum(visits.map(({ start, end }) => end - start))
    return {
      module,
      mounted: carriers.length,
      tasks: new Set(visits.map(({ job }) => taskIdOf(job))).size,
      minutes,
    }
  }),
)

const stations = computed(() =>
  day.stations.map((station) => {
    const docked = evaluation.robots.filter((robot) => robot.station === station)
    const names = docked.map(({ robot }) => robot.label)
    return { station, names, ...workOf(docked.flatMap(({ trips }) => trips)) }
  }),
)
</script>

<template>
  <div class="plan-use stack">
    <table class="data-table">
      <thead>
        <tr>
          <th>{{ t('planView.use.module') }}</th>
          <th>{{ t('planView.use.mounted') }}</th>
          <th class="number">{{ t('planView.use.tasks') }}</th>
          <th class="number">{{ t('planView.use.taskTime') }}</th>
          <th>{{ t('planView.reserve') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ module, mounted, tasks, minutes } in modules" :key="module.id">
          <th scope="row"><ModuleTag :id="module.id" :modules="day.scenario.modules" /></th>
          <td><UseMeter :used="mounted" :of="module.stock" /></td>
          <td class="number">{{ tasks }}</td>
          <td class="number">{{ formatDuration(minutes) }}</td>
          <td>
            {{ module.call === null ? '–' : formatReserve(evaluation.readyMinutes[module.index]) }}
            <span v-if="module === evaluation.scarcest" class="muted">{{ t('planView.use.scarcest') }}</span>
          </td>
        </tr>
      </tbody>
    </table>
    <table class="data-table">
      <thead>
        <tr>
          <th>{{ t('planView.use.station') }}</th>
          <th>{{ t('planView.use.docked') }}</th>
          <th class="number">{{ t('planView.use.trips') }}</th>
          <th class="number">{{ t('planView.use.tripTime') }}</th>
          <th>{{ t('planView.use.robots') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ station, names, trips, minutes } in stations" :key="station.id">
          <th scope="row">{{ station.label }}</th>
          <td><UseMeter :used="names.length" :of="station.capacity" /></td>
          <td class="number">{{ trips }}</td>
          <td class="number">{{ formatDuration(minutes) }}</td>
          <td class="muted">{{ names.join(', ') }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
table {
  table-layout: fixed;
  overflow-wrap: anywhere;
}

th.number {
  width: 12%;
}

thead th:last-child {
  width: 34%;
}
</style>
