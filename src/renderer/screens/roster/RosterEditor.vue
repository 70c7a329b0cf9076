<script setup lang="ts">
import { ElButton, ElOption, ElSelect } from 'element-plus'
import { computed, ref, useTemplateRef } from 'vue'
import { runsOn } from '../../../shared/model/recurrence.ts'
import { formatDate } from '../../components/common/format.ts'
import { moduleStyle } from '../../components/common/modules.ts'
import ModuleTag from '../../components/common/ModuleTag.vue'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { onJump } from '../../components/editing/jump.ts'
import { useShownColumns } from '../../components/editing/shown-columns.ts'
import { useTableSheet } from '../../components/editing/table-sheet.ts'
import TableEditor from '../../components/editing/TableEditor.vue'
import { useGrid } from '../../components/grid/grid-model.ts'
import type { RowFilter } from '../../components/grid/row-order.ts'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import DemandPanel from './DemandPanel.vue'
import RecurrencePanel from './RecurrencePanel.vue'
import { useTaskView } from './task-view.ts'

defineEmits<{ import: [pasted?: string] }>()

const drafts = useDraftStore()
const workspace = useWorkspace()
const table = useTemplateRef('table')

const SCOPES = {
  all: (): RowFilter => () => true,
  date:
    (date: string): RowFilter =>
    (index) =>
      runsOn(drafts.draft.tasks[index], date),
  oneOff: (): RowFilter => (index) => drafts.draft.tasks[index].dates !== undefined,
  problems: (): RowFilter => (index) => faulty.value.has(index),
}

const scope = ref<keyof typeof SCOPES>('all')
const module = ref<string>()
const faulty = computed(() => new Set(drafts.problems.map(({ path }) => path?.[0] === 'tasks' && path[1])))
const filter = computed((): RowFilter => {
  const [inScope, wanted] = [SCOPES[scope.value](workspace.date), module.value]
  return (index) => inScope(index) && (!wanted || drafts.draft.tasks[index].module === wanted)
})
const columns = useShownColumns('tasks')
const grid = useGrid(useTableSheet('tasks', useTaskView(columns)), filter)

onJump((path) => table.value?.show(path))
</script>

<template>
  <div class="roster">
    <TableEditor ref="table" kind="tasks" :grid :columns @import="$emit('import', $event)">
      <template #actions>
        <ElButton
          :title="t('roster.oneOffHint', { date: formatDate(workspace.date) })"
          @click="table?.add({ dates: [workspace.date] })"
        >
          {{ t('roster.addOneOff') }}
        </ElButton>
      </template>
      <template #filters>
        <ElSelect
          v-model="module"
          class="filter"
          clearable
          :placeholder="t('roster.allModules')"
          :aria-label="t('roster.byModule')"
        >
          <ElOption
            v-for="{ id } in drafts.draft.modules"
            :key="id"
            :value="id"
            :label="moduleStyle(id, drafts.draft.modules).label"
          >
            <ModuleTag :id :modules="drafts.draft.modules" />
          </ElOption>
        </ElSelect>
        <ElSelect v-model="scope" class="filter" :aria-label="t('roster.show')">
          <ElOption
            v-for="(_, name) in SCOPES"
            :key="name"
            :value="name"
            :label="t(`roster.scopes.${name}`)"
          />
        </ElSelect>
      </template>
    </TableEditor>
    <div class="beside stack">
      <DemandPanel />
      <RecurrencePanel :indexes="grid.selectedRows.value" />
    </div>
  </div>
</template>

<style scoped>
.roster {
  display: flex;
  flex: 1;
  gap: var(--gap);
  min-height: 11rem;
}

.filter {
  width: 7.75rem;
}

.beside {
  flex: none;
  width: clamp(19.5rem, 24%, 28rem);
  overflow: auto;
}
</style>
