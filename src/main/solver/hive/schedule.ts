// The plan that a forager works on, with its totals kept up to date one route at a time.
import { range } from '../../../shared/collections.ts'
import { IndexSet } from './index-set.ts'
import { Route } from './route.ts'
import { lowestType, NONE, typeCount } from './masks.ts'
import type { Tables } from './tables.ts'
import { Timing } from './timing.ts'

/** The routes as they were before a change, so that it can be taken back. */
class Checkpoint {
  readonly changed: IndexSet
  readonly routes: Route[]

  constructor(tables: Tables) {
    this.changed = new IndexSet(tables.robots.length)
    this.routes = tables.robots.map((_, index) => new Route(tables, index))
  }

  keep(route: Route): void {
    if (this.changed.has(route.index)) return
    this.changed.add(route.index)
    this.routes[route.index].copyFrom(route)
  }
}

export class Schedule {
  readonly tables: Tables
  readonly routes: Route[]
  readonly robotOf: Int32Array
  /** Jobs that some station could serve and no robot has. */
  readonly unplaced: IndexSet
  readonly docked: IndexSet[]
  readonly mounted: Int32Array
  /** Ready minutes by type, and the part of them that only leniency counts. */
  readonly ready: Int32Array
  private readonly hoped: Int32Array
  leniency = 0
  workload = 0
  /** What a ready minute of each type is worth when trips are timed. */
  readonly weights: Float64Array
  /** A count of elementary steps: the search's clock, which no other load on the machine can change. */
  work = 0

  /** A move can be taken back, and so can a venture of many moves. */
  readonly move: Checkpoint
  readonly venture: Checkpoint
  /** Routes being changed: they are out of the totals until `settle`. */
  private readonly open: IndexSet
  private readonly timing: Timing

  constructor(tables: Tables) {
    const fleet = tables.robots.length
    this.tables = tables
    this.routes = tables.robots.map((_, index) => new Route(tables, index))
    this.robotOf = new Int32Array(tables.jobs).fill(NONE)
    this.unplaced = new IndexSet(tables.jobs)
    this.docked = range(tables.stations).map(() => new IndexSet(fleet))
    this.mounted = new Int32Array(tables.types)
    this.ready = new Int32Array(tables.types)
    this.hoped = new Int32Array(tables.types)
    this.weights = new Float64Array(tables.types).fill(1)
    this.move = new Checkpoint(tables)
    this.venture = new Checkpoint(tables)
    this.open = new IndexSet(fleet)
    this.timing = new Timing(tables)
    for (const job of tables.byTime) this.unplaced.add(job)
    for (const route of this.routes) {
      this.docked[route.station].add(route.index)
      this.open.add(route.index)
    }
    this.settle()
  }

  get reserve(): number {
    let least = Infinity
    for (let rest = this.tables.counted; rest !== 0; rest &= rest - 1)
      least = Math.min(least, this.ready[lowestType(rest)] - this.hoped[lowestType(rest)])
    return least === Infinity ? 0 : least
  }

  /** The schedule must be settled, and stays so. */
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

  hasRoom(station: number): boolean {
    return this.docked[station].size < this.tables.capacity[station]
  }

  /** Whether a module that the robot lacks could go on it. */
  canMount({ robot, modules }: Route, type: number): boolean {
    const { excludes, stock } = this.tables
    if ((robot.fits & (1 << type)) === 0 || (excludes[type] & modules) !== 0) return false
    return this.mounted[type] < stock[type] && typeCount(modules) < robot.slots
  }

  /** Call before changing a route. */
  edit(route: Route): void {
    if (this.open.has(route.index)) return
    this.open.add(route.index)
    this.move.keep(route)
    this.venture.keep(route)
    this.tally(route, -1)
  }

  /** Times the changed routes afresh, unless told that their times are set, and counts them in again. */
  settle(retime = true): void {
    const { open } = this
    for (let place = 0; place < open.size; place++) {
      const route = this.routes[open.items[place]]
      route.tighten()
      if (retime) this.timing.retime(route, this.weights, this.leniency)
      route.countReady(this.leniency)
      this.tally(route, 1)
      this.work += 12 + 4 * route.size
    }
    open.clear()
  }

  place(job: number, route: Route, position: number): void {
    this.edit(route)
    route.insertAt(position, job)
    this.robotOf[job] = route.index
    this.unplaced.delete(job)
  }

  /** Takes a job off its robot. Unavailable times, and jobs that are already off, are let be. */
  unplace(job: number): void {
    if (job >= this.tables.jobs || this.robotOf[job] === NONE) return
    const route = this.routes[this.robotOf[job]]
    this.edit(route)
    route.removeAt(route.positionOf(job))
    this.robotOf[job] = NONE
    this.unplaced.add(job)
  }

  clear(route: Route): void {
    for (let position = route.size - 1; position >= 0; position--) this.unplace(route.jobAt(position))
  }

  /** Takes a module off a robot, with the trips that need it. */
  strip(route: Route, type: number): void {
    this.edit(route)
    route.held = route.robot.mounted ?? route.held & ~(1 << type)
    for (let position = route.size - 1; position >= 0; position--) {
      const job = route.jobAt(position)
      if (job < this.tables.jobs && this.tables.typeOf[job] === type) this.unplace(job)
    }
  }

  /** Mounts those of these modules that may go on as spares. The schedule must be settled, and stays so. */
  holdSpares(route: Route, spares: number): void {
    if (!this.tables.spareModules) return
    for (let rest = spares & ~route.modules; rest !== 0; rest &= rest - 1) {
      const type = lowestType(rest)
      if (!this.canMount(route, type) || route.workload + this.tables.carry[type] > route.robot.energy)
        continue
      this.edit(route)
      route.held |= 1 << type
      this.settle(false)
    }
  }

  /** The route must have no trips. */
  dock(route: Route, station: number): void {
    this.edit(route)
    this.setStation(route, station)
  }

  /** Whether nothing but times has changed since a checkpoint. */
  repeats({ changed, routes: saved }: Checkpoint): boolean {
    for (let place = 0; place < changed.size; place++) {
      if (!this.routes[changed.items[place]].repeats(saved[changed.items[place]])) return false
    }
    return true
  }

  /** Goes back to a checkpoint. The schedule must be settled. */
  revert({ changed, routes: saved }: Checkpoint): void {
    for (let place = 0; place < changed.size; place++) this.assign(this.routes[changed.items[place]], false)
    for (let place = 0; place < changed.size; place++) {
      const route = this.routes[changed.items[place]]
      this.tally(route, -1)
      this.setStation(route, saved[route.index].station)
      route.copyFrom(saved[route.index])
      this.tally(route, 1)
      this.assign(route, true)
      this.work += 8 + 2 * route.size
    }
    changed.clear()
  }

  private setStation(route: Route, station: number): void {
    if (route.station === station) return
    this.docked[route.station].delete(route.index)
    this.docked[station].add(route.index)
    route.station = station
  }

  private assign(route: Route, placed: boolean): void {
    for (let position = 0; position < route.size; position++) {
      const job = route.jobAt(position)
      if (job >= this.tables.jobs) continue
      this.robotOf[job] = placed ? route.index : NONE
      if (placed) this.unplaced.delete(job)
      else this.unplaced.add(job)
    }
  }

  private tally(route: Route, sign: number): void {
    this.workload += sign * route.workload
    for (let rest = route.modules; rest !== 0; rest &= rest - 1) {
      const type = lowestType(rest)
      this.mounted[type] += sign
      this.ready[type] += sign * route.ready[type]
      if (route.drained & (1 << type)) this.hoped[type] += sign * route.ready[type]
    }
  }
}
