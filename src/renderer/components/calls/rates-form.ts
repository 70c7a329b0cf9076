// What the dialog for calls holds until it is saved.
import { sum } from '../../../shared/collections.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { hasRates, type ModuleRates } from '../../../shared/model/call-rates.ts'
import type { Day } from '../../../shared/model/day.ts'
import { hasCallLength, setRates, SHAPES, spread, USUAL_CALL_MINUTES } from '../../../shared/rates/editing.ts'
import type { RateProposal } from '../../../shared/rates/learning.ts'
import { assumedCalls } from '../../../shared/simulation/calls.ts'

export interface RatesRow extends ModuleRates {
  id: string
  callsPerHour: number[]
  /** Only where it was typed here. */
  callMinutes?: number
}

/** A ward with no rates yet is offered assumed ones, by day. */
export function rowsFor(draft: Draft, day?: Day): RatesRow[] {
  const isNew = !draft.modules.some(({ callsPerHour }) => callsPerHour)
  return draft.modules.map(({ id, callsPerHour, weekendCallsPerHour }) => {
    const type = isNew ? day?.moduleById.get(id) : undefined
    const offered = spread(day && type ? assumedCalls(day, type) : 0, SHAPES.daytime)
    return { id, callsPerHour: callsPerHour ?? offered, weekendCallsPerHour }
  })
}

/** A type with neither calls nor a call length is not in use, and is given no rates. */
export const proposedRows = (draft: Draft, { modules }: RateProposal): RatesRow[] =>
  modules
    .filter(({ id, calls }) =>
      draft.modules.some((module) => module.id === id && (calls > 0 || hasCallLength(draft, module))),
    )
    .map(({ calls, ...row }) => row)

export const callsADay = (hourly: readonly number[]): number => Number(sum(hourly).toFixed(1))

/** Changes the draft in place. Calls need a length, so a type that has none is given the usual one. */
export function writeRows(draft: Draft, rows: readonly RatesRow[]): void {
  for (const module of draft.modules) {
    const row = rows.find(({ id }) => id === module.id)
    if (!row) continue
    const isSame = (field: keyof ModuleRates) => String(row[field]) === String(module[field])
    if (!isSame('callsPerHour') || !isSame('weekendCallsPerHour')) setRates(module, row)
    if (row.callMinutes !== undefined) module.callMinutes = row.callMinutes
    if (hasRates(row) && !hasCallLength(draft, module)) module.callMinutes = USUAL_CALL_MINUTES
  }
}
