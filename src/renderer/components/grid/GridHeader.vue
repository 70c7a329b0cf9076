<script setup lang="ts">
import { ArrowDown, ArrowUp, ChevronsUpDown } from '@lucide/vue'
import { t } from '../../i18n.ts'
import type { Grid } from './grid-model.ts'

const { grid } = defineProps<{ grid: Grid }>()
defineEmits<{ resize: [pointer: MouseEvent, column: number] }>()

const ICONS = { ascending: ArrowUp, descending: ArrowDown, none: ChevronsUpDown }

function direction(field: string): keyof typeof ICONS {
  const sorting = grid.sorting.value
  if (sorting?.field !== field) return 'none'
  return sorting.descending ? 'descending' : 'ascending'
}

function selectColumn(column: number, { shiftKey }: MouseEvent): void {
  grid.select(
    { row: 0, column: shiftKey ? grid.active.value.column : column },
    { ...grid.lastFilled.value, column },
  )
}
</script>

<template>
  <div role="row" class="grid-row grid-header" aria-rowindex="1">
    <div
      role="columnheader"
      class="gutter"
      @click="grid.select({ row: 0, column: 0 }, grid.lastFilled.value)"
    >
      <span class="visually-hidden">{{ t('grid.row') }}</span>
    </div>
    <div
      v-for="({ field, title, hint }, column) in grid.sheet.value.columns"
      :key="field"
      role="columnheader"
      :class="{ selected: column >= grid.area.value.left && column <= grid.area.value.right }"
      :aria-sort="direction(field)"
      :title="`${title}: ${hint}`"
      @click="selectColumn(column, $event)"
    >
      <span class="truncate">{{ title }}</span>
      <button
        type="button"
        tabindex="-1"
        :aria-label="t('grid.sortBy', { column: title })"
        :title="t('grid.sortBy', { column: title })"
        @click.stop="grid.sortBy(field)"
      >
        <component :is="ICONS[direction(field)]" />
      </button>
      <span class="sizer" @mousedown="$emit('resize', $event, column)" @click.stop />
    </div>
  </div>
</template>

<style scoped>
.grid-header {
  position: sticky;
  top: 0;
  z-index: 2;
  font-weight: 600;
}

[role='columnheader'] {
  position: relative;
  background: var(--surface-sunken);
  color: var(--text-muted);
  font-size: var(--text-s);
  cursor: default;
}

button {
  display: flex;
  align-items: center;
  height: 100%;
  margin: 0 -0.375rem 0 auto;
  padding: 0 0.125rem;
  border: 0;
  background: none;
  color: var(--accent);
  cursor: pointer;
}

[aria-sort='none']:not(:hover) button {
  color: var(--line-strong);
}

.sizer {
  position: absolute;
  inset: 0 -1px 0 auto;
  width: 0.3125rem;
  cursor: col-resize;
}
</style>
