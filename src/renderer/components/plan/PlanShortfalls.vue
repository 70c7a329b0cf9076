<script setup lang="ts">
import { computed } from 'vue'
import { message } from '../../../shared/messages/index.ts'
import type { Day } from '../../../shared/model/day.ts'
import { messageOf, type Plan } from '../../../shared/model/front.ts'
import { warning, type Problem } from '../../../shared/problem.ts'
import ProblemList from '../common/ProblemList.vue'
import { t } from '../../i18n.ts'
import { moduleLabel } from './words.ts'

const { day, plan, causes, onSelect } = defineProps<{
  day: Day
  plan: Plan
  /** Those that are shown beside it, and need not be said again. */
  causes?: readonly { text: string }[]
  /** With a listener, each task is a button. */
  onSelect?: (task: string) => void
}>()

const leftOut = computed(() =>
  (plan.unassigned ?? []).map((unassigned) => {
    const { task, reason } = unassigned
    const isShown = causes?.some(({ text }) => text === reason)
    return warning(isShown ? message('plan.partial.seeCause') : messageOf(unassigned), {
      place: day.jobById.get(task)?.label ?? task,
      path: [task],
    })
  }),
)

const uncovered = computed(() =>
  (plan.uncovered ?? []).map((gap) =>
    warning(message('rule.cover', { ...gap, module: moduleLabel(day, { id: gap.module }) })),
  ),
)

const select = computed(() => onSelect && ((problem: Problem) => onSelect(String(problem.path?.[0]))))
</script>

<template>
  <div v-if="leftOut.length || uncovered.length">
    <template v-if="leftOut.length">
      <h3>{{ t('planView.leftOut', { n: leftOut.length }) }}</h3>
      <ProblemList :problems="leftOut" :on-select="select" />
    </template>
    <template v-if="uncovered.length">
      <h3>{{ t('planView.uncovered') }}</h3>
      <ProblemList :problems="uncovered" />
    </template>
  </div>
</template>
