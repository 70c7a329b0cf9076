// A scenario as it stands while someone works on it: rows may be half filled in, and may hold text that
// could not be read. Every scenario is a draft, and a draft without errors is a scenario.
import type { TableKind } from '../cells/columns.ts'
import { SCENARIO_FORMAT } from '../model/scenario.ts'
import type { Battery, Module, Robot, Scenario, Station, Task } from '../model/scenario.ts'

export interface DraftRow {
  id: string
  name?: string
  /** What was typed into cells that could not be read, by field. It stays until it is corrected. */
  unread?: Record<string, string>
}

export type Repeat = NonNullable<Task['repeat']>

export interface DraftTask extends DraftRow, Partial<Omit<Task, 'id' | 'workload'>> {
  /** In the table by station, text that could not be read stands in its own place. */
  workload?: number | Record<string, number | string>
}

export type DraftRobot = DraftRow & Partial<Omit<Robot, 'battery'>> & { battery?: Partial<Battery> }
export type DraftModule = DraftRow & Partial<Module>
export type DraftStation = DraftRow & Partial<Station>

export interface Draft extends Omit<Scenario, TableKind> {
  tasks: DraftTask[]
  robots: DraftRobot[]
  modules: DraftModule[]
  stations: DraftStation[]
}

export const EMPTY_DRAFT: Draft = {
  format: SCENARIO_FORMAT,
  version: 1,
  modules: [],
  stations: [],
  robots: [],
  tasks: [],
}

/** Whatever has an id. */
export type Kind = TableKind | 'locations'

export const rowsOf = (draft: Draft, kind: Kind): DraftRow[] =>
  kind === 'locations' ? (draft.site?.locations ?? []) : draft[kind]

/** Hands out ids that are not taken yet, counting on from a model: `R07` gives `R08`, `meds` gives `meds-2`. */
export function idMaker(taken: Iterable<string>): (model: string) => string {
  const used = new Set(taken)
  const reached = new Map<string, number>()
  return (model) => {
    const [, stem = `${model}-`, digits = '1'] = /^(.*?)(\d{1,9})$/s.exec(model) ?? []
    let number = reached.get(model) ?? Number(digits)
    let id = model
    while (used.has(id)) id = stem + String(++number).padStart(digits.length, '0')
    reached.set(model, number)
    used.add(id)
    return id
  }
}
