import type { Objectives } from '../../../../shared/model/pareto.ts'
import { lowestType, NONE } from '../../search/masks.ts'
import type { Tables } from '../../search/tables.ts'
import { WorkingPlan, type Checkpoint } from '../../search/working-plan.ts'
import type { Genome } from '../../search/genome.ts'
import { pack, unpack } from './genome.ts'
import { Staircase } from './staircase.ts'
import { TripList } from './trip-list.ts'

/** A working plan in which every job is a trip of its own, and the second objective is the reserve. */
export class SingleTripPlan extends WorkingPlan<TripList> {
  leniency = 0
  /** By type, the part of the ready minutes that only leniency counts. */
  private readonly lenientMinutes: Int32Array
  private readonly staircase: Staircase

  constructor(tables: Tables) {
    super(tables, (robot) => new TripList(tables, robot))
    this.lenientMinutes = new Int32Array(tables.types)
    this.staircase = new Staircase(tables)
    this.settle()
  }

  get readiness(): number {
    let least = Infinity
    for (let rest = this.tables.counted; rest !== 0; rest &= rest - 1)
      least = Math.min(least, this.ready[lowestType(rest)] - this.lenientMinutes[lowestType(rest)])
    return least === Infinity ? 0 : least
  }

  objectives(): Objectives {
    return { workload: this.workload, reserveMinutes: this.readiness }
  }

  pack(): Genome {
    return pack(this)
  }

  unpack(genome: Genome): void {
    unpack(genome, this)
  }

  /** The plan must be settled, and stays so. */
  setLeniency(minutes: number): void {
    this.leniency = minutes
    for (const route of this.routes) {
      if (route.drained === 0) continue
      this.tally(route, -1)
      route.countReady(minutes)
      this.tally(route, 1)
      this.work += 4 + route.size
    }
  }

  settle(retime = true): void {
    const { open } = this
    for (let place = 0; place < open.size; place++) {
      const route = this.routes[open.items[place]]
      route.tighten()
      if (retime) this.staircase.retime(route, this.weights, this.leniency)
      route.countReady(this.leniency)
      this.tally(route, 1)
      this.work += 12 + 4 * route.size
    }
    open.clear()
  }

  place(job: number, route: TripList, position: number): void {
    this.edit(route)
    route.insertAt(position, job)
    this.robotOf[job] = route.index
    this.unplaced.delete(job)
  }

  unplace(job: number): void {
    if (job >= this.tables.jobs || this.robotOf[job] === NONE) return
    const route = this.routes[this.robotOf[job]]
    this.edit(route)
    route.removeAt(route.positionOf(job))
    this.robotOf[job] = NONE
    this.unplaced.add(job)
  }

  override revert(checkpoint: Checkpoint<TripList>): void {
    const { items, size } = checkpoint.changed
    for (let place = 0; place < size; place++) this.assign(this.routes[items[place]], false)
    for (let place = 0; place < size; place++) {
      this.assign(checkpoint.routes[items[place]], true)
      this.work += 8 + 2 * checkpoint.routes[items[place]].size
    }
    super.revert(checkpoint)
  }

  private assign(route: TripList, placed: boolean): void {
    for (let position = 0; position < route.size; position++) {
      const job = route.jobAt(position)
      if (job >= this.tables.jobs) continue
      this.robotOf[job] = placed ? route.index : NONE
      if (placed) this.unplaced.delete(job)
      else this.unplaced.add(job)
    }
  }

  protected unplaceTypes(route: TripList, types: number): void {
    for (let position = route.size - 1; position >= 0; position--) {
      const job = route.jobAt(position)
      if (job < this.tables.jobs && types & (1 << this.tables.typeOf[job])) this.unplace(job)
    }
  }

  protected tally(route: TripList, sign: number): void {
    this.workload += sign * route.workload
    for (let rest = route.modules; rest !== 0; rest &= rest - 1) {
      const type = lowestType(rest)
      this.mounted[type] += sign
      this.ready[type] += sign * route.ready[type]
      if (route.drained & (1 << type)) this.lenientMinutes[type] += sign * route.ready[type]
    }
  }
}
