<script setup lang="ts">
import { computed } from 'vue'
import type { RecordedCall } from '../../../shared/api/operations.ts'
import { latenessIn } from '../../../shared/model/amendments.ts'
import { formatDuration } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'
import PlanShortfalls from '../../components/plan/PlanShortfalls.vue'
import { robotLabel } from '../../components/plan/words.ts'
import AmendmentList from '../../components/running-day/AmendmentList.vue'
import type { Shift } from './store.ts'
import {
  describeAmendments,
  describeAnswer,
  nameOfCall,
  taskLabel,
} from '../../components/running-day/words.ts'

const { shift } = defineProps<{ shift: Shift }>()

const amendments = computed(() => ({ ...shift.dispatch.amendments, carriedOver: shift.carriedOver }))
const amended = computed(() => describeAmendments(shift.day, amendments.value).length > 0)

/** Trips marked as gone wrong. A delay that a re-plan has allowed for is among the amendments already. */
const troubles = computed(() => {
  const allowedFor = latenessIn(shift.dispatch.amendments)
  return [...shift.standing.values()].flatMap(({ task, robot, start, status, lateMinutes, note }) => {
    if (status === 'done' || (status === 'late' && lateMinutes === allowedFor.get(task))) return []
    const words = { task: taskLabel(shift.day, task), time: formatDuration(lateMinutes ?? 0) }
    const details = [`${robotLabel(shift.day, robot)} ${start}`, note].filter(Boolean).join(' · ')
    return { task, status, what: t(`today.happened.${status}`, words), details }
  })
})

function describeCall(call: RecordedCall): string {
  const { askedTime: time, answer } = call
  const name = call.name ?? nameOfCall(shift.day, call)
  if (!answer) return t(call.firstAnswer ? 'soFar.call.lost' : 'today.log.unanswered', { time, name })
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
      <p v-for="{ task, status, what, details } in troubles" :key="task" class="trouble" :class="status">
        <strong>{{ what }}</strong> <span class="muted">{{ details }}</span>
      </p>
      <AmendmentList v-if="amended" :day="shift.day" :amendments />
      <p v-else-if="troubles.length === 0" class="muted">{{ t('today.log.noChanges') }}</p>
    </section>
    <section>
      <h3>{{ t('today.log.calls') }}</h3>
      <p v-for="(call, index) in shift.calls" :key="index">
        {{ describeCall(call) }}
        <span v-if="call.firstAnswer" class="first-answer muted">
          {{ t('soFar.call.atFirst', { answer: describeAnswer(shift.day, call.firstAnswer) }) }}
        </span>
      </p>
      <p v-if="shift.calls.length === 0" class="muted">{{ t('today.log.noCalls') }}</p>
    </section>
  </div>
</template>

<style scoped>
.log {
  padding: var(--gap);
  overflow-wrap: anywhere;
}

.trouble {
  display: grid;
  margin-block: 0.25rem;
}

.trouble.failed {
  color: var(--bad);
}

.trouble.late {
  color: var(--warn);
}

.first-answer {
  display: block;
}
</style>
