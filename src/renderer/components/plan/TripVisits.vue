<script setup lang="ts">
// A trip stop by stop: when, what, where, and how much load is on board afterwards.
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import type { Day } from '../../../shared/model/day.ts'
import { placeLabel } from '../../../shared/operations/notices.ts'
import { loadsAfter, roomTaken, type Trip } from '../../../shared/timeline/trip.ts'
import { t } from '../../i18n.ts'
import { formatDuration } from '../common/format.ts'
import { moduleStyle } from '../common/modules.ts'
import { describeLoads, VISIT_GLYPHS } from './words.ts'

const { day, trip, selected } = defineProps<{ day: Day; trip: Trip; selected?: string }>()
defineEmits<{ select: [task: string] }>()

const lines = computed(() => {
  const loads = loadsAfter(trip)
  return trip.visits.map(({ job, step, start, wait }, place) => ({
    job,
    time: day.clock.time(start),
    glyph: VISIT_GLYPHS[step.kind] ?? moduleStyle(job.task.module, day.scenario.modules).glyph,
    onBoard: loads[place].length ? describeLoads(day, loads[place]) : undefined,
    details: [
      step.kind !== 'serve' && t(`planView.visit.${step.kind}`),
      (step.kind === 'pickUp' ? (job.task.stops ?? []) : step.stops)
        .map((stop) => placeLabel(day, stop))
        .join(' → '),
      wait > 0 && t('planView.visit.afterWait', { time: formatDuration(wait) }),
      loads[place].length > 0 && t('planView.visit.loads', { n: roomTaken(loads[place]) }),
    ].filter(Boolean),
  }))
})

// Only the list scrolls to the selected task: the panel around it stays where the user left it.
const list = useTemplateRef('list')
watchPostEffect(() => {
  const items = [...(list.value?.querySelectorAll('li') ?? [])]
  const own = items.filter((_, place) => trip.visits[place].job.id === selected)
  if (!list.value || own.length === 0) return
  const { scrollTop, clientHeight } = list.value
  const shows = ({ offsetTop, offsetHeight }: HTMLElement) =>
    offsetTop >= scrollTop && offsetTop + offsetHeight <= scrollTop + clientHeight
  if (!own.some(shows)) list.value.scrollTop = own[0].offsetTop
})
</script>

<template>
  <ol ref="list" class="trip-visits plain-list">
    <li v-for="({ job, time, glyph, onBoard, details }, place) in lines" :key="place">
      <button :aria-current="job.id === selected" :title="onBoard" @click="$emit('select', job.id)">
        <span class="muted">{{ time }}</span>
        <span aria-hidden="true">{{ glyph }}</span>
        <span class="truncate">{{ job.label }}</span>
        <span class="details muted">{{ details.join(' · ') }}</span>
      </button>
    </li>
  </ol>
</template>

<style scoped>
ol {
  position: relative;
  max-height: 13rem;
  overflow-y: auto;
}

button {
  display: grid;
  grid-template-columns: auto 1em minmax(0, 1fr);
  gap: 0 0.375rem;
  width: 100%;
  padding: 0.125rem 0.375rem;
  border: 0;
  border-radius: 0.25rem;
  background: none;
  color: inherit;
  font-size: var(--text-s);
  line-height: 1.3;
  text-align: start;
  outline-offset: -2px;
  cursor: pointer;
}

button:hover {
  background: var(--surface-hover);
}

button[aria-current='true'] {
  background: var(--accent-soft);
}

.details {
  grid-column: 3;
}
</style>
