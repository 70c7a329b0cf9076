<script setup lang="ts">
// Why a task has its robot: what giving it to each of the others would cost, or which rules are in the way.
import { promiseTimeout } from '@vueuse/core'
import { ElButton, ElInput } from 'element-plus'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Day } from '../../../shared/model/day.ts'
import type { Assignment } from '../../../shared/model/front.ts'
import { explainViolation, type Violation } from '../../../shared/model/violations.ts'
import { alternativesFor, cheapestFirst, type Alternative } from '../../../shared/planning/why-not.ts'
import { t } from '../../i18n.ts'
import { formatMessage } from '../common/format.ts'
import { describeTrade, robotLabel } from './words.ts'

const PAGE = 8
const PAUSE_MILLISECONDS = 200

const { day, plan, task, now, paused, onApply } = defineProps<{
  day: Day
  plan: Assignment
  task: string
  /** On a day under way, the minute before which nothing can leave. */
  now?: number
  /** Puts off the work while something else needs every frame. */
  paused?: boolean
  /** With a listener, each robot that could take the task has a button. */
  onApply?: (plan: Assignment) => void
}>()
const answer = shallowRef<{ plan: Assignment; task: string; alternatives: Alternative[] }>()
const current = computed(() => answer.value?.plan === plan && answer.value.task === task)

// Trying every robot takes many frames, so it waits for the user to pause and gives way after each robot.
watch(
  [() => plan, () => task, () => now, () => paused],
  async (_, __, onCleanup) => {
    let wanted = !paused
    onCleanup(() => (wanted = false))
    await promiseTimeout(PAUSE_MILLISECONDS)
    if (!wanted) return
    const alternatives: Alternative[] = []
    for (const alternative of alternativesFor(day, plan, task, now)) {
      alternatives.push(alternative)
      await promiseTimeout(0)
      if (!wanted) return
    }
    answer.value = { plan, task, alternatives: alternatives.sort(cheapestFirst) }
  },
  { immediate: true },
)

const filter = ref('')
const shown = ref(PAGE)
const matches = computed(() =>
  (answer.value?.alternatives ?? [])
    .map((alternative) => ({ ...alternative, label: robotLabel(day, alternative.robot) }))
    .filter(({ label }) => label.toLowerCase().includes(filter.value.trim().toLowerCase())),
)

const rulesIn = (obstacles: Violation[]): string =>
  obstacles.map((violation) => formatMessage(explainViolation(day, violation))).join(' ')

function inWords(alternative: Alternative): string[] {
  if ('cost' in alternative) {
    const { start, joins, cost } = alternative
    const words = { start: day.clock.time(start), trade: describeTrade(day, cost) }
    if (!joins) return [t('plan.whyNot.could', words)]
    return [t('plan.whyNot.couldJoin', { ...words, leaves: day.clock.time(joins.leaves) })]
  }
  const { obstacles, joining } = alternative
  if (!joining) return [t('plan.whyNot.blocked', { rules: rulesIn(obstacles) })]
  const leaves = day.clock.time(joining.trip.leaves)
  return [
    t('plan.whyNot.blockedAlone', { rules: rulesIn(obstacles) }),
    t('plan.whyNot.blockedJoining', { leaves, rules: rulesIn(joining.obstacles) }),
  ]
}
</script>

<template>
  <div v-if="day.robots.length > 1 || matches.length" class="why-not" :aria-busy="!current">
    <slot name="heading" />
    <p class="muted">{{ t('plan.whyNot.text') }}</p>
    <ElInput
      v-if="day.robots.length > PAGE"
      v-model="filter"
      size="small"
      clearable
      :placeholder="t('plan.whyNot.filter')"
      :aria-label="t('plan.whyNot.filter')"
    />
    <p v-if="!current" class="muted">{{ t('plan.whyNot.trying') }}</p>
    <ul v-else class="plain-list">
      <li v-for="alternative in matches.slice(0, shown)" :key="alternative.robot">
        <ElButton v-if="onApply && 'plan' in alternative" size="small" @click="onApply(alternative.plan)">
          {{ t('plan.whyNot.move') }}
        </ElButton>
        <strong>{{ alternative.label }}</strong>
        <p v-for="line in inWords(alternative)" :key="line" :class="{ muted: 'obstacles' in alternative }">
          {{ line }}
        </p>
      </li>
    </ul>
    <ElButton v-if="current && matches.length > shown" link type="primary" @click="shown += 4 * PAGE">
      {{ t('common.showMore', { count: matches.length - shown }) }}
    </ElButton>
  </div>
</template>

<style scoped>
p {
  font-size: var(--text-s);
}

.el-input {
  margin-top: 0.25rem;
}

li {
  margin-top: 0.5rem;
}

li .el-button {
  float: right;
  margin-left: 0.5rem;
}
</style>
