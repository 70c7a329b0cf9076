import { canonicalJson } from '../canonical-json.ts'
import { labelOf, type FloorPlan, type Link, type Wall } from '../model/scenario.ts'
import { fieldsOf, valueAt } from '../cells/fields.ts'
import { SHEET_COLUMNS, SHEET_KINDS, type SheetKind } from '../cells/sheets.ts'
import { rowsOf, type Draft } from './draft.ts'

export interface FieldChange {
  field: string
  /** Text that could not be read stands in for the value. */
  before: unknown
  after: unknown
}

/** Floor plans have no sheet, since a workbook cannot hold them. */
export type DraftPart = SheetKind | 'floorPlans'

export interface Difference {
  part: DraftPart
  label: string
  change: 'added' | 'removed' | 'changed'
  fields: FieldChange[]
}

interface Entry {
  key: string
  label: string
  fields: object
}

function fieldChanges(before: object, after: object): FieldChange[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .map((field) => ({ field, before: Reflect.get(before, field), after: Reflect.get(after, field) }))
    .filter((pair) => pair.before !== pair.after && canonicalJson(pair.before) !== canonicalJson(pair.after))
}

/** Pairs off the entries that agree on `keyOf`, in order, and hands back those left over on each side. */
function pairBy(before: Entry[], after: Entry[], keyOf: (entry: Entry) => string) {
  const waiting = Map.groupBy(before, keyOf)
  const pairs: [Entry, Entry][] = []
  const added: Entry[] = []
  for (const entry of after) {
    const partner = waiting.get(keyOf(entry))?.shift()
    if (partner) pairs.push([partner, entry])
    else added.push(entry)
  }
  return { pairs, added, removed: [...waiting.values()].flat() }
}

function compare(part: DraftPart, before: Entry[], after: Entry[]): Difference[] {
  const kept = pairBy(before, after, ({ key }) => key)
  // What differs in nothing but its id was renamed, not replaced.
  const renamed = pairBy(kept.removed, kept.added, ({ fields }) => canonicalJson({ ...fields, id: '' }))
  const changed = [...kept.pairs, ...renamed.pairs].flatMap(([old, { label, fields: now }]) => {
    const fields = fieldChanges(old.fields, now)
    return fields.length > 0 ? { part, label, change: 'changed' as const, fields } : []
  })
  const whole = (change: Difference['change'], entries: Entry[]) =>
    entries.map(({ label }) => ({ part, label, change, fields: [] }))
  return [...whole('added', renamed.added), ...whole('removed', renamed.removed), ...changed]
}

const linkEntry = (link: Link): Entry => ({
  key: JSON.stringify([link.from, link.to]),
  label: `${link.from} ${link.oneWay ? '→' : '↔'} ${link.to}`,
  fields: link,
})

const wallEntry = (wall: Wall): Entry => ({ key: canonicalJson(wall), label: wall.floor, fields: wall })

/** The picture itself is too large to show as a value. */
const floorPlanEntry = (plan: FloorPlan): Entry => ({
  key: canonicalJson(plan),
  label: `${plan.floor} (${Math.round(plan.width)} × ${Math.round(plan.height)} m)`,
  fields: plan,
})

function entriesOf(draft: Draft, part: DraftPart): Entry[] {
  const { site } = draft
  if (part === 'links') return site?.links.map(linkEntry) ?? []
  if (part === 'walls') return site?.walls?.map(wallEntry) ?? []
  if (part === 'floorPlans') return site?.floorPlans?.map(floorPlanEntry) ?? []
  if (part === 'settings') {
    const settings = SHEET_COLUMNS.settings.filter(({ field }) => field !== '$schema')
    const fields = Object.fromEntries(settings.map(({ field }) => [field, valueAt(draft, field)]))
    return [{ key: '', label: '', fields }]
  }
  return rowsOf(draft, part).map(({ unread, ...row }) => ({
    key: row.id,
    label: labelOf(row),
    fields: { ...fieldsOf(row), ...unread },
  }))
}

/** What changed from one state of a scenario to another. The order of rows is no difference. */
export const differences = (before: Draft, after: Draft): Difference[] =>
  [...SHEET_KINDS, 'floorPlans' as const].flatMap((part) =>
    compare(part, entriesOf(before, part), entriesOf(after, part)),
  )
