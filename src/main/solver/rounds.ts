import type { Day } from '../../shared/model/day.ts'
import type { Plan } from '../../shared/model/front.ts'
import type { Objectives } from '../../shared/model/pareto.ts'

/** A one-thread search that is advanced a round at a time. The same day and seed give the same rounds. */
export interface Search {
  round(): void
  /** Whether its own stopping rule is met. */
  readonly settled: boolean
  /** Solutions generated so far. */
  readonly generated: number
  readonly parameters: Record<string, number>
  /** The valid, non-dominated plans so far, in order of workload. */
  points(): Objectives[]
  plans(): Plan[]
  /** The plan that breaks the fewest rules, once a round has run. */
  closest(): Plan | undefined
}

export type SearchFactory = (day: Day, seed: string) => Search
