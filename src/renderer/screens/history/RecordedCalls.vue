<script setup lang="ts">
import { PhoneIncoming } from '@lucide/vue'
import { ElTag } from 'element-plus'
import type { RecordedCall } from '../../../shared/api/operations.ts'
import type { Day } from '../../../shared/model/day.ts'
import { placeLabel } from '../../../shared/operations/notices.ts'
import EmptyState from '../../components/common/EmptyState.vue'
import { formatDuration } from '../../components/common/format.ts'
import ModuleTag from '../../components/common/ModuleTag.vue'
import { describeAnswer } from '../../components/running-day/words.ts'
import { t } from '../../i18n.ts'

const { day } = defineProps<{ day: Day; calls: RecordedCall[] }>()

function describe({ name, stop, minutes }: RecordedCall): string {
  return [name, stop && placeLabel(day, stop), formatDuration(minutes)].filter(Boolean).join(' · ')
}
</script>

<template>
  <EmptyState v-if="calls.length === 0" :icon="PhoneIncoming" :title="t('history.calls.none')" />
  <table v-else class="data-table">
    <thead>
      <tr>
        <th>{{ t('history.calls.asked') }}</th>
        <th>{{ t('planView.use.module') }}</th>
        <th>{{ t('history.columns.what') }}</th>
        <th>{{ t('history.calls.answer') }}</th>
        <th>{{ t('history.columns.operator') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(call, index) in calls" :key="index">
        <td>{{ call.askedTime }}</td>
        <td><ModuleTag :id="call.module" :modules="day.scenario.modules" /></td>
        <td>{{ describe(call) }}</td>
        <td>
          <template v-if="call.answer">{{ describeAnswer(day, call.answer) }}</template>
          <ElTag v-else size="small" type="danger" disable-transitions>
            {{ t(call.firstAnswer ? 'soFar.call.notDone' : 'history.calls.unanswered') }}
          </ElTag>
          <div v-if="call.firstAnswer" class="muted">
            {{ t('soFar.call.atFirst', { answer: describeAnswer(day, call.firstAnswer) }) }}
          </div>
        </td>
        <td class="muted">{{ call.operator }}</td>
      </tr>
    </tbody>
  </table>
</template>
