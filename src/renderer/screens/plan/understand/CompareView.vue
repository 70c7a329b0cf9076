<script setup lang="ts">
import { ElButton, ElOption, ElSelect } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { dayOf } from '../../../../shared/timeline/day-of.ts'
import type { Day } from '../../../../shared/model/day.ts'
import type { Front, Plan } from '../../../../shared/model/front.ts'
import EmptyState from '../../../components/common/EmptyState.vue'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { planTitle } from '../plan-title.ts'
import { useRunStore } from '../run-store.ts'
import PlanComparison from '../../../components/plan/PlanComparison.vue'

const { front, day, plan } = defineProps<{ front: Front; day: Day; plan: Plan }>()
const runs = useRunStore()
const choice = useChoiceStore()

const dispatchedDay = computed(() => runs.dispatch && dayOf(runs.dispatch))

/** The dispatch and the edit come first, being the likeliest to be asked about. */
const candidates = computed(() => [
  ...(runs.dispatch && dispatchedDay.value
    ? [
        {
          key: 'dispatched',
          title: t('planView.dispatched'),
          day: dispatchedDay.value,
          plan: runs.dispatch.plan,
        },
      ]
    : []),
  ...(choice.edit ? [{ key: 'edited', title: t('planView.edited'), day, plan: choice.edit.plan }] : []),
  ...choice.plans.map((plan, index) => ({
    key: String(index),
    title: planTitle(front, index),
    day,
    plan,
  })),
])

const chosenKey = computed(() => (choice.onEdit ? 'edited' : String(choice.index)))

function likeliestKey(): string | undefined {
  if (choice.onEdit) return String(choice.index)
  if (runs.dispatch && !choice.isDispatched) return 'dispatched'
  return choice.edit ? 'edited' : choice.baselineIndex?.toString()
}

const otherKey = shallowRef(likeliestKey())
const find = (wanted?: string) => candidates.value.find(({ key }) => key === wanted)
const left = computed(() => find(otherKey.value) ?? find(likeliestKey()))
const right = computed(() => ({ title: choice.title, day, plan }))
</script>

<template>
  <EmptyState v-if="!left" :title="t('plan.compare.nothing')" :text="t('plan.compare.nothingText')" />
  <template v-else>
    <div class="picker row">
      {{ t('plan.compare.with') }}
      <ElSelect
        :model-value="left.key"
        :aria-label="t('plan.compare.with')"
        size="small"
        @change="otherKey = $event"
      >
        <ElOption v-for="{ key, title } in candidates" :key :value="key" :label="title" />
      </ElSelect>
      <ElButton size="small" :disabled="left.key === chosenKey" @click="otherKey = chosenKey">
        {{ t('plan.compare.hold') }}
      </ElButton>
      <span class="muted">{{ t('plan.compare.hint') }}</span>
    </div>
    <PlanComparison :left :right />
  </template>
</template>

<style scoped>
.picker {
  padding: var(--gap-s) var(--gap) 0;
}

.el-select {
  width: 12rem;
}
</style>
