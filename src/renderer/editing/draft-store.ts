import { useEventListener, useTimeoutFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import { EMPTY_DRAFT, type Draft } from '../../shared/editing/draft.ts'
import { reviewDay, reviewDraft } from '../../shared/editing/review.ts'
import type { Validation } from '../../shared/model/validate.ts'
import { isError } from '../../shared/problem.ts'
import { connected, listen, send } from '../api/client.ts'
import { attempt, notify } from '../common/feedback.ts'
import { t } from '../i18n.ts'
import { useWorkspace } from '../shell/workspace.ts'
import { DraftSession, type Recipe } from './draft-session.ts'

/** The whole draft is checked once typing pauses, so that an edit never waits for the check. */
const CHECK_DELAY_MS = 200

const reviews = new WeakMap<Draft, Validation>()

function reviewed(draft: Draft): Validation {
  const review = reviews.get(draft) ?? reviewDraft(draft)
  reviews.set(draft, review)
  return review
}

/** The open scenario's draft, shared by every screen that edits it. */
export const useDraftStore = defineStore('draft', () => {
  const workspace = useWorkspace()
  // A session outlives a switch of scenario, so that edits which could not be saved yet are not dropped.
  const sessions = shallowReactive(new Map<string, DraftSession>())
  const session = computed(() => sessions.get(workspace.scenarioId ?? ''))
  const loadFailure = shallowRef<Error>()
  let loading = Promise.resolve()

  async function load(id: string): Promise<void> {
    loadFailure.value = undefined
    try {
      if (sessions.has(id)) return void (await sessions.get(id)?.follow())
      const record = await send('scenarios-get', { id })
      if (!sessions.has(id)) sessions.set(id, new DraftSession(record, send))
    } catch (failure) {
      loadFailure.value = failure instanceof Error ? failure : new Error(String(failure))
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
  useEventListener('beforeunload', (event) => {
    if ([...sessions.values()].some(({ state }) => state.value !== 'saved')) event.preventDefault()
  })

  const draft = computed(() => session.value?.draft.value ?? EMPTY_DRAFT)
  /** The draft that `problems` and `day` describe. */
  const checked = shallowRef(draft.value)
  const catchUp = () => (checked.value = draft.value)
  watch(session, catchUp, { flush: 'sync' })
  const pause = useTimeoutFn(catchUp, CHECK_DELAY_MS, { immediate: false })
  watch(draft, () => pause.start())
  useEventListener('keydown', () => pause.isPending.value && pause.start())
  const onDate = computed(() => reviewDay(checked.value, reviewed(checked.value), workspace.date))
  const problems = computed(() => {
    const all = [...reviewed(checked.value).problems, ...onDate.value.shortages]
    return [...all.filter(isError), ...all.filter((problem) => !isError(problem))]
  })

  return {
    session,
    loadFailure,
    reload,
    draft,
    checked,
    problems,
    /** The planning date's day, without any tasks that have errors. */
    day: computed(() => onDate.value.day),
    /** The draft as it is this instant, or undefined while it has errors or is loading. */
    scenario: computed(() => session.value && reviewed(draft.value).scenario),
    edit: (recipe: Recipe): void => session.value?.edit(recipe),
    /** Stores every edit now, and says whether that worked. */
    async flush(): Promise<boolean> {
      await loading
      await session.value?.flush()
      return session.value?.state.value === 'saved'
    },
  }
})
