<script setup lang="ts">
import { computed } from 'vue'
import { formatMessage } from '../common/format.ts'
import ModuleTag from '../common/ModuleTag.vue'
import type { Cell, Sheet } from './sheet.ts'

// Plain numbers, so that moving the selection redraws only the rows that it enters or leaves.
const { sheet, index, left, right } = defineProps<{
  sheet: Sheet
  row: number
  /** In the sheet; undefined for the blank last row. */
  index?: number
  /** The selected columns, the active one, and the one with the fill handle: -1 for none in this row. */
  left: number
  right: number
  active: number
  handle: number
}>()

const cells = computed(() =>
  sheet.columns.map(({ field }, column): Cell & { placeholder?: string } => {
    if (index === undefined) return { text: '', placeholder: column === 0 ? sheet.invitation : undefined }
    const cell = sheet.cell(index, field)
    return cell.text ? cell : { ...cell, placeholder: sheet.placeholder(index, field) }
  }),
)
const worst = computed(() => {
  const severities = cells.value.map(({ problem }) => problem?.severity)
  return severities.includes('error') ? 'error' : severities.find(Boolean)
})
</script>

<template>
  <div
    role="row"
    class="grid-row"
    :class="{ faded: index !== undefined && sheet.faded?.(index) }"
    :aria-rowindex="row + 2"
    :style="{ '--row': row + 1 }"
  >
    <div role="rowheader" class="gutter" :class="[worst, { selected: left >= 0 }]">
      {{ index === undefined ? '+' : row + 1 }}
    </div>
    <div
      v-for="({ text, shown, placeholder, module, problem }, column) in cells"
      :key="column"
      role="gridcell"
      :class="[problem?.severity, { active: column === active, numeric: sheet.columns[column].numeric }]"
      :data-field="sheet.columns[column].field"
      :aria-selected="column >= left && column <= right"
      :aria-invalid="problem?.severity === 'error' || undefined"
      :title="problem ? formatMessage(problem) : (sheet.columns[column].list && shown) || text"
    >
      <ModuleTag v-if="module" v-bind="module" />
      <span v-else class="truncate" :class="{ placeholder: !text }">{{ shown || text || placeholder }}</span>
      <span v-if="column === handle" class="fill-handle" />
    </div>
  </div>
</template>

<style scoped>
.grid-row {
  position: absolute;
  top: calc(var(--row) * var(--row-height));
}

[role='gridcell'] {
  --tint: var(--surface);

  position: relative;
  background: var(--tint);
  cursor: cell;
}

.numeric {
  justify-content: flex-end;
}

.faded,
.placeholder {
  color: var(--text-muted);
}

.faded {
  font-style: italic;
}

[role='gridcell'][aria-selected='true']:not(.active) {
  background: color-mix(in srgb, var(--accent) 12%, var(--tint));
}

.active {
  box-shadow: inset 0 0 0 2px var(--cursor);
}

.error {
  --tint: color-mix(in srgb, var(--bad) 15%, var(--surface));
  --flag: var(--bad);
}

.warning {
  --tint: var(--warn-soft);
  --flag: var(--warn);
}

:is(.error, .warning)::after {
  content: '';
  position: absolute;
  inset: 0 0 auto auto;
  border: 0.25rem solid transparent;
  border-top-color: var(--flag);
  border-right-color: var(--flag);
}

.fill-handle {
  position: absolute;
  inset: auto -1px -1px auto;
  width: 0.5rem;
  height: 0.5rem;
  border: solid var(--surface);
  border-width: 1px 0 0 1px;
  background: var(--cursor);
  cursor: crosshair;
}
</style>
