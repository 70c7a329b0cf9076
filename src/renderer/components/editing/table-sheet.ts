// One of the draft's tables as a sheet for the grid.
import { computed, type Ref } from 'vue'
import { byId, required } from '../../../shared/collections.ts'
import { cellText, columnOf, writeCells } from '../../../shared/editing/cells.ts'
import type { TableKind } from '../../../shared/cells/columns.ts'
import { rowsOf, type Draft, type DraftRow, type Kind } from '../../../shared/editing/draft.ts'
import { cellKey, reviewCell } from '../../../shared/editing/review.ts'
import { deleteRows, idsLost } from '../../../shared/editing/rows.ts'
import { PRIORITIES } from '../../../shared/model/scenario.ts'
import type { CellContext } from '../../../shared/cells/codec.ts'
import type { Column } from '../../../shared/cells/column.ts'
import { valueAt } from '../../../shared/cells/fields.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import { notify } from '../common/feedback.ts'
import type { Cell, Choice, Sheet } from '../grid/sheet.ts'
import { language, t, textFor } from '../../i18n.ts'
import { confirmRemoval } from './confirm-removal.ts'
import { useDraftStore } from './draft-store.ts'
import { fieldLabel, partLabel, rowLabel } from './words.ts'

const NUMERIC = /^(workload|slots|energy|stock|carryWorkload|capacity|load|.*Minutes|.*Percent)$/
/** Fields in minutes whose headings do not give the unit. */
const IN_MINUTES = ['workload', 'carryWorkload']
const LISTS = ['stops', 'fits', 'excludes']
const PATTERNED = [
  'repeat',
  'days',
  'dates',
  'skipDates',
  'unavailable',
  'cover',
  'battery.runMinutes',
  'battery.chargeMinutes',
  'energy',
]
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
  placeholder: Sheet['placeholder']
  /** What a cell shows in place of its text. */
  summary?(index: number, field: string): string | undefined
  faded?: Sheet['faded']
}

function choicesFor(draft: Draft, { field, write }: Column, context: CellContext): Choice[] {
  if (field === 'priority') return PRIORITIES.map((value) => ({ text: write(value, context) }))
  const kind = REFERS_TO[field]
  if (!kind) return []
  const rows = kind === 'locations' ? draft.site?.locations.filter(({ junction }) => !junction) : draft[kind]
  return (rows ?? []).map((row) => ({
    text: write(LISTS.includes(field) ? [row.id] : row.id, context),
    name: rowLabel(kind, row),
  }))
}

const indexes = new WeakMap<DraftRow[], Map<string, DraftRow>>()

function nameOf(draft: Draft, kind: Kind, id: string): string {
  const rows = rowsOf(draft, kind)
  const index = indexes.get(rows) ?? byId(rows)
  indexes.set(rows, index)
  return rowLabel(kind, index.get(id) ?? { id })
}

/** A cell holds ids, and shows names as every other screen does; a module type has its colour too. */
function byName(draft: Draft, kind: Kind | undefined, value: unknown): Partial<Cell> {
  const ids = [value].flat().filter((id) => typeof id === 'string')
  if (!kind || ids.length === 0) return {}
  const isTag = kind === 'modules' && typeof value === 'string'
  return {
    shown: ids.map((id) => nameOf(draft, kind, id)).join(', '),
    module: isTag ? { id: value, modules: draft.modules } : undefined,
  }
}

export function useTableSheet(kind: TableKind, view: () => TableView): Ref<Sheet> {
  const drafts = useDraftStore()
  const problems = computed(() => Map.groupBy(drafts.problems, ({ path }) => cellKey(path)))

  async function remove(indexes: number[]): Promise<boolean> {
    const before = drafts.draft
    const agreed = await confirmRemoval(before, kind, idsLost(before, kind, indexes))
    // While the question was open, another window may have changed which rows these are.
    if (!agreed || drafts.draft[kind] !== before[kind]) return false
    drafts.edit((draft) => deleteRows(draft, kind, indexes))
    notify(t('grid.deleted', { n: indexes.length }))
    return true
  }

  return computed((): Sheet => {
    const { draft } = drafts
    const { widths, placeholder, summary, faded } = view()
    const rows = rowsOf(draft, kind)
    const context = cellContext(draft, language())
    const column = (field: string) => required(columnOf(kind, field))
    return {
      label: partLabel(kind),
      invitation: t('grid.invitation'),
      rows,
      placeholder,
      faded,
      remove,
      columns: Object.entries(widths).map(([field, width]) => ({
        field,
        width,
        title: IN_MINUTES.includes(field)
          ? t('grid.inMinutes', { column: fieldLabel(kind, field) })
          : fieldLabel(kind, field),
        hint: textFor(`grid.hints.${kind}.${field}`),
        patterned: PATTERNED.includes(field),
        numeric: NUMERIC.test(field),
        list: LISTS.includes(field),
      })),
      cell(index, field) {
        const row = rows[index]
        const isOwnName = kind === 'modules' && field === 'name' && !row.unread?.name
        return {
          text: cellText(row, column(field), context),
          shown: summary?.(index, field),
          problem: problems.value.get(cellKey([kind, index, field]))?.[0],
          ...(isOwnName ? byName(draft, kind, row.id) : byName(draft, REFERS_TO[field], valueAt(row, field))),
        }
      },
      check: (cell) => reviewCell(draft, kind, cell),
      choices: (field) => choicesFor(draft, column(field), context),
      write: (cells) => drafts.edit((changing) => writeCells(changing, kind, cells, language())),
    }
  })
}
