<script setup lang="ts">
// One text field holds the grid's focus at all times, unseen over the active cell until something is typed.
// An input method can compose only in a field that has the focus before its first key.
import { refDebounced } from '@vueuse/core'
import { computed, ref, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { fold } from '../../../shared/cells/text.ts'
import { formatMessage } from '../common/format.ts'
import { t } from '../../i18n.ts'
import type { Grid } from './grid-model.ts'
import { suggest } from './suggestions.ts'

/** A time half typed is no mistake yet. */
const PAUSE_MS = 300

const { grid, navigate } = defineProps<{
  grid: Grid
  /** Offers the grid a key, and says whether it took it. */
  navigate: (event: KeyboardEvent) => boolean
  /** Whether lists and notes open upwards, for lack of room below. */
  upwards: boolean
}>()

const emit = defineEmits<{ begin: [] }>()

const listId = useId()
const input = useTemplateRef('input')
const list = useTemplateRef('list')
const text = ref('')
/** `overtyped`: begun by typing over the cell, so that arrow keys leave it rather than move the caret. */
const edit = shallowRef<{ index: number; field: string; id?: string; overtyped: boolean }>()
const picked = ref<number>()

const column = computed(() => grid.sheet.value.columns[grid.active.value.column])
const leftwards = computed(() => grid.active.value.column === grid.last.value.column)
const label = computed(() => {
  const { shown, text } = grid.cellAt(grid.active.value)
  return t('grid.cell', { column: column.value.title, row: grid.active.value.row + 1, text: shown ?? text })
})
const suggestions = computed(() => {
  const { list, field } = column.value
  // A cell that was only opened offers every choice, not just the one that it holds.
  const isUntouched = !list && !edit.value?.overtyped && text.value === grid.cellAt(grid.active.value).text
  return suggest(edit.value ? grid.sheet.value.choices(field) : [], isUntouched ? '' : text.value, list)
})
const highlighted = computed(() => picked.value ?? (suggestions.value.obvious ? 0 : -1))
const completedText = computed(() => suggestions.value.found[highlighted.value]?.completed ?? text.value)
const paused = refDebounced(completedText, PAUSE_MS)
const problem = computed(() =>
  edit.value && paused.value === completedText.value
    ? grid.sheet.value.check({ ...edit.value, text: completedText.value })
    : undefined,
)

watch(text, () => (picked.value = undefined), { flush: 'sync' })
watch(highlighted, (at) => list.value?.children[at]?.scrollIntoView({ block: 'nearest' }), { flush: 'post' })

function begin(overtyped: boolean): void {
  if (edit.value || column.value.readonly) return
  const address = grid.address(grid.active.value)
  edit.value = { ...address, id: grid.sheet.value.rows.at(address.index)?.id, overtyped }
  emit('begin')
}

function open(start = grid.cellAt(grid.active.value).text): void {
  if (edit.value || column.value.readonly) return
  begin(false)
  text.value = start
  picked.value = -1
}

function close(): void {
  edit.value = undefined
  text.value = ''
  // Keys can come faster than the page is redrawn.
  if (input.value) input.value.value = ''
}

function commit(value = completedText.value): void {
  if (!edit.value) return
  const { index, field, id } = edit.value
  const { rows, write } = grid.sheet.value
  close()
  // Another window may have added or deleted rows meanwhile.
  const found = rows.at(index)?.id === id ? index : rows.findIndex((row) => row.id === id)
  write([{ index: found < 0 ? rows.length : found, field, text: value }])
}

function pick(completed: string): void {
  if (column.value.list) text.value = `${completed}, `
  else commit(completed)
}

function onEditKey(event: KeyboardEvent, overtyped: boolean): boolean {
  const { key } = event
  const count = suggestions.value.found.length
  if (key === 'Escape') close()
  else if (count > 0 && key === 'ArrowDown') picked.value = (highlighted.value + 1) % count
  else if (count > 0 && key === 'ArrowUp') picked.value = (Math.max(0, highlighted.value) + count - 1) % count
  else if (key === 'Enter' && (event.ctrlKey || event.metaKey)) {
    const value = completedText.value
    close()
    grid.writeSelection(value)
  } else if (key === 'Enter' || key === 'Tab' || (overtyped && key.startsWith('Arrow'))) {
    commit()
    return navigate(event)
  } else return false
  return true
}

function onIdleKey(event: KeyboardEvent): boolean {
  if (event.key === 'F2' || (event.key === 'Enter' && !event.shiftKey)) open()
  else if (
    event.key === 'ArrowDown' &&
    event.altKey &&
    grid.sheet.value.choices(column.value.field).length > 0
  ) {
    const present = grid.cellAt(grid.active.value).text
    open(column.value.list && present ? `${present}, ` : '')
    picked.value = 0
  } else return navigate(event)
  return true
}

function onKey(event: KeyboardEvent): void {
  if (event.isComposing) return
  if (edit.value ? onEditKey(event, edit.value.overtyped) : onIdleKey(event)) event.preventDefault()
}

/** Switching to another program, say to look something up, leaves the cell open. */
function onBlur(): void {
  if (document.activeElement !== input.value) commit()
}

defineExpose({
  open,
  commit: () => commit(),
  close,
  isOpen: () => edit.value !== undefined,
  focus: () => input.value?.focus({ preventScroll: true }),
})
</script>

<template>
  <div
    class="cell-editor"
    :class="{ open: edit, invalid: problem, upwards, leftwards }"
    @mousedown.stop
    @dblclick.stop
  >
    <input
      ref="input"
      v-model="text"
      role="combobox"
      autocomplete="off"
      aria-autocomplete="list"
      :spellcheck="false"
      :readonly="column.readonly"
      :data-idle="edit ? undefined : ''"
      :aria-label="label"
      :aria-invalid="!!problem"
      :aria-expanded="suggestions.found.length > 0"
      :aria-controls="listId"
      :aria-activedescendant="highlighted < 0 ? undefined : `${listId}-${highlighted}`"
      @compositionstart="begin(true)"
      @input="begin(true)"
      @keydown="onKey"
      @blur="onBlur"
    />
    <div
      v-if="suggestions.found.length > 0"
      :id="listId"
      ref="list"
      class="popup"
      role="listbox"
      :aria-label="column.title"
      @mousedown.prevent
    >
      <div
        v-for="(choice, at) in suggestions.found"
        :id="`${listId}-${at}`"
        :key="at"
        role="option"
        class="truncate"
        :aria-selected="at === highlighted"
        @click="pick(choice.completed)"
      >
        {{ choice.name || choice.text }}
        <span v-if="choice.name && fold(choice.name) !== fold(choice.text)" class="muted">{{
          choice.text
        }}</span>
      </div>
    </div>
    <p v-else-if="problem" class="popup note" role="status">{{ formatMessage(problem) }}</p>
    <p v-else-if="edit && column.patterned" class="popup note hint">{{ column.hint }}</p>
  </div>
</template>

<style scoped>
.cell-editor {
  position: absolute;
  z-index: 4;
  opacity: 0;
  pointer-events: none;
}

.open {
  opacity: 1;
  pointer-events: auto;
}

input {
  width: 100%;
  height: 100%;
  padding: 0 0.375rem;
  border: 2px solid var(--accent);
  outline: none;
  background: var(--surface);
  color: var(--text);
}

.open input {
  width: auto;
  min-width: 100%;
  max-width: 32rem;
  field-sizing: content;
  box-shadow: var(--el-box-shadow-light);
}

.invalid input {
  border-color: var(--bad);
}

.popup {
  position: absolute;
  top: 100%;
  width: max-content;
  min-width: 100%;
  max-width: 19rem;
  max-height: 11rem;
  overflow: auto;
  border: 1px solid var(--line-strong);
  border-radius: 0.25rem;
  background: var(--surface);
  box-shadow: var(--el-box-shadow-light);
}

.upwards .popup {
  top: auto;
  bottom: 100%;
}

.leftwards .popup {
  right: 0;
}

.note,
[role='option'] {
  padding: 0.25rem 0.5rem;
}

.note {
  background: var(--bad-soft);
  color: var(--bad);
}

[role='option']:hover,
[aria-selected='true'] {
  background: var(--accent-soft);
  cursor: pointer;
}

.hint {
  background: var(--surface);
  color: var(--text-muted);
}
</style>
