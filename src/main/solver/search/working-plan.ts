// The plan that a forager works on, with its totals kept up to date one route at a time.
import { range } from '../../../shared/collections.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import type { Genome } from './genome.ts'
import { IndexSet } from './index-set.ts'
import type { Route } from './route.ts'
import { lowestType, NONE, typeCount } from './masks.ts'
import type { Tables } from './tables.ts'

/** The routes as they were before a change, so that it can be taken back. */
export class Checkpoint<Own extends Route> {
  readonly changed: IndexSet
  readonly routes: Own[]
  /** Routes are kept only while there may be a call to go back. */
  active = false

  constructor(routes: Own[]) {
    this.changed = new IndexSet(routes.length)
    this.routes = routes
  }

  keep(route: Own): void {
    if (!this.active || this.changed.has(route.index)) return
    this.changed.add(route.index)
    this.routes[route.index].copyFrom(route)
  }
}

export abstract class WorkingPlan<Own extends Route = Route> {
  readonly tables: Tables
  readonly routes: Own[]
  readonly robotOf: Int32Array
  /** Jobs that some station could serve and no robot has. */
  readonly unplaced: IndexSet
  readonly docked: IndexSet[]
  /** By type: the modules on robots, the ready minutes, and what a ready minute is worth when trips are timed. */
  readonly mounted: Int32Array
  readonly ready: Int32Array
  readonly weights: Float64Array
  /** The stock by type, which a search for a smaller fleet lowers for a while. */
  readonly stock: Int32Array
  workload = 0
  /** A count of elementary steps: the search's clock, which no other load on the machine can change. */
  work = 0

  /** A move can be taken back, and so can a change of layout with the moves that follow it up. */
  readonly move: Checkpoint<Own>
  readonly layoutMove: Checkpoint<Own>
  /** Routes being changed: they are out of the totals until `settle`, which a new plan must call first. */
  protected readonly open: IndexSet

  constructor(tables: Tables, newRoute: (robot: number) => Own) {
    const fleet = range(tables.robots.length)
    this.tables = tables
    this.routes = fleet.map(newRoute)
    this.robotOf = new Int32Array(tables.jobs).fill(NONE)
    this.unplaced = new IndexSet(tables.jobs)
    this.docked = range(tables.stations).map(() => new IndexSet(fleet.length))
    this.mounted = new Int32Array(tables.types)
    this.stock = tables.stock.slice()
    this.ready = new Int32Array(tables.types)
    this.weights = new Float64Array(tables.types).fill(1)
    this.move = new Checkpoint(fleet.map(newRoute))
    this.layoutMove = new Checkpoint(fleet.map(newRoute))
    this.open = new IndexSet(fleet.length)
    for (const job of tables.byTime) this.unplaced.add(job)
    for (const route of this.routes) {
      this.docked[route.station].add(route.index)
      this.open.add(route.index)
    }
  }

  /** The second objective as a figure that rises with it, from 0, on about the scale of ready minutes. */
  abstract get readiness(): number

  /** The figures that a front states. */
  abstract objectives(): Objectives

  /** Counts the changed routes in again. They are timed afresh, unless told that their times are set. */
  abstract settle(retime?: boolean): void

  /** Takes a job off its robot. Unavailable times, and jobs that are already off, are let be. */
  abstract unplace(job: number): void

  /** Takes off a robot its jobs of these types. */
  protected abstract unplaceTypes(route: Own, types: number): void

  abstract pack(): Genome

  abstract unpack(genome: Genome): void

  hasRoom(station: number): boolean {
    return this.docked[station].size < this.tables.capacity[station]
  }

  /** Whether a module that the robot lacks could go on it. */
  canMount({ robot, modules }: Own, type: number): boolean {
    const { excludes } = this.tables
    if ((robot.fits & (1 << type)) === 0 || (excludes[type] & modules) !== 0) return false
    return this.mounted[type] < this.stock[type] && typeCount(modules) < robot.slots
  }

  /** Call before changing a route. */
  edit(route: Own): void {
    if (this.open.has(route.index)) return
    this.open.add(route.index)
    this.move.keep(route)
    this.layoutMove.keep(route)
    this.tally(route, -1)
  }

  clear(route: Own): void {
    this.unplaceTypes(route, ~0)
  }

  /** Takes a module off a robot, with the jobs that need it. */
  strip(route: Own, type: number): void {
    this.edit(route)
    route.held = route.robot.mounted ?? route.held & ~(1 << type)
    this.unplaceTypes(route, 1 << type)
  }

  /** Mounts those of these modules that may go on as spares. The plan must be settled, and stays so. */
  holdSpares(route: Own, spares: number): void {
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

  dock(route: Own, station: number): void {
    this.edit(route)
    this.setStation(route, station)
  }

  /** Whether nothing but times has changed since a checkpoint. */
  repeats({ changed, routes: saved }: Checkpoint<Own>): boolean {
    for (let place = 0; place < changed.size; place++) {
      if (!this.routes[changed.items[place]].repeats(saved[changed.items[place]])) return false
    }
    return true
  }

  /** Makes the present plan the one that a checkpoint goes back to. */
  begin(checkpoint: Checkpoint<Own>): void {
    checkpoint.changed.clear()
    checkpoint.active = true
  }

  /** Puts the routes back as they were at a checkpoint; the neighbourhood restores `robotOf`. The plan must be settled. */
  revert({ changed, routes: saved }: Checkpoint<Own>): void {
    for (let place = 0; place < changed.size; place++) {
      const route = this.routes[changed.items[place]]
      this.tally(route, -1)
      this.setStation(route, saved[route.index].station)
      route.takeFrom(saved[route.index])
      this.tally(route, 1)
    }
    changed.clear()
  }

  private setStation(route: Own, station: number): void {
    if (route.station === station) return
    this.docked[route.station].delete(route.index)
    this.docked[station].add(route.index)
    route.station = station
  }

  /** Counts a route into the totals, or out of them. */
  protected abstract tally(route: Own, sign: 1 | -1): void
}
