<script setup lang="ts">
import { CircleCheck } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import type { Day } from '../../../../shared/model/day.ts'
import type { Evaluation } from '../../../../shared/timeline/evaluate.ts'
import type { Plan } from '../../../../shared/model/front.ts'
import { explainViolation } from '../../../../shared/model/violations.ts'
import { error, type Problem } from '../../../../shared/problem.ts'
import ProblemList from '../../../components/common/ProblemList.vue'
import { useBusy } from '../../../components/common/use-busy.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { useSelection } from '../selection-store.ts'
import PlanSummary from '../../../components/plan/PlanSummary.vue'
import { describeMoveKeys } from '../../../components/plan/words.ts'
import RobotInspector from './RobotInspector.vue'
import TaskInspector from './TaskInspector.vue'

const { day, evaluation } = defineProps<{
  day: Day
  plan: Plan
  evaluation: Evaluation
  withSummary: boolean
}>()
const choice = useChoiceStore()
const selection = useSelection()
const { run } = useBusy()

const job = computed(() => day.jobs.find(({ id }) => id === selection.task))
const timeline = computed(() => evaluation.robots.find(({ robot }) => robot.id === selection.robot))
const problems = computed(() => choice.broken.map((violation) => error(explainViolation(day, violation))))

const isPartial = computed(() => evaluation.violations.length > choice.broken.length)

function selectSubjectOf(problem: Problem): void {
  const violation = choice.broken[problems.value.indexOf(problem)]
  if ('task' in violation) selection.selectTask(violation.task)
  else if ('robot' in violation) selection.selectRobot(violation.robot)
}
</script>

<template>
  <div class="inspector" role="group" :aria-label="t('plan.adjust.title')">
    <PlanSummary v-if="withSummary" :day :evaluation />
    <div class="rules" :class="{ partial: isPartial, broken: problems.length }">
      <h3 class="row" role="status">
        <CircleCheck v-if="!evaluation.violations.length" aria-hidden="true" />
        {{
          isPartial && !problems.length
            ? t('plan.adjust.partial')
            : t('plan.adjust.broken', { n: problems.length })
        }}
        <ElButton v-if="choice.onEdit" link type="primary" size="small" @click="choice.discardEdit">
          {{ t('plan.adjust.discard') }}
        </ElButton>
      </h3>
      <ProblemList :problems @select="selectSubjectOf" />
    </div>
    <div class="subject stack" tabindex="0">
      <TaskInspector v-if="job" :day :plan :evaluation :job />
      <RobotInspector v-else-if="timeline" :day :plan :evaluation :timeline />
      <template v-else>
        <p class="muted">{{ t('plan.adjust.hint') }}</p>
        <p v-if="day.chaining" class="muted">{{ t('plan.adjust.chainHint') }}</p>
        <details class="muted">
          <summary>{{ t('plan.adjust.keys') }}</summary>
          {{ t('planView.keys') }} {{ describeMoveKeys(day) }}
        </details>
      </template>
    </div>
    <div v-if="choice.pinCount" class="pins row">
      <span>{{ t('plan.adjust.pinned', { count: choice.pinCount }) }}</span>
      <ElButton link type="primary" size="small" @click="choice.clearPins">{{
        t('plan.adjust.unpin')
      }}</ElButton>
      <ElButton type="primary" size="small" class="rest" @click="run('search', choice.optimiseRest)">
        {{ t('plan.adjust.optimiseRest') }}
      </ElButton>
    </div>
  </div>
</template>

<style scoped>
.inspector {
  display: flex;
  flex-direction: column;
  border-left: 1px solid var(--line);
  overflow-wrap: anywhere;
}

.inspector > * {
  position: relative;
  padding: var(--gap-s) var(--gap);
}

.rules {
  flex: none;
  max-height: 40%;
  overflow-y: auto;
  border-bottom: 1px solid var(--line);
  color: var(--good);
}

.rules.partial {
  color: var(--warn);
}

.rules.broken {
  background: var(--bad-soft);
  color: var(--bad);
}

.rules .el-button,
.rest {
  margin-left: auto;
}

.subject {
  flex: 1;
  gap: 0.5rem;
  overflow-y: auto;
  outline-offset: -2px;
}

.subject :deep(.facts) {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  align-items: baseline;
  gap: 0.125rem var(--gap);
}

.subject :deep(dt) {
  color: var(--text-muted);
}

.pins {
  gap: 0.25rem;
  border-top: 1px solid var(--line);
  background: var(--surface-sunken);
}
</style>
