// What the route search minimises, and what it expects a robot's readiness to be worth before any route is timed.
import { DAY } from '../../../../shared/model/clock.ts'
import { Goal, LEAST_WEIGHT } from '../../search/goal.ts'
import type { WorkingPlan } from '../../search/working-plan.ts'
import { CALLS_SCALE, FEW_CALLS, type RoutePlan } from './plan.ts'
import { ENTRY, LEAVES, LENGTH } from './timetable.ts'
import type { VisitList } from './visit-list.ts'

/** Workload against the reserve. */
export class RouteGoal extends Goal {
  protected readonly plan: RoutePlan

  constructor(plan: RoutePlan) {
    super(plan.tables)
    this.plan = plan
  }

  /** Whether the cost depends on times at all. */
  get needsTimes(): boolean {
    return this.price > 0 || this.plan.fleet.coveredTypes !== 0
  }

  /** Leaving out a module's last jobs must not look like a saving. */
  override resetPenalties(): void {
    super.resetPenalties()
    this.plan.tables.typeOf.forEach((type, job) => (this.penalty[job] += this.mountingCost(type)))
  }

  /** What it costs that a robot is not ready for a type in one of these minutes, on average. */
  minuteCost(robot: number, type: number, from: number, until: number): number {
    const { fleet, weights } = this.plan
    if ((fleet.timedTypes & (1 << type)) === 0) return weights[type]
    const { calls, cover } = fleet.tallies[type].contributionOf(robot)
    const worth =
      this.callPrice * (calls[until] - calls[from]) + this.coverPrice * (cover[until] - cover[from])
    return weights[type] + worth / (until - from)
  }

  /** What it costs to gain (1) or lose (-1) a robot's readiness for a type, over its stays at the dock. */
  robotCost({ index, timetable: { entries, size } }: VisitList, type: number, sign: number): number {
    const { fleet, tables } = this.plan
    const contribution =
      fleet.timedTypes & (1 << type) ? fleet.tallies[type].contributionOf(index) : undefined
    let minutes = 0
    let calls = 0
    let cover = 0
    for (let stay = 0, at = 0, back = 0; stay <= size; stay++, at += ENTRY) {
      const until = stay < size ? entries[at + LEAVES] - tables.call[type] : DAY
      if (until > back) minutes += until - back
      if (until > back && contribution) {
        calls += contribution.calls[until] - contribution.calls[back]
        cover += contribution.cover[until] - contribution.cover[back]
      }
      if (stay < size) back = entries[at + LEAVES] + entries[at + LENGTH]
    }
    this.plan.work += 2 + (size >> 1)
    return (
      this.changeCost(this.plan, type, sign * minutes) +
      this.answeringCost(sign * calls) -
      sign * this.coverPrice * cover
    )
  }

  /** The cost of one more missed call. */
  protected get callPrice(): number {
    return 0
  }

  /** What it costs to answer this many more calls. */
  protected answeringCost(calls: number): number {
    return -calls * this.callPrice
  }
}

/** Workload against missed calls. */
export class CallsGoal extends RouteGoal {
  private priceOfCall = 0

  override shortfallCost(): number {
    return 0
  }

  override weigh({ weights }: WorkingPlan): void {
    const { missedCalls } = this.plan.fleet
    weights.fill(LEAST_WEIGHT)
    this.priceOfCall =
      (this.slopeAt(this.plan.readinessAt(missedCalls)) * CALLS_SCALE) / (missedCalls + FEW_CALLS)
  }

  override cost(plan: WorkingPlan, uncovered: number): number {
    return super.cost(plan, uncovered) + this.missingCost(this.plan.fleet.missedCalls)
  }

  override leastCost(plan: WorkingPlan, mountedBefore: Int32Array): number {
    const cost = super.leastCost(plan, mountedBefore)
    for (let type = 0; type < mountedBefore.length; type++)
      if (plan.mounted[type] < mountedBefore[type]) return cost
    return cost + this.missingCost(this.plan.fleet.missedCalls)
  }

  protected override get callPrice(): number {
    return this.priceOfCall
  }

  protected override answeringCost(calls: number): number {
    const { missedCalls } = this.plan.fleet
    return this.missingCost(missedCalls - calls) - this.missingCost(missedCalls)
  }

  private missingCost(missedCalls: number): number {
    return this.price > 0 ? this.costAt(this.plan.readinessAt(missedCalls)) : 0
  }
}
