<script setup lang="ts">
import { computed } from 'vue'
import type { Job } from '../../../shared/model/jobs.ts'
import type { Trip } from '../../../shared/timeline/trip.ts'
import ModuleTag from '../../components/common/ModuleTag.vue'
import { t } from '../../i18n.ts'
import type { Shift } from './store.ts'

/** The button names one `job` of the trip, and counts the others. */
const { shift, trip, job } = defineProps<{ shift: Shift; trip: Trip; job: Job; when: string }>()
const status = computed(() => (job.attemptOf ? 'failed' : shift.standing.get(job.id)?.status))
const others = computed(() => trip.jobs.filter((other) => other !== job && !other.attemptOf).length)
</script>

<template>
  <button
    type="button"
    class="trip-button"
    :data-task="job.id"
    :title="t('today.mark.open', { task: job.label })"
  >
    <ModuleTag :id="job.task.module" :modules="shift.day.scenario.modules" compact />
    <span class="truncate">{{ job.label }}</span>
    <span v-if="others" class="muted">{{ t('underWay.board.more', { n: others }) }}</span>
    <strong v-if="status" class="status" :class="status">{{ t(`planView.marks.${status}`) }}</strong>
    <span class="when muted">{{ when }}</span>
  </button>
</template>

<style scoped>
.trip-button {
  display: flex;
  align-items: center;
  gap: 0.4em;
  min-width: 0;
  margin-inline: -0.25rem;
  padding: 0 0.25rem;
  border: 0;
  border-radius: 0.25rem;
  background: none;
  color: inherit;
  cursor: pointer;
}

.trip-button:hover {
  background: var(--surface-hover);
}

.trip-button > :not(.truncate) {
  flex: none;
}

.status {
  color: var(--bad);
}

.status.done {
  color: var(--good);
}

.status.late {
  color: var(--warn);
}

.when {
  margin-left: auto;
}
</style>
