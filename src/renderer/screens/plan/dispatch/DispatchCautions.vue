<script setup lang="ts">
// What does not stop a dispatch, but should be read first.
import { ElAlert } from 'element-plus'
import { computed } from 'vue'
import type { DispatchCheck } from '../../../../shared/api/dispatches.ts'
import type { Run } from '../../../../shared/api/runs.ts'
import { clockChangeWarnings } from '../../../../shared/hand-over/clock-changes.ts'
import { dayOf } from '../../../../shared/timeline/day-of.ts'
import { evaluate } from '../../../../shared/timeline/evaluate.ts'
import { unansweredTypes } from '../../../../shared/planning/options.ts'
import { formatList } from '../../../components/common/format.ts'
import ProblemList from '../../../components/common/ProblemList.vue'
import AmendmentList from '../../../components/running-day/AmendmentList.vue'
import { describeAmendments } from '../../../components/running-day/words.ts'
import { t } from '../../../i18n.ts'
import { useWorkspace } from '../../../stores/workspace.ts'
import { useRunStore } from '../run-store.ts'
import { moduleLabel } from '../../../components/plan/words.ts'

const { run, check } = defineProps<{ run: Run; check: DispatchCheck }>()
const workspace = useWorkspace()
const runs = useRunStore()

const day = computed(() =>
  dayOf({ ...run, scenario: workspace.scenario ?? run.scenario, amendments: check.amendments }),
)
const evaluation = computed(() => evaluate(day.value, check.plan))
const warnings = computed(() => [...clockChangeWarnings(day.value, evaluation.value), ...check.problems])
const unanswered = computed(() =>
  unansweredTypes(day.value, evaluation.value).map((module) => moduleLabel(day.value, module)),
)
const amended = computed(() => describeAmendments(day.value, check.amendments ?? {}).length > 0)
const kept = computed(() => {
  const { at, departed = [], chained = [] } = check.amendments ?? {}
  return at ? t('soFar.kept', { n: departed.length + chained.length, time: at }) : t('soFar.allowedFor')
})
const cautions = computed(() => {
  const applies = {
    stale: runs.stale,
    past: run.date < workspace.today,
  }
  return Object.entries(applies).flatMap(([caution, holds]) => (holds ? caution : []))
})
</script>

<template>
  <ElAlert
    v-if="unanswered.length"
    type="error"
    :title="t('planView.unanswered', { modules: formatList(unanswered) })"
    :closable="false"
    show-icon
  />
  <ElAlert
    v-for="caution in cautions"
    :key="caution"
    type="warning"
    :title="t(`plan.dispatch.cautions.${caution}`)"
    :closable="false"
    show-icon
  />
  <ElAlert v-if="check.amendments?.at || amended" type="info" :title="kept" :closable="false" show-icon>
    <template v-if="amended" #default><AmendmentList :day :amendments="check.amendments" /></template>
  </ElAlert>
  <ProblemList v-if="warnings.length" :problems="warnings" />
</template>
