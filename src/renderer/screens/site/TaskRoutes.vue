<script setup lang="ts">
import { ElRadio } from 'element-plus'
import { computed, ref, watchEffect } from 'vue'
import { minBy } from '../../../shared/collections.ts'
import { tripLength } from '../../../shared/model/jobs.ts'
import { labelOf } from '../../../shared/model/scenario.ts'
import { Travel } from '../../../shared/model/travel.ts'
import { formatDuration } from '../../components/common/format.ts'
import ModuleTag from '../../components/common/ModuleTag.vue'
import { moduleStyle } from '../../components/common/modules.ts'
import SearchSelect from '../../components/common/SearchSelect.vue'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { t } from '../../i18n.ts'
import type { Route } from '../../components/map/drawing.ts'
import { useSiteEditor } from './site-store.ts'

const emit = defineEmits<{ show: [routes: Route[]] }>()

const drafts = useDraftStore()
const editor = useSiteEditor()
const taskId = ref<string>()
const stationId = ref<string>()

const tasks = computed(() => drafts.draft.tasks.filter(({ stops }) => stops?.length))
const choices = computed(() => tasks.value.map((task) => ({ value: task.id, label: labelOf(task) })))
const task = computed(() => tasks.value.find(({ id }) => id === taskId.value) ?? tasks.value.at(0))
const travel = computed(() => new Travel(editor.site))

const trips = computed(() => {
  const { stops, serviceMinutes } = task.value ?? {}
  return drafts.draft.stations.map((station) => ({
    station,
    length: tripLength({ stops, serviceMinutes }, station, travel.value),
  }))
})

/** The station chosen, or else the nearest. */
const shown = computed(() => {
  const possible = trips.value.filter(({ length }) => length)
  return (
    possible.find(({ station }) => station.id === stationId.value) ??
    minBy(possible, ({ length }) => length?.workload ?? 0)
  )
})

watchEffect(() => {
  const dock = shown.value?.station.location
  const legs = dock !== undefined && task.value?.stops && travel.value.roundTrip(dock, task.value.stops)
  const { colour } = moduleStyle(task.value?.module ?? '', drafts.draft.modules)
  emit('show', legs && task.value ? [{ legs, colour, label: labelOf(task.value) }] : [])
})

function choose(id: string): void {
  taskId.value = id
  stationId.value = undefined
}
</script>

<template>
  <p v-if="!task" class="muted">{{ t('site.routes.none') }}</p>
  <div v-else class="stack">
    <SearchSelect :value="task.id" :choices :label="t('site.routes.task')" @pick="choose" />
    <p class="row">
      <ModuleTag v-if="task.module" :id="task.module" :modules="drafts.draft.modules" />
      <span class="muted">{{
        t('site.routes.service', { time: formatDuration(task.serviceMinutes ?? 0) })
      }}</span>
    </p>
    <ol>
      <li v-for="(stop, index) in task.stops" :key="index">{{ editor.nameOf(stop) }}</li>
    </ol>
    <p v-if="trips.length === 0" class="muted">{{ t('site.routes.noStations') }}</p>
    <template v-else>
      <table class="data-table">
        <thead>
          <tr>
            <th>{{ t('site.routes.station') }}</th>
            <th v-for="column in ['lead', 'back', 'workload']" :key="column" class="number">
              {{ t(`site.routes.${column}`) }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ station, length } in trips" :key="station.id">
            <th scope="row">
              <ElRadio
                :model-value="shown?.station.id"
                name="route-station"
                :value="station.id"
                :disabled="!length"
                @change="stationId = station.id"
              >
                {{ labelOf(station) }}
              </ElRadio>
            </th>
            <template v-if="length">
              <td class="number">{{ length.lead }}</td>
              <td class="number">{{ length.back }}</td>
              <td class="number">
                <strong>{{ length.workload }}</strong>
              </td>
            </template>
            <td v-else class="number no-way" colspan="3">
              {{ t(station.location === undefined ? 'site.routes.offMap' : 'site.routes.noWay') }}
            </td>
          </tr>
        </tbody>
      </table>
      <p class="muted">{{ t('site.routes.unit') }}</p>
    </template>
  </div>
</template>

<style scoped>
ol {
  margin: 0;
  padding-left: var(--gap-l);
  overflow-wrap: anywhere;
}

.data-table :is(th, td) {
  padding-inline: var(--gap-s);
}

.el-radio {
  height: auto;
  white-space: normal;
  overflow-wrap: anywhere;
}

.no-way {
  color: var(--bad);
}
</style>
