<script setup lang="ts">
import { Send } from '@lucide/vue'
import { ElAlert, ElButton } from 'element-plus'
import { ref, watch } from 'vue'
import PlanAhead from './ahead/PlanAhead.vue'
import NoScenario from '../../components/common/NoScenario.vue'
import PlanningDatePicker from '../../components/planning-date/PlanningDatePicker.vue'
import ProblemList from '../../components/common/ProblemList.vue'
import ScreenLayout from '../../components/common/ScreenLayout.vue'
import InvalidDraftNotice from '../../components/editing/InvalidDraftNotice.vue'
import ExportMenu from '../../components/hand-over/ExportMenu.vue'
import { t } from '../../i18n.ts'
import { useChoiceStore } from './choice-store.ts'
import ChoosePanel from './choose/ChoosePanel.vue'
import DayUnderWay from './DayUnderWay.vue'
import DispatchDialog from './dispatch/DispatchDialog.vue'
import DispatchStatus from './dispatch/DispatchStatus.vue'
import PlanWorkbench from './PlanWorkbench.vue'
import { useRunStore } from './run-store.ts'
import NoPlanYet from './search/NoPlanYet.vue'
import SearchControls from './search/SearchControls.vue'
import SearchProgress from './search/SearchProgress.vue'
import { usePlanKeys } from './use-plan-keys.ts'

const runs = useRunStore()
const choice = useChoiceStore()
const dispatching = ref(false)
const enlarged = ref(false)

usePlanKeys()

// Another window may start a search, or the day may roll over: a confirmation is for the plan that it opened on.
watch([() => runs.run, () => runs.job?.id], () => (dispatching.value = enlarged.value = false))
</script>

<template>
  <ScreenLayout :title="t('nav.plan')">
    <template v-if="runs.key" #toolbar>
      <PlanningDatePicker />
      <template v-if="runs.dispatch">
        <DispatchStatus :dispatch="runs.dispatch" />
        <ExportMenu :key="runs.dispatch.id" :dispatch="runs.dispatch" />
      </template>
    </template>
    <template v-if="runs.key" #actions>
      <PlanAhead />
      <SearchControls />
      <ElButton
        class="dispatch"
        :type="choice.plan && !runs.stale && !choice.broken.length ? 'primary' : 'default'"
        :disabled="!choice.plan || !!runs.job || choice.isDispatched"
        @click="dispatching = true"
      >
        <Send />{{ t('plan.dispatch.open') }}
      </ElButton>
    </template>

    <NoScenario v-if="!runs.key" />
    <template v-else>
      <InvalidDraftNotice />
      <ElAlert
        v-if="runs.failure"
        type="error"
        :title="t('plan.search.failed')"
        @close="runs.failure = undefined"
      >
        <ProblemList :problems="runs.failure" />
      </ElAlert>
      <SearchProgress v-if="runs.job" :job="runs.job" />
      <template v-else-if="runs.run && choice.day">
        <ElAlert v-if="runs.stale" type="warning" :title="t('plan.stale')" :closable="false" show-icon />
        <ChoosePanel v-if="!enlarged" :run="runs.run" :day="choice.day" />
        <PlanWorkbench
          v-if="choice.plan"
          :key="runs.run.id"
          v-model:enlarged="enlarged"
          :run="runs.run"
          :day="choice.day"
          :plan="choice.plan"
        />
        <DispatchDialog v-if="choice.plan" v-model="dispatching" :run="runs.run" :plan="choice.plan" />
      </template>
      <DayUnderWay v-else-if="runs.underWay" :dispatch="runs.underWay" />
      <NoPlanYet v-else />
    </template>
  </ScreenLayout>
</template>

<style scoped>
.el-alert {
  padding-block: 0.25rem;
}
</style>
