<script setup lang="ts">
// A stored plan, read-only, in the charts of the Plan screen. Each further tab is filled by the slot of its name.
import { ElTabPane, ElTabs } from 'element-plus'
import { computed, ref } from 'vue'
import type { Day } from '../../../shared/model/day.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import type { Plan } from '../../../shared/model/front.ts'
import type { Differences } from '../../../shared/planning/differences.ts'
import { t } from '../../i18n.ts'
import PlanShortfalls from '../../components/plan/PlanShortfalls.vue'
import PlanSummary from '../../components/plan/PlanSummary.vue'
import PlanTimeline from '../../components/timeline/PlanTimeline.vue'
import PlanUse from '../../components/plan/PlanUse.vue'
import type { TaskStatus } from '../../components/timeline/rows.ts'

const { plan, more = [] } = defineProps<{
  day: Day
  plan: Plan
  evaluation: Evaluation
  marks?: ReadonlyMap<string, TaskStatus>
  changed?: Differences
  more?: string[]
}>()

const isPartial = computed(() => Boolean(plan.unassigned?.length || plan.uncovered?.length))
const tabs = computed(() => ['timeline', ...more, ...(isPartial.value ? ['shortfalls'] : []), 'use'])
const wanted = ref<string | number>('timeline')
const tab = computed({
  get: () => tabs.value.find((name) => name === wanted.value) ?? 'timeline',
  set: (name) => (wanted.value = name),
})
const selected = ref<string>()
</script>

<template>
  <div class="plan-record">
    <PlanSummary class="summary" :day :evaluation />
    <ElTabs v-model="tab">
      <ElTabPane v-for="name in tabs" :key="name" :name :label="t(`history.tabs.${name}`)" tabindex="0">
        <template v-if="name === tab">
          <PlanTimeline
            v-if="name === 'timeline'"
            v-model:selected="selected"
            :day
            :evaluation
            :marks
            :changed
          />
          <PlanShortfalls v-else-if="name === 'shortfalls'" class="padded" :day :plan />
          <PlanUse v-else-if="name === 'use'" :day :evaluation />
          <slot v-else :name />
        </template>
      </ElTabPane>
    </ElTabs>
  </div>
</template>

<style scoped>
.plan-record {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.summary {
  padding: var(--gap) var(--gap) 0;
}

.padded {
  padding: var(--gap);
}

.el-tabs {
  flex: 1;
  min-height: 0;
}

.el-tabs :deep(.el-tabs__header) {
  margin: 0;
}

.el-tabs :deep(.el-tabs__nav-wrap) {
  padding-inline: var(--gap);
}

.el-tab-pane {
  position: relative;
  height: 100%;
  overflow: auto;
  outline-offset: -2px;
}
</style>
