import type { Failure } from '../../shared/api/contract.ts'
import type { Context } from './context.ts'

type Work<Job> = (signal: AbortSignal, announce: (job: Job) => void) => Promise<Job>

/** Long work that runs one at a time and stores nothing. Its latest state is kept, for a page that has just loaded. */
export class SoleJob<Job extends { state: string }> {
  latest: Job | null = null
  private readonly context: Context
  private readonly onChange: (job: Job) => void
  private stopper = new AbortController()

  constructor(context: Context, onChange: (job: Job) => void) {
    this.context = context
    this.onChange = onChange
  }

  /** `work` announces its progress, and resolves with its last state. */
  start(work: Work<Job>, failed: (failure: Failure) => Job): void {
    const { closing, background, failureOf } = this.context
    const announce = (job: Job) => this.onChange((this.latest = job))
    this.stopper = new AbortController()
    const ending = work(AbortSignal.any([closing, this.stopper.signal]), announce)
    background(ending.catch((thrown: unknown) => failed(failureOf(thrown))).then(announce))
  }

  stop(): null {
    this.stopper.abort()
    return null
  }
}
