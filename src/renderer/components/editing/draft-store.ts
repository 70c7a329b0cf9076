import { useEventListener, useTimeoutFn } from '@vueuse/core'
import { produce } from 'immer'
import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import type { RevisionSummary } from '../../../shared/api/scenarios.ts'
import { EMPTY_DRAFT, type Draft } from '../../../shared/editing/draft.ts'
import { reviewDraft } from '../../../shared/editing/review.ts'
import { keepWorkable } from '../../../shared/editing/set-up.ts'
import { compileDay } from '../../../shared/model/day.ts'
import { versionOf, type Scenario } from '../../../shared/model/scenario.ts'
import { connected, listen, send } from '../../api/client.ts'
import { attempt, notify } from '../common/feedback.ts'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { useChecker } from './checker.ts'
import { asError, DraftSession, type Recipe } from './draft-session.ts'

/** The whole draft is checked once editing pauses, so that the check never competes with showing an edit. */
const CHECK_DELAY_MS = 100

/** It began without a fleet or a roster, and has not been planned yet. The newest revision comes first. */
function isBeingSetUp(revisions: RevisionSummary[]): boolean {
  const { robots = 0, tasks = 0 } = revisions.at(-1)?.counts ?? {}
  return (robots === 0 || tasks === 0) && !revisions.some(({ cause }) => cause === 'optimised')
}

/** The open scenario's draft, shared by every screen that edits it. */
export const useDraftStore = defineStore('draft', () => {
  const workspace = useWorkspace()
  // A session outlives a switch of scenario, so that edits which could not be saved yet are not dropped.
  const sessions = shallowReactive(new Map<string, DraftSession>())
  const session = computed(() => sessions.get(workspace.scenarioId ?? ''))
  const loadFailure = shallowRef<Error>()
  const beingSetUp = shallowReactive(new Set<string>())
  const isNew = computed(() => beingSetUp.has(workspace.scenarioId ?? ''))
  let loading = Promise.resolve()

  async function load(id: string): Promise<void> {
    loadFailure.value = undefined
    try {
      if (sessions.has(id)) return void (await sessions.get(id)?.follow())
      const [record, revisions] = await Promise.all([
        send('scenarios-get', { id }),
        send('revisions-list', { scenarioId: id }),
      ])
      if (isBeingSetUp(revisions)) beingSetUp.add(id)
      if (!sessions.has(id)) sessions.set(id, new DraftSession(record, send))
    } catch (failure) {
      loadFailure.value = asError(failure)
    }
  }

  function reload(): void {
    if (workspace.scenarioId) loading = load(workspace.scenarioId)
  }

  watch(() => workspace.scenarioId, reload, { immediate: true, flush: 'sync' })
  watch(connected, (back) => back && reload())
  listen('scenario-changed', async ({ scenario, origin }) => {
    const open = session.value
    if (!open || scenario.id !== workspace.scenarioId || origin === open.origin) return
    if (await attempt(() => open.follow(scenario))) notify(t('editing.followed'))
  })
  listen('run-ended', ({ job }) => beingSetUp.delete(job.scenarioId))
  useEventListener('beforeunload', (event) => {
    if ([...sessions.values()].some(({ state }) => state.value !== 'saved')) event.preventDefault()
  })

  const draft = computed(() => session.value?.draft.value ?? EMPTY_DRAFT)
  const scenario = computed(() => session.value && reviewDraft(draft.value).scenario)

  /** What follows from an edit is part of it, and is undone with it. */
  function edit(recipe: Recipe): void {
    const before = draft.value
    const edited: Draft = produce(before, recipe)
    if (edited === before) return
    const after = produce(edited, (changing) => {
      if (isNew.value) keepWorkable(before, changing)
      changing.version = versionOf({ ...edited, chaining: changing.chaining } as Scenario)
    })
    session.value?.edit(() => after)
    if (after.stations.length > edited.stations.length) notify(t('editing.stationAdded'))
  }

  const checker = useChecker()
  const checkNow = () => session.value && checker.ask({ draft: draft.value, date: workspace.date })
  const pause = useTimeoutFn(checkNow, CHECK_DELAY_MS, { immediate: false })
  watch(session, checker.forget, { flush: 'sync' })
  watch([session, () => workspace.date, draft], ([open, date], [openBefore, dateBefore]) =>
    open === openBefore && date === dateBefore ? pause.start() : checkNow(),
  )

  return {
    session,
    loadFailure,
    reload,
    draft,
    /** The last check, with the draft that it describes. It lags behind an edit, and is absent at first. */
    checked: checker.latest,
    problems: computed(() => checker.latest.value?.problems ?? []),
    /** The draft as it is this instant, or undefined while it has errors or is loading. */
    scenario,
    /** Its day on the planning date. */
    day: computed(() => scenario.value && compileDay(scenario.value, workspace.date)),
    /** Whether it is still on its way to a first plan. */
    isNew,
    edit,
    /** Stores every edit now, and says whether that worked. */
    async flush(): Promise<boolean> {
      await loading
      await session.value?.flush()
      return session.value?.state.value === 'saved'
    },
  }
})
