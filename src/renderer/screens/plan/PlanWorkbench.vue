<script setup lang="ts">
import { Maximize2, Minimize2, Redo2, Undo2 } from '@lucide/vue'
import { ElTabPane, ElTabs } from 'element-plus'
import { ref, watch } from 'vue'
import type { Run } from '../../../shared/api/runs.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { Plan } from '../../../shared/model/front.ts'
import IconButton from '../../components/common/IconButton.vue'
import { t } from '../../i18n.ts'
import AdjustView from './adjust/AdjustView.vue'
import FindInPlan from './adjust/FindInPlan.vue'
import { useChoiceStore } from './choice-store.ts'
import { useSelection } from './selection-store.ts'
import CompareView from './understand/CompareView.vue'
import RouteView from './understand/RouteView.vue'
import SimulationView from './understand/SimulationView.vue'
import PlanUse from '../../components/plan/PlanUse.vue'

defineProps<{ run: Run; day: Day; plan: Plan }>()
const enlarged = defineModel<boolean>('enlarged', { required: true })

const choice = useChoiceStore()
const selection = useSelection()
const tab = ref('timeline')

// Something chosen from elsewhere is brought into view.
watch([() => selection.task, () => selection.robot], () => {
  if (tab.value !== 'routes') tab.value = 'timeline'
})
</script>

<template>
  <section class="workbench" :aria-label="t('plan.tabs.title')">
    <div class="tools row">
      <FindInPlan :day />
      <IconButton
        :icon="Undo2"
        :label="t('plan.adjust.undo')"
        :disabled="!choice.canUndo"
        @click="choice.undo"
      />
      <IconButton
        :icon="Redo2"
        :label="t('plan.adjust.redo')"
        :disabled="!choice.canRedo"
        @click="choice.redo"
      />
      <IconButton
        :icon="enlarged ? Minimize2 : Maximize2"
        :label="t(enlarged ? 'plan.tabs.shrink' : 'plan.tabs.enlarge')"
        @click="enlarged = !enlarged"
      />
    </div>
    <ElTabs v-model="tab">
      <ElTabPane name="timeline" :label="t('plan.tabs.timeline')">
        <div v-if="tab === 'timeline'" class="split">
          <AdjustView :day :plan :with-summary="enlarged" />
        </div>
      </ElTabPane>
      <ElTabPane name="use" :label="t('plan.tabs.use')" tabindex="0">
        <PlanUse v-if="tab === 'use' && choice.evaluation" :day :evaluation="choice.evaluation" />
      </ElTabPane>
      <ElTabPane v-if="day.scenario.site?.locations.length" name="routes" :label="t('plan.tabs.routes')">
        <div v-if="tab === 'routes' && choice.evaluation" class="split">
          <RouteView :day :evaluation="choice.evaluation" :site="day.scenario.site" />
        </div>
      </ElTabPane>
      <ElTabPane name="compare" :label="t('plan.tabs.compare')">
        <CompareView v-if="tab === 'compare'" :front="run.front" :day :plan />
      </ElTabPane>
      <ElTabPane name="simulation" :label="t('plan.tabs.simulation')">
        <SimulationView v-if="tab === 'simulation'" :run :day />
      </ElTabPane>
    </ElTabs>
  </section>
</template>

<style scoped>
.workbench {
  position: relative;
  flex: 1 1 0;
  min-height: 22rem;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.tools {
  position: absolute;
  top: 0.125rem;
  right: var(--gap-s);
  z-index: 3;
  gap: 0;
}

.el-tabs {
  --el-tabs-header-height: 2.25rem;

  height: 100%;
}

.workbench > .el-tabs > :deep(.el-tabs__header) {
  margin: 0;
  padding-left: var(--gap);
  border-bottom: 1px solid var(--line);
}

.workbench :deep(.el-tabs__nav-wrap)::after {
  display: none;
}

.el-tab-pane {
  position: relative;
  height: 100%;
  overflow: auto;
  outline-offset: -2px;
}

.split {
  display: grid;
  grid-template: 100% / minmax(0, 1fr) 21rem;
  height: 100%;
}
</style>
