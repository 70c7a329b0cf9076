<script setup lang="ts">
// When the robot really left on a task's trip, worked at each place and came back.
import { computed } from 'vue'
import { momentAt } from '../../../../shared/model/instants.ts'
import { placeLabel } from '../../../../shared/operations/notices.ts'
import { listen, send } from '../../../api/client.ts'
import { useLoaded } from '../../../components/common/use-loaded.ts'
import { t } from '../../../i18n.ts'
import type { Shift } from '../store.ts'

const { shift, task } = defineProps<{ shift: Shift; task: string }>()

const { answer: trips, reload } = useLoaded(
  () => ({ scenarioId: shift.dispatch.scenarioId, date: shift.dispatch.date }),
  (key) => send('link-trips', key),
)
listen('records-changed', reload)

const timeOf = (instant?: number) =>
  instant === undefined ? '' : shift.day.clock.time(momentAt(shift.dispatch.scenario, instant).minute)

const times = computed(() => {
  const trip = trips.value?.findLast(
    ({ tasks, startedAt }) => startedAt !== undefined && tasks.includes(task),
  )
  if (!trip) return []
  const steps = trip.steps.filter(({ startedAt }) => startedAt !== undefined)
  return [
    t('linkView.sensed.left', { time: timeOf(trip.startedAt) }),
    ...steps.map(
      ({ place, startedAt, endedAt }) =>
        `${placeLabel(shift.day, place)} ${timeOf(startedAt)}–${timeOf(endedAt)}`,
    ),
    ...(trip.state === 'done' && trip.endedAt
      ? [t('linkView.sensed.back', { time: timeOf(trip.endedAt) })]
      : []),
  ]
})
</script>

<template>
  <p v-if="times.length" class="reported">
    <strong>{{ t('linkView.sensed.trip') }}</strong>
    {{ times.join(' · ') }}
  </p>
</template>

<style scoped>
.reported {
  padding: 0.25rem 0.5rem;
  border: 1px solid var(--good);
  border-radius: 0.25rem;
}

strong {
  display: block;
  color: var(--good);
}
</style>
