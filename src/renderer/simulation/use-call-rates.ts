import { shallowRef, watch } from 'vue'
import { callRatesSchema, type CallRates } from '../../shared/api/settings.ts'
import { listen, send } from '../api/client.ts'
import { attempt } from '../common/feedback.ts'

const section = 'callRates'

/** The rates that a scenario's users have set; undefined until they are loaded. */
export function useCallRates(scenarioId: () => string) {
  const rates = shallowRef<CallRates>()

  async function load(): Promise<void> {
    const stored = await send('sections-get', { section, scenarioId: scenarioId() })
    rates.value = callRatesSchema.safeParse(stored).data ?? {}
  }

  async function save(value: CallRates): Promise<void> {
    rates.value = value
    await attempt(() => send('sections-set', { section, scenarioId: scenarioId(), value }))
  }

  watch(scenarioId, load, { immediate: true })
  listen('section-changed', (key) => key.section === section && key.scenarioId === scenarioId() && load())

  return { rates, save }
}
