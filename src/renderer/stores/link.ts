import { useIntervalFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue'
import type { LinkAlert, LinkState } from '../../shared/api/link.ts'
import { isUnable, type SensedRobot } from '../../shared/link/sensed.ts'
import type { Delay } from '../../shared/operations/marks.ts'
import { connected, listen, send } from '../api/client.ts'
import { attempt } from '../components/common/feedback.ts'
import { useWorkspace } from './workspace.ts'

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

const unlessSame = <Value>(before: Value | undefined, latest: Value): Value =>
  before && isSame(before, latest) ? before : latest

/** When a robot was heard shows only once it is stale. */
const shownOf = (robot?: SensedRobot) => (robot?.isStale ? robot : { ...robot, heardAt: 0 })

/** The live link. Its state comes several times a second, so each part changes only when it has news. */
export const useLink = defineStore('link', () => {
  const workspace = useWorkspace()
  const state = shallowRef<LinkState>()
  const now = ref(Date.now())
  useIntervalFn(() => (now.value = Date.now()), 1000)

  const mode = computed(() => state.value?.mode ?? 'off')
  const scenarioId = computed(() => state.value?.scenarioId ?? undefined)
  const isPaused = computed(() => state.value?.isPaused ?? false)
  const connection = computed(() => (connected.value ? (state.value?.connection ?? 'off') : 'failed'))
  /** On, for the scenario that is open. */
  const isHere = computed(() => mode.value !== 'off' && scenarioId.value === workspace.scenarioId)
  /** Paused or not. */
  const isSendingHere = computed(() => isHere.value && mode.value === 'send')
  const alerts = computed<LinkAlert[]>((before) => unlessSame(before, state.value?.alerts ?? []))

  const robots = shallowReactive(new Map<string, SensedRobot>())
  watch([state, connected], () => {
    const heard = new Map(state.value?.robots.map((sensed) => [sensed.robot, sensed]))
    for (const id of robots.keys()) if (!heard.has(id)) robots.delete(id)
    for (const [id, sensed] of heard) {
      // Without main, nothing that it last said is current.
      const latest = connected.value ? sensed : { ...sensed, isStale: true }
      if (!isSame(shownOf(robots.get(id)), shownOf(latest))) robots.set(id, latest)
    }
  })

  /** The robots that say that they cannot take a call, whatever the plan thinks. */
  const unable = computed<string[]>((before) =>
    unlessSame(before, isHere.value ? [...robots.values()].filter(isUnable).map(({ robot }) => robot) : []),
  )

  /** Those of the late robots' alerts. */
  const delays = computed<Delay[]>((before) => {
    const late = isHere.value ? alerts.value.filter(({ kind }) => kind === 'late') : []
    return unlessSame(
      before,
      late.flatMap(({ replan }) => replan?.disruption.late ?? []),
    )
  })

  async function setPaused(paused: boolean): Promise<void> {
    state.value = await send('link-pause', { paused })
  }

  listen('link-changed', (latest) => (state.value = latest))
  watch(connected, (back) => back && attempt(async () => (state.value = await send('link-state'))), {
    immediate: true,
  })

  return {
    mode,
    scenarioId,
    isPaused,
    connection,
    isHere,
    isSendingHere,
    unable,
    delays,
    alerts,
    robots,
    now,
    setPaused,
  }
})
