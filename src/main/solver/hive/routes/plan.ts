// A working plan whose robots have routes of visits. Settling keeps every route within the rules. Times and
// readiness follow only when they are asked for, since a search for the least workload seldom needs them.
import type { Objectives } from '../../../../shared/model/pareto.ts'
import type { Random } from '../../../../shared/random.ts'
import { IndexSet } from '../../search/index-set.ts'
import { lowestType, NONE } from '../../search/masks.ts'
import { HEAD, partsOf, type Genome } from '../../search/genome.ts'
import { WorkingPlan, type Checkpoint } from '../../search/working-plan.ts'
import { Battery } from './battery.ts'
import { docksIn, minuteIn, packVisits, visitIn } from './genome.ts'
import { joinTrips, mend } from './mending.ts'
import { Readiness } from './readiness.ts'
import { FORWARD_MIN, ROW } from './rows.ts'
import { Scheduler } from './scheduler.ts'
import { firstVisitOf, isDropOff, jobOf, type RouteTables } from './tables.ts'
import { VisitList } from './visit-list.ts'

/** Halving the missed calls raises readiness by about 700, much as one more robot raises the reserve. */
export const CALLS_SCALE = 1000
/** Below about this many a day, fewer missed calls are hardly worth more. */
export const FEW_CALLS = 0.01

/** The robots that jobs had at a checkpoint. */
class JobLog {
  readonly moved: IndexSet
  readonly robotOf: Int32Array

  constructor(jobs: number) {
    this.moved = new IndexSet(jobs)
    this.robotOf = new Int32Array(jobs)
  }

  keep(job: number, robot: number): void {
    if (this.moved.has(job)) return
    this.moved.add(job)
    this.robotOf[job] = robot
  }
}

export class RoutePlan extends WorkingPlan<VisitList> {
  declare readonly tables: RouteTables
  readonly random: Random
  readonly batteries: (Battery | undefined)[]
  readonly fleet: Readiness
  readonly scheduler: Scheduler
  /** Whether settling also joins trips that no longer need the dock between them. */
  joinsTrips = false
  private readonly allCalls: number
  /** Routes whose readiness is not counted as they now are. */
  private readonly unmeasured: IndexSet
  private readonly moveLog: JobLog
  private readonly layoutLog: JobLog

  constructor(tables: RouteTables, random: Random) {
    super(tables, (robot) => new VisitList(tables, robot))
    this.random = random
    this.batteries = tables.batteries.map((battery) => battery && new Battery(battery))
    this.fleet = new Readiness(tables, this.ready)
    this.allCalls = this.fleet.missedCalls
    this.scheduler = new Scheduler(this)
    this.unmeasured = new IndexSet(tables.robots.length)
    this.moveLog = new JobLog(tables.jobs)
    this.layoutLog = new JobLog(tables.jobs)
    this.settle()
  }

  get readiness(): number {
    return this.tables.planFor === 'calls' ? this.readinessAt(this.statedCalls) : this.reserve
  }

  /** The readiness of a plan that misses this many calls. */
  readinessAt(missedCalls: number): number {
    return CALLS_SCALE * Math.log((this.allCalls + FEW_CALLS) / (Math.max(0, missedCalls) + FEW_CALLS))
  }

  objectives(): Objectives {
    const figures = { workload: this.workload, reserveMinutes: this.reserve }
    return this.tables.planFor === 'calls' ? { ...figures, missedCalls: this.statedCalls } : figures
  }

  settle(): void {
    const { open } = this
    for (let place = 0; place < open.size; place++) {
      const route = this.routes[open.items[place]]
      mend(this, route)
      if (this.joinsTrips) joinTrips(this, route)
      route.markClean()
      route.timed = false
      this.tally(route, 1)
      this.unmeasured.add(route.index)
      this.work += 6 + route.steps
      route.steps = 0
    }
    open.clear()
  }

  /** Times the routes that have changed, and brings readiness up to date. The plan must be settled. */
  measure(): void {
    const { unmeasured } = this
    for (let place = 0; place < unmeasured.size; place++) {
      const route = this.routes[unmeasured.items[place]]
      if (!route.timed) this.scheduler.time(route)
      this.work += this.fleet.count(route, this.batteries[route.index])
    }
    unmeasured.clear()
  }

  /** Gives a route the best of all its timings. The plan must be settled. */
  retimeExactly(route: VisitList): void {
    this.measure()
    this.edit(route)
    this.settle()
    this.scheduler.timeExactly(route)
    this.measure()
  }

  /** Whether the robot may have this job, mounting its module if need be. */
  mayTake(route: VisitList, job: number): boolean {
    const { pinnedRobot, typeOf } = this.tables
    if (pinnedRobot[job] !== NONE && pinnedRobot[job] !== route.index) return false
    return (route.modules & (1 << typeOf[job])) !== 0 || this.canMount(route, typeOf[job])
  }

  /** Records which robot has a job, or NONE. Its visits are for the caller to put in or take out. */
  assign(job: number, robot: number): void {
    this.moveLog.keep(job, this.robotOf[job])
    if (this.layoutMove.active) this.layoutLog.keep(job, this.robotOf[job])
    this.robotOf[job] = robot
    if (robot === NONE) this.unplaced.add(job)
    else this.unplaced.delete(job)
  }

  unplace(job: number): void {
    if (job >= this.tables.jobs || this.robotOf[job] === NONE) return
    const route = this.routes[this.robotOf[job]]
    const visit = firstVisitOf(job)
    const position = route.positionOf(visit)
    this.edit(route)
    if (this.tables.visits.load[visit] > 0) route.removeAt(route.positionOf(visit + 1, position))
    route.removeAt(position)
    this.assign(job, NONE)
  }

  /** Takes off the jobs, of any type or of these, between two positions at which nothing is on board. */
  unplaceBetween(route: VisitList, first: number, end: number, types = ~0): void {
    const { jobs, typeOf } = this.tables
    for (let position = end - 1; position >= first; position--) {
      const job = jobOf(route.visitAt(position))
      if (job >= jobs || (types & (1 << typeOf[job])) === 0) continue
      this.edit(route)
      route.removeAt(position)
      this.assign(job, NONE)
    }
  }

  /** Puts these genes' unplaced jobs on a robot, in their order, among its own visits by their minutes. */
  graft(route: VisitList, genes: Int32Array, from: number, to: number): void {
    const { visits, typeOf } = this.tables
    this.edit(route)
    for (let place = from, position = 1, onBoard = 0; place < to; place++) {
      const visit = visitIn(genes[place])
      const job = jobOf(visit)
      if (
        isDropOff(visit)
          ? this.robotOf[job] !== route.index
          : !this.unplaced.has(job) || !this.mayTake(route, job)
      )
        continue
      while (onBoard === 0 && position < route.size - 1) {
        if (
          route.isEmptyBefore(position) &&
          route.rows[position * ROW + FORWARD_MIN] >= minuteIn(genes[place])
        )
          break
        position++
      }
      route.insertAt(position++, visit, docksIn(genes[place]))
      route.modules |= 1 << typeOf[job]
      onBoard += visits.load[visit]
      this.assign(job, route.index)
    }
    this.settle()
  }

  pack(): Genome {
    this.measure()
    let size = 0
    for (const route of this.routes) size += HEAD + route.size - 2 - route.robot.blocks.length
    const genome = new Int32Array(size)
    let at = 0
    for (const route of this.routes) {
      const end = packVisits(route, this.tables.jobs, genome, at + HEAD)
      genome[at] = route.station
      genome[at + 1] = route.modules
      genome[at + 2] = end - at - HEAD
      at = end
    }
    this.work += 40 + (size >> 2)
    return genome
  }

  unpack(genome: Genome): void {
    partsOf(genome).forEach(({ station }, robot) => {
      const route = this.routes[robot]
      this.clear(route)
      this.dock(route, station)
      route.held = route.robot.mounted ?? 0
    })
    this.settle()
    this.follow(genome)
  }

  /** Gives empty routes the jobs, spare modules and times of a genome, as far as the rules allow. */
  follow(genome: Genome): void {
    const parts = partsOf(genome)
    parts.forEach(({ genes }, robot) => {
      this.graft(this.routes[robot], genes, 0, genes.length)
      for (const gene of genes) this.scheduler.suggest(visitIn(gene), minuteIn(gene))
    })
    parts.forEach(({ modules }, robot) => {
      this.holdSpares(this.routes[robot], modules)
      this.scheduler.keepTimes(this.routes[robot])
    })
    this.measure()
  }

  override begin(checkpoint: Checkpoint<VisitList>): void {
    super.begin(checkpoint)
    this.logOf(checkpoint).moved.clear()
  }

  override revert(checkpoint: Checkpoint<VisitList>): void {
    const { changed } = checkpoint
    const { moved, robotOf } = this.logOf(checkpoint)
    for (let place = 0; place < moved.size; place++)
      this.assign(moved.items[place], robotOf[moved.items[place]])
    for (let place = 0; place < changed.size; place++) this.unmeasured.add(changed.items[place])
    this.work += moved.size + 24 * changed.size
    super.revert(checkpoint)
  }

  protected unplaceTypes(route: VisitList, types: number): void {
    this.unplaceBetween(route, 1, route.size - 1, types)
  }

  protected tally(route: VisitList, sign: number): void {
    this.workload += sign * route.workload
    for (let rest = route.modules; rest !== 0; rest &= rest - 1) this.mounted[lowestType(rest)] += sign
  }

  private get reserve(): number {
    let least = Infinity
    for (let rest = this.tables.counted; rest !== 0; rest &= rest - 1)
      least = Math.min(least, this.ready[lowestType(rest)])
    return least === Infinity ? 0 : least
  }

  /** To the three decimals that a plan states. */
  private get statedCalls(): number {
    return Math.round(1000 * this.fleet.missedCalls) / 1000
  }

  private logOf(checkpoint: Checkpoint<VisitList>): JobLog {
    return checkpoint === this.move ? this.moveLog : this.layoutLog
  }
}
