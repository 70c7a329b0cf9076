<script setup lang="ts">
import { CopyPlus, PencilLine, Plus, Trash2 } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, ref, useTemplateRef } from 'vue'
import { addRow, duplicateRows } from '../../../shared/editing/rows.ts'
import type { Path } from '../../../shared/problem.ts'
import { COLUMNS, type TableKind } from '../../../shared/cells/columns.ts'
import { fieldAt } from '../../../shared/cells/fields.ts'
import { isHeaderRow } from '../../../shared/cells/headers.ts'
import IconButton from '../common/IconButton.vue'
import BulkEditDialog from '../grid/BulkEditDialog.vue'
import type { Grid } from '../grid/grid-model.ts'
import GridPanel from '../grid/GridPanel.vue'
import { t } from '../../i18n.ts'
import ColumnMenu from './ColumnMenu.vue'
import { useDraftStore } from './draft-store.ts'
import type { ShownColumns } from './shown-columns.ts'

/** A title and a blank line or two may come before the headings. */
const HEADER_LINES = 5

const { kind, grid } = defineProps<{ kind: TableKind; grid: Grid; columns: ShownColumns }>()
defineEmits<{ import: [pasted?: string] }>()

const drafts = useDraftStore()
const panel = useTemplateRef('panel')
const bulkEditing = ref(false)
const nothingSelected = computed(() => grid.selectedRows.value.length === 0)

const hasHeader = (text: string): boolean =>
  text
    .split('\n', HEADER_LINES)
    .some((line) => isHeaderRow(line.split(line.includes('\t') ? '\t' : /[,;]/), COLUMNS[kind]))

function show([, index = grid.sheet.value.rows.length, ...within]: Path): void {
  grid.goTo(Number(index), fieldAt(within) ?? 'id')
  panel.value?.focus()
}

function add(fields?: object): void {
  drafts.edit((draft) => addRow(draft, kind, fields))
  show([kind, drafts.draft[kind].length - 1, 'name'])
}

function duplicate(): void {
  const originals = grid.selectedRows.value
  drafts.edit((draft) => duplicateRows(draft, kind, originals))
  grid.goTo(Math.max(...originals) + 1, grid.address(grid.active.value).field)
  const first = grid.active.value
  grid.select(first, { ...first, row: first.row + originals.length - 1 })
  panel.value?.focus()
}

async function removeSelected(): Promise<void> {
  await grid.removeRows()
  panel.value?.focus()
}

defineExpose({ show, add })
</script>

<template>
  <GridPanel ref="panel" :grid :has-header @misfit="$emit('import', $event)">
    <template #actions>
      <ElButton type="primary" plain @click="add()"><Plus />{{ t(`grid.add.${kind}`) }}</ElButton>
      <slot name="actions" />
      <div class="row-actions">
        <IconButton
          :icon="CopyPlus"
          :label="t('grid.duplicate')"
          :disabled="nothingSelected"
          @click="duplicate"
        />
        <IconButton
          :icon="PencilLine"
          :label="t('grid.bulk.open')"
          :disabled="nothingSelected"
          @click="bulkEditing = true"
        />
        <IconButton
          :icon="Trash2"
          :label="t('grid.delete')"
          :disabled="nothingSelected"
          @click="removeSelected"
        />
      </div>
      <p class="muted"><slot name="summary" /></p>
      <BulkEditDialog v-if="bulkEditing" :grid @close="((bulkEditing = false), panel?.focus())" />
    </template>
    <template #filters>
      <slot name="filters" />
      <ColumnMenu v-if="columns.groups.value.length > 0" :columns :compact="kind === 'tasks'" />
    </template>
    <template #empty>
      <h2>{{ t(`grid.empty.${kind}`) }}</h2>
      <p class="muted">{{ t('grid.empty.how') }}</p>
      <ElButton @click="$emit('import')">{{ t('grid.empty.import') }}</ElButton>
    </template>
  </GridPanel>
</template>

<style scoped>
.row-actions {
  display: flex;
}
</style>
