<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { computed, nextTick, useTemplateRef, watch } from 'vue'
import { joinRows, readClipboard } from '../../../shared/cells/delimited.ts'
import CellEditor from './CellEditor.vue'
import { useDragging } from './dragging.ts'
import type { Grid } from './grid-model.ts'
import GridHeader from './GridHeader.vue'
import GridRow from './GridRow.vue'
import GridStatus from './GridStatus.vue'
import { gridKeys } from './keyboard.ts'
import { useLayout } from './layout.ts'

const { grid, hasHeader } = defineProps<{
  grid: Grid
  /** Whether pasted text brings its own column headings. */
  hasHeader?: (text: string) => boolean
}>()

const emit = defineEmits<{
  /** Pasted text that has headings or does not fit, and so was not laid on the cells. */
  misfit: [text: string]
}>()

const viewport = useTemplateRef('viewport')
const editor = useTemplateRef('editor')
const layout = useLayout(grid, viewport)
const dragging = useDragging(grid, layout)
const navigate = gridKeys(grid, layout)
const { sheet, order, active } = grid

const rows = computed(() => {
  const { top, bottom, left, right } = dragging.fillArea.value ?? grid.area.value
  return layout.visibleRows.value.map((row) => {
    const selected = row >= top && row <= bottom
    const index = order.value.at(row)
    return {
      row,
      index,
      left: selected ? left : -1,
      right: selected ? right : -1,
      active: row === active.value.row ? active.value.column : -1,
      handle: row === bottom && index !== undefined ? right : -1,
    }
  })
})

const isNearBottom = computed(
  () => active.value.row - (layout.visibleRows.value.at(0) ?? 0) > Math.max(7, layout.pageRows.value - 5),
)

function onPress(pointer: MouseEvent): void {
  // The focus belongs to the editor's field, wherever the press falls.
  pointer.preventDefault()
  editor.value?.commit()
  editor.value?.focus()
  if (pointer.button !== 0 || !(pointer.target instanceof Element)) return
  if (pointer.target.closest('.fill-handle')) dragging.dragFillHandle(pointer)
  else if (!pointer.target.closest('.grid-header')) dragging.selectCells(pointer)
}

function onCopy(event: ClipboardEvent): void {
  if (editor.value?.isOpen()) return
  event.preventDefault()
  event.clipboardData?.setData('text/plain', joinRows(grid.selectedTexts()))
  if (event.type === 'cut') grid.clear()
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? ''
  const block = readClipboard(text)
  const isSingle = block.length === 1 && block[0].length === 1
  if (block.length === 0 || (isSingle && editor.value?.isOpen())) return
  event.preventDefault()
  editor.value?.close()
  if ((!isSingle && hasHeader?.(text)) || !grid.paste(block)) emit('misfit', text)
}

/** Brings the active cell into view, ready for typing. */
async function focus(): Promise<void> {
  editor.value?.focus()
  await nextTick()
  layout.reveal(active.value)
}

// An empty table asks for a paste, so it takes one without being clicked first.
useEventListener('paste', (event) => {
  const isForAnotherField =
    event.target instanceof Element && event.target.closest('input, textarea, [role=dialog]')
  if (!isForAnotherField && sheet.value.rows.length === 0) onPaste(event)
})

watch([grid.search, grid.sorting], () => layout.reveal({ ...active.value, row: 0 }))

defineExpose({ focus })
</script>

<template>
  <div class="data-grid">
    <div
      ref="viewport"
      class="viewport"
      @copy="onCopy"
      @cut="onCopy"
      @paste="onPaste"
      @click.self="editor?.focus()"
    >
      <div class="cells" :style="layout.style.value" @mousedown="onPress">
        <div
          role="grid"
          aria-multiselectable="true"
          :aria-label="sheet.label"
          :aria-rowcount="grid.rowCount.value + 1"
        >
          <GridHeader :grid @resize="dragging.sizeColumn" />
          <GridRow v-for="row in rows" :key="row.row" :sheet v-bind="row" @dblclick="editor?.open()" />
        </div>
        <CellEditor
          v-if="grid.rowCount.value > 0"
          ref="editor"
          :grid
          :navigate
          :upwards="isNearBottom"
          :style="layout.boxOf(active)"
          @begin="layout.reveal(active)"
        />
      </div>
      <slot />
    </div>
    <GridStatus :grid />
  </div>
</template>

<style scoped>
.data-grid {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.viewport {
  --cursor: var(--line-strong);

  position: relative;
  flex: 1;
  overflow: auto;
  overflow-anchor: none;
}

.viewport:focus-within {
  --cursor: var(--accent);
}

.cells {
  position: relative;
}

[role='grid'] {
  height: 100%;
  user-select: none;
}

:deep(.grid-row) {
  display: grid;
  grid-template-columns: var(--columns);
  height: var(--row-height);
}

:deep(.grid-row > div) {
  display: flex;
  align-items: center;
  min-width: 0;
  padding: 0 0.5rem;
  border: solid var(--line);
  border-width: 0 1px 1px 0;
}

.cells :deep(.grid-row > :nth-child(-n + 3)) {
  position: sticky;
  left: var(--gutter);
  z-index: 1;
}

.cells :deep(.grid-row > :nth-child(3)) {
  left: var(--second-column);
  border-right-color: var(--line-strong);
}

.cells :deep(.grid-row > .gutter) {
  left: 0;
  justify-content: center;
  padding: 0;
  background: var(--surface-sunken);
  color: var(--text-muted);
  font-size: var(--text-s);
  cursor: default;
}

.cells :deep(.grid-row > .selected) {
  background: var(--accent-soft);
  color: var(--text);
}
</style>
