import { shallowRef, watch } from 'vue'
import { callRatesSchema, type CallRates } from '../../../../shared/simulation/calls.ts'
import { canonicalJson } from '../../../../shared/canonical-json.ts'
import { listen, send } from '../../../api/client.ts'
import { attempt } from '../../../components/common/feedback.ts'

const section = 'callRates'

/** The rates that a scenario's users have set; undefined until they are loaded. */
export function useCallRates(scenarioId: () => string) {
  const rates = shallowRef<CallRates>()
  let latest = 0

  /** Its own saves come back this way too: they must not undo a later edit, or restart the simulation. */
  async function load(): Promise<void> {
    const turn = ++latest
    const stored = await send('sections-get', { section, scenarioId: scenarioId() })
    const loaded = callRatesSchema.safeParse(stored).data ?? {}
    if (turn === latest && canonicalJson(loaded) !== canonicalJson(rates.value)) rates.value = loaded
  }

  async function save(value: CallRates): Promise<void> {
    latest++
    rates.value = value
    await attempt(() => send('sections-set', { section, scenarioId: scenarioId(), value }))
  }

  watch(scenarioId, load, { immediate: true })
  listen('section-changed', (key) => key.section === section && key.scenarioId === scenarioId() && load())

  return { rates, save }
}
