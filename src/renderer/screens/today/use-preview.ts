import { computed, ref, shallowRef, watch } from 'vue'
import type { ReplanPreview } from '../../../shared/api/operations.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import { offeredPlans } from '../../../shared/model/front.ts'
import type { Call } from '../../../shared/operations/calls.ts'
import type { Disruption } from '../../../shared/operations/disruption.ts'
import { isOutdatedBy, lastMinuteFor } from '../../../shared/operations/staleness.ts'
import { Refusal, type Problem } from '../../../shared/problem.ts'
import { send } from '../../api/client.ts'
import { showFailure } from '../../components/common/feedback.ts'
import type { Shift } from './store.ts'

/** A re-plan for review. It is worked out again whenever the day moves on, unless it is `held`. */
export function usePreview(
  shift: () => Shift,
  question: () => { disruption: Disruption; call?: Call },
  held: () => boolean,
) {
  const preview = shallowRef<ReplanPreview>()
  const problems = shallowRef<Problem[]>([])
  const working = ref(false)
  const renewed = ref(false)
  const chosen = ref(0)
  /** The dispatch that the preview would replace. */
  const before = shallowRef(shift())

  const plans = computed(() => (preview.value ? offeredPlans(preview.value.front) : []))
  const plan = computed(() => plans.value.at(chosen.value))
  const source = computed(() => ({ ...before.value.dispatch, amendments: preview.value?.front.amendments }))
  const day = computed(() => dayOf(source.value))
  const lastMinute = computed(
    () => plan.value && lastMinuteFor(before.value.dispatch, { ...source.value, plan: plan.value }),
  )
  const stale = computed(() => {
    const { dispatch, marks, now } = shift()
    if (!plan.value || lastMinute.value === undefined) return false
    return (
      dispatch.id !== before.value.dispatch.id ||
      now > lastMinute.value ||
      isOutdatedBy(marks.slice(before.value.marks.length), dispatch.plan, plan.value)
    )
  })

  let latest = 0

  async function workOut(): Promise<void> {
    const [asked, isRenewal] = [shift(), stale.value]
    const turn = ++latest
    working.value = true
    try {
      const answer = await send('replans-preview', { ...question(), dispatchId: asked.dispatch.id })
      if (turn !== latest) return
      renewed.value = isRenewal
      before.value = asked
      preview.value = answer
      problems.value = []
      chosen.value = plans.value.findIndex(({ leastDisruptive }) => leastDisruptive)
    } catch (failure) {
      if (turn !== latest) return
      preview.value = undefined
      if (failure instanceof Refusal) problems.value = failure.problems
      else showFailure(failure)
    } finally {
      if (turn === latest) working.value = false
    }
  }

  /** Main also knows what the robots have reported since, and so may refuse a preview that looks sound here. */
  function renewIfStale(failure: unknown): never {
    if (failure instanceof Refusal && failure.problems.some(({ code }) => code === 'today.stale'))
      void workOut()
    throw failure
  }

  watch(
    () => stale.value && !working.value && !held(),
    (due) => due && workOut(),
  )
  void workOut()

  return { preview, problems, working, renewed, chosen, before, plans, plan, day, workOut, renewIfStale }
}
