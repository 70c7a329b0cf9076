// Which rows are shown, and in what order. It is worked out when the user asks, not at each edit, so that
// a row never slips away from under the cursor.
import { computed, ref, shallowRef, watch, type Ref } from 'vue'
import type { DraftRow } from '../../../shared/editing/draft.ts'
import { fold } from '../../../shared/cells/text.ts'
import type { Sheet } from './sheet.ts'

export interface Sorting {
  field: string
  descending: boolean
}

export type RowFilter = (index: number) => boolean

const collator = new Intl.Collator(['zh', 'en'], { numeric: true })

function shownText(sheet: Sheet, index: number, field: string): string {
  const { shown, text } = sheet.cell(index, field)
  return shown ?? text
}

function matches(sheet: Sheet, index: number, words: string[]): boolean {
  const cells = sheet.columns.map(({ field }) => sheet.cell(index, field))
  const text = fold(cells.map(({ shown = '', text }) => `${shown} ${text}`).join(' '))
  return words.every((word) => text.includes(word))
}

/** Empty cells go last in either direction. */
function sorted(sheet: Sheet, indexes: number[], { field, descending }: Sorting): number[] {
  const keyed = indexes.map((index) => ({ index, key: shownText(sheet, index, field) }))
  keyed.sort(
    (a, b) => Number(!a.key) - Number(!b.key) || collator.compare(a.key, b.key) * (descending ? -1 : 1),
  )
  return keyed.map(({ index }) => index)
}

/** The order after rows came or went: hidden rows stay hidden, and new ones are shown. */
function carriedOver(
  order: number[],
  before: readonly DraftRow[],
  rows: readonly DraftRow[],
  isSorted: boolean,
): number[] {
  const known = new Set(before.map(({ id }) => id))
  const ranks = new Map(order.map((index, rank) => [before[index].id, rank]))
  const shown = [...rows.keys()].filter((index) => ranks.has(rows[index].id) || !known.has(rows[index].id))
  const rank = (index: number) => ranks.get(rows[index].id) ?? order.length
  return isSorted ? shown.sort((a, b) => rank(a) - rank(b)) : shown
}

export function useRowOrder(sheet: Ref<Sheet>, filter: Ref<RowFilter | undefined>) {
  const search = ref('')
  const sorting = shallowRef<Sorting>()
  const order = shallowRef<number[]>([])

  function arrange(): void {
    const words = fold(search.value).split(' ').filter(Boolean)
    const wanted = [...sheet.value.rows.keys()].filter(
      (index) =>
        (filter.value?.(index) ?? true) && (words.length === 0 || matches(sheet.value, index, words)),
    )
    order.value = sorting.value ? sorted(sheet.value, wanted, sorting.value) : wanted
  }

  function follow(rows: readonly DraftRow[], before: readonly DraftRow[]): void {
    if (rows.length !== before.length) order.value = carriedOver(order.value, before, rows, !!sorting.value)
  }

  /** Ascending, then descending, then as entered. */
  function sortBy(field: string): void {
    const again = sorting.value?.field === field
    sorting.value = again && sorting.value?.descending ? undefined : { field, descending: again }
  }

  watch(() => sheet.value.rows, follow, { flush: 'sync' })
  watch([search, sorting, filter], arrange, { immediate: true, flush: 'sync' })

  return { search, sorting: computed(() => sorting.value), order, sortBy }
}
