import type { RobotTable } from './tables.ts'

/** One robot's day, as far as the core needs to know it. Each neighbourhood keeps the stops in its own way. */
export interface Route {
  readonly index: number
  readonly robot: RobotTable
  station: number
  /** Modules carried whether or not a job needs them: spares, and modules that cannot come off. */
  held: number
  readonly modules: number
  readonly workload: number
  /** Whether it has no job. */
  readonly idle: boolean
  readonly size: number
  /** The job that starts here. A number past the day's jobs stands for anything else, such as an unavailable time. */
  jobAt(position: number): number
  copyFrom(other: this): void
  /** As `copyFrom`, where the other is not needed any more. */
  takeFrom(other: this): void
  /** Whether it is the same day, but perhaps for its times. */
  repeats(other: this): boolean
}
