// What a forager minimises: workload, plus a price on every type's shortfall from a reserve target.
// The reserve itself is a minimum over types, and so is flat under most moves.
import { DAY } from '../../../shared/model/clock.ts'
import { lowestType } from './masks.ts'
import type { WorkingPlan } from './working-plan.ts'
import type { Tables } from './tables.ts'

/** Keeps trips well timed for a type that is far from short. */
export const LEAST_WEIGHT = 1e-5
/** In typical trips: what leaving a job out costs at first, beyond its own trip, and how fast that grows. */
const FIRST_PENALTY = 2
const PENALTY_GROWTH = 0.02
const FIRST_COVER_PRICE = 0.5

export class Goal {
  target = 0
  /** The corner at the target is rounded over about this many minutes, so that a type near it has a say. */
  softness: number
  /** The cost of leaving out each job. */
  readonly penalty: Float64Array
  /** The cost of each robot-minute below minimum cover. */
  coverPrice = FIRST_COVER_PRICE
  /** In minutes of workload for each ready minute short. */
  price = 0
  /** Types whose modules cost nothing to carry, while a lowered stock limits them instead. */
  freeTypes = 0
  private readonly tables: Tables

  constructor(tables: Tables) {
    this.tables = tables
    this.softness = tables.scale
    this.penalty = new Float64Array(tables.jobs)
  }

  aim(target: number, price: number): void {
    this.target = target
    this.price = price
    this.softness = this.tables.scale
  }

  /** Makes incomplete plans cheap enough to pass through, which tight days need. */
  resetPenalties(): void {
    const { shortest, scale } = this.tables
    shortest.forEach((minutes, job) => (this.penalty[job] = minutes + FIRST_PENALTY * scale))
    this.coverPrice = FIRST_COVER_PRICE
  }

  /** Makes whatever is still unplaced or uncovered dearer, so that the search cannot settle on it. */
  raisePenalties({ unplaced }: WorkingPlan, uncovered: number): void {
    for (let place = 0; place < unplaced.size; place++)
      this.penalty[unplaced.items[place]] += PENALTY_GROWTH * this.tables.scale
    if (uncovered > 0) this.coverPrice += PENALTY_GROWTH
  }

  mountingCost(type: number): number {
    return this.freeTypes & (1 << type) ? 0 : this.tables.carry[type]
  }

  shortfallCost(type: number, readyMinutes: number): number {
    return this.tables.counted & (1 << type) ? this.costAt(readyMinutes) : 0
  }

  /** What it costs to change a type's ready minutes by this many. */
  changeCost({ ready }: WorkingPlan, type: number, change: number): number {
    return this.shortfallCost(type, ready[type] + change) - this.shortfallCost(type, ready[type])
  }

  /** Sets each type's weight to the cost of its next ready minute lost. */
  weigh({ ready, weights }: WorkingPlan): void {
    for (let type = 0; type < ready.length; type++)
      weights[type] = LEAST_WEIGHT + (this.tables.counted & (1 << type) ? this.slopeAt(ready[type]) : 0)
  }

  /** More jobs seldom raise readiness, unless they bring back a module that the ruin took off. */
  leastCost({ workload, ready, mounted }: WorkingPlan, mountedBefore: Int32Array): number {
    let cost = workload - this.waived(mounted)
    for (let type = 0; type < ready.length; type++) {
      const lost = Math.max(0, mountedBefore[type] - mounted[type])
      cost += this.shortfallCost(type, ready[type] + DAY * lost)
    }
    return cost
  }

  cost({ workload, ready, mounted, unplaced }: WorkingPlan, uncovered: number): number {
    let cost = workload - this.waived(mounted) + this.coverPrice * uncovered
    for (let type = 0; type < ready.length; type++) cost += this.shortfallCost(type, ready[type])
    for (let place = 0; place < unplaced.size; place++) cost += this.penalty[unplaced.items[place]]
    return cost
  }

  /** The cost of falling short of the target with this readiness, and of each further unit short. */
  protected costAt(readiness: number): number {
    const short = this.target - readiness
    return 0.5 * this.price * (short + Math.sqrt(short * short + this.softness * this.softness))
  }

  protected slopeAt(readiness: number): number {
    const short = this.target - readiness
    return 0.5 * this.price * (1 + short / Math.sqrt(short * short + this.softness * this.softness))
  }

  /** What the plan's modules add to its workload without costing it anything. */
  private waived(mounted: Int32Array): number {
    let minutes = 0
    for (let rest = this.freeTypes; rest !== 0; rest &= rest - 1)
      minutes += mounted[lowestType(rest)] * this.tables.carry[lowestType(rest)]
    return minutes
  }
}
