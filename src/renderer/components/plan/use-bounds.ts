import { computed, shallowRef, watch } from 'vue'
import type { RunBounds } from '../../../shared/api/analysis.ts'
import type { Run } from '../../../shared/api/runs.ts'
import type { Plan } from '../../../shared/model/front.ts'
import { connected, listen, send } from '../../api/client.ts'
import { attempt } from '../common/feedback.ts'

/** Has a run's bounds proven in the background, and follows them as they tighten. */
export function useBounds(run: () => Run | null | undefined) {
  const latest = shallowRef<RunBounds>()
  const runId = computed(() => (run()?.front.plans.length ? run()?.id : undefined))
  const known = computed(() => (latest.value?.runId === runId.value ? latest.value : undefined))

  async function ask(): Promise<void> {
    const id = runId.value
    if (id === undefined || !connected.value) return
    const before = latest.value
    const reply = await attempt(() => send('bounds-prove', { id }))
    // An event that overtook the reply is the newer of the two.
    if (id === runId.value && (latest.value === before || !known.value)) latest.value = reply
  }

  listen('bounds-changed', (changed) => {
    if (changed.runId === runId.value) latest.value = changed
  })
  // Proving gives way to searches.
  listen('run-ended', ask)
  watch([runId, connected], ask, { immediate: true })

  return {
    /** The front's plans, each with its `workloadBound` once there is one. */
    plans: computed((): Plan[] =>
      (run()?.front.plans ?? []).map((plan, index) => ({
        ...plan,
        workloadBound: known.value?.bounds[index],
      })),
    ),
    proving: computed(() => known.value?.proving ?? false),
  }
}
