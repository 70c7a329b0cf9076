// Three ways to place a job, in rising order of disturbance: at home, into a gap, and by shifting its neighbours.
import { RouteInsertion } from '../hive/routes/insertion.ts'
import { FORWARD_MIN, ROW } from '../hive/routes/rows.ts'
import { firstVisitOf, jobOf } from '../hive/routes/tables.ts'
import type { VisitList } from '../hive/routes/visit-list.ts'
import { NONE } from '../search/masks.ts'
import type { RepairPlan } from './repair-plan.ts'

/** How many visits beyond a job's window may shift to let it in. */
const REACH = 3
const SQUEEZE_ODDS = 0.3

export class RepairInsertion extends RouteInsertion {
  declare protected readonly plan: RepairPlan
  /** A job that is to try another time or robot in this move, although it could stay at home. */
  restless = NONE
  movePrice = 0
  private isExhaustive = false

  override makeExhaustive(): void {
    super.makeExhaustive()
    this.isExhaustive = true
    this.restless = NONE
  }

  override randomise(): void {
    super.randomise()
    this.isExhaustive = false
    this.restless = NONE
  }

  override anywhere(job: number, ceiling = Infinity): boolean {
    const { plan, random } = this
    const { home, able } = plan.tables
    if (job !== this.restless && this.atHome(job)) return true
    if (this.movePrice * (plan.away + Number(home[job] !== NONE)) > ceiling) return false
    if (super.anywhere(job)) return true
    if (this.isExhaustive) return able[job].some((robot) => this.squeeze(job, plan.routes[robot]))
    return random.chance(SQUEEZE_ODDS) && this.squeeze(job, plan.routes[random.pick(able[job])])
  }

  override withIdleRobot(): boolean {
    return false
  }

  atHome(job: number): boolean {
    const { plan } = this
    const robot = plan.tables.home[job]
    if (robot === NONE) return false
    plan.setHeld(job, true)
    if (this.onto(job, plan.routes[robot])) return true
    plan.setHeld(job, false)
    return false
  }

  /** Lets the jobs around it go, and afterwards holds again all those that did not have to shift. */
  squeeze(job: number, route: VisitList): boolean {
    const { plan } = this
    const { visits, leastAdded } = plan.tables
    if (route.robot.energy - route.workload < leastAdded[job]) return false
    const visit = firstVisitOf(job)
    const first = route.firstClosingFrom(visits.opens[visit])
    let end = first
    while (end < route.size - 1 && route.rows[end * ROW + FORWARD_MIN] <= visits.closes[visit]) end++
    for (
      let position = Math.max(1, first - REACH);
      position < Math.min(route.size - 1, end + REACH);
      position++
    )
      plan.letGo(jobOf(route.visitAt(position)))
    plan.settle()
    const isPlaced = this.onto(job, route)
    plan.sendHome(route, this.restless)
    return isPlaced
  }
}
