// Who refers to whom by id, so that renaming and deleting leave nothing dangling unannounced.
import { isRecord } from '../model/shape-problems.ts'
import { rowsOf, type Draft, type DraftRow, type Kind } from './draft.ts'

interface Reference {
  owner: Kind
  /** It holds an id, a list of ids, or a table keyed by id. */
  field: string
  /** Dropping it would quietly change the work, so it outlives its target and shows as a problem. */
  essential?: true
}

const REFERENCES: Record<Kind, Reference[]> = {
  tasks: [],
  robots: [{ owner: 'tasks', field: 'robot' }],
  modules: [
    { owner: 'tasks', field: 'module', essential: true },
    { owner: 'robots', field: 'fits' },
    { owner: 'modules', field: 'excludes' },
  ],
  stations: [
    { owner: 'tasks', field: 'workload' },
    { owner: 'robots', field: 'station' },
  ],
  locations: [
    { owner: 'tasks', field: 'stops', essential: true },
    { owner: 'stations', field: 'location' },
  ],
}

function idsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  if (Array.isArray(value)) return value
  return isRecord(value) ? Object.keys(value) : []
}

/** What becomes of an id: another, itself, or nothing. */
type IdMapping = (id: string) => string[]

function rewritten(value: unknown, mapId: IdMapping): unknown {
  if (!isRecord(value)) return typeof value === 'string' ? mapId(value)[0] : idsIn(value).flatMap(mapId)
  return Object.fromEntries(
    Object.entries(value).flatMap(([id, entry]) => mapId(id).map((key) => [key, entry])),
  )
}

const holders = (draft: Draft, { owner, field }: Reference, ids: ReadonlySet<string>) =>
  rowsOf(draft, owner).filter((row) => idsIn(Reflect.get(row, field)).some((id) => ids.has(id)))

function rewrite(draft: Draft, references: Reference[], ids: ReadonlySet<string>, mapId: IdMapping): void {
  for (const reference of references) {
    for (const row of holders(draft, reference, ids)) {
      const value = rewritten(Reflect.get(row, reference.field), mapId)
      if (value === undefined) Reflect.deleteProperty(row, reference.field)
      else Reflect.set(row, reference.field, value)
    }
  }
}

/** Points every mention of an old id to its new one, in place. */
export function carryReferences(draft: Draft, kind: Kind, renames: ReadonlyMap<string, string>): void {
  const renamed = (id: string) => renames.get(id) ?? id
  rewrite(draft, REFERENCES[kind], new Set(renames.keys()), (id) => [renamed(id)])
  if (kind !== 'locations') return
  for (const link of draft.site?.links ?? []) [link.from, link.to] = [renamed(link.from), renamed(link.to)]
}

/** Changes an id in place, and every mention of it. `to` must not be taken. */
export function rename(draft: Draft, kind: Kind, from: string, to: string): void {
  for (const row of rowsOf(draft, kind)) if (row.id === from) row.id = to
  carryReferences(draft, kind, new Map([[from, to]]))
}

/** Deletes things in place, with their links and every mention that is not essential. */
export function remove(draft: Draft, kind: Kind, ids: readonly string[]): void {
  const gone = new Set(ids)
  const stays = ({ id }: { id: string }) => !gone.has(id)
  if (kind !== 'locations') Reflect.set(draft, kind, rowsOf(draft, kind).filter(stays))
  else if (draft.site) {
    draft.site.locations = draft.site.locations.filter(stays)
    draft.site.links = draft.site.links.filter(({ from, to }) => !gone.has(from) && !gone.has(to))
  }
  const dispensable = REFERENCES[kind].filter(({ essential }) => !essential)
  rewrite(draft, dispensable, gone, (id) => (gone.has(id) ? [] : [id]))
}

export interface Use extends Reference {
  users: DraftRow[]
}

/** What would miss these things if they were deleted together. */
export function usesOf(draft: Draft, kind: Kind, ids: readonly string[]): Use[] {
  const gone = new Set(ids)
  return REFERENCES[kind].flatMap((reference) => {
    const rows = holders(draft, reference, gone).filter(({ id }) => reference.owner !== kind || !gone.has(id))
    return rows.length > 0 ? { ...reference, users: rows } : []
  })
}
