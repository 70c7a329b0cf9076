// The route search's forager, aimed at the least harm.
import { sum } from '../../../shared/collections.ts'
import type { Random } from '../../../shared/random.ts'
import { RouteForager } from '../hive/routes/forager.ts'
import { retime } from '../hive/routes/ruins.ts'
import { Finds } from '../search/finds.ts'
import { lowestType, NONE } from '../search/masks.ts'
import type { Ruin } from '../search/ruins/ruin.ts'
import { fill } from '../search/scouts.ts'
import { compareHarm, RepairArchive, type Figures } from './archive.ts'
import { RepairInsertion } from './insertion.ts'
import { RepairPlan } from './repair-plan.ts'
import { REPAIR_RUINS, type RepairBench } from './ruins.ts'
import type { RepairTables, Sketch } from './tables.ts'

/** What one stage of the search is after. Prices are in minutes of workload. */
export interface Aim {
  /** How many levels of harm no move may raise. */
  locked: number
  /** For a job left out, by priority. */
  penalties: number[]
  /** For a robot-minute of cover from now on and before now, a job moved, and a minute that a call waits. */
  cover: number
  coverBefore: number
  move: number
  wait: number
}

const LOOSE_FOCUS_ODDS = 0.9
const RESTLESS_ODDS = 0.5
const RETIME_ODDS = 0.05

export class RepairForager extends RouteForager implements RepairBench {
  declare readonly plan: RepairPlan
  declare readonly insertion: RepairInsertion
  readonly archive = new RepairArchive()
  private aim: Aim
  private harm: number[] = []
  /** By robot, as of the last move that was kept. */
  private readonly delays: { waited: number; shift: number }[] = []

  constructor(tables: RepairTables, random: Random, aim: Aim) {
    super(tables, random, new Finds(), new RepairPlan(tables, random), RepairInsertion)
    this.aim = aim
  }

  aimAt(aim: Aim): void {
    const { goal, plan } = this
    this.aim = aim
    this.insertion.movePrice = aim.move
    goal.coverPrice = aim.cover
    plan.tables.priority.forEach((priority, job) => (goal.penalty[job] = aim.penalties[priority]))
  }

  /** Takes up a plan, places what it lacks if that is easy, and times all that is not held. */
  takeUp({ genome, held }: Sketch, fills = false): void {
    const { plan, goal } = this
    for (const route of plan.routes) plan.clear(route)
    plan.settle()
    for (const job of held) plan.setHeld(job, true)
    plan.follow(genome)
    for (const job of held) if (plan.robotOf[job] === NONE) plan.setHeld(job, false)
    if (fills) fill(this)
    goal.weigh(plan)
    for (const route of plan.routes) plan.edit(route)
    plan.settle()
    this.reprice()
  }

  override reprice(): void {
    const { plan } = this
    this.measure()
    for (const route of plan.routes) this.delays[route.index] = plan.delaysOf(route)
    const figures = this.figures(this.delays)
    this.archive.offer(figures, () => plan.sketch())
    this.keep(figures)
  }

  /** Stations and modules stay as they are. */
  protected override get layoutOdds(): number {
    return 0
  }

  protected override jobRuin(): Ruin<this> {
    return this.plan.fleet.timedTypes !== 0 && this.random.chance(RETIME_ODDS)
      ? retime
      : this.random.pick(REPAIR_RUINS)
  }

  /** Only a job that is lost, has moved or stands in the way of cover has anything to gain. */
  protected override ruin(ruin: Ruin<this>): boolean {
    const { plan, random, focus } = this
    const isHarmed = plan.robotOf[focus] === NONE || focus === this.blocker
    if (!isHarmed && plan.loose.size > 0 && random.chance(this.uncovered > 0 ? 0.5 : LOOSE_FOCUS_ODDS))
      this.focus = plan.loose.pick(random)
    // A job may have to be away from home for the sake of cover, whether that is short now or would be.
    const isForCover = this.uncovered > 0 || (plan.fleet.coveredTypes !== 0 && plan.loose.has(this.focus))
    if (isForCover && random.chance(RESTLESS_ODDS)) this.insertion.restless = this.focus
    return super.ruin(ruin)
  }

  protected override judge(limit: number): boolean {
    const { plan, goal, aim } = this
    const { changed } = plan.move
    for (let place = 0; place < changed.size && this.insertion.restless === NONE; place++)
      plan.sendHome(plan.routes[changed.items[place]], NONE)
    const lost = plan.lost()
    if (!lost || compareHarm(lost, this.harm, Math.min(lost.length, aim.locked)) > 0) return false
    if (!goal.needsTimes && goal.cost(plan, 0) + aim.move * plan.moved > limit) return false

    plan.measure()
    if (plan.fleet.uncovered > 0 && goal.cost(plan, 0) + aim.move * plan.moved <= limit) this.mendCover()
    const delays = [...this.delays]
    for (let place = 0; place < changed.size; place++)
      delays[changed.items[place]] = plan.delaysOf(plan.routes[changed.items[place]])
    const figures = this.figures(delays)
    this.archive.offer(figures, () => plan.sketch())
    const order = compareHarm(figures.harm, this.harm, aim.locked)
    if (order > 0 || (order === 0 && this.costOf(figures) > limit)) return false
    for (let place = 0; place < changed.size; place++) {
      this.delays[changed.items[place]] = delays[changed.items[place]]
      plan.scheduler.remember(plan.routes[changed.items[place]])
    }
    this.keep(figures)
    return true
  }

  private keep(figures: Figures): void {
    this.harm = figures.harm
    this.cost = this.costOf(figures)
    this.uncovered = this.plan.fleet.uncovered
    const blocker = this.uncovered > 0 ? this.blockerOfCover() : NONE
    // A trip under way begins with no job.
    this.blocker = blocker < this.plan.tables.jobs ? blocker : NONE
  }

  private figures(delays: typeof this.delays): Figures {
    const { plan } = this
    const { fleet, tables } = plan
    let before = 0
    for (let rest = fleet.uncoveredTypes; rest !== 0; rest &= rest - 1)
      before += fleet.tallies[lowestType(rest)].uncoveredBefore(tables.now)
    plan.work += 20 + delays.length
    const waited = sum(delays.map(({ waited }) => waited))
    return {
      ...plan.objectives(),
      harm: [...(plan.lost() ?? [Infinity, 0, 0]), fleet.uncovered - before, before, plan.moved, waited],
      shift: sum(delays.map(({ shift }) => shift)),
    }
  }

  private costOf({ harm: [, , , uncovered, before, moved, waited] }: Figures): number {
    const { cover, coverBefore, move, wait } = this.aim
    return (
      this.goal.cost(this.plan, 0) + cover * uncovered + coverBefore * before + move * moved + wait * waited
    )
  }
}
