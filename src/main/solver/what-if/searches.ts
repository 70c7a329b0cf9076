// Shares a budget out among many short searches. Its threads last as long as the question, so that their code is
// compiled once.
import { once } from 'node:events'
import type { Worker } from 'node:worker_threads'
import { range, sum } from '../../../shared/collections.ts'
import type { Plan } from '../../../shared/model/front.ts'
import startWorker from './attempt-worker.ts?nodeWorker'
import type { Attempt, Budget, Found } from './attempt.ts'
import type { Trial } from './trial.ts'

export interface Request {
  trial: Trial
  /** For each of the trial's days, plans to start from besides its own. */
  startFrom: (day: number) => Plan[]
  /** Its part of the round, beside the others'. One by default. */
  weight?: number
}

async function replyOf(worker: Worker, signal: AbortSignal): Promise<Found | undefined> {
  try {
    return (await once(worker, 'message', { signal }))[0]
  } catch (thrown) {
    if (signal.aborted) return undefined
    throw thrown
  }
}

export class Searches {
  private readonly budget: Budget
  private readonly began = performance.now()
  private readonly workers: Worker[]
  private readonly stopped: AbortSignal
  private readonly ended: AbortSignal
  private effort = 0
  private attempts = 0

  constructor(budget: Budget, threads: number, stopped = new AbortController().signal) {
    this.budget = budget
    this.workers = range(threads).map(() => startWorker({}))
    const timeUp = 'milliseconds' in budget ? AbortSignal.timeout(Math.ceil(budget.milliseconds)) : []
    this.stopped = stopped
    this.ended = AbortSignal.any([stopped, timeUp].flat())
  }

  /** The share of the budget that is gone. */
  get spent(): number {
    const { budget } = this
    const share =
      'effort' in budget
        ? this.effort / budget.effort
        : (performance.now() - this.began) / budget.milliseconds
    return Math.min(1, share)
  }

  get isOver(): boolean {
    return this.ended.aborted || this.spent === 1
  }

  /** Searches each trial on each of its days, in about this share of the whole budget. */
  async round(requests: Request[], share: number, until?: number): Promise<void> {
    const { budget, workers } = this
    const needed = requests.flatMap(({ trial, startFrom, weight = 1 }) =>
      trial.days.map((_, day) => ({
        trial,
        day,
        weight,
        plans: [...trial.plansFor(day), ...startFrom(day)],
      })),
    )
    // With few searches, each is made several times with other luck, so that no thread stands idle.
    const repeats = needed.length < 2 * workers.length ? Math.ceil(workers.length / needed.length) : 1
    const queue = needed.flatMap((one) => range(repeats).map(() => one))
    const results: (Found | undefined)[] = []
    const [firstSeed, end] = [this.attempts, this.spent + share]
    const weightFrom = (place: number) => sum(queue.slice(place).map(({ weight }) => weight))
    // However short the time, the first round ends with a plan: without one there is nothing to say.
    const signal = this.attempts === 0 ? this.stopped : this.ended
    this.attempts += queue.length

    const budgetFor = (place: number): Budget => {
      const { weight } = queue[place]
      if ('effort' in budget) return { effort: (budget.effort * share * weight) / weightFrom(0) }
      const part = Math.min(
        1,
        (workers.length * weight) / (weightFrom(place) + (place % workers.length) * weight),
      )
      return { milliseconds: budget.milliseconds * Math.max(0, end - this.spent) * part }
    }

    const waiting = queue.entries()
    const work = async (worker: Worker) => {
      for (const [place, { trial, day, plans }] of waiting) {
        if (signal.aborted) return
        const source = trial.sourceFor(day)
        const seed = String(firstSeed + place)
        const startFrom = [...new Set(plans)]
        worker.postMessage({ source, startFrom, seed, budget: budgetFor(place), until } satisfies Attempt)
        results[place] = await replyOf(worker, signal)
      }
    }
    await Promise.all(workers.map(work))
    // In a fixed order, so that a budget in effort gives the same answer every time.
    results.forEach((found, place) => found && queue[place].trial.takeIn(queue[place].day, found))
    if ('effort' in budget) this.effort += share * budget.effort
  }

  close(): void {
    for (const worker of this.workers) void worker.terminate()
  }
}
