import type { SectionKey, settingsRequests } from '../../shared/api/settings.ts'
import { callRatesSchema } from '../../shared/simulation/calls.ts'
import { fingerprintOf } from '../store/packing.ts'
import { ratesAskedFor, ratesSection, withRates } from '../store/rates-section.ts'
import type { Context, Service } from './context.ts'

function setSection({ store, emit, now }: Context, key: SectionKey, value: unknown): void {
  const scenarioId = ratesAskedFor(store, key)
  const rates = callRatesSchema.safeParse(value ?? {}).data
  if (!scenarioId || !rates) return store.settings.setSection(key, value)

  const before = store.scenarios.get(scenarioId).draft
  const { draft, rest } = withRates(before, rates)
  const changes = fingerprintOf(draft) !== fingerprintOf(before)
  store.transaction(() => {
    store.settings.setSection(key, value && rest)
    if (changes) store.scenarios.save(scenarioId, draft, now())
  })
  if (changes) emit('scenario-changed', { scenario: store.scenarios.summary(scenarioId) })
}

export const settingsService: Service<typeof settingsRequests> = (context) => {
  const { store, emit } = context
  return {
    'settings-get': () => store.settings.get(),
    'settings-update': (changes) => {
      const settings = store.settings.update(changes)
      emit('settings-changed', settings)
      return settings
    },
    'sections-get': (key) => {
      const scenarioId = ratesAskedFor(store, key)
      return scenarioId ? ratesSection(store, scenarioId) : store.settings.section(key)
    },
    'sections-set': ({ value, ...key }) => {
      setSection(context, key, value)
      emit('section-changed', key)
      return null
    },
  }
}
