// A plan of routes in which a job can be held at home: its windows are then narrowed to the times that were dispatched.
// Every check of the route search respects that with no further word, and a job that is not held counts as moved.
import type { Random } from '../../../shared/random.ts'
import { minuteIn, packVisits, visitIn } from '../hive/routes/genome.ts'
import { flatEntry } from '../hive/routes/mending.ts'
import { RoutePlan } from '../hive/routes/plan.ts'
import { BACKWARD_MAX, BACKWARD_MIN, FORWARD_MAX, FORWARD_MIN, ROW, VISIT } from '../hive/routes/rows.ts'
import { firstVisitOf, isDropOff, jobOf, NOWHERE } from '../hive/routes/tables.ts'
import type { VisitList } from '../hive/routes/visit-list.ts'
import { IndexSet } from '../search/index-set.ts'
import { NONE } from '../search/masks.ts'
import type { Checkpoint } from '../search/working-plan.ts'
import type { RepairTables, Sketch } from './tables.ts'

/** How hard a trip is drawn to the minute that is expected of it: more than any reserve for a call, else less. */
const PULL = { urgent: 1e7, usual: 1e-4 }

export class RepairPlan extends RoutePlan {
  declare readonly tables: RepairTables
  readonly held: IndexSet
  /** The jobs that are on a robot and not held. */
  readonly loose: IndexSet
  /** The jobs with a home that are among those. */
  away = 0
  /** The jobs that have been held or let go an odd number of times in this move. */
  private readonly toggled: IndexSet
  private readonly genes: Int32Array
  private readonly free: Record<'visits' | 'trips', { opens: Int32Array; closes: Int32Array }>

  constructor(tables: RepairTables, random: Random) {
    super(tables, random)
    const { jobs, visits } = tables
    const copy = ({ opens, closes }: typeof this.free.visits) => ({
      opens: opens.slice(),
      closes: closes.slice(),
    })
    this.free = { visits: copy(visits), trips: copy(tables) }
    this.held = new IndexSet(jobs)
    this.loose = new IndexSet(jobs)
    this.toggled = new IndexSet(jobs)
    this.genes = new Int32Array(2 * jobs)
  }

  /** Those that are left out count too. */
  get moved(): number {
    return this.tables.homeCount - this.held.size
  }

  /** For a job that is on no robot, or whose rows the caller fills in again. */
  setHeld(job: number, isHeld: boolean): void {
    if (this.held.has(job) === isHeld) return
    const { tables } = this
    const { visits, home, homeStart, calls } = tables
    const isOwnTrip = visits.from[firstVisitOf(job)] === NOWHERE
    const [windows, free] = isOwnTrip ? [tables, this.free.trips] : [visits, this.free.visits]
    for (let visit = firstVisitOf(job); jobOf(visit) === job && homeStart[visit] !== NONE; visit++) {
      const cell = isOwnTrip ? job * tables.stations + this.routes[home[job]].station : visit
      windows.opens[cell] = isHeld && !calls[job] ? homeStart[visit] : free.opens[cell]
      windows.closes[cell] = isHeld ? homeStart[visit] : free.closes[cell]
    }
    if (isHeld) this.held.add(job)
    else this.held.delete(job)
    if (this.toggled.has(job)) this.toggled.delete(job)
    else this.toggled.add(job)
    this.classify(job)
  }

  /** Frees a held job's times where it stands. The plan must be settled afterwards. */
  letGo(job: number): void {
    if (job >= this.tables.jobs || !this.held.has(job)) return
    this.edit(this.routes[this.robotOf[job]])
    this.refill(job, false)
  }

  /** Holds each job of a route that can have its dispatched times again, but for one. */
  sendHome(route: VisitList, but: number): void {
    const { home, jobs } = this.tables
    const backwards = this.random.chance(0.5)
    for (let step = 1; step < route.size - 1; step++) {
      const position = backwards ? route.size - 1 - step : step
      const job = route.jobAt(position)
      if (job >= jobs || job === but || home[job] !== route.index || this.held.has(job)) continue
      if (!this.allowsHome(route, position)) continue
      this.edit(route)
      this.refill(job, true)
      if (route.tighten() === NONE && flatEntry(this, route) === NONE) continue
      this.refill(job, false)
      route.tighten()
    }
    this.work += route.size >> 1
    this.settle()
  }

  /** Of a timed route: the minutes that its urgent jobs wait, and those by which its visits miss what is expected. */
  delaysOf(route: VisitList): { waited: number; shift: number } {
    const { jobs, stations, expected, urgent, lead, now } = this.tables
    const count = packVisits(route, jobs, this.genes, 0)
    let [waited, shift] = [0, 0]
    for (let place = 0; place < count; place++) {
      const [visit, minute] = [visitIn(this.genes[place]), minuteIn(this.genes[place])]
      const job = jobOf(visit)
      if (urgent[job] && !isDropOff(visit)) waited += minute - now
      if (!this.held.has(job) && expected[visit] !== NONE)
        shift += Math.abs(minute + lead[job * stations + route.station] - expected[visit])
    }
    this.work += count
    return { waited, shift }
  }

  /** How many jobs of high, normal and low priority are left out; undefined if one is a load on board. */
  lost(): number[] | undefined {
    const { priority, onBoard } = this.tables
    const counts = [0, 0, 0]
    for (let place = 0; place < this.unplaced.size; place++) {
      if (onBoard[this.unplaced.items[place]]) return undefined
      counts[2 - priority[this.unplaced.items[place]]]++
    }
    return counts
  }

  sketch(): Sketch {
    return { genome: this.pack(), held: this.held.items.slice(0, this.held.size) }
  }

  override assign(job: number, robot: number): void {
    super.assign(job, robot)
    this.classify(job)
    if (robot === NONE) return this.setHeld(job, false)
    const { expected, lead, stations, urgent } = this.tables
    const wished = expected[firstVisitOf(job)] - lead[job * stations + this.routes[robot].station]
    this.scheduler.wish(firstVisitOf(job), wished, urgent[job] ? PULL.urgent : PULL.usual)
  }

  override begin(checkpoint: Checkpoint<VisitList>): void {
    super.begin(checkpoint)
    this.toggled.clear()
  }

  override revert(checkpoint: Checkpoint<VisitList>): void {
    const { toggled, held } = this
    super.revert(checkpoint)
    while (toggled.size > 0) this.setHeld(toggled.items[0], !held.has(toggled.items[0]))
  }

  private classify(job: number): void {
    const isLoose = this.robotOf[job] !== NONE && !this.held.has(job)
    if (isLoose === this.loose.has(job)) return
    if (isLoose) this.loose.add(job)
    else this.loose.delete(job)
    if (this.tables.home[job] !== NONE) this.away += isLoose ? 1 : -1
  }

  private allowsHome({ rows }: VisitList, position: number): boolean {
    const at = position * ROW
    const visit = rows[at + VISIT]
    const start = this.tables.homeStart[visit]
    if (start < Math.max(rows[at + FORWARD_MIN], rows[at + BACKWARD_MIN])) return false
    return (
      this.tables.calls[jobOf(visit)] === 1 ||
      start <= Math.min(rows[at + FORWARD_MAX], rows[at + BACKWARD_MAX])
    )
  }

  private refill(job: number, isHeld: boolean): void {
    const route = this.routes[this.robotOf[job]]
    const visit = firstVisitOf(job)
    const position = route.positionOf(visit)
    this.setHeld(job, isHeld)
    route.refill(position)
    if (this.tables.visits.load[visit] > 0) route.refill(route.positionOf(visit + 1, position))
  }
}
