<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import type { Run } from '../../../../shared/api/runs.ts'
import { canonicalJson } from '../../../../shared/canonical-json.ts'
import type { Day } from '../../../../shared/model/day.ts'
import { messageOf } from '../../../../shared/model/front.ts'
import { LONGEST_UNBUDGETED_SECONDS } from '../../../../shared/model/run.ts'
import { error, type Path, type Problem } from '../../../../shared/problem.ts'
import ProblemList from '../../../components/common/ProblemList.vue'
import { useBusy } from '../../../components/common/use-busy.ts'
import { useDraftStore } from '../../../components/editing/draft-store.ts'
import { useJump } from '../../../components/editing/jump.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { useRunStore } from '../run-store.ts'
import { useSelection } from '../selection-store.ts'
import PlanShortfalls from '../../../components/plan/PlanShortfalls.vue'

const { run } = defineProps<{ run: Run; day: Day }>()
const runs = useRunStore()
const choice = useChoiceStore()
const selection = useSelection()
const drafts = useDraftStore()
const jump = useJump()
const { run: once } = useBusy()

const outcome = computed(() => (run.front.outcome === 'impossible' ? 'impossible' : 'notFound'))
/** Without `solve.notFound`, which only repeats the heading. */
const causes = computed(() =>
  (run.front.causes ?? [])
    .map((cause) => error(messageOf(cause)))
    .filter(({ code }) => code !== 'solve.notFound'),
)

/** A stored cause has no place, but the editors know the cell of the same shortage. */
function cellOf({ code, params }: Problem): Path | undefined {
  const alike = drafts.problems.filter((problem) => problem.code === code)
  return (alike.find((problem) => canonicalJson(problem.params) === canonicalJson(params)) ?? alike[0])?.path
}

const goToCell = computed(() =>
  causes.value.some(cellOf) ? (cause: Problem) => jump(cellOf(cause) ?? ['tasks']) : undefined,
)

function searchLonger(): Promise<void> {
  const seconds = Math.max(LONGEST_UNBUDGETED_SECONDS, Math.ceil(2 * run.seconds))
  const startFrom = choice.plan && [choice.plan]
  return runs.optimise({ seconds, effort: undefined, pins: run.options.pins, startFrom }, run.amendments)
}
</script>

<template>
  <div class="no-complete-plan" :class="outcome">
    <div tabindex="0" role="group" :aria-label="t(`plan.partial.${outcome}.title`)">
      <h2>{{ t(`plan.partial.${outcome}.title`) }}</h2>
      <p>
        {{ outcome === 'impossible' || !causes.length ? t(`plan.partial.${outcome}.text`) : '' }}
        {{ run.options.pins ? t('plan.partial.pinned') : '' }}
        <ElButton v-if="outcome === 'notFound'" link type="primary" @click="once('search', searchLonger)">
          {{ t('plan.partial.longer') }}
        </ElButton>
      </p>
      <ProblemList :problems="causes" :on-select="goToCell" />
    </div>
    <div v-if="choice.plan" tabindex="0" role="group" :aria-label="t('plan.partial.shortfalls')">
      <PlanShortfalls :day :plan="choice.plan" :causes="run.front.causes" @select="selection.selectTask" />
    </div>
  </div>
</template>

<style scoped>
.no-complete-plan {
  display: grid;
  grid-column: span 2;
  grid: minmax(0, 1fr) / auto-flow 1fr;
}

.no-complete-plan > div {
  padding: 0.5rem var(--gap);
  overflow-y: auto;
  outline-offset: -2px;
}

.no-complete-plan > :first-child {
  background: var(--warn-soft);
}

.impossible > :first-child {
  background: var(--bad-soft);
}

h2 {
  font-size: var(--text-l);
}

.el-button {
  vertical-align: baseline;
}
</style>
