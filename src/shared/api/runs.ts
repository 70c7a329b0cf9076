import { amendmentsSchema, type DaySource } from '../model/amendments.ts'
import type { Front } from '../model/front.ts'
import { solveOptionsSchema, type SolveOptions, type SolveProgress } from '../model/run.ts'
import { byRecordId, nothing, request, scenarioDateSchema, type Failure, type Instant } from './contract.ts'

/** A search that has not ended. They take turns, in the order asked. Its id becomes its run's. */
export interface RunJob {
  id: string
  scenarioId: string
  date: string
  fingerprint: string
  state: 'waiting' | 'running'
  /** Set where it repeats a stored run; such a job stores nothing. */
  replayOf?: string
  progress?: SolveProgress
}

/** A stored search with the exact revision that it solved, so `dayOf(run)` is its day. */
export interface Run extends DaySource {
  id: string
  scenarioId: string
  revisionId: string
  fingerprint: string
  options: SolveOptions
  front: Front
  startedAt: Instant
  seconds: number
  /** Whether Stop ended it. */
  stopped: boolean
}

export type RunEnding =
  | { status: 'stored' }
  /** Stopped while it waited its turn, or a replay that was stopped. */
  | { status: 'cancelled' }
  | { status: 'replayed'; same: boolean; plans: number; productVersion?: string }
  | { status: 'failed'; failure: Failure }

export const runRequests = {
  /**
   * Solves the saved draft, which must be valid. Refused while that scenario and date have a job.
   * What has already happened on the day is added to the amendments.
   */
  'runs-start': request(
    scenarioDateSchema.extend({ options: solveOptionsSchema, amendments: amendmentsSchema.optional() }),
  ).replies<RunJob>(),
  /** What was found so far is stored. `run-ended` follows. */
  'runs-stop': request(byRecordId).replies<null>(),
  /** For a page that has just loaded. */
  'runs-active': request(nothing).replies<RunJob[]>(),
  'runs-get': request(byRecordId).replies<Run>(),
  'runs-latest': request(scenarioDateSchema).replies<Run | null>(),
  /** Solves a stored run again; `run-ended` says whether the front is the same. */
  'runs-replay': request(byRecordId).replies<RunJob>(),
}

export interface RunEvents {
  /** When a job is queued, when it starts, and as it goes. */
  'run-progressed': RunJob
  'run-ended': { job: RunJob } & RunEnding
}
