import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { EntryType, HistoryEntry, HistoryFilter, SearchField } from '../../../shared/api/history.ts'
import { useWorkspace } from '../../stores/workspace.ts'

/** The list's filters, kept while a record is open. */
export const useHistorySearch = defineStore('history-search', () => {
  const workspace = useWorkspace()
  const text = ref('')
  const field = ref<SearchField>('any')
  const type = ref<EntryType | 'all'>('all')
  const scenarioId = ref<string>()
  const date = ref<string>()
  /** The calendar's, as YYYY-MM. */
  const month = ref(workspace.today.slice(0, 7))
  const page = ref(1)
  /** For comparing: two at most, the earlier ticked first. */
  const ticked = shallowRef<HistoryEntry[]>([])

  /** All but the date, which the calendar chooses. */
  const filter = computed<HistoryFilter>(() => ({
    text: text.value.trim() || undefined,
    field: field.value,
    type: type.value === 'all' ? undefined : type.value,
    scenarioId: scenarioId.value || undefined,
  }))
  const isNarrowed = computed(() =>
    Boolean(filter.value.text ?? filter.value.type ?? filter.value.scenarioId ?? date.value),
  )
  watch([filter, date], () => (page.value = 1), { flush: 'sync' })

  function clear(): void {
    text.value = ''
    type.value = 'all'
    scenarioId.value = date.value = undefined
  }

  function toggle(entry: HistoryEntry): void {
    const others = ticked.value.filter(({ id }) => id !== entry.id)
    ticked.value = others.length < ticked.value.length ? others : [...others.slice(-1), entry]
  }

  return { text, field, type, scenarioId, date, month, page, ticked, filter, isNarrowed, clear, toggle }
})
