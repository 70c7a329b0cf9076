// Whole rows of a draft's tables, changed in place. Rows go by position, since a draft's ids may repeat.
import type { TableKind } from '../cells/columns.ts'
import { idMaker, rowsOf, type Draft, type DraftRow } from './draft.ts'
import { nextIds } from './cells.ts'
import { usualFields } from './defaults.ts'
import { remove } from './references.ts'

export function addRow(draft: Draft, kind: TableKind, fields: object = {}): void {
  rowsOf(draft, kind).push({ id: nextIds(draft, kind)(), ...usualFields(draft, kind), ...fields })
}

/** The copies follow the last of their originals, each with an id of its own. */
export function duplicateRows(draft: Draft, kind: TableKind, indexes: readonly number[]): void {
  const rows = rowsOf(draft, kind)
  const next = idMaker(rows.map(({ id }) => id))
  const copies = indexes.map((index): DraftRow => ({
    ...JSON.parse(JSON.stringify(rows[index])),
    id: next(rows[index].id),
  }))
  rows.splice(Math.max(...indexes) + 1, 0, ...copies)
}

/** The ids that no row would have once these are deleted. */
export function idsLost(draft: Draft, kind: TableKind, indexes: readonly number[]): string[] {
  const [rows, gone] = [rowsOf(draft, kind), new Set(indexes)]
  const kept = new Set(rows.filter((_, index) => !gone.has(index)).map(({ id }) => id))
  return indexes.map((index) => rows[index].id).filter((id) => !kept.has(id))
}

export function deleteRows(draft: Draft, kind: TableKind, indexes: readonly number[]): void {
  const [lost, gone] = [idsLost(draft, kind, indexes), new Set(indexes)]
  Reflect.set(
    draft,
    kind,
    rowsOf(draft, kind).filter((_, index) => !gone.has(index)),
  )
  remove(draft, kind, lost)
}
