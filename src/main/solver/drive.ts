import type { Worker } from 'node:worker_threads'
import { LONGEST_UNBUDGETED_SECONDS, type SolveOptions, type SolveProgress } from '../../shared/model/run.ts'
import type { Engine, EngineEvents } from './engine.ts'

export interface Budget extends Pick<SolveOptions, 'seconds' | 'effort'> {
  /** By `performance.now()`. */
  began: number
}

const PROGRESS_EVERY_SECONDS = 0.15

export const isUnbudgeted = ({ seconds, effort }: Omit<Budget, 'began'>): boolean =>
  seconds === undefined && effort === undefined

/** From 0 to 1, at which the run ends. */
function shareSpent(budget: Budget, engine: Engine, seconds: number): number {
  const shares = isUnbudgeted(budget)
    ? [seconds / LONGEST_UNBUDGETED_SECONDS, engine.settledShare]
    : [seconds / (budget.seconds ?? Infinity), engine.effort / (budget.effort ?? Infinity)]
  return Math.min(1, Math.max(...shares))
}

/** Runs an engine until its budget is spent, it settles or it is told to stop. */
export function drive(
  start: (events: EngineEvents) => Engine,
  budget: Budget,
  report: (progress: SolveProgress, engine: Engine) => void,
  signal?: AbortSignal,
): Promise<Engine> {
  const { promise, resolve, reject } = Promise.withResolvers<Engine>()
  let told = { seconds: -Infinity, plans: 0 }

  function finish(): void {
    engine.halt()
    resolve(engine)
  }

  function advanced(): void {
    const seconds = (performance.now() - budget.began) / 1000
    const share = shareSpent(budget, engine, seconds)
    // The first plan is news that should not wait for the next tick.
    const isFirstPlan = told.plans === 0 && engine.points().length > 0
    if (isFirstPlan || share === 1 || seconds >= told.seconds + PROGRESS_EVERY_SECONDS) {
      const points = engine.points()
      told = { seconds, plans: points.length }
      report({ seconds, effort: engine.effort, share, points }, engine)
    }
    if (share === 1) finish()
  }

  // Once the run has ended, so that its threads are meant to exit, a rejection is without effect.
  const watch = (worker: Worker) =>
    worker.once('error', reject).once('exit', () => reject(new Error('A search thread ended before its run')))

  const engine = start({ advanced, watch })
  if (signal?.aborted || budget.effort === 0) finish()
  signal?.addEventListener('abort', finish)
  return promise.finally(() => {
    engine.halt()
    signal?.removeEventListener('abort', finish)
  })
}
