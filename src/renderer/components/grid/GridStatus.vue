<script setup lang="ts">
import { Keyboard } from '@lucide/vue'
import { ElButton, ElPopover } from 'element-plus'
import { computed } from 'vue'
import { formatMessage, formatNumber } from '../common/format.ts'
import { t } from '../../i18n.ts'
import type { Grid } from './grid-model.ts'

const KEYS = {
  edit: 'Enter, F2',
  choose: 'Alt+↓',
  select: 'Shift+←↑→↓',
  whole: 'Shift+Space, Ctrl+Space',
  clipboard: 'Ctrl+C, Ctrl+X, Ctrl+V',
  all: 'Ctrl+Enter',
  fill: 'Ctrl+D',
  clear: 'Delete',
  sort: 'Alt+↑',
  undo: 'Ctrl+Z, Ctrl+Y',
  leave: 'Esc, Tab',
}

const { grid } = defineProps<{ grid: Grid }>()

const column = computed(() => grid.sheet.value.columns[grid.active.value.column])
const problem = computed(() => grid.cellAt(grid.active.value).problem)
const note = computed(() => (problem.value ? formatMessage(problem.value) : column.value.hint))
const count = computed(() => {
  const [shown, total] = [grid.order.value.length, grid.sheet.value.rows.length]
  const selected = grid.selectedRows.value.length
  const figures = { shown: formatNumber(shown), total: formatNumber(total), selected: formatNumber(selected) }
  if (selected > 1) return t('grid.selected', figures)
  return shown < total ? t('grid.someRows', figures) : t('grid.rows', figures)
})
</script>

<template>
  <div class="grid-status">
    <p role="status" :class="problem?.severity ?? 'muted'">
      <strong>{{ column.title }}</strong> {{ note }}
    </p>
    <span class="row-count muted">{{ count }}</span>
    <ElPopover trigger="click" placement="top-end" width="30rem" :persistent="false">
      <template #reference>
        <ElButton text size="small" :aria-label="t('grid.keys.title')" :title="t('grid.keys.title')"
          ><Keyboard
        /></ElButton>
      </template>
      <h2>{{ t('grid.keys.title') }}</h2>
      <dl>
        <template v-for="(keys, action) in KEYS" :key="action">
          <dt class="muted">{{ keys }}</dt>
          <dd>{{ t(`grid.keys.${action}`) }}</dd>
        </template>
      </dl>
    </ElPopover>
  </div>
</template>

<style scoped>
.grid-status {
  display: flex;
  align-items: center;
  gap: var(--gap);
  min-height: 2.5rem;
  padding: 0.125rem 0.25rem 0.125rem var(--gap);
  border-top: 1px solid var(--line);
  background: var(--surface-sunken);
  font-size: var(--text-s);
}

p {
  flex: 1;
  overflow-wrap: anywhere;
}

strong {
  margin-right: 0.25rem;
}

.error {
  color: var(--bad);
}

.warning {
  color: var(--warn);
}

dl {
  display: grid;
  margin-top: var(--gap-s);
  grid-template-columns: auto 1fr;
  gap: 0.25rem var(--gap);
}
</style>
