import { useIntervalFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { ScenarioSummary } from '../../shared/api/scenarios.ts'
import { momentAt } from '../../shared/model/instants.ts'
import { dateSchema, type Scenario } from '../../shared/model/scenario.ts'
import { connected, listen, send } from '../api/client.ts'
import { attempt } from '../components/common/feedback.ts'
import { useSettings } from './settings.ts'

const DATE_SECTION = { section: 'planningDate' }

async function latestValid(id: string): Promise<Scenario | undefined> {
  const { draft, valid } = await send('scenarios-get', { id })
  // Main has validated it.
  if (valid) return draft as Scenario
  const [newest] = await send('revisions-list', { scenarioId: id })
  return newest && (await send('revisions-get', { id: newest.id })).scenario
}

/** What every screen works on: one scenario and one planning date. */
export const useWorkspace = defineStore('workspace', () => {
  const settings = useSettings()
  /** Archived ones too, the latest edited first. */
  const scenarios = shallowRef<ScenarioSummary[]>([])
  const scenarioId = ref<string>()
  /** As last saved without errors. */
  const scenario = shallowRef<Scenario>()
  const summary = computed(() => scenarios.value.find(({ id }) => id === scenarioId.value))
  const name = computed(() => summary.value?.name ?? '')

  const now = ref(Date.now())
  useIntervalFn(() => (now.value = Date.now()), 10_000)
  const today = computed(() => momentAt(scenario.value ?? {}, now.value).date)
  const chosenDate = ref<string>()
  /** Follows today until another is chosen. */
  const date = computed({
    get: () => chosenDate.value ?? today.value,
    set(value) {
      chosenDate.value = value === today.value ? undefined : value
      void attempt(() => send('sections-set', { ...DATE_SECTION, value }))
    },
  })

  let wantedId: string | undefined
  let latestRequest = 0

  /** The id and the content change together, and a slow answer never overtakes a later one. */
  async function show(id: string | undefined): Promise<void> {
    const request = ++latestRequest
    wantedId = id
    const content = id === undefined ? undefined : await latestValid(id)
    if (request !== latestRequest) return
    scenarioId.value = id
    scenario.value = content
  }

  async function open(id: string | undefined): Promise<void> {
    scenarios.value = await send('scenarios-list')
    await show(id)
    await settings.update({ scenarioId: id ?? null })
  }

  async function resume(id: string | null | undefined): Promise<void> {
    scenarios.value = await send('scenarios-list')
    const active = scenarios.value.filter(({ archived }) => !archived)
    await show((active.find((candidate) => candidate.id === id) ?? active.at(0))?.id)
  }

  async function load(): Promise<void> {
    const [stored] = await Promise.all([
      send('sections-get', DATE_SECTION),
      resume(settings.values.scenarioId),
    ])
    const remembered = dateSchema.safeParse(stored).data
    // Nobody means to plan a day that has passed since they left.
    if (remembered && remembered > today.value) chosenDate.value = remembered
  }

  listen('scenario-changed', ({ scenario: changed }) => {
    const before = scenarios.value.find(({ id }) => id === changed.id)
    const others = scenarios.value.filter((other) => other !== before)
    scenarios.value = [changed, ...others].sort((a, b) => b.updatedAt - a.updatedAt)
    const edited = changed.valid && changed.fingerprint !== before?.fingerprint
    if (changed.id === wantedId && edited) void attempt(() => show(changed.id))
  })
  watch(connected, (back) => back && wantedId && attempt(() => resume(wantedId)))
  watch(today, (day, before) => {
    if (day > before && chosenDate.value && chosenDate.value <= day) chosenDate.value = undefined
  })

  return { scenarios, scenarioId, scenario, summary, name, today, date, open, resume, load }
})
