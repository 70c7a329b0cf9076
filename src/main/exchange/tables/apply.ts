// Puts what tables hold into a draft.
import { rowsOf, type Draft } from '../../../shared/editing/draft.ts'
import { message } from '../../../shared/messages/index.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import type { Wall } from '../../../shared/model/scenario.ts'
import { refuse, type Path } from '../../../shared/problem.ts'
import { Directory, usualModule, type Named } from '../../../shared/cells/directory.ts'
import { fieldAt, setValueAt } from '../../../shared/cells/fields.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import { SHEET_KINDS, type SheetKind } from '../../../shared/cells/sheets.ts'
import { readRoster } from '../roster/read-roster.ts'
import type { RosterContext } from '../roster/run.ts'
import { placeOf } from '../sheets/sheet.ts'
import type { Entry, Table } from './table.ts'

type Item = Record<string, unknown>

export interface Applied {
  draft: Draft
  /** By `pathKey`, the row that each imported thing came from. */
  origins: Map<string, Entry>
}

const MOST_ROWS: Record<SheetKind, number> = { ...LIMITS, walls: LIMITS.links, settings: 1 }
const isOnSite = (kind: SheetKind) => kind === 'locations' || kind === 'links' || kind === 'walls'
const hasIds = (kind: SheetKind) => kind !== 'links' && kind !== 'walls' && kind !== 'settings'

/** The thing that a path leads into, and its field. */
export function pathKey(path: Path): { key: string; field: string } {
  const inner = path[0] === 'site' ? path.slice(1) : path
  if (inner.length < 2) return { key: 'settings/0', field: String(inner[0]) }
  return { key: inner.slice(0, 2).join('/'), field: String(fieldAt(inner.slice(2))) }
}

function withItems(draft: Draft, kind: SheetKind, items: object[]): Draft {
  if (kind === 'settings') {
    const { chaining, ...rest } = { ...draft, ...items[0] }
    return chaining ? { ...rest, chaining } : rest
  }
  if (!isOnSite(kind)) return { ...draft, [kind]: items }
  return { ...draft, site: { locations: [], links: [], ...draft.site, [kind]: items } }
}

function itemsOf(draft: Draft, kind: SheetKind): object[] {
  if (kind === 'settings') return []
  return (isOnSite(kind) ? draft.site?.[kind] : draft[kind]) ?? []
}

export const wallFields = ({ floor, from, to }: Wall): Item => ({
  floor,
  x1: from[0],
  y1: from[1],
  x2: to[0],
  y2: to[1],
})

function itemOf(kind: SheetKind, { fields, unread }: Entry, before: Item = {}): Item {
  if (kind === 'walls')
    return { floor: fields.floor, from: [fields.x1, fields.y1], to: [fields.x2, fields.y2] }
  const stillUnread = Object.entries(before.unread ?? {}).filter(([field]) => !(field in fields))
  const kept = [...stillUnread, ...(isOnSite(kind) || kind === 'settings' ? [] : Object.entries(unread))]
  const item = { ...before }
  for (const [field, value] of Object.entries(fields)) setValueAt(item, field, value)
  setValueAt(item, 'unread', kept.length ? Object.fromEntries(kept) : undefined)
  return item
}

/** A table that says “Delivery” for the scenario's “delivery” means that one, and others refer to it. */
function keepIds(named: Named[], existing: Named[], kind: SheetKind): Named[] {
  const known = new Directory(
    existing.map(({ id }) => ({ id })),
    kind === 'modules' ? usualModule : undefined,
  )
  const taken = new Set(named.map(({ id }) => id))
  return named.map((thing) => {
    const [id, other] = known.find(thing.id)
    if (id === undefined || other !== undefined || taken.has(id)) return thing
    taken.add(id)
    return { ...thing, id }
  })
}

function identify(base: Draft, kind: SheetKind, tables: Table[], merge: boolean): Named[] {
  if (!hasIds(kind)) return []
  const existing = rowsOf(base, kind)
  const named = tables.reduce<Named[]>((found, table) => {
    const taken = [...(merge ? existing : []), ...found].map(({ id }) => id)
    return found.concat(table.identities(cellContext({}), taken))
  }, [])
  return keepIds(named, existing, kind)
}

function checkCount(kind: SheetKind, tables: Table[]): void {
  if (tables.reduce((count, { rows }) => count + rows.length, 0) <= MOST_ROWS[kind]) return
  refuse(message('import.tooManyRows', { most: MOST_ROWS[kind] }), { place: placeOf(tables[0].layout.sheet) })
}

/** The draft with the ids and names that it will have, for cells to refer to. */
export function outline(base: Draft, tables: Table[], merge: boolean): Draft {
  return [...Map.groupBy(tables, ({ kind }) => kind)].reduce((draft, [kind, own]) => {
    checkCount(kind, own)
    const named = kind === 'tasks' ? [] : identify(base, kind, own, merge)
    return named.length ? withItems(draft, kind, [...(merge ? itemsOf(base, kind) : []), ...named]) : draft
  }, base)
}

/** A table with no rows leaves its kind as it is. */
export function applyTables(
  base: Draft,
  tables: Table[],
  referents: Draft,
  merge: boolean,
  file: Pick<RosterContext, 'sheetNames' | 'moduleIds'>,
): Applied {
  const context = cellContext(referents)
  const origins = new Map<string, Entry>()
  let draft = base
  for (const kind of SHEET_KINDS) {
    const own = tables.filter((table) => table.kind === kind)
    if (own.length === 0) continue
    const kept = merge ? base.tasks : []
    const entries =
      kind === 'tasks'
        ? readRoster(own, { ...file, context }, kept)
        : own.flatMap((table) => table.rows.map((row) => table.read(row, context)))
    const named =
      kind === 'tasks'
        ? keepIds(
            entries.map(({ fields }) => ({ id: String(fields.id) })),
            kept,
            kind,
          )
        : identify(base, kind, own, merge)
    const items = ((merge && hasIds(kind)) || entries.length === 0 ? [...itemsOf(base, kind)] : []) as Item[]
    const places = new Map(items.map(({ id }, index) => [id, index]))
    entries.forEach((entry, at) => {
      const id = named[at]?.id
      entry.fields = Object.assign({ id }, entry.fields, named[at])
      const index = places.get(id) ?? items.length
      places.delete(id)
      items[index] = itemOf(kind, entry, items[index])
      origins.set(`${kind}/${index}`, entry)
    })
    draft = withItems(draft, kind, items)
  }
  return { draft, origins }
}
