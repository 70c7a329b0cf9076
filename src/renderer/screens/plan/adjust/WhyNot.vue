<script setup lang="ts">
import { watchDebounced } from '@vueuse/core'
import { ElButton, ElInput } from 'element-plus'
import { computed, ref, shallowRef } from 'vue'
import type { Day } from '../../../../shared/model/day.ts'
import type { Plan } from '../../../../shared/model/front.ts'
import { explainViolation } from '../../../../shared/model/violations.ts'
import { alternativesFor, type Alternative } from '../../../../shared/planning/why-not.ts'
import { formatMessage } from '../../../components/common/format.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { describeTrade } from '../../../components/plan/words.ts'

const PAGE = 8
const PAUSE_MILLISECONDS = 200

const { day, plan, task } = defineProps<{ day: Day; plan: Plan; task: string }>()
const choice = useChoiceStore()
const answer = shallowRef<{ plan: Plan; task: string; alternatives: Alternative[] }>()
const current = computed(() => answer.value?.plan === plan && answer.value.task === task)
const held = computed(() => choice.preview !== undefined)

// Trying every robot takes longer than a frame, so it waits for the user to pause.
watchDebounced(
  () => [plan, task, held.value],
  () => {
    if (!held.value && !current.value)
      answer.value = { plan, task, alternatives: alternativesFor(day, plan, task) }
  },
  { debounce: PAUSE_MILLISECONDS, immediate: true },
)

const filter = ref('')
const shown = ref(PAGE)
const matches = computed(() =>
  (answer.value?.alternatives ?? [])
    .map((alternative) => ({ ...alternative, label: day.robotById.get(alternative.robot)?.label ?? '' }))
    .filter(({ label }) => label.toLowerCase().includes(filter.value.trim().toLowerCase())),
)

function inWords({ move, cost, obstacles }: Alternative): string {
  if (!move) {
    const rules = obstacles.map((violation) => formatMessage(explainViolation(day, violation)))
    return t('plan.whyNot.blocked', { rules: rules.join(' ') })
  }
  return t('plan.whyNot.could', { start: day.clock.time(move.start), trade: describeTrade(day, cost) })
}
</script>

<template>
  <div v-if="day.robots.length > 1 || matches.length" class="why-not" :aria-busy="!current">
    <h3>{{ t('plan.whyNot.title') }}</h3>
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
    <ul v-else>
      <li v-for="alternative in matches.slice(0, shown)" :key="alternative.robot">
        <ElButton v-if="alternative.move" size="small" @click="choice.move(alternative.move)">
          {{ t('plan.whyNot.move') }}
        </ElButton>
        <strong>{{ alternative.label }}</strong>
        <p :class="{ muted: !alternative.move }">{{ inWords(alternative) }}</p>
      </li>
    </ul>
    <ElButton v-if="current && matches.length > shown" link type="primary" @click="shown += 4 * PAGE">
      {{ t('common.showMore', { count: matches.length - shown }) }}
    </ElButton>
  </div>
</template>

<style scoped>
.why-not {
  padding-top: var(--gap-s);
  border-top: 1px solid var(--line);
}

p {
  font-size: var(--text-s);
}

.el-input {
  margin-top: 0.25rem;
}

ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  margin-top: 0.5rem;
}

li .el-button {
  float: right;
  margin-left: 0.5rem;
}
</style>
