<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../i18n.ts'
import type { Shift } from './store.ts'
import TripButton from './TripButton.vue'

const HOUR = 60

const { shift } = defineProps<{ shift: Shift }>()
defineEmits<{ mark: [task: string] }>()

const departures = computed(() =>
  shift.evaluation.robots
    .flatMap(({ robot, trips }) => trips.map((trip) => ({ robot, trip })))
    .filter(({ trip: { leaves } }) => shift.now <= leaves && leaves <= shift.now + HOUR)
    .sort((a, b) => a.trip.leaves - b.trip.leaves),
)
</script>

<template>
  <ol v-if="departures.length" class="next-hour plain-list">
    <li v-for="{ robot, trip } in departures" :key="trip.jobs[0].id">
      <strong>{{ shift.day.clock.time(trip.leaves) }}</strong>
      <TripButton
        :shift
        :trip
        :job="trip.jobs[0]"
        :when="robot.label"
        @click="$emit('mark', trip.jobs[0].id)"
      />
    </li>
  </ol>
  <p v-else class="muted">{{ t('today.next.none') }}</p>
</template>

<style scoped>
li,
p {
  padding: var(--gap-s) var(--gap);
}

li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  column-gap: var(--gap);
  border-bottom: 1px solid var(--line);
}

li :deep(.when) {
  max-width: 45%;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
