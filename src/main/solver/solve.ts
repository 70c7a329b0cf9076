import { availableParallelism } from 'node:os'
import type { Worker } from 'node:worker_threads'
import { dayOf, type DaySource } from '../../shared/model/amendments.ts'
import type { Day } from '../../shared/model/day.ts'
import { FRONT_FORMAT, FRONT_VERSION, type Front } from '../../shared/model/front.ts'
import { pinDay } from '../../shared/model/pins.ts'
import {
  DEFAULT_PLANS,
  LONGEST_UNBUDGETED_SECONDS,
  type SolveOptions,
  type SolveProgress,
} from '../../shared/model/run.ts'
import { findShortages } from '../../shared/model/shortages.ts'
import { PRODUCT_VERSION } from '../../shared/version.ts'
import type { Engine, EngineEvents } from './engine.ts'
import { Swarm } from './hive/swarm.ts'
import { PaperEngine } from './paper-engine.ts'
import { partialVerdict, verdictOn, type Verdict } from './verdict.ts'

export interface SolveControls {
  /** Aborting ends the search and keeps what it found. */
  signal?: AbortSignal
  onProgress?: (progress: SolveProgress) => void
}

const DEFAULT_SEED = '1'
const PROGRESS_EVERY_MS = 150
/** More threads than this gain little and each holds a front of its own. */
const MOST_DEFAULT_THREADS = 8

/** Leaves a core for the window where there are more than two. */
export const defaultThreads = (cores = availableParallelism()): number =>
  Math.min(MOST_DEFAULT_THREADS, cores > 2 ? cores - 1 : cores)

/** Runs an engine until its budget is spent, it settles or it is told to stop. */
function drive(
  start: (events: EngineEvents) => Engine,
  { seconds, effort }: SolveOptions,
  { signal, onProgress }: SolveControls,
  began: number,
): Promise<Engine> {
  const unbudgeted = seconds === undefined && effort === undefined
  const deadline = seconds ?? (unbudgeted ? LONGEST_UNBUDGETED_SECONDS : Infinity)
  const { promise, resolve, reject } = Promise.withResolvers<Engine>()
  let progressDue = 0
  let hasPlan = false

  function finish(): void {
    engine.halt()
    resolve(engine)
  }
  function advanced(): void {
    const elapsed = (performance.now() - began) / 1000
    const share = Math.max(
      elapsed / deadline,
      engine.effort / (effort ?? Infinity),
      unbudgeted ? engine.settledShare : 0,
    )
    if (onProgress && (share >= 1 || !hasPlan || performance.now() >= progressDue)) {
      const points = engine.points()
      // The first plan is news that should not wait for the next tick.
      if (share >= 1 || points.length > 0 || performance.now() >= progressDue) {
        onProgress({ seconds: elapsed, effort: engine.effort, share: Math.min(1, share), points })
        progressDue = performance.now() + PROGRESS_EVERY_MS
      }
      hasPlan = points.length > 0
    }
    if (share >= 1) finish()
  }
  // Once the run has ended, so that its threads are meant to exit, a rejection is without effect.
  const watch = (worker: Worker) =>
    worker.once('error', reject).once('exit', () => reject(new Error('A search thread ended before its run')))
  const engine = start({ advanced, watch })

  if (signal?.aborted || effort === 0) finish()
  signal?.addEventListener('abort', finish)
  return promise.finally(() => {
    engine.halt()
    signal?.removeEventListener('abort', finish)
  })
}

/** With no robot or no station there is nothing to search. */
function verdictWithoutFleet(day: Day): Verdict {
  const shortages = findShortages(day)
  if (shortages.length > 0) return partialVerdict(day, [], shortages)
  return { outcome: 'complete', plans: [{ workload: 0, reserveMinutes: 0, robots: [] }] }
}

export async function solve(
  source: DaySource,
  options: SolveOptions = {},
  controls: SolveControls = {},
): Promise<Front> {
  const began = performance.now()
  const {
    algorithm = 'hive',
    seed = DEFAULT_SEED,
    threads = defaultThreads(),
    maxPlans = DEFAULT_PLANS,
  } = options
  const { pins, effort, seconds, startFrom = [] } = options
  const day = pinDay(dayOf(source), pins)
  const heading = {
    format: FRONT_FORMAT,
    version: FRONT_VERSION,
    date: source.date,
    algorithm,
    seed,
    productVersion: PRODUCT_VERSION,
    ...(pins && { pins }),
    ...(source.amendments && { amendments: source.amendments }),
  } as const
  if (day.robots.length === 0 || day.stations.length === 0) return { ...heading, ...verdictWithoutFleet(day) }

  const shortages = findShortages(day)
  const setup = { source, pins, day, seed, threads, effort, startFrom }
  const untilSettled = seconds === undefined && effort === undefined
  const start = (events: EngineEvents): Engine =>
    algorithm === 'hive'
      ? new Swarm(setup, events)
      : new PaperEngine({ ...setup, algorithm, untilSettled }, events)
  // Where no plan can be complete, points would pass for a front, and the paper's searches would never settle.
  const hopeless = shortages.length > 0
  const { signal, onProgress } = controls
  const engine = await drive(
    start,
    hopeless && untilSettled && algorithm !== 'hive' ? { seconds: 2 } : options,
    {
      signal,
      onProgress: onProgress && ((progress) => onProgress(hopeless ? { ...progress, points: [] } : progress)),
    },
    began,
  )
  const harvest = engine.harvest()
  return {
    ...heading,
    effort: engine.effort,
    threads: engine.threads,
    parameters: { ...harvest.parameters, maxPlans },
    ...(await verdictOn(day, harvest, { maxPlans, algorithm, shortages })),
  }
}
