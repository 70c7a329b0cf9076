<script setup lang="ts">
import { X } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import type { Problem } from '../../../shared/problem.ts'
import { SHEET_COLUMNS } from '../../../shared/cells/sheets.ts'
import { formatDate } from '../common/format.ts'
import PanelCard from '../common/PanelCard.vue'
import ProblemList from '../common/ProblemList.vue'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { useDraftStore } from './draft-store.ts'
import { useJump } from './jump.ts'
import { useEditorPanels } from './panels-store.ts'
import { placeOf } from './words.ts'

const workspace = useWorkspace()
const store = useDraftStore()
const panels = useEditorPanels()
const jump = useJump()

const problems = computed(() => {
  const { checked } = store
  return checked?.problems.map((problem) => ({
    ...problem,
    place: placeOf(checked.draft, problem.path ?? []),
  }))
})

function goTo({ path = ['tasks'] }: Problem): void {
  if (SHEET_COLUMNS.settings.some(({ field }) => field === path[0])) panels.settings = true
  else void jump(path)
}
</script>

<template>
  <PanelCard
    :title="t('editing.problems')"
    :hint="t('editing.problemsHint', { date: formatDate(workspace.date) })"
    flush
  >
    <template #actions>
      <ElButton text size="small" :aria-label="t('common.close')" @click="panels.problems = false"
        ><X
      /></ElButton>
    </template>
    <div class="problems">
      <ProblemList v-if="problems?.length" :problems @select="goTo" />
      <p v-else class="muted">{{ t(problems ? 'editing.allClear' : 'editing.checking') }}</p>
    </div>
  </PanelCard>
</template>

<style scoped>
.problems {
  max-height: 18vh;
  padding: var(--gap-s) var(--gap);
  overflow: auto;
}
</style>
