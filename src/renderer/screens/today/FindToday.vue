<script setup lang="ts">
import { Search } from '@lucide/vue'
import { ElSelectV2 } from 'element-plus'
import { computed } from 'vue'
import type { Day } from '../../../shared/model/day.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import { placeLabel } from '../../../shared/operations/notices.ts'
import { t } from '../../i18n.ts'

export interface Found {
  robot: string
  task?: string
}

const { day, evaluation } = defineProps<{ day: Day; evaluation: Evaluation }>()
defineEmits<{ find: [Found] }>()

const options = computed(() => {
  const robots = evaluation.robots.map(({ robot }) => ({ label: robot.label, found: { robot: robot.id } }))
  const tasks = evaluation.robots
    .flatMap(({ robot, trips }) =>
      trips.flatMap(({ visits }) => visits.map((visit) => ({ robot, ...visit }))),
    )
    .filter(({ job, step }) => step.kind !== 'dropOff' && !job.attemptOf)
    .sort((a, b) => a.start - b.start)
    .map(({ robot, job, start }) => {
      const places = job.task.stops?.map((stop) => placeLabel(day, stop)).join(' → ')
      const label = [`${day.clock.time(start)} ${job.label}`, robot.label, places].filter(Boolean).join(' · ')
      return { label, found: { robot: robot.id, task: job.id } }
    })
  return [...robots, ...tasks].map((option, value) => ({ ...option, value }))
})
</script>

<template>
  <ElSelectV2
    class="find"
    :model-value="undefined"
    :options
    :placeholder="t('today.find')"
    :aria-label="t('today.find')"
    :fit-input-width="520"
    size="small"
    filterable
    default-first-option
    @change="$emit('find', options[$event].found)"
  >
    <template #prefix><Search aria-hidden="true" /></template>
  </ElSelectV2>
</template>

<style scoped>
.find {
  width: 17rem;
}
</style>
