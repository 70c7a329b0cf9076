import { availableParallelism } from 'node:os'
import { dayOf } from '../../shared/timeline/day-of.ts'
import type { DaySource } from '../../shared/model/amendments.ts'
import { dayAhead } from '../../shared/timeline/day-ahead.ts'
import { FRONT_FORMAT, type Front } from '../../shared/model/front.ts'
import { pinDay } from '../../shared/model/pins.ts'
import { DEFAULT_PLANS, type SolveOptions, type SolveProgress } from '../../shared/model/run.ts'
import { versionOf } from '../../shared/model/scenario.ts'
import { findShortages } from '../../shared/shortages/index.ts'
import { PRODUCT_VERSION } from '../../shared/version.ts'
import { completeFront, secondsForSearch } from './bounds/small-days.ts'
import { drive, isUnbudgeted } from './drive.ts'
import type { Engine, EngineEvents } from './engine.ts'
import { startHive } from './hive/engine.ts'
import { PaperEngine } from './paper-engine.ts'
import { warmUpEvaluator, resultOf, resultWithoutFleet } from './result.ts'

export interface SolveControls {
  /** Aborting ends the search and keeps what it found. */
  signal?: AbortSignal
  onProgress?: (progress: SolveProgress) => void
  /** False leaves out the step that moves trips away from their deadlines, so that its effect can be measured. */
  keepsSlack?: boolean
}

const DEFAULT_SEED = '1'
/** Each thread holds a front of its own, so memory grows with them. */
const MOST_DEFAULT_THREADS = 8
/** The paper's searches settle only on a valid plan. Where there can be none, they get this long. */
const HOPELESS_SECONDS = 2
const REHEARSAL_SECONDS = 5

/** Leaves a core for the window where there are more than two. */
export const defaultThreads = (cores = availableParallelism()): number =>
  Math.min(MOST_DEFAULT_THREADS, cores > 2 ? cores - 1 : cores)

export async function solve(
  source: DaySource,
  options: SolveOptions = {},
  { signal, onProgress, keepsSlack }: SolveControls = {},
): Promise<Front> {
  const began = performance.now()
  const { algorithm = 'hive', seed = DEFAULT_SEED, threads = defaultThreads() } = options
  const { pins, effort, aim, startFrom = [], maxPlans = DEFAULT_PLANS } = options
  const day = pinDay(dayOf(source), pins)
  const shortages = findShortages(day)
  // A search decides only what is still ahead, and the past is put back into the plans that it finds.
  const { day: ahead, spent, withPast } = dayAhead(day)
  const heading = {
    format: FRONT_FORMAT,
    version: versionOf(source.scenario),
    date: source.date,
    algorithm,
    seed,
    productVersion: PRODUCT_VERSION,
    ...(pins && { pins }),
    ...(source.amendments && { amendments: source.amendments }),
  } as const
  if (day.robots.length === 0 || day.stations.length === 0)
    return { ...heading, ...resultWithoutFleet(day, shortages) }

  const hopeless = shortages.length > 0
  const untilSettled = isUnbudgeted(options)
  const mayEndExactly = algorithm === 'hive' && !hopeless
  let { seconds } = options
  if (hopeless && untilSettled && algorithm !== 'hive') seconds = HOPELESS_SECONDS
  if (mayEndExactly && seconds) seconds = secondsForSearch(ahead, seconds)
  const setup = { source, pins, day: ahead, seed, threads, effort, startFrom, aim, keepsSlack }
  const start = (events: EngineEvents): Engine =>
    algorithm === 'hive'
      ? startHive(setup, events)
      : new PaperEngine({ ...setup, algorithm, untilSettled }, events)
  function report(progress: SolveProgress, running: Engine): void {
    // The hive plans what can be done of a hopeless day, but those points must not pass for a front.
    const points = hopeless ? [] : progress.points.slice(0, aim === 'leanest' ? 1 : undefined)
    if (points.length > 0 && progress.seconds < REHEARSAL_SECONDS) warmUpEvaluator(ahead, running.harvest())
    onProgress?.({
      ...progress,
      points: points.map((point) => ({ ...point, workload: point.workload + spent })),
    })
  }

  const engine = await drive(start, { began, seconds, effort }, report, signal)
  const harvest = engine.harvest()
  if (mayEndExactly) harvest.candidates = await completeFront(ahead, harvest.candidates)
  harvest.candidates = harvest.candidates.map((found) => ({
    ...found,
    workload: found.workload + spent,
    robots: () => withPast(found.robots()),
  }))
  // The other plans that such a search met on its way are no front.
  if (aim === 'leanest') harvest.candidates = harvest.candidates.slice(0, 1)
  return {
    ...heading,
    effort: engine.effort,
    threads: engine.threads,
    parameters: { ...harvest.parameters, maxPlans, ...(aim === 'leanest' && { aim }) },
    ...(await resultOf(day, harvest, { maxPlans, algorithm, shortages })),
  }
}
