<script setup lang="ts">
import {
  CircleAlert,
  CircleCheck,
  CircleDashed,
  History,
  Redo2,
  SlidersHorizontal,
  TriangleAlert,
  Undo2,
} from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { isError } from '../../../shared/problem.ts'
import { t } from '../../i18n.ts'
import IconButton from '../common/IconButton.vue'
import type { DraftSession } from './draft-session.ts'
import { useDraftStore } from './draft-store.ts'
import { useEditorPanels } from './panels-store.ts'

defineProps<{ session: DraftSession }>()
defineEmits<{ step: [way: 'undo' | 'redo'] }>()

const drafts = useDraftStore()
const panels = useEditorPanels()

const problemBadge = computed(() => {
  if (!drafts.checked) return { icon: CircleDashed, colour: 'var(--text-muted)' }
  if (drafts.problems.length === 0) return { icon: CircleCheck, colour: 'var(--good)' }
  if (drafts.problems.some(isError)) return { icon: CircleAlert, colour: 'var(--bad)' }
  return { icon: TriangleAlert, colour: 'var(--warn)' }
})
</script>

<template>
  <div class="editor-toolbar">
    <IconButton
      :icon="Undo2"
      :label="t('editing.undo')"
      :title="`${t('editing.undo')} (Ctrl+Z)`"
      :disabled="!session.canUndo.value"
      @click="$emit('step', 'undo')"
    />
    <IconButton
      :icon="Redo2"
      :label="t('editing.redo')"
      :title="`${t('editing.redo')} (Ctrl+Y)`"
      :disabled="!session.canRedo.value"
      @click="$emit('step', 'redo')"
    />
    <span class="save-state" :class="session.state.value">{{
      t(`editing.save.${session.state.value}`)
    }}</span>
    <ElButton
      text
      class="problem-count"
      :bg="panels.problems"
      :aria-expanded="panels.problems"
      :style="{ color: problemBadge.colour }"
      @click="panels.problems = !panels.problems"
    >
      <component :is="problemBadge.icon" />{{
        drafts.checked ? t('editing.problemCount', { n: drafts.problems.length }) : t('editing.checking')
      }}
    </ElButton>
    <ElButton text @click="panels.revisions = true"><History />{{ t('editing.revisions.title') }}</ElButton>
    <ElButton text @click="panels.settings = true"
      ><SlidersHorizontal />{{ t('editing.settings.title') }}</ElButton
    >
  </div>
</template>

<style scoped>
.editor-toolbar {
  display: flex;
  align-items: center;
  gap: 0.125rem;
}

.el-button {
  padding-inline: 0.5rem;
}

.save-state {
  min-width: 4.5rem;
  padding-inline: 0.375rem;
  color: var(--text-muted);
}

.failed,
.conflict {
  color: var(--bad);
  font-weight: 600;
}
</style>
