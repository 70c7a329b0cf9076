<script setup lang="ts">
import { Siren } from '@lucide/vue'
import { computed } from 'vue'
import type { Day } from '../../../shared/model/day.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import { unansweredTypes } from '../../../shared/planning/options.ts'
import { formatDuration, formatList } from '../common/format.ts'
import StatFigure from '../common/StatFigure.vue'
import { t } from '../../i18n.ts'
import { measureOf } from './preparedness.ts'
import { moduleLabel } from './words.ts'

const { day, evaluation } = defineProps<{ day: Day; evaluation: Evaluation }>()

const measure = computed(() => measureOf(evaluation))
const unanswered = computed(() => unansweredTypes(day, evaluation).map((module) => moduleLabel(day, module)))

/** Left out while the warning shows, so that the summary keeps its height. */
const hints = computed(() => {
  if (unanswered.value.length) return {}
  const { robots, workload } = evaluation
  const working = robots.filter(({ trips }) => trips.length > 0).length
  return {
    workload: t('planView.working', { n: working, each: formatDuration(workload / Math.max(1, working)) }),
    prepared: measure.value.hint(day, evaluation),
  }
})
</script>

<template>
  <div class="plan-summary">
    <StatFigure
      :label="t('planView.workload')"
      :value="formatDuration(evaluation.workload)"
      :hint="hints.workload"
    />
    <StatFigure
      :label="measure.words().name"
      :value="measure.format(evaluation, day)"
      :hint="hints.prepared"
      :tone="unanswered.length ? 'bad' : undefined"
    />
    <p v-if="unanswered.length" class="unanswered" role="alert">
      <Siren aria-hidden="true" />
      {{ t('planView.unanswered', { modules: formatList(unanswered) }) }}
    </p>
  </div>
</template>

<style scoped>
.plan-summary {
  display: flex;
  flex-wrap: wrap;
  gap: 0.125rem var(--gap-l);
}

.unanswered {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  width: 100%;
  padding: 0.125rem 0.5rem;
  border-radius: 0.375rem;
  background: var(--bad);
  color: var(--surface);
  font-weight: 600;
}
</style>
