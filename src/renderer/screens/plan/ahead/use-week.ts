import { computed, shallowReactive } from 'vue'
import type { Run, RunJob } from '../../../../shared/api/runs.ts'
import { range } from '../../../../shared/collections.ts'
import { addDays, WEEKDAYS } from '../../../../shared/model/clock.ts'
import type { SolveOptions } from '../../../../shared/model/run.ts'
import type { Problem } from '../../../../shared/problem.ts'
import { listen, send } from '../../../api/client.ts'
import { attempt } from '../../../components/common/feedback.ts'

export interface WeekDay {
  date: string
  job?: RunJob
  run?: Run
  failure?: Problem[]
}

/** Seven dates and their searches. Main keeps the queue, so it goes on when the dialog closes. */
export function useWeek(scenarioId: string, firstDate: string) {
  const days = range(WEEKDAYS.length).map((offset) =>
    shallowReactive<WeekDay>({ date: addDays(firstDate, offset) }),
  )
  const dayOf = (job: RunJob) =>
    job.scenarioId === scenarioId && !job.replayOf ? days.find(({ date }) => date === job.date) : undefined
  const jobs = computed(() => days.flatMap(({ job }) => job ?? []))

  function follow(job: RunJob): void {
    const day = dayOf(job)
    if (day) Object.assign(day, { job, failure: undefined })
  }

  async function loadRun(day: WeekDay): Promise<void> {
    day.run = (await send('runs-latest', { scenarioId, date: day.date })) ?? undefined
  }

  async function start(options: SolveOptions): Promise<void> {
    for (const { date, job } of days) if (!job) await send('runs-start', { scenarioId, date, options })
  }

  /** From the last to the first, so that stopping one does not start the next. */
  async function stop(): Promise<void> {
    for (const { id } of jobs.value.toReversed()) await send('runs-stop', { id })
  }

  listen('run-progressed', follow)
  listen('run-ended', (ending) => {
    const day = dayOf(ending.job)
    if (!day) return
    day.job = undefined
    if (ending.status === 'failed') day.failure = ending.failure.problems
    else void attempt(() => loadRun(day))
  })
  void attempt(async () => {
    for (const job of await send('runs-active')) follow(job)
    await Promise.all(days.map(loadRun))
  })

  return { days, jobs, start, stop }
}
