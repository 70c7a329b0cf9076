<script setup lang="ts">
import { Printer, Scale } from '@lucide/vue'
import { ElButton, ElProgress } from 'element-plus'
import EmptyState from '../../components/common/EmptyState.vue'
import { attempt } from '../../components/common/feedback.ts'
import NoScenario from '../../components/common/NoScenario.vue'
import PanelCard from '../../components/common/PanelCard.vue'
import PlanningDatePicker from '../../components/planning-date/PlanningDatePicker.vue'
import ProblemList from '../../components/common/ProblemList.vue'
import ScreenLayout from '../../components/common/ScreenLayout.vue'
import InvalidDraftNotice from '../../components/editing/InvalidDraftNotice.vue'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import AnswerView from './AnswerView.vue'
import QuestionForm from './QuestionForm.vue'
import { useWhatIf } from './what-if-store.ts'

const workspace = useWorkspace()
const whatIf = useWhatIf()
</script>

<template>
  <ScreenLayout :title="t('nav.what-if')">
    <template v-if="workspace.scenarioId" #actions>
      <PlanningDatePicker />
      <ElButton :disabled="!whatIf.report" @click="attempt(whatIf.print)">
        <Printer aria-hidden="true" />{{ t('whatIf.print') }}
      </ElButton>
    </template>
    <template v-if="workspace.scenarioId">
      <InvalidDraftNotice />
      <QuestionForm />
      <PanelCard v-if="whatIf.job?.state === 'running'" :title="t('whatIf.running')">
        <ElProgress :percentage="Math.floor(100 * whatIf.job.share)" :aria-label="t('whatIf.running')" />
      </PanelCard>
      <AnswerView v-else-if="whatIf.report" :report="whatIf.report" />
      <PanelCard v-else-if="whatIf.job?.state === 'failed'" :title="t('whatIf.failed')">
        <ProblemList :problems="whatIf.job.failure.problems" />
      </PanelCard>
      <EmptyState v-else :icon="Scale" :title="t('whatIf.emptyTitle')" :text="t('whatIf.emptyText')" />
    </template>
    <NoScenario v-else />
  </ScreenLayout>
</template>
