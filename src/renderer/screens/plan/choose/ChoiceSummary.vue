<script setup lang="ts">
import { computed } from 'vue'
import type { Run } from '../../../../shared/api/runs.ts'
import type { Day } from '../../../../shared/model/day.ts'
import { evaluate } from '../../../../shared/timeline/evaluate.ts'
import { chainingSaves } from '../../../../shared/planning/savings.ts'
import { trade } from '../../../../shared/planning/trade.ts'
import { formatDuration } from '../../../components/common/format.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { planTitle } from '../plan-title.ts'
import ChainingSwitch from '../search/ChainingSwitch.vue'
import PlanSummary from '../../../components/plan/PlanSummary.vue'
import { measureOf } from '../../../components/plan/preparedness.ts'
import { describeProof, describeTrade, type BoundedPoint } from '../../../components/plan/words.ts'

const { run, day, points, proving } = defineProps<{
  run: Run
  day: Day
  points: readonly BoundedPoint[]
  /** Whether the bounds may still tighten. */
  proving: boolean
}>()

const choice = useChoiceStore()
const edited = computed(() => choice.onEdit || choice.preview !== undefined)
const titleOf = (index: number) => planTitle(run.front, index)

/** An edit is set against the plan that it began as. */
const otherIndex = computed(() => (edited.value ? choice.index : choice.baselineIndex))

const other = computed(() => {
  if (otherIndex.value === undefined) return undefined
  return { title: titleOf(otherIndex.value), evaluation: evaluate(day, choice.plans[otherIndex.value]) }
})

const saving = computed(() => {
  const saved = day.chaining && choice.evaluation && chainingSaves(choice.evaluation)
  if (!saved) return undefined
  return t('plan.chaining.saves', { time: formatDuration(saved) })
})

const notes = computed(() => {
  const point = edited.value ? undefined : points[choice.index]
  const unproven = point && (point.workloadBound ?? 0) < point.workload
  return [
    point && describeProof(day, point),
    proving && unproven && t(point.workloadBound ? 'plan.choose.stillProving' : 'plan.choose.proving'),
    points.some(({ namedAs }) => namedAs) && t('calls.checked'),
    run.stopped && t('plan.choose.stopped'),
    run.options.pins && t('plan.choose.keptPins'),
    run.amendments?.at
      ? t('soFar.searched', { time: run.amendments.at })
      : run.amendments?.layout && t('plan.choose.keptLayout'),
  ].filter(Boolean)
})
</script>

<template>
  <div
    v-if="choice.evaluation"
    class="choice-summary"
    tabindex="0"
    role="group"
    :aria-label="t('plan.choose.chosen')"
  >
    <h2 aria-live="polite">
      {{ edited ? t('plan.choose.editedFrom', { plan: titleOf(choice.index) }) : titleOf(choice.index) }}
      <span v-if="choice.broken.length" class="badge broken">{{
        t('plan.adjust.broken', { n: choice.broken.length })
      }}</span>
      <span v-else-if="choice.isDispatched && !choice.preview" class="badge sent">{{
        t('planView.dispatched')
      }}</span>
    </h2>
    <PlanSummary :day :evaluation="choice.evaluation" />
    <p v-if="other" class="trade">
      <span class="muted">{{ t('plan.choose.against', { plan: other.title }) }}</span>
      {{ describeTrade(day, trade(other.evaluation, choice.evaluation)) }}
    </p>
    <p v-else-if="run.options.aim === 'leanest'" class="muted">{{ t('plan.choose.leanestOnly') }}</p>
    <p v-else-if="points.length" class="muted">{{ measureOf(choice.evaluation).words().noTrade }}</p>
    <ChainingSwitch v-if="!day.chaining" />
    <p v-else-if="saving" :title="t('plan.chaining.basis')">{{ saving }}</p>
    <p class="notes muted">{{ notes.join(' ') }}</p>
  </div>
</template>

<style scoped>
.choice-summary {
  display: flex;
  flex-direction: column;
  gap: 0.25rem;
  padding: 0.375rem var(--gap);
  overflow-y: auto;
  border-left: 1px solid var(--line);
  outline-offset: -2px;
  line-height: 1.3;
}

h2 {
  display: flex;
  align-items: center;
  justify-content: space-between;
  font-size: var(--text-l);
}

.badge {
  flex: none;
  padding: 0 0.5rem;
  border-radius: 1rem;
  font-size: var(--text-s);
}

.sent {
  background: var(--good-soft);
  color: var(--good);
}

.broken {
  background: var(--bad-soft);
  color: var(--bad);
}

.notes {
  font-size: var(--text-s);
}
</style>
