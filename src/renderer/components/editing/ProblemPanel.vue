<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { isError, type Problem } from '../../../shared/problem.ts'
import { SHEET_COLUMNS } from '../../../shared/cells/sheets.ts'
import { formatDate } from '../common/format.ts'
import IconButton from '../common/IconButton.vue'
import PanelCard from '../common/PanelCard.vue'
import ProblemList from '../common/ProblemList.vue'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { useDraftStore } from './draft-store.ts'
import { useJump } from './jump.ts'
import { useEditorPanels } from './panels-store.ts'
import QuickFixes from './QuickFixes.vue'
import { placeOf } from './words.ts'

const workspace = useWorkspace()
const drafts = useDraftStore()
const panels = useEditorPanels()
const jump = useJump()

const problems = computed(() => {
  const { checked } = drafts
  return checked?.problems.map((problem) => ({
    ...problem,
    place: placeOf(checked.draft, problem.path ?? []),
  }))
})

const kindOf = (problem: Problem) =>
  isError(problem) ? 'stopping' : problem.code.startsWith('shortage.') ? 'short' : 'doubtful'
const groups = computed(() => Object.groupBy(problems.value ?? [], kindOf))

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
      <IconButton :icon="X" :label="t('common.close')" size="small" @click="panels.problems = false" />
    </template>
    <div class="problems">
      <QuickFixes />
      <template v-for="(found, kind) in groups" :key="kind">
        <h3>{{ t(`editing.problemKinds.${kind}`) }}</h3>
        <ProblemList :problems="found ?? []" @select="goTo" />
      </template>
      <p v-if="!problems?.length" class="muted">
        {{ t(problems ? 'editing.allClear' : 'editing.checking') }}
      </p>
    </div>
  </PanelCard>
</template>

<style scoped>
.problems {
  max-height: 20vh;
  padding: var(--gap-s) var(--gap);
  overflow: auto;
}

h3 {
  padding-inline: 0.25rem;
  color: var(--text-muted);
  font-size: var(--text-s);
}
</style>
