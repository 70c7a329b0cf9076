// What a flight minimises: workload, plus a price on every type's shortfall from a reserve target.
// The reserve itself is a minimum over types, and so is flat under most moves.
import type { Schedule } from './schedule.ts'
import { lowestType } from './masks.ts'
import type { Tables } from './tables.ts'

/** Keeps trips well timed for a type that is far from short. */
const LEAST_WEIGHT = 1e-5

export class Goal {
  target = 0
  /** In minutes of workload for each ready minute short. */
  price = 0
  /** The corner at the target is rounded over about this many minutes, so that a type near it has a say. */
  softness = 20
  /** The cost of leaving out each job. */
  readonly penalty: Float64Array
  /** The cost of each robot-minute below a cover floor. */
  coverPrice: number
  private readonly tables: Tables

  constructor(tables: Tables) {
    this.tables = tables
    this.penalty = new Float64Array(tables.jobs)
    this.coverPrice = tables.scale
  }

  shortfallCost(type: number, readyMinutes: number): number {
    if ((this.tables.counted & (1 << type)) === 0) return 0
    const short = this.target - readyMinutes
    return 0.5 * this.price * (short + Math.sqrt(short * short + this.softness * this.softness))
  }

  /** Sets each type's weight to the cost of its next ready minute lost. */
  weigh({ ready, weights }: Schedule): void {
    for (let type = 0; type < ready.length; type++) {
      const short = this.target - ready[type]
      const slope = 0.5 * this.price * (1 + short / Math.sqrt(short * short + this.softness * this.softness))
      weights[type] = LEAST_WEIGHT + (this.tables.counted & (1 << type) ? slope : 0)
    }
  }

  /** Of a schedule, but for its cover and its unplaced jobs. */
  planCost({ workload, ready }: Schedule): number {
    let cost = workload
    for (let rest = this.tables.counted; rest !== 0; rest &= rest - 1) {
      cost += this.shortfallCost(lowestType(rest), ready[lowestType(rest)])
    }
    return cost
  }

  unplacedCost({ unplaced }: Schedule): number {
    let cost = 0
    for (let place = 0; place < unplaced.size; place++) cost += this.penalty[unplaced.items[place]]
    return cost
  }
}
