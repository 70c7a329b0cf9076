// A comparison of algorithms by the paper's protocol: seeded runs of each, then every pair of runs.
import { ALGORITHMS, type Algorithm } from '../model/front.ts'
import type { Objectives } from '../model/pareto.ts'
import { idSchema } from '../model/scenario.ts'
import { z } from '../zod.ts'
import type { Summary } from './statistics.ts'

export const STUDY_FORMAT = 'wardhive-study'
export const STUDY_VERSION = 1
export const MOST_RUNS = 50
/** A stopping rule may never be met, on a day with no valid plan for one. */
export const LONGEST_RUN_SECONDS = 60

export const ALGORITHM_NAMES: Record<Algorithm, string> = {
  hive: 'Hive',
  ibba: 'IBBA',
  bba: 'BBA',
  nsga2: 'NSGA-II',
  spea2: 'SPEA2',
}

/** The same for every run. With neither, each algorithm stops by its own rule, as in the paper. */
const budgetSchema = z.strictObject({
  solutions: z.int().min(1).optional(),
  seconds: z.number().positive().max(86_400).optional(),
})

export const studyOptionsSchema = z.strictObject({
  algorithms: z
    .array(z.enum(ALGORITHMS))
    .min(1)
    .transform((algorithms) => [...new Set(algorithms)]),
  runs: z.int().min(1).max(MOST_RUNS),
  seed: idSchema,
  budget: budgetSchema,
})

export type Budget = z.infer<typeof budgetSchema>
export type StudyOptions = z.infer<typeof studyOptionsSchema>

export const PAPER_PROTOCOL: StudyOptions = { algorithms: ['ibba', 'bba'], runs: 10, seed: '1', budget: {} }

export type TrialEnding = 'settled' | 'budget' | 'cutShort'

export interface Snapshot {
  seconds: number
  generated: number
  /** The area dominated, as a share of what all the study's runs dominate together. */
  s: number
}

export interface StudyRun extends Snapshot {
  seed: string
  ending: TrialEnding
  points: Objectives[]
  progress: Snapshot[]
}

export interface Contender {
  algorithm: Algorithm
  parameters: Record<string, number>
  s: Summary
  generated: Summary
  /** Over the runs that found a valid plan; null where none did. */
  leastWorkload: Summary | null
  mostReserve: Summary | null
  runs: StudyRun[]
}

export interface Coverage extends Summary {
  /** The pairs in which all of the other front is weakly dominated. */
  whole: number
}

export interface Pairing {
  first: Algorithm
  second: Algorithm
  pairs: number
  sDifference: Summary & { positive: number; negative: number }
  firstCovers: Coverage
  secondCovers: Coverage
  /** Of the two-sided rank-sum test, on runs and not on pairs. */
  pValues: { s: number; generated: number }
}

export interface Study {
  format: typeof STUDY_FORMAT
  version: typeof STUDY_VERSION
  productVersion: string
  date: string
  options: StudyOptions
  /** Whether it holds fewer runs than were asked for. */
  stopped: boolean
  contenders: Contender[]
  pairings: Pairing[]
}
