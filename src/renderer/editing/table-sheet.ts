// One of the draft's tables as a sheet for the grid.
import { computed, type Ref } from 'vue'
import { required } from '../../shared/collections.ts'
import { cellText, columnOf, writeCells } from '../../shared/editing/cells.ts'
import { rowsOf, type Draft, type DraftRow, type Kind, type TableKind } from '../../shared/editing/draft.ts'
import { cellKey, reviewCell } from '../../shared/editing/review.ts'
import { deleteRows, idsLost } from '../../shared/editing/rows.ts'
import { PRIORITIES } from '../../shared/model/scenario.ts'
import { cellContext } from '../../shared/typed/references.ts'
import { priority } from '../../shared/typed/text.ts'
import { notify } from '../common/feedback.ts'
import { moduleStyle } from '../common/modules.ts'
import type { Cell, Choice, Sheet } from '../grid/sheet.ts'
import { language, t } from '../i18n.ts'
import { confirmRemoval } from './confirm-removal.ts'
import { useDraftStore } from './draft-store.ts'
import { rowLabel } from './wording.ts'

const NUMERIC = [
  'workload',
  'serviceMinutes',
  'slots',
  'energy',
  'stock',
  'carryWorkload',
  'callMinutes',
  'capacity',
]
const LISTS = ['stops', 'fits', 'excludes']
const REFERS_TO: Partial<Record<string, Kind>> = {
  module: 'modules',
  fits: 'modules',
  excludes: 'modules',
  robot: 'robots',
  station: 'stations',
  stops: 'locations',
  location: 'locations',
}

export interface TableView {
  /** The fields to show, in order, each with its column's width. */
  widths: Record<string, number>
  /** What an empty cell amounts to. */
  placeholder?(index: number, field: string): string | undefined
  /** What a cell shows where its full text would not fit. */
  summary?(index: number, field: string): string | undefined
  faded?: Sheet['faded']
}

function choicesFor(draft: Draft, field: string): Choice[] {
  if (field === 'priority')
    return PRIORITIES.map((value) => ({ text: priority.write(value, cellContext({}, language())) }))
  const kind = REFERS_TO[field]
  if (!kind) return []
  const rows = kind === 'locations' ? draft.site?.locations.filter(({ junction }) => !junction) : draft[kind]
  return (rows ?? []).map((row) => {
    const name = rowLabel(kind, row)
    return { text: row.id, name: name === row.id ? undefined : name }
  })
}

/** Module types are shown by name and colour, as they are everywhere else. */
function moduleLooks({ modules }: Draft, kind: TableKind, row: DraftRow, field: string): Partial<Cell> {
  const value: unknown = Reflect.get(row, field)
  if (row.unread?.[field] !== undefined) return {}
  const nameOf = (id: string) => moduleStyle(id, modules).label
  const tag = (id: string) => ({ shown: nameOf(id), module: { id, modules } })
  if (kind === 'modules' && field === 'name') return tag(row.id)
  if (REFERS_TO[field] !== 'modules') return {}
  if (typeof value === 'string') return tag(value)
  return Array.isArray(value) && value.length > 0 ? { shown: value.map(nameOf).join(', ') } : {}
}

export function useTableSheet(kind: TableKind, view: () => TableView): Ref<Sheet> {
  const store = useDraftStore()
  const problems = computed(() => Map.groupBy(store.problems, ({ path }) => cellKey(path)))

  async function remove(indexes: number[]): Promise<boolean> {
    const before = store.draft
    const agreed = await confirmRemoval(before, kind, idsLost(before, kind, indexes))
    // While the question was open, another window may have changed which rows these are.
    if (!agreed || store.draft[kind] !== before[kind]) return false
    store.edit((draft) => deleteRows(draft, kind, indexes))
    notify(t('grid.deleted', indexes.length))
    return true
  }

  return computed((): Sheet => {
    const { draft } = store
    const { widths, placeholder, summary, faded } = view()
    const rows = rowsOf(draft, kind)
    const context = cellContext(draft, language())
    const column = (field: string) => required(columnOf(kind, field))
    return {
      label: t(`editing.parts.${kind}`),
      invitation: t('grid.invitation'),
      rows,
      faded,
      remove,
      columns: Object.entries(widths).map(([field, width]) => ({
        field,
        width,
        title: column(field).header[language()],
        hint: t(`grid.hints.${kind}.${field}`),
        numeric: NUMERIC.includes(field),
        list: LISTS.includes(field),
      })),
      cell(index, field) {
        const text = cellText(rows[index], column(field), context)
        return {
          text,
          shown: summary?.(index, field),
          placeholder: text ? undefined : placeholder?.(index, field),
          problem: problems.value.get(cellKey([kind, index, field]))?.[0],
          ...moduleLooks(draft, kind, rows[index], field),
        }
      },
      check: (cell) => reviewCell(draft, kind, cell),
      choices: (field) => choicesFor(draft, field),
      write: (cells) => store.edit((changing) => writeCells(changing, kind, cells, language())),
    }
  })
}
