<script setup lang="ts">
import { ElAlert, ElButton } from 'element-plus'
import { computed, ref, toRaw } from 'vue'
import { readClipboard } from '../../../shared/cells/delimited.ts'
import { squash } from '../../../shared/cells/text.ts'
import { say } from '../../../shared/messages/index.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import FormDialog from '../../components/common/FormDialog.vue'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { language, t } from '../../i18n.ts'
import { useSiteEditor } from './site-store.ts'
import {
  applyTable,
  MOST_PLACES,
  pasteInto,
  readMinutes,
  tableOf,
  type TableRow,
} from '../../../shared/editing/travel-table.ts'

const NAMES = -1

const emit = defineEmits<{ close: [] }>()

const drafts = useDraftStore()
const editor = useSiteEditor()
const rows = ref(tableOf(editor.site))
const isTooLarge = ref(false)

/** With an empty row at the end, in which to type the next place. */
const shown = computed(() => [...rows.value, ...(rows.value.length < MOST_PLACES ? [undefined] : [])])

function nameProblem({ name, minutes }: TableRow, place: number): string | undefined {
  if (!name) return minutes.some(Boolean) ? t('site.table.noName', { row: place + 1 }) : undefined
  const first = rows.value.findIndex((other) => squash(other.name) === squash(name))
  return first < place ? t('site.table.twice', { name }) : undefined
}

function cellProblem({ name: from, minutes }: TableRow, place: number, column: number): string | undefined {
  const { problem } = readMinutes(minutes[column])
  if (!problem || place === column) return undefined
  return t('site.table.inCell', { from, to: rows.value[column].name, problem: say(problem, language()) })
}

const problems = computed(() =>
  rows.value.flatMap((row, place) =>
    [nameProblem(row, place), ...rows.value.map((_, column) => cellProblem(row, place, column))].filter(
      Boolean,
    ),
  ),
)

function enter(block: string[][], row: number, column: number): void {
  const changed = structuredClone(toRaw(rows.value))
  pasteInto(changed, block, { row, column })
  isTooLarge.value = changed.length > MOST_PLACES
  if (!isTooLarge.value) rows.value = changed
}

function type(event: Event, row: number, column: number): void {
  const { value } = event.target as HTMLInputElement
  rows.value[row] ??= { name: '', minutes: [] }
  if (column === NAMES) rows.value[row].name = value
  else rows.value[row].minutes[column] = value
}

function paste(event: ClipboardEvent, row: number, column: number): void {
  const text = event.clipboardData?.getData('text/plain') ?? ''
  if (!/[\t\r\n]/.test(text)) return
  event.preventDefault()
  enter(readClipboard(text), row, column)
}

/** Enter goes down, as in a spreadsheet. */
function goDown(event: KeyboardEvent): void {
  const cell = (event.target as Element).closest<HTMLTableCellElement>('td, th')
  if (event.isComposing || !cell) return
  const below = cell.parentElement?.nextElementSibling
  below?.children[cell.cellIndex]?.querySelector('input')?.focus()
}

function save(): void {
  const named = rows.value.map((row) => ({ ...row, name: row.name.trim() }))
  drafts.edit((draft) => applyTable(draft, named))
  emit('close')
}
</script>

<template>
  <FormDialog :title="t('site.table.title')" width="min(64rem, 94vw)" @close="emit('close')">
    <p class="muted">{{ t('site.table.hint') }}</p>
    <div class="scroller">
      <table @keydown.enter="goDown">
        <thead>
          <tr>
            <th scope="col" class="corner muted">{{ t('site.table.corner') }}</th>
            <th v-for="({ name }, column) in rows" :key="column" scope="col" :title="name">
              <span class="truncate">{{ name }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, place) in shown" :key="place">
            <th scope="row">
              <input
                :value="row?.name"
                :maxlength="LIMITS.textLength"
                :placeholder="row ? '' : t('site.table.next')"
                :aria-label="t('site.table.place', { row: place + 1 })"
                :aria-invalid="!!(row && nameProblem(row, place))"
                @input="type($event, place, NAMES)"
                @paste="paste($event, place, NAMES)"
              />
            </th>
            <td v-for="(to, column) in rows" :key="column" :class="{ unused: !row || column === place }">
              <input
                v-if="row && column !== place"
                inputmode="decimal"
                :value="row.minutes[column]"
                :placeholder="to.minutes[place]"
                :aria-label="t('site.table.cell', { from: row.name, to: to.name })"
                :aria-invalid="!!cellProblem(row, place, column)"
                @input="type($event, place, column)"
                @paste="paste($event, place, column)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <ElAlert
      v-if="isTooLarge || problems.length"
      type="error"
      :closable="false"
      :title="isTooLarge ? t('site.table.tooMany', { most: MOST_PLACES }) : problems[0]"
    />
    <template #footer>
      <ElButton @click="emit('close')">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" :disabled="problems.length > 0 || rows.length === 0" @click="save">
        {{ t('site.table.save') }}
      </ElButton>
    </template>
  </FormDialog>
</template>

<style scoped>
.scroller {
  max-height: 52vh;
  overflow: auto;
}

table {
  border-collapse: separate;
  border-spacing: 0;
}

th,
td {
  padding: 0;
  border-right: 1px solid var(--line);
  border-bottom: 1px solid var(--line);
}

th {
  position: sticky;
  left: 0;
  background: var(--surface);
  font-weight: 500;
}

thead th {
  top: 0;
  padding: 0.375rem 0.5rem;
  font-size: var(--text-s);
  text-align: right;
}

thead span {
  display: block;
  width: 5.5rem;
}

thead .corner {
  z-index: 1;
  text-align: left;
}

.unused {
  background: var(--surface-hover);
}

input {
  width: 6.5rem;
  height: 2rem;
  padding: 0 0.5rem;
  border: 0;
  outline-offset: -2px;
  background: none;
  color: var(--text);
  font: inherit;
  text-align: right;
}

th input {
  width: 12rem;
  text-align: left;
}

input::placeholder {
  color: var(--text-muted);
  font-style: italic;
}

input[aria-invalid='true'] {
  box-shadow: inset 0 0 0 2px var(--bad);
}
</style>
