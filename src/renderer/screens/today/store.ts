import { useDocumentVisibility, useIntervalFn, useThrottleFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { ScenarioDate } from '../../../shared/api/contract.ts'
import type { Dispatch } from '../../../shared/api/dispatches.ts'
import type { DayRecords } from '../../../shared/api/operations.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import { frozenUntil } from '../../../shared/model/amendments.ts'
import { addDays } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import { evaluate, type Evaluation } from '../../../shared/timeline/evaluate.ts'
import { momentAt } from '../../../shared/model/instants.ts'
import { withCarryOver } from '../../../shared/operations/carry-over.ts'
import {
  tripsLateBack,
  pendingMarks,
  standingMarks,
  type StandingMark,
} from '../../../shared/operations/marks.ts'
import type { Trip } from '../../../shared/timeline/trip.ts'
import { connected, listen, send } from '../../api/client.ts'
import { askText, showFailure } from '../../components/common/feedback.ts'
import { t } from '../../i18n.ts'
import { useLink } from '../../stores/link.ts'
import { useSettings } from '../../stores/settings.ts'
import { useWorkspace } from '../../stores/workspace.ts'

/** A large linked fleet marks many trips a second. */
const RECORDS_EVERY_MS = 500

/** The day under way, as the Today screen and its dialogs see it. */
export interface Shift extends DayRecords {
  dispatch: Dispatch
  day: Day
  evaluation: Evaluation
  /** A minute of the day. */
  now: number
  standing: Map<string, StandingMark>
  lateBack: Map<string, Trip>
}

/** What the marks say that the plan does not yet allow for. */
export const pendingIn = ({ standing, evaluation, dispatch, now }: Shift) =>
  pendingMarks(standing, evaluation.robots, dispatch.amendments, now)

async function fetchDay(key: ScenarioDate) {
  const dispatch = await send('dispatches-current', key)
  return dispatch ? [{ dispatch, records: await send('records-get', key) }] : []
}

export const useToday = defineStore('today', () => {
  const workspace = useWorkspace()
  const settings = useSettings()
  const link = useLink()
  const operator = ref('')
  const state = ref<'loading' | 'ready' | 'failed'>('loading')

  // Read from the clock each time and never counted, so it is right after the PC has slept.
  const instant = ref(Date.now())
  useIntervalFn(() => (instant.value = Date.now()), 1000)
  const date = computed(() => momentAt(workspace.scenario ?? {}, instant.value).date)

  // A dispatch keeps the day's start that it was sent with, which the scenario may since have changed.
  const nearby = shallowRef<{ dispatch: Dispatch; records: DayRecords }[]>([])
  const running = computed(() =>
    nearby.value.find(({ dispatch }) => momentAt(dispatch.scenario, instant.value).date === dispatch.date),
  )
  const dispatch = computed(() => running.value?.dispatch)
  // Undefined rather than a new empty list, so that the day is not laid out again with every record.
  const carriedOver = computed(() =>
    running.value?.records.carriedOver.length ? running.value.records.carriedOver : undefined,
  )
  const planned = computed(() => {
    if (!dispatch.value) return undefined
    const day = dayOf(withCarryOver(dispatch.value, carriedOver.value ?? []))
    return { dispatch: dispatch.value, day, evaluation: evaluate(day, dispatch.value.plan) }
  })
  const minute = computed(() => momentAt(dispatch.value?.scenario ?? {}, instant.value).minute)

  const shift = computed((): Shift | undefined => {
    if (!planned.value || !running.value) return undefined
    const { dispatch, day, evaluation } = planned.value
    const { records } = running.value
    const now = Math.max(minute.value, frozenUntil(day, dispatch.amendments))
    const standing = standingMarks(records.marks, dispatch.plan)
    const lateBack = tripsLateBack(standing, evaluation.robots, dispatch.amendments, now, link.delays)
    return { ...planned.value, ...records, now, standing, lateBack }
  })

  let latestRequest = 0

  async function load(): Promise<void> {
    const request = ++latestRequest
    const { scenarioId } = workspace
    const keys = scenarioId ? [0, -1, 1].map((days) => ({ scenarioId, date: addDays(date.value, days) })) : []
    try {
      const days = (await Promise.all(keys.map(fetchDay))).flat()
      if (request !== latestRequest) return
      // Dispatches never change, so one that is known need not be laid out again.
      const known = new Map(nearby.value.map(({ dispatch }) => [dispatch.id, dispatch]))
      nearby.value = days.map((day) => ({ ...day, dispatch: known.get(day.dispatch.id) ?? day.dispatch }))
      state.value = 'ready'
    } catch (failure) {
      if (request !== latestRequest) return
      state.value = 'failed'
      showFailure(failure)
    }
  }

  function startAfresh(): void {
    nearby.value = []
    state.value = 'loading'
    void load()
  }

  /** The operator's name, asked for if it is not known yet. Undefined if the question is cancelled. */
  async function signature(): Promise<string | undefined> {
    const question = { title: t('today.operator'), text: t('today.quick.signed'), action: t('common.save') }
    operator.value = operator.value.trim() || ((await askText(question)) ?? '')
    return operator.value || undefined
  }

  const reloadWith = (reload: () => unknown) => (key: ScenarioDate) =>
    void (key.scenarioId === workspace.scenarioId && reload())
  listen('dispatch-created', reloadWith(load))
  listen('records-changed', reloadWith(useThrottleFn(load, RECORDS_EVERY_MS, true)))
  watch(() => workspace.scenarioId, startAfresh, { immediate: true })
  watch([date, connected, useDocumentVisibility()], () => connected.value && load())
  watch(
    () => settings.values.operator,
    (name) => (operator.value = name),
    { immediate: true },
  )

  return { state, date, shift, operator, signature, load }
})
