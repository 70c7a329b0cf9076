// Release 1 kept call rates in a section of the settings. They are now part of the scenario, and the section is a
// view of them. It still holds what the scenario cannot: rates for a type that is gone, or that has no call length.
import type { SectionKey } from '../../shared/api/settings.ts'
import type { Draft } from '../../shared/editing/draft.ts'
import { callsPerHourSchema } from '../../shared/model/scenario.ts'
import { Refusal } from '../../shared/problem.ts'
import { hasCallLength, setRates } from '../../shared/rates/editing.ts'
import { callRatesSchema, type CallRates } from '../../shared/simulation/calls.ts'
import type { Store } from './store.ts'

const SECTION = 'callRates'

/** The scenario whose rates a key asks for, if it does. */
export const ratesAskedFor = (store: Store, { section, scenarioId, date }: SectionKey): string | undefined =>
  section === SECTION && !date ? store.scenarios.list().find(({ id }) => id === scenarioId)?.id : undefined

export function ratesSection(store: Store, scenarioId: string): unknown {
  const stored = store.settings.section({ section: SECTION, scenarioId })
  const own = store.scenarios
    .get(scenarioId)
    .draft.modules.flatMap(({ id, callsPerHour }) => (callsPerHour ? [[id, callsPerHour]] : []))
  return own.length ? { ...callRatesSchema.safeParse(stored).data, ...Object.fromEntries(own) } : stored
}

/** The draft with these rates in place of its own, and the rates that it could not take. */
export function withRates(before: Draft, rates: CallRates): { draft: Draft; rest: CallRates } {
  const draft = structuredClone(before)
  const rest = new Map(Object.entries(rates))
  for (const module of draft.modules) {
    const hourly = callsPerHourSchema.safeParse(rest.get(module.id)).data
    const fits = hourly && (hasCallLength(draft, module) || !hourly.some(Boolean))
    if (fits) rest.delete(module.id)
    if (!fits || String(hourly) !== String(module.callsPerHour))
      setRates(module, { callsPerHour: fits ? hourly : undefined })
  }
  return { draft, rest: Object.fromEntries(rest) }
}

/** Moves stored rates into each scenario that has none of its own. It then plans as before, so its plans still stand. */
export function carryOverRates(store: Store): void {
  for (const scenarioId of store.settings.scenariosWith(SECTION)) {
    try {
      const key = { section: SECTION, scenarioId }
      const rates = callRatesSchema.safeParse(store.settings.section(key)).data ?? {}
      const before = store.scenarios.get(scenarioId).draft
      if (before.planFor === 'calls' || before.modules.some(({ callsPerHour }) => callsPerHour)) continue
      const { draft, rest } = withRates(before, rates)
      if (Object.keys(rest).length === Object.keys(rates).length) continue
      store.transaction(() => {
        store.scenarios.restate(scenarioId, draft)
        store.settings.setSection(key, rest)
      })
    } catch (thrown) {
      // One unreadable scenario must not keep the others shut. Opening it says what is wrong.
      if (!(thrown instanceof Refusal)) throw thrown
    }
  }
}
