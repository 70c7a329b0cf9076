import { useSessionStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Run } from '../../../shared/api/runs.ts'
import { required } from '../../../shared/collections.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import { evaluate, undeclared } from '../../../shared/timeline/evaluate.ts'
import { type Assignment, offeredPlans, type Plan } from '../../../shared/model/front.ts'
import { differenceCount, differences } from '../../../shared/planning/differences.ts'
import { editedPlan, moveTrip, shortfallsLeft, type Move } from '../../../shared/planning/edits.ts'
import { balancedIndex, namedOptions } from '../../../shared/planning/options.ts'
import { pinsFor, type Pinned } from '../../../shared/planning/pinning.ts'
import { confirmAction } from '../../components/common/feedback.ts'
import { t } from '../../i18n.ts'
import { hasHandEdits, useHandEditSaver, type Choice } from './hand-edits.ts'
import { planTitle } from './plan-title.ts'
import { useRunStore } from './run-store.ts'

const MOST_UNDO_STEPS = 200

const samePlan = (a: Assignment, b: Assignment): boolean => differenceCount(differences(a, b)) === 0

/** Which of the run's plans is on show, and what has been done to it by hand. */
export const useChoiceStore = defineStore('plan-choice', () => {
  const runs = useRunStore()
  const day = computed(() => runs.run && dayOf(runs.run))
  const plans = computed(() => (runs.run ? offeredPlans(runs.run.front) : []))
  const options = computed(() => namedOptions(plans.value))

  // By scenario and date, so that the choice outlasts a look at another day, and a reload.
  const choices = useSessionStorage<Record<string, Choice | undefined>>(
    'plan-choices',
    {},
    { shallow: true, deep: false, listenToStorageChanges: false },
  )
  const slot = computed(() => `${runs.run?.scenarioId} ${runs.run?.date}`)

  const firstChoice = computed((): Choice => {
    const { run, dispatch } = runs
    const sent = dispatch?.runId === run?.id ? dispatch?.plan : undefined
    const sentIndex = plans.value.findIndex(
      (plan) => plan.workload === sent?.workload && samePlan(plan, sent),
    )
    const { trips = [], robots = [] } = run?.options.pins ?? {}
    return {
      runId: run?.id,
      index: sentIndex >= 0 ? sentIndex : balancedIndex(plans.value),
      onEdit: false,
      pins: { tasks: trips.map(({ task }) => task), robots: robots.map(({ id }) => id) },
    }
  })

  const saveHandEdits = useHandEditSaver()
  const choice = computed({
    get: (): Choice =>
      [choices.value[slot.value], runs.handEdits].find((known) => known && known.runId === runs.run?.id) ??
      firstChoice.value,
    set(value) {
      const { edit, pins } = choice.value
      choices.value = { ...choices.value, [slot.value]: value }
      if (runs.run && (value.edit !== edit || value.pins !== pins)) saveHandEdits(runs.run, value)
    },
  })

  const index = computed(() => choice.value.index)
  /** The plan to set the chosen one against: Balanced, or for Balanced itself, an end of the front. */
  const baselineIndex = computed(() =>
    [balancedIndex(plans.value), ...options.value.map((option) => option.index), plans.value.length - 1].find(
      (other) => plans.value[other] && other !== index.value,
    ),
  )
  const edit = computed(() => choice.value.edit)
  const onEdit = computed(() => choice.value.onEdit)
  const plan = computed((): Plan | undefined => (onEdit.value ? edit.value?.plan : plans.value[index.value]))
  const title = computed(() =>
    onEdit.value ? t('planView.edited') : runs.run ? planTitle(runs.run.front, index.value) : '',
  )
  const pinned = computed(() => ({
    tasks: new Set(choice.value.pins.tasks),
    robots: new Set(choice.value.pins.robots),
  }))
  const pinCount = computed(() => pinned.value.tasks.size + pinned.value.robots.size)
  const isDispatched = computed(
    () =>
      !!plan.value &&
      !!runs.dispatch &&
      !runs.isStale(runs.dispatch) &&
      samePlan(plan.value, runs.dispatch.plan),
  )

  const moved = (move: Move): Assignment => moveTrip(required(day.value), required(plan.value), move)

  /** The move under the pointer. `shown` is the plan as it would be after it. */
  const preview = shallowRef<Move>()
  const shown = computed(() => (preview.value && plan.value ? moved(preview.value) : plan.value))
  const evaluation = computed(() => day.value && shown.value && evaluate(day.value, shown.value))
  const broken = computed(() => {
    if (!day.value || !evaluation.value) return []
    const { violations } = evaluation.value
    return undeclared(day.value, shortfallsLeft(day.value, plans.value[index.value], violations), violations)
  })

  const past = shallowRef<Choice[]>([])
  const future = shallowRef<Choice[]>([])

  function record(changes: Partial<Choice>): void {
    past.value = [...past.value.slice(1 - MOST_UNDO_STEPS), choice.value]
    future.value = []
    choice.value = { ...choice.value, ...changes }
  }

  function stepHistory(from: typeof past, to: typeof past): void {
    const restored = from.value.at(-1)
    if (!restored) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, choice.value]
    choice.value = restored
  }

  function choose(to: number): void {
    if (plans.value[to]) choice.value = { ...choice.value, index: to, onEdit: false }
  }

  function chooseEdit(): void {
    if (edit.value) choice.value = { ...choice.value, index: edit.value.from, onEdit: true }
  }

  const discardEdit = (): void => record({ edit: undefined, onEdit: false })

  function apply(change: Assignment): void {
    const original = plans.value[index.value]
    if (!samePlan(change, original))
      record({
        edit: { plan: editedPlan(required(day.value), original, change), from: index.value },
        onEdit: true,
      })
    else if (onEdit.value) discardEdit()
  }

  function setPinned(kind: keyof Pinned, ids: string[], on: boolean): void {
    const { pins } = choice.value
    const others = pins[kind].filter((id) => !ids.includes(id))
    record({ pins: { ...pins, [kind]: on ? [...others, ...ids] : others } })
  }

  /** A new search replaces a date's plans, and their edits and pins go too. Asks first, if there are any. */
  async function mayDropHandEdits(otherDates: Run[] = []): Promise<boolean> {
    const here = pinCount.value > 0 || (edit.value && !isDispatched.value)
    if (!here && !(await Promise.all(otherDates.map(hasHandEdits))).includes(true)) return true
    return confirmAction({
      title: t('plan.afresh.title'),
      text: t('plan.afresh.text'),
      action: t('plan.afresh.action'),
    })
  }

  function optimiseRest(): Promise<void> {
    const start = required(plan.value)
    return runs.optimise({ pins: pinsFor(start, pinned.value), startFrom: [start] }, runs.run?.amendments)
  }

  watch(
    () => runs.run,
    () => (past.value = future.value = []),
  )

  return {
    day,
    plans,
    options,
    index,
    baselineIndex,
    edit,
    onEdit,
    plan,
    title,
    preview,
    shown,
    evaluation,
    broken,
    pinned,
    pinCount,
    isDispatched,
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    undo: () => stepHistory(past, future),
    redo: () => stepHistory(future, past),
    move: (move: Move) => apply(moved(move)),
    clearPins: () => record({ pins: { tasks: [], robots: [] } }),
    choose,
    chooseEdit,
    apply,
    discardEdit,
    setPinned,
    mayDropHandEdits,
    optimiseRest,
  }
})
