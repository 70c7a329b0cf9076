import { randomUUID } from 'node:crypto'
import type { RunEnding, RunJob } from '../../shared/api/runs.ts'
import type { SolveProgress } from '../../shared/model/run.ts'
import type { Context } from './context.ts'

export interface Turn {
  id: string
  signal: AbortSignal
  onProgress: (progress: SolveProgress) => void
}

type Work = (turn: Turn) => Promise<RunEnding>

interface Entry {
  job: RunJob
  stopper: AbortController
  work: Work
}

/** Searches take turns, since each uses all the cores that it may. They live here so that they outlive a page. */
export class RunQueue {
  private readonly context: Context
  private entries: Entry[] = []

  constructor(context: Context) {
    this.context = context
    context.closing.addEventListener('abort', () => {
      for (const { id } of this.jobs) this.stop(id)
    })
  }

  get jobs(): RunJob[] {
    return this.entries.map(({ job }) => job)
  }

  add(subject: Omit<RunJob, 'id' | 'state'>, work: Work): RunJob {
    const job: RunJob = { ...subject, id: randomUUID(), state: 'waiting' }
    const entry = { job, stopper: new AbortController(), work }
    this.entries.push(entry)
    if (this.entries.length === 1) this.context.background(this.drain())
    else this.context.emit('run-progressed', job)
    return entry.job
  }

  stop(id: string): void {
    const entry = this.entries.find(({ job }) => job.id === id)
    if (entry?.job.state === 'waiting') this.end(entry, { status: 'cancelled' })
    else entry?.stopper.abort()
  }

  private async drain(): Promise<void> {
    while (this.entries.length > 0) {
      const [entry] = this.entries
      this.end(entry, await this.run(entry))
    }
  }

  private async run(entry: Entry): Promise<RunEnding> {
    const onProgress = (progress?: SolveProgress) => {
      entry.job = { ...entry.job, state: 'running', progress }
      this.context.emit('run-progressed', entry.job)
    }
    try {
      onProgress()
      return await entry.work({ id: entry.job.id, signal: entry.stopper.signal, onProgress })
    } catch (thrown) {
      return { status: 'failed', failure: this.context.failureOf(thrown) }
    }
  }

  private end(entry: Entry, ending: RunEnding): void {
    this.entries = this.entries.filter((other) => other !== entry)
    this.context.emit('run-ended', { job: entry.job, ...ending })
  }
}
