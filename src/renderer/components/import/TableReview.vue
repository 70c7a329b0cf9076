<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus'
import { computed, useTemplateRef, watch } from 'vue'
import type { ImportProblem, TableChoice, TablePreview } from '../../../shared/api/exchange.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { moduleName } from '../../../shared/messages/module-names.ts'
import { SHEET_KINDS, SHEET_NAMES } from '../../../shared/cells/sheets.ts'
import { z } from '../../../shared/zod.ts'
import { formatMessage, formatNumber } from '../common/format.ts'
import NumberField from '../common/NumberField.vue'
import { language, t } from '../../i18n.ts'

/** A select cannot hold null. */
const LEFT_OUT = '(none)'
const rowNumber = z.int().min(0).max(LIMITS.tasks)

const { table, problems, highlightedCell } = defineProps<{
  table: TablePreview
  problems: ImportProblem[]
  highlightedCell: ImportProblem['cell']
}>()

const emit = defineEmits<{ correct: [choice: TableChoice] }>()

const grid = useTemplateRef('grid')
const address = (row?: number, column?: number): string => `${row}:${column ?? 'row'}`

// Reversed, so that a cell's first and gravest problem is the one that stays.
const problemAt = computed(
  () =>
    new Map(
      problems.toReversed().map((problem) => [address(problem.cell?.row, problem.cell?.column), problem]),
    ),
)

function marks(row: number, column?: number) {
  const problem = problemAt.value.get(address(row, column))
  return {
    'data-cell': address(row, column),
    tabindex: -1,
    class: problem?.severity,
    title: problem && formatMessage(problem),
  }
}

/** How a cell was understood, where that differs from how it was typed. */
function reading({ cells, read }: TablePreview['rows'][number], column: number): string | undefined {
  const { field } = table.columns[column]
  if (!field || !read[column]) return undefined
  const understood = field === 'module' ? moduleName({ id: read[column] }, language()) : read[column]
  return understood.toLowerCase() === cells[column]?.trim().toLowerCase() ? undefined : understood
}

/** Most fields come from one column, so a field leaves the column that had it. */
function match(column: number, chosen: string): void {
  const field = chosen === LEFT_OUT ? null : chosen
  const isShared = table.choices.some((choice) => choice.field === field && choice.repeatable)
  const fields = table.columns.map((other, index) =>
    index === column ? field : other.field === field && !isShared ? null : other.field,
  )
  emit('correct', { kind: table.kind, headerRow: table.headerRow, fields })
}

watch(
  () => highlightedCell,
  (cell) =>
    cell &&
    grid.value?.querySelector<HTMLElement>(`[data-cell="${address(cell.row, cell.column)}"]`)?.focus(),
  { flush: 'post' },
)
</script>

<template>
  <div class="choices row">
    <label class="row">
      {{ t('import.table.holds') }}
      <ElSelect
        class="kind"
        :model-value="table.kind ?? LEFT_OUT"
        :aria-label="t('import.table.holds')"
        @change="emit('correct', { kind: $event === LEFT_OUT ? null : $event })"
      >
        <ElOption
          v-for="kind in SHEET_KINDS"
          :key="kind"
          :value="kind"
          :label="SHEET_NAMES[kind][language()]"
        />
        <ElOption :value="LEFT_OUT" :label="t('import.table.leaveOut')" />
      </ElSelect>
    </label>
    <label class="row">
      {{ t('import.table.headerRow') }}
      <NumberField
        class="header-row"
        :value="table.headerRow"
        :label="t('import.table.headerRow')"
        :schema="rowNumber"
        @commit="emit('correct', { kind: table.kind ?? undefined, headerRow: $event })"
      />
      <span class="muted">{{ t('import.table.noHeader') }}</span>
    </label>
    <span class="count muted">
      {{
        table.rows.length < table.rowCount
          ? t('import.table.someRows', { shown: table.rows.length, count: formatNumber(table.rowCount) })
          : t('import.table.rows', { n: table.rowCount })
      }}
    </span>
  </div>
  <div ref="grid" class="grid" tabindex="0" role="group" :aria-label="t('import.table.preview')">
    <table class="data-table">
      <thead>
        <tr>
          <th class="number">{{ t('import.table.row') }}</th>
          <th v-for="({ letter, header, field }, column) in table.columns" :key="letter">
            <div class="truncate" :title="header">
              {{ letter }} <span class="header">{{ header }}</span>
            </div>
            <ElSelect
              v-if="table.kind"
              size="small"
              filterable
              :persistent="false"
              :model-value="field ?? undefined"
              :placeholder="t('import.table.leaveOut')"
              :aria-label="t('import.table.column', { letter, header })"
              @change="match(column, $event)"
            >
              <ElOption :value="LEFT_OUT" :label="t('import.table.leaveOut')" />
              <ElOption
                v-for="choice in table.choices"
                :key="choice.field"
                :value="choice.field"
                :label="choice.label[language()] + (choice.required ? ' *' : '')"
              />
            </ElSelect>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in table.rows" :key="row.number">
          <th scope="row" class="number muted" v-bind="marks(row.number)">{{ row.number }}</th>
          <td
            v-for="({ field }, column) in table.columns"
            :key="column"
            class="truncate"
            :class="{ unused: !field }"
            v-bind="marks(row.number, column)"
          >
            <template v-if="reading(row, column)">
              <span class="muted">{{ row.cells[column] }} →</span> {{ reading(row, column) }}
            </template>
            <template v-else>{{ row.cells[column] }}</template>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.choices {
  column-gap: var(--gap-l);
}

.kind {
  width: 9rem;
}

.header-row {
  width: 4rem;
}

.count {
  margin-left: auto;
}

.grid {
  min-height: 8rem;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  scroll-padding-top: 4rem;
}

.data-table :is(th, td) {
  max-width: 20rem;
  padding: 0.25rem 0.5rem;
  outline-offset: -2px;
}

.data-table :focus {
  outline: 2px solid var(--accent);
}

th.number {
  width: 3rem;
  font-weight: 400;
}

thead .el-select {
  min-width: 7.5rem;
  margin-block: 0.125rem;
  font-weight: 400;
}

.header {
  margin-left: 0.25rem;
  color: var(--text);
}

.unused {
  background: var(--surface-sunken);
  color: var(--text-muted);
}

.error {
  background: var(--bad-soft);
  box-shadow: inset 3px 0 var(--bad);
}

.warning {
  background: var(--warn-soft);
}
</style>
