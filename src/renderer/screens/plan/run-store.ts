import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { ScenarioDate } from '../../../shared/api/contract.ts'
import type { Dispatch } from '../../../shared/api/dispatches.ts'
import type { Run, RunJob } from '../../../shared/api/runs.ts'
import { message } from '../../../shared/messages/index.ts'
import type { Amendments } from '../../../shared/model/amendments.ts'
import type { SolveOptions } from '../../../shared/model/run.ts'
import { refuse, type Problem } from '../../../shared/problem.ts'
import { connected, listen, send } from '../../api/client.ts'
import { attempt } from '../../components/common/feedback.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { loadHandEdits, type Choice } from './hand-edits.ts'

/** What main holds for the open scenario and date: the latest run, a search under way, the current dispatch. */
export const useRunStore = defineStore('plan-run', () => {
  const workspace = useWorkspace()
  const drafts = useDraftStore()
  const status = ref<'loading' | 'ready' | 'failed'>('loading')
  const latestRun = shallowRef<Run>()
  const job = shallowRef<RunJob>()
  const dispatch = shallowRef<Dispatch>()
  /** As they were stored when the date was last loaded. */
  const handEdits = shallowRef<Choice>()
  /** Why the last search ended with nothing stored. */
  const failure = shallowRef<Problem[]>()
  const advanced = ref<Pick<SolveOptions, 'aim' | 'algorithm' | 'seed' | 'seconds' | 'effort' | 'threads'>>(
    {},
  )

  const key = computed<ScenarioDate | undefined>(() => {
    const { scenarioId, date } = workspace
    return scenarioId === undefined ? undefined : { scenarioId, date }
  })
  /** The dispatch of a day that has been changed since the latest search, whose plans are then out of date. */
  const underWay = computed(() => {
    const [sent, searched] = [dispatch.value, latestRun.value]
    if (!sent?.amendments?.at) return undefined
    return searched && searched.startedAt >= sent.dispatchedAt ? undefined : sent
  })
  const run = computed(() => (underWay.value ? undefined : latestRun.value))
  const isStale = ({ fingerprint }: { fingerprint: string }) => fingerprint !== workspace.summary?.fingerprint
  const stale = computed(() => run.value !== undefined && isStale(run.value))

  const isOurs = ({ scenarioId, date, replayOf }: ScenarioDate & { replayOf?: string }): boolean =>
    !replayOf && scenarioId === key.value?.scenarioId && date === key.value.date

  let latestLoad = 0

  /** Asks main for everything, so that a reload or a missed event loses nothing. The latest answer wins. */
  async function load(): Promise<void> {
    const [request, asked] = [++latestLoad, key.value]
    if (!asked) return
    const answers = await attempt(async () => {
      // In this order, a search that ends in between is seen as a job, a run or both.
      const jobs = await send('runs-active')
      return [
        jobs,
        ...(await Promise.all([
          send('runs-latest', asked),
          send('dispatches-current', asked),
          loadHandEdits(asked),
        ])),
      ] as const
    })
    if (request !== latestLoad) return
    status.value = answers ? 'ready' : 'failed'
    if (!answers) return
    const [jobs, latest, current, edits] = answers
    handEdits.value = edits
    job.value = jobs.find(isOurs)
    if (latest?.id !== latestRun.value?.id) latestRun.value = latest ?? undefined
    dispatch.value = current ?? undefined
  }

  /** Main works on the saved scenario, so it must not be asked while that lags behind the screen. */
  async function saveEdits(): Promise<void> {
    if (!(await drafts.flush())) refuse(message('plan.unsaved'))
  }

  async function optimise(options: SolveOptions = {}, amendments?: Amendments): Promise<void> {
    await saveEdits()
    if (!key.value) return
    failure.value = undefined
    await send('runs-start', { ...key.value, options: { ...advanced.value, ...options }, amendments })
  }

  async function stop(): Promise<void> {
    if (job.value) await send('runs-stop', { id: job.value.id })
  }

  listen('run-progressed', (progressed) => {
    if (isOurs(progressed)) job.value = progressed
  })
  listen('run-ended', (ending) => {
    if (!isOurs(ending.job)) return
    if (ending.status === 'failed') failure.value = ending.failure.problems
    void load()
  })
  listen('dispatch-created', (created) => isOurs(created) && void load())
  watch(connected, (back) => back && load())
  watch(
    [() => workspace.scenarioId, () => workspace.date],
    () => {
      status.value = 'loading'
      latestRun.value = job.value = dispatch.value = failure.value = undefined
      void load()
    },
    { immediate: true },
  )

  return {
    status,
    key,
    run,
    job,
    dispatch,
    underWay,
    handEdits,
    failure,
    advanced,
    stale,
    isStale,
    load,
    saveEdits,
    optimise,
    stop,
  }
})
