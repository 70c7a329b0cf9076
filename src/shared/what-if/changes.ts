// A fleet that is being thought about is the present one with a list of changes.
import { canonicalJson } from '../canonical-json.ts'
import { required } from '../collections.ts'
import { idMaker, type Draft } from '../editing/draft.ts'
import { remove } from '../editing/references.ts'
import type { Robot, Scenario } from '../model/scenario.ts'

export interface Change {
  change: 'add' | 'remove'
  kind: 'robot' | 'module' | 'dock'
  /** Of the robot copied or removed, the module type or the station. */
  id: string
}

export const addition = (kind: Change['kind'], id: string): Change => ({ change: 'add', kind, id })
export const removal = (kind: Change['kind'], id: string): Change => ({ change: 'remove', kind, id })

export const keyOf = ({ change, kind, id }: Change): string => `${change} ${kind} ${id}`

/** Robots are of one kind if they differ in nothing but id and name. */
export function robotKinds(robots: readonly Robot[]): Robot[][] {
  const kindOf = ({ id: _id, name: _name, fits, ...rest }: Robot) =>
    canonicalJson({ ...rest, fits: fits?.toSorted() })
  return [...Map.groupBy(robots, kindOf).values()]
}

/** Changes the draft in place. Tasks that were pinned to a removed robot may go to any. */
export function makeChanges(draft: Draft, changes: readonly Change[]): void {
  const nextId = idMaker(draft.robots.map(({ id }) => id))
  const leaving: string[] = []
  for (const { change, kind, id } of changes) {
    const find = <Row extends { id: string }>(rows: Row[]): Row => required(rows.find((row) => row.id === id))
    const step = change === 'add' ? 1 : -1
    if (kind === 'module') find(draft.modules).stock = required(find(draft.modules).stock) + step
    else if (kind === 'dock') find(draft.stations).capacity = required(find(draft.stations).capacity) + step
    else if (change === 'remove') leaving.push(id)
    else {
      const { name: _name, ...model } = find(draft.robots)
      draft.robots.push({ ...JSON.parse(JSON.stringify(model)), id: nextId(id) })
    }
  }
  if (leaving.length > 0) remove(draft, 'robots', leaving)
}

export function withChanges(scenario: Scenario, changes: readonly Change[]): Scenario {
  const { site, ...rest } = scenario
  const changed = structuredClone(rest)
  makeChanges(changed, changes)
  return { ...changed, site }
}
