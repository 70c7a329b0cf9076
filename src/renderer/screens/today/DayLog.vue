<script setup lang="ts">
import { computed } from 'vue'
import type { RecordedCall } from '../../../shared/api/operations.ts'
import { formatDuration } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'
import PlanShortfalls from '../../components/plan/PlanShortfalls.vue'
import AmendmentList from '../../components/running-day/AmendmentList.vue'
import type { Shift } from './store.ts'
import { describeAmendments, nameOfCall, robotLabel } from '../../components/running-day/words.ts'

const { shift } = defineProps<{ shift: Shift }>()

const amended = computed(() => describeAmendments(shift.day, shift.dispatch.amendments ?? {}).length > 0)

function describeCall(call: RecordedCall): string {
  const { askedTime: time, answer } = call
  const name = call.name ?? nameOfCall(shift.day, call)
  if (!answer) return t('today.log.unanswered', { time, name })
  const { robot, waitMinutes } = answer
  const wait = waitMinutes
    ? t('today.log.after', { time: formatDuration(waitMinutes) })
    : t('today.call.atOnce')
  return t('today.log.answered', { time, name, robot: robotLabel(shift.day, robot), wait })
}
</script>

<template>
  <div class="log stack">
    <PlanShortfalls :day="shift.day" :plan="shift.dispatch.plan" />
    <section>
      <h3>{{ t('today.log.changes') }}</h3>
      <AmendmentList v-if="amended" :day="shift.day" :amendments="shift.dispatch.amendments" />
      <p v-else class="muted">{{ t('today.log.noChanges') }}</p>
    </section>
    <section>
      <h3>{{ t('today.log.calls') }}</h3>
      <p v-for="(call, index) in shift.calls" :key="index">{{ describeCall(call) }}</p>
      <p v-if="shift.calls.length === 0" class="muted">{{ t('today.log.noCalls') }}</p>
    </section>
  </div>
</template>

<style scoped>
.log {
  padding: var(--gap);
  overflow-wrap: anywhere;
}
</style>
