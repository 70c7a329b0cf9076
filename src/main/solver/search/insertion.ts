import type { Route } from './route.ts'

/** Puts an unplaced job where it looks cheapest. Each method says whether it found a place under the ceiling. */
export interface Insertion<Own extends Route = Route> {
  anywhere(job: number, ceiling?: number): boolean
  onto(job: number, route: Own): boolean
  /** Onto an idle robot, moved for it to the nearest station with room. */
  withIdleRobot(job: number, ceiling?: number): boolean
  /** For the rest of this move the robot takes no job of this type. */
  ban(route: Own, type: number): void
  /** From now on no place is overlooked. */
  makeExhaustive(): void
  /** From now on a few places are overlooked, so that greedy repairs do not always end alike. */
  randomise(): void
}
