import { studyOptionsSchema, type Study, type StudyOptions } from '../analysis/study.ts'
import { byRecordId, nothing, request, scenarioDateSchema, type Failure, type FileData } from './contract.ts'

export interface RunBounds {
  runId: string
  /** Each plan's `workloadBound`, in the front's order; empty until some are known. */
  bounds: number[]
  /** Whether they are being tightened now. */
  proving: boolean
}

/** The latest comparison. It lasts until the next, or until the application closes. */
export type StudyJob = { scenarioName: string; date: string; options: StudyOptions } & (
  | { state: 'running'; finishedRuns: number }
  | { state: 'ended'; study: Study }
  | { state: 'failed'; failure: Failure }
)

export const analysisRequests = {
  /**
   * A run's bounds so far. Unless they are final, proving goes on in the background: for one run at a time, and only
   * while no search needs the cores.
   */
  'bounds-prove': request(byRecordId).replies<RunBounds>(),
  /** Compares algorithms on the saved draft, which must be valid. Refused while a comparison runs. */
  'study-start': request(scenarioDateSchema.extend({ options: studyOptionsSchema })).replies<null>(),
  /** The runs that have finished are kept. */
  'study-stop': request(nothing).replies<null>(),
  'study-get': request(nothing).replies<StudyJob | null>(),
  /** Null unless one has ended. */
  'study-export': request(nothing).replies<FileData | null>(),
}

export interface AnalysisEvents {
  'bounds-changed': RunBounds
  'study-changed': StudyJob
}
