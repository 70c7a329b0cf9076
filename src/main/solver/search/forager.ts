// One move of the search: ruin, recreate, and keep the result or take it back.
import type { Random } from '../../../shared/random.ts'
import type { Finds } from './finds.ts'
import type { Goal } from './goal.ts'
import type { Insertion } from './insertion.ts'
import { NONE } from './masks.ts'
import { Recreation } from './recreation.ts'
import type { Route } from './route.ts'
import { addModule, dropModule } from './ruins/modules.ts'
import type { Ruin, Workbench } from './ruins/ruin.ts'
import type { Genome } from './genome.ts'
import type { WorkingPlan } from './working-plan.ts'

const UNPLACED_FOCUS_ODDS = 0.7
const BLOCKER_FOCUS_ODDS = 0.4
const FOLLOW_UP_MOVES = 16
/** On a day with no jobs only spare modules can change. */
const SPARE_RUINS = [addModule, dropModule]

/** A forager as seen from outside, whatever its routes. */
export type AnyForager = Pick<Forager, keyof Forager>

/** Each neighbourhood has a forager of its own, which says how its plans are ruined and judged. */
export abstract class Forager<Own extends Route = Route> implements Workbench<Own> {
  readonly plan: WorkingPlan<Own>
  readonly goal: Goal
  readonly insertion: Insertion<Own>
  readonly random: Random
  readonly finds: Finds
  focus = NONE
  moves = 0
  /** Robot-minutes below the minimum cover. */
  uncovered = 0
  /** Of the present plan, by the goal. */
  protected cost = 0
  /** A job that stood in the way of cover when a move was last kept. */
  protected blocker = NONE
  private readonly recreation: Recreation

  constructor({ plan, insertion, random, finds }: Omit<Workbench<Own>, 'focus'>, goal: Goal) {
    this.plan = plan
    this.goal = goal
    this.insertion = insertion
    this.random = random
    this.finds = finds
    this.recreation = new Recreation(plan, goal, insertion, random)
  }

  /** Rebuilds a given plan, keeping each job on its robot, in its order and at its time as far as the rules allow. */
  abstract adopt(sketch: Genome): void

  /** Told how far an annealing has come, from 0 to 1, if the rules may be bent on the way. */
  abstract bendRules(progress: number): void

  /** The share of moves that change the layout: who docks where, and carries what. */
  protected abstract get layoutOdds(): number

  protected abstract layoutRuin(): Ruin<this>

  /** A ruin that only takes jobs off. */
  protected abstract jobRuin(): Ruin<this>

  /** Brings every figure of the plan up to date; returns the robot-minutes below the minimum cover. */
  protected abstract measure(): number

  /** Offers the plan to the finds. If it costs no more than the limit, takes it for the present one and says so. */
  protected abstract judge(limit: number): boolean

  /** Call after the goal or the plan was changed from outside. */
  reprice(): void {
    this.uncovered = this.measure()
    this.cost = this.goal.cost(this.plan, this.uncovered)
    this.finds.offer(this.plan, this.uncovered)
  }

  raisePenalties(): void {
    this.goal.raisePenalties(this.plan, this.uncovered)
    this.cost = this.goal.cost(this.plan, this.uncovered)
  }

  step(temperature: number): void {
    const { random } = this
    // Annealed acceptance, drawn beforehand so that a hopeless move can be dropped half way.
    const limit = this.cost - temperature * Math.log(1 - random.next())
    if (this.plan.tables.byTime.length === 0) return void this.attempt(random.pick(SPARE_RUINS), limit)
    this.focus = this.nextFocus()
    if (!random.chance(this.layoutOdds)) return void this.attempt(this.jobRuin(), limit)
    this.changeLayout(this.layoutRuin(), limit)
    this.plan.layoutMove.active = false
  }

  /** Says whether what is left is worth recreating. */
  protected ruin(ruin: Ruin<this>): boolean {
    ruin(this)
    this.plan.settle()
    return true
  }

  private nextFocus(): number {
    const { random, blocker } = this
    const { unplaced, tables } = this.plan
    if (unplaced.size > 0 && random.chance(UNPLACED_FOCUS_ODDS)) return unplaced.pick(random)
    if (this.uncovered > 0 && blocker !== NONE && random.chance(BLOCKER_FOCUS_ODDS)) return blocker
    return random.pick(tables.byTime)
  }

  /** A change of layout seldom pays before the jobs around it are sorted out, so a near miss gets a few moves more. */
  private changeLayout(ruin: Ruin<this>, limit: number): void {
    const { plan, random, cost, uncovered } = this
    const { changed } = plan.layoutMove
    const credit = plan.tables.scale
    plan.begin(plan.layoutMove)
    if (!this.attempt(ruin, limit + credit)) return
    const touched = changed.size
    for (
      let spent = 0;
      this.cost > limit && this.cost <= limit + credit * (1 - spent / FOLLOW_UP_MOVES);
      spent++
    ) {
      const route = plan.routes[changed.items[random.below(touched)]]
      if (route.idle) continue
      this.focus = plan.unplaced.size > 0 ? plan.unplaced.pick(random) : route.jobAt(random.below(route.size))
      if (this.focus < plan.tables.jobs) this.attempt(this.jobRuin(), this.cost)
    }
    if (this.cost <= limit) return
    plan.revert(plan.layoutMove)
    this.cost = cost
    this.uncovered = uncovered
  }

  private attempt(ruin: Ruin<this>, limit: number): boolean {
    const { plan, recreation } = this
    this.moves++
    plan.work += 30
    plan.begin(plan.move)
    this.goal.weigh(plan)
    this.insertion.randomise()
    recreation.prepare()
    const kept = this.ruin(ruin) && recreation.run(this.focus, limit) && this.judge(limit)
    if (!kept) plan.revert(plan.move)
    return kept
  }
}
