import { STUDY_FORMAT, STUDY_VERSION, type Study, type StudyOptions } from '../../../shared/analysis/study.ts'
import { range } from '../../../shared/collections.ts'
import type { DaySource } from '../../../shared/model/amendments.ts'
import { PRODUCT_VERSION } from '../../../shared/version.ts'
import { hearWorker } from '../hear-worker.ts'
import { defaultThreads } from '../solve.ts'
import { findingsOf, type SeededTrial } from './findings.ts'
import type { TrialOrder } from './trial-worker.ts'
import startWorker from './trial-worker.ts?nodeWorker'
import type { Trial } from './trial.ts'

export interface StudyControl {
  /** Keeps the runs that have finished. */
  signal?: AbortSignal
  onProgress?: (finishedRuns: number) => void
  threads?: number
}

/** Seed by seed, so that a study that is stopped has about as many runs of each algorithm. */
function ordersOf(source: DaySource, { algorithms, runs, seed, budget }: StudyOptions): TrialOrder[] {
  return range(runs).flatMap((run) =>
    algorithms.map((algorithm) => ({ source, algorithm, budget, seed: `${seed}-${run + 1}` })),
  )
}

export async function runStudy(
  given: DaySource,
  options: StudyOptions,
  control: StudyControl = {},
): Promise<Study> {
  // The study repeats the paper's, and so keeps to the paper's second objective.
  const source = { ...given, scenario: { ...given.scenario, planFor: undefined } }
  const { signal, onProgress, threads = defaultThreads() } = control
  const failure = new AbortController()
  const stop = signal ? AbortSignal.any([signal, failure.signal]) : failure.signal
  const orders = ordersOf(source, options)
  const waiting = orders.values()
  const finished = new Map<TrialOrder, SeededTrial>()

  // A fresh thread for each run, so that none gains from code that an earlier one warmed up.
  async function takeOrders(): Promise<void> {
    for (const order of waiting) {
      if (stop.aborted) return
      await hearWorker<Trial>(startWorker({ workerData: order }), stop, (trial) => {
        finished.set(order, { ...trial, algorithm: order.algorithm, seed: order.seed })
        onProgress?.(finished.size)
      })
    }
  }

  await Promise.all(range(threads).map(takeOrders)).finally(() => failure.abort())
  const trials = options.algorithms.flatMap((algorithm) =>
    orders.flatMap((order) => (order.algorithm === algorithm && finished.get(order)) || []),
  )
  return {
    format: STUDY_FORMAT,
    version: STUDY_VERSION,
    productVersion: PRODUCT_VERSION,
    date: source.date,
    options,
    stopped: finished.size < orders.length,
    ...findingsOf(trials),
  }
}
