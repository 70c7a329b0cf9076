import { DAY } from '../../../../shared/model/clock.ts'
import type { Random } from '../../../../shared/random.ts'
import type { Finds } from '../../search/finds.ts'
import { Forager } from '../../search/forager.ts'
import { anyType, NONE } from '../../search/masks.ts'
import { addModule, dropModule, wholeDays } from '../../search/ruins/modules.ts'
import { urn, type Ruin } from '../../search/ruins/ruin.ts'
import { scattered } from '../../search/ruins/scattered.ts'
import { moveRobot, swapDays } from '../../search/ruins/stations.ts'
import { fill, redock } from '../../search/scouts.ts'
import { partsOf, type Genome } from '../../search/genome.ts'
import { CallsGoal, RouteGoal } from './goal.ts'
import { RouteInsertion } from './insertion.ts'
import { borrowDay, changeStation, exchange, openService } from './layout-ruins.ts'
import { Neighbours } from './neighbours.ts'
import { RoutePlan } from './plan.ts'
import { displace, handOver, related, retime, splitTrip, strings, type Bench } from './ruins.ts'
import type { RouteTables } from './tables.ts'
import { ENTRY, FIRST, IS_TRIP, LEAVES, LENGTH } from './timetable.ts'
import type { VisitList } from './visit-list.ts'

const SINGLE_ODDS = 0.3
/** How often each ruin is used: where most jobs can be chained, and where most are trips of their own. */
const CHAINED_MIX = {
  jobs: urn<Ruin<Bench>>(
    [strings, 18],
    [related, 10],
    [handOver, 4],
    [displace, 4],
    [splitTrip, 2],
    [scattered, 2],
  ),
  layout: urn<Ruin<Bench>>(
    [exchange, 10],
    [openService, 5],
    [addModule, 4],
    [dropModule, 3],
    [changeStation, 3],
    [borrowDay, 1],
    [moveRobot, 1],
    [wholeDays, 1],
  ),
  layoutOdds: 0.15,
}
const SINGLE_MIX = {
  jobs: urn<Ruin<Bench>>([strings, 5], [related, 1], [handOver, 2], [displace, 2], [scattered, 2]),
  layout: urn<Ruin<Bench>>(
    [exchange, 4],
    [openService, 3],
    [addModule, 4],
    [dropModule, 2],
    [changeStation, 1],
    [borrowDay, 2],
    [moveRobot, 2],
    [swapDays, 1],
    [wholeDays, 1],
  ),
  layoutOdds: SINGLE_ODDS,
}
const RETIME_ODDS = 0.03
/** Putting back more jobs than this is slow and seldom pays, so the more there are, the less often it is tried. */
const MANY_JOBS = 16
const JOINING_ODDS = 0.8
/** What each robot's readiness adds to the others' drifts as they change, so the robots are appraised in turn. */
const MOVES_PER_APPRAISAL = 8

export class RouteForager extends Forager<VisitList> implements Bench {
  declare readonly plan: RoutePlan
  declare readonly goal: RouteGoal
  readonly neighbours: Neighbours
  readonly scratch: Int32Array
  private readonly mix: typeof CHAINED_MIX
  private readonly retimeOdds: number

  constructor(
    tables: RouteTables,
    random: Random,
    finds: Finds,
    plan = new RoutePlan(tables, random),
    Placing = RouteInsertion,
  ) {
    const goal = tables.planFor === 'calls' ? new CallsGoal(plan) : new RouteGoal(plan)
    const neighbours = new Neighbours(tables)
    super({ plan, insertion: new Placing(plan, goal, neighbours, random), random, finds }, goal)
    this.neighbours = neighbours
    this.mix = tables.chainedShare > 0.5 ? CHAINED_MIX : SINGLE_MIX
    this.retimeOdds = tables.batteries.some(Boolean)
      ? 3 * RETIME_ODDS
      : plan.fleet.timedTypes
        ? RETIME_ODDS
        : 0
    this.scratch = new Int32Array(
      2 * tables.jobs + tables.robots.reduce((all, { blocks }) => all + blocks.length, 0),
    )
  }

  adopt(sketch: Genome): void {
    const parts = partsOf(sketch)
    redock(this.plan, ({ index }) => parts[index].station)
    this.plan.follow(sketch)
    fill(this)
  }

  bendRules(): void {}

  override raisePenalties(): void {
    if (this.goal.needsTimes) this.plan.measure()
    super.raisePenalties()
  }

  protected get layoutOdds(): number {
    return this.mix.layoutOdds
  }

  protected layoutRuin(): Ruin<this> {
    return this.random.pick(this.mix.layout)
  }

  protected jobRuin(): Ruin<this> {
    const odds = this.goal.needsTimes ? this.retimeOdds : 0
    return this.random.chance(odds) ? retime : this.random.pick(this.mix.jobs)
  }

  protected measure(): number {
    const { plan } = this
    plan.measure()
    for (const route of plan.routes) plan.scheduler.remember(route)
    return plan.fleet.uncovered
  }

  protected override ruin(ruin: Ruin<this>): boolean {
    const { plan, goal, neighbours } = this
    if (goal.needsTimes) this.appraiseInTurn()
    plan.joinsTrips = this.random.chance(JOINING_ODDS)
    const unplaced = plan.unplaced.size
    super.ruin(ruin)
    plan.joinsTrips = false
    plan.work += 60 + neighbours.steps
    neighbours.steps = 0
    if ((plan.unplaced.size - unplaced) * this.random.next() > MANY_JOBS) return false
    if (goal.needsTimes) {
      if (plan.tables.spareModules && !plan.layoutMove.active && this.random.chance(0.5))
        this.keepModulesAsSpares()
      plan.measure()
      goal.weigh(plan)
    }
    return true
  }

  protected judge(limit: number): boolean {
    const { plan, goal, finds } = this
    if (goal.needsTimes || this.mayBeWanted(limit)) {
      plan.measure()
      if (plan.fleet.uncovered > 0 && goal.cost(plan, 0) <= limit) this.mendCover()
      finds.offer(plan, plan.fleet.uncovered)
    }
    const { uncovered } = plan.fleet
    const cost = goal.cost(plan, uncovered)
    if (cost > limit) return false
    this.cost = cost
    this.uncovered = uncovered
    this.blocker = uncovered > 0 ? this.blockerOfCover() : NONE
    const { changed } = plan.move
    if (this.retimeOdds > 0 && goal.needsTimes)
      for (let place = 0; place < changed.size; place++)
        plan.scheduler.remember(plan.routes[changed.items[place]])
    return true
  }

  /** Where readiness has no price, a plan is timed only if it is as lean as any so far. */
  private mayBeWanted(limit: number): boolean {
    const { plan, finds } = this
    if (plan.unplaced.size === 0) return plan.workload < finds.archive.workloadFor(-Infinity)
    return !finds.complete && this.goal.cost(plan, 0) <= limit
  }

  private keepModulesAsSpares(): void {
    const { plan } = this
    const { changed, routes: before } = plan.move
    for (let place = 0; place < changed.size; place++)
      plan.holdSpares(plan.routes[changed.items[place]], before[changed.items[place]].modules)
  }

  private appraiseInTurn(): void {
    const { plan, moves } = this
    if (plan.fleet.timedTypes === 0 || moves % MOVES_PER_APPRAISAL !== 0) return
    const { index, robot } = plan.routes[(moves / MOVES_PER_APPRAISAL) % plan.routes.length]
    plan.measure()
    plan.scheduler.appraise(index, robot.fits)
  }

  /** Times again, minute by minute, the changed routes that could fill a gap in cover. */
  protected mendCover(): void {
    const { plan } = this
    const { changed } = plan.move
    for (let place = 0; place < changed.size; place++) {
      const route = plan.routes[changed.items[place]]
      if (!route.idle && route.modules & plan.fleet.uncoveredTypes) plan.retimeExactly(route)
    }
  }

  /** A job whose trip keeps a robot from filling a gap in cover, or NONE. */
  protected blockerOfCover(): number {
    const { plan, random } = this
    const type = anyType(random, plan.fleet.uncoveredTypes)
    const minute = plan.fleet.tallies[type].uncoveredFrom(random.below(DAY))
    const start = random.below(plan.routes.length)
    plan.work += 40
    for (let step = 0; step < plan.routes.length; step++) {
      const route = plan.routes[(start + step) % plan.routes.length]
      if ((route.modules & (1 << type)) === 0) continue
      const { entries, size } = route.timetable
      for (
        let at = 0;
        at < size * ENTRY && entries[at + LEAVES] - plan.tables.call[type] <= minute;
        at += ENTRY
      )
        if (entries[at + IS_TRIP] && minute < entries[at + LEAVES] + entries[at + LENGTH])
          return route.jobAt(entries[at + FIRST])
    }
    return NONE
  }
}
