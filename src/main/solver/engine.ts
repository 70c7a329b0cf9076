import type { Worker } from 'node:worker_threads'
import type { DaySource } from '../../shared/model/amendments.ts'
import type { Day } from '../../shared/model/day.ts'
import type { Plan, RobotPlan } from '../../shared/model/front.ts'
import type { Objectives } from '../../shared/model/pareto.ts'
import type { Pins } from '../../shared/model/pins.ts'
import type { Aim } from '../../shared/model/run.ts'

export interface EngineSetup {
  source: DaySource
  pins?: Pins
  /** The source, compiled and pinned. */
  day: Day
  seed: string
  threads: number
  effort?: number
  startFrom: Plan[]
  aim?: Aim
  keepsSlack?: boolean
}

export interface EngineEvents {
  /** More effort has been taken in. */
  advanced(): void
  /** A thread whose death must end the run. */
  watch(worker: Worker): void
}

/** A plan that is only written out if it is among those kept. */
export interface Candidate extends Objectives {
  robots(): RobotPlan[]
}

export interface Harvest {
  /** Non-dominated, in order of workload. They may all fall short of being complete. */
  candidates: Candidate[]
  /** The search itself found no valid plan: the candidate was repaired for it. */
  salvaged?: boolean
  parameters?: Record<string, number>
}

/** A search under way in worker threads. All that it has found is on this side, so it can be halted at once. */
export interface Engine {
  readonly threads: number
  readonly effort: number
  /** From 0 to 1, at which it would stop by itself. */
  readonly settledShare: number
  points(): Objectives[]
  halt(): void
  harvest(): Harvest
}
