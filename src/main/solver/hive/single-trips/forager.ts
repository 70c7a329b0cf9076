import type { Random } from '../../../../shared/random.ts'
import type { Finds } from '../../search/finds.ts'
import { Forager } from '../../search/forager.ts'
import { Goal } from '../../search/goal.ts'
import { NONE } from '../../search/masks.ts'
import type { Ruin } from '../../search/ruins/ruin.ts'
import { fill, redock } from '../../search/scouts.ts'
import type { Tables } from '../../search/tables.ts'
import { partsOf, type Genome } from '../../search/genome.ts'
import { CoverTiming } from './cover-timing.ts'
import { Cover } from './cover.ts'
import { jobIn, minuteIn } from './genome.ts'
import { TripInsertion } from './insertion.ts'
import { leniencyAt } from './leniency.ts'
import { SingleTripPlan } from './plan.ts'
import { JOB_RUINS, LAYOUT_RUINS } from './ruins.ts'
import type { TripList } from './trip-list.ts'

/** Many moves put every trip back where it was. Under minimum cover few of those are worth timing again. */
const REPEAT_ODDS = 0.1

export class SingleTripForager extends Forager<TripList> {
  declare readonly plan: SingleTripPlan
  declare readonly insertion: TripInsertion
  protected readonly layoutOdds = 0.55
  private readonly cover: Cover
  private readonly coverTiming: CoverTiming

  constructor(tables: Tables, random: Random, finds: Finds) {
    const plan = new SingleTripPlan(tables)
    const goal = new Goal(tables)
    super({ plan, insertion: new TripInsertion(plan, goal, random), random, finds }, goal)
    this.cover = new Cover(plan)
    this.coverTiming = new CoverTiming(plan, this.cover)
  }

  adopt(sketch: Genome): void {
    const { plan, insertion } = this
    const parts = partsOf(sketch)
    redock(plan, ({ index }) => parts[index].station)
    insertion.makeExhaustive()
    for (const route of plan.routes) {
      for (const gene of parts[route.index].genes) {
        if (plan.unplaced.has(jobIn(gene))) insertion.atTime(jobIn(gene), route, minuteIn(gene))
      }
    }
    for (const route of plan.routes) plan.holdSpares(route, parts[route.index].modules)
    fill(this)
  }

  bendRules(progress: number): void {
    this.plan.setLeniency(leniencyAt(progress, this.goal.price))
    this.cost = this.goal.cost(this.plan, this.uncovered)
  }

  protected layoutRuin(): Ruin<this> {
    return this.random.pick(LAYOUT_RUINS)
  }

  protected jobRuin(): Ruin<this> {
    return this.random.pick(JOB_RUINS)
  }

  protected measure(): number {
    return this.cover.measure()
  }

  /** A plan that is no good for this goal may still belong on the front. */
  protected judge(limit: number): boolean {
    const { plan, goal, finds, cover, random } = this
    if (goal.cost(plan, 0) > limit && !finds.wants(plan)) return false
    if (cover.types !== 0 && plan.repeats(plan.move) && !random.chance(REPEAT_ODDS)) return false
    const least = cover.leastShort(plan.move.changed)
    if (least > 0 && finds.complete && goal.cost(plan, least) > limit) return false
    const uncovered = this.mendCover(least)
    finds.offer(plan, uncovered)
    const cost = goal.cost(plan, uncovered)
    if (cost > limit) return false
    this.cost = cost
    this.uncovered = uncovered
    this.blocker = uncovered > 0 ? cover.blocker(random) : NONE
    return true
  }

  /** Re-times the changed routes that could fill a gap in cover; returns what is still short. */
  private mendCover(least: number): number {
    const { plan, cover } = this
    const { changed } = plan.move
    let uncovered = cover.measure()
    for (let place = 0; place < changed.size && uncovered > least; place++) {
      const route = plan.routes[changed.items[place]]
      if ((route.modules & cover.shortTypes) === 0) continue
      this.coverTiming.retime(route)
      uncovered = cover.measure()
    }
    return uncovered
  }
}
