<script setup lang="ts">
import { ElCheckbox, ElTag } from 'element-plus'
import { computed, ref } from 'vue'
import type { Day } from '../../../shared/model/day.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import type { TripMark } from '../../../shared/operations/marks.ts'
import { formatDuration, formatInstant } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'
import { robotLabel } from '../../components/plan/words.ts'
import { taskLabel } from '../../components/running-day/words.ts'
import { recordedTrips } from './recorded.ts'

const TONES = { done: 'success', late: 'warning', failed: 'danger', cancelled: 'info' } as const

const { day, evaluation, marks } = defineProps<{ day: Day; evaluation: Evaluation; marks: TripMark[] }>()

const trips = computed(() => recordedTrips(day, evaluation, marks))
const markedOnly = ref(false)
const shown = computed(() => trips.value.filter(({ mark }) => mark || !markedOnly.value))
const tally = computed(() => Map.groupBy(trips.value, ({ mark }) => mark?.status))
</script>

<template>
  <div class="tally row">
    <span v-for="[status, { length }] in tally" :key="status ?? ''">
      {{ t(status ? `planView.marks.${status}` : 'history.recorded.unmarked') }} <strong>{{ length }}</strong>
    </span>
    <ElCheckbox v-model="markedOnly">{{ t('history.recorded.markedOnly') }}</ElCheckbox>
  </div>
  <table class="data-table">
    <thead>
      <tr>
        <th>{{ t('history.recorded.planned') }}</th>
        <th>{{ t('history.columns.task') }}</th>
        <th>{{ t('planView.robot') }}</th>
        <th>{{ t('history.recorded.recorded') }}</th>
        <th>{{ t('history.columns.who') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ task, robot, start, inPlan, mark }, index) in shown" :key="index">
        <td>{{ start }}</td>
        <td>
          {{ taskLabel(day, task) }}
          <span v-if="!inPlan" class="muted">{{ t('history.recorded.otherDispatch') }}</span>
        </td>
        <td>{{ robotLabel(day, robot) }}</td>
        <template v-if="mark">
          <td>
            <ElTag size="small" :type="TONES[mark.status]" disable-transitions>
              {{ t(`planView.marks.${mark.status}`) }}
              <template v-if="mark.lateMinutes">+{{ formatDuration(mark.lateMinutes) }}</template>
            </ElTag>
            {{ mark.note }}
          </td>
          <td class="muted">
            {{
              [mark.operator, formatInstant(mark.markedAt, day.scenario.timeZone)].filter(Boolean).join(' · ')
            }}
          </td>
        </template>
        <td v-else colspan="2" class="muted">{{ t('history.recorded.unmarked') }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.tally {
  column-gap: var(--gap-l);
  padding: 0.25rem var(--gap);
}

.el-checkbox {
  margin-left: auto;
}

td {
  overflow-wrap: anywhere;
}
</style>
