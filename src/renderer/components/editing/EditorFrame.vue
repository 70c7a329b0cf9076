<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { ElButton, ElSkeleton } from 'element-plus'
import { useRoute } from 'vue-router'
import { differences } from '../../../shared/editing/differences.ts'
import EmptyState from '../common/EmptyState.vue'
import { notify } from '../common/feedback.ts'
import NoScenario from '../common/NoScenario.vue'
import ScreenLayout from '../common/ScreenLayout.vue'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { useDraftStore } from './draft-store.ts'
import EditorToolbar from './EditorToolbar.vue'
import { screenOf } from './jump.ts'
import { useEditorPanels } from './panels-store.ts'
import ProblemPanel from './ProblemPanel.vue'
import RevisionsDialog from './RevisionsDialog.vue'
import ScenarioSettingsDialog from './ScenarioSettingsDialog.vue'
import FirstPlanSteps from './FirstPlanSteps.vue'
import { failureText, nameSome, placeOfDifference } from './words.ts'

defineProps<{ title: string }>()

const route = useRoute()
const workspace = useWorkspace()
const drafts = useDraftStore()
const panels = useEditorPanels()

/** One history serves three screens, so a step may change nothing in sight: then it says what it changed. */
function step(way: 'undo' | 'redo'): void {
  const before = drafts.draft
  drafts.session?.[way]()
  const changes = differences(before, drafts.draft)
  if (
    changes.length === 0 ||
    changes.some(({ part }) => part !== 'settings' && screenOf([part]) === route.name)
  )
    return
  notify(t(`editing.stepped.${way}`, { places: nameSome(changes.map(placeOfDifference)) }))
}

/** Text fields and dialogs keep their own undo; a grid's field counts only while a cell is being typed in. */
const OWN_UNDO = 'input:not([data-idle]), textarea, [role=dialog]'

useEventListener('keydown', (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return
  if (event.target instanceof Element && event.target.closest(OWN_UNDO)) return
  const key = event.key.toLowerCase()
  if (key !== 'z' && key !== 'y') return
  event.preventDefault()
  step(key === 'y' || event.shiftKey ? 'redo' : 'undo')
})
</script>

<template>
  <ScreenLayout :title>
    <template v-if="drafts.session" #toolbar
      ><EditorToolbar :session="drafts.session" @step="step"
    /></template>
    <template v-if="drafts.session" #actions><slot name="actions" /></template>

    <NoScenario v-if="!workspace.scenarioId" />
    <template v-else-if="drafts.session">
      <FirstPlanSteps v-if="drafts.isNew" />
      <slot :key="workspace.scenarioId" />
      <ProblemPanel v-if="panels.problems" />
      <RevisionsDialog
        v-if="panels.revisions"
        :session="drafts.session"
        :scenario-id="workspace.scenarioId"
      />
      <ScenarioSettingsDialog v-if="panels.settings" />
    </template>
    <EmptyState
      v-else-if="drafts.loadFailure"
      :icon="CircleAlert"
      :title="t('editing.loadFailed')"
      :text="failureText(drafts.loadFailure)"
    >
      <ElButton type="primary" @click="drafts.reload()">{{ t('common.retry') }}</ElButton>
    </EmptyState>
    <ElSkeleton v-else :rows="8" :throttle="200" animated />
  </ScreenLayout>
</template>
