import { DAY } from '../../../../shared/model/clock.ts'
import { readyShare } from './leniency.ts'
import { lowestType, NONE } from '../../search/masks.ts'
import type { Route } from '../../search/route.ts'
import type { RobotTable, Tables } from '../../search/tables.ts'

/** The fields of a route's entry. OPENS and CLOSES bound its leaving, given the entries before and after it. */
const JOB = 0
export const LENGTH = 1
export const OPENS = 2
export const CLOSES = 3
export const LEAVES = 4
export const STRIDE = 5

/** One robot's day: its station, its modules, and its trips and unavailable times in order. */
export class TripList implements Route {
  readonly index: number
  readonly robot: RobotTable
  station: number
  /** Carried whether or not a trip needs them: spares, and modules that cannot come off. */
  held: number
  size = 0
  entries: Int32Array

  // What follows is derived, by `tighten` and then by timing.
  modules = 0
  trips = 0
  workload = 0
  /** Minutes away or unavailable. */
  busy = 0
  /** The types that it carries without the energy left to answer a call. */
  drained = 0
  /** Ready minutes by type; for a drained type, the share that leniency allows. */
  readonly ready: Int32Array
  private readonly tables: Tables

  constructor(tables: Tables, index: number) {
    this.tables = tables
    this.index = index
    this.robot = tables.robots[index]
    this.station = this.robot.home
    this.held = this.robot.mounted ?? 0
    this.entries = new Int32Array(8 * STRIDE)
    this.ready = new Int32Array(tables.types)
    for (const block of this.robot.blocks) this.insertAt(this.size, block)
  }

  get idle(): boolean {
    return this.trips === 0
  }

  jobAt(position: number): number {
    return this.entries[position * STRIDE + JOB]
  }

  leavesAt(position: number): number {
    return this.entries[position * STRIDE + LEAVES]
  }

  returnsAt(position: number): number {
    return this.entries[position * STRIDE + LEAVES] + this.entries[position * STRIDE + LENGTH]
  }

  positionOf(job: number): number {
    for (let position = 0; position < this.size; position++) if (this.jobAt(position) === job) return position
    return NONE
  }

  /** The first position whose entry is not over by this minute. */
  firstBackAfter(minute: number): number {
    let position = 0
    while (position < this.size && this.returnsAt(position) <= minute) position++
    return position
  }

  /** The first position whose entry can still leave at this minute or later. */
  firstClosingFrom(minute: number): number {
    let low = 0
    let high = this.size
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.entries[middle * STRIDE + CLOSES] < minute) low = middle + 1
      else high = middle
    }
    return low
  }

  insertAt(position: number, job: number): void {
    this.reserve(this.size + 1)
    const { entries } = this
    for (let at = this.size * STRIDE - 1; at >= position * STRIDE; at--) entries[at + STRIDE] = entries[at]
    entries[position * STRIDE + JOB] = job
    this.size++
  }

  removeAt(position: number): void {
    const { entries } = this
    this.size--
    for (let at = position * STRIDE; at < this.size * STRIDE; at++) entries[at] = entries[at + STRIDE]
  }

  /** Recomputes the bounds on leaving, the modules and the workload. The order must be one that can be timed. */
  tighten(): void {
    const { entries, station } = this
    const { jobs, stations, length, opens, closes, typeOf, carry, call } = this.tables
    const end = this.size * STRIDE
    let modules = this.held
    let workload = 0
    let busy = 0
    let free = 0
    for (let at = 0; at < end; at += STRIDE) {
      const job = entries[at + JOB]
      const cell = job * stations + station
      const minutes = length[cell]
      free = Math.max(free, opens[cell])
      entries[at + LENGTH] = minutes
      entries[at + OPENS] = free
      entries[at + CLOSES] = closes[cell]
      free += minutes
      busy += minutes
      if (job >= jobs) continue
      workload += minutes
      modules |= 1 << typeOf[job]
    }
    for (let at = end - STRIDE, due = DAY; at >= 0; at -= STRIDE) {
      due = entries[at + CLOSES] = Math.min(entries[at + CLOSES], due - entries[at + LENGTH])
    }
    for (let rest = modules; rest !== 0; rest &= rest - 1) workload += carry[lowestType(rest)]
    let drained = 0
    for (let rest = modules; rest !== 0; rest &= rest - 1) {
      if (this.robot.energy - workload < call[lowestType(rest)]) drained |= rest & -rest
    }
    this.modules = modules
    this.drained = drained
    this.workload = workload
    this.busy = busy
    this.trips = this.size - this.robot.blocks.length
  }

  /** The types that it carries and has the energy left to answer a call for; with leniency, whatever its energy. */
  readyTypes(leniency = 0): number {
    return this.modules & this.tables.callable & (leniency > 0 ? ~0 : ~this.drained)
  }

  /** Recomputes the ready minutes from the times of leaving. */
  countReady(leniency: number): void {
    const { entries, ready } = this
    const end = this.size * STRIDE
    for (let type = 0; type < ready.length; type++) ready[type] = 0
    for (let rest = this.readyTypes(leniency); rest !== 0; rest &= rest - 1) {
      const type = lowestType(rest)
      const call = this.tables.call[type]
      let minutes = 0
      let back = 0
      for (let at = 0; at < end; at += STRIDE) {
        minutes += Math.max(0, entries[at + LEAVES] - call - back)
        back = entries[at + LEAVES] + entries[at + LENGTH]
      }
      ready[type] = (minutes + DAY - back) * readyShare(this.robot.energy - this.workload - call, leniency)
    }
  }

  /** The same day, but perhaps for its times. */
  repeats(other: TripList): boolean {
    if (this.size !== other.size || this.station !== other.station || this.held !== other.held) return false
    for (let position = 0; position < this.size; position++) {
      if (this.jobAt(position) !== other.jobAt(position)) return false
    }
    return true
  }

  copyFrom(other: TripList): void {
    this.reserve(other.size)
    const { entries, ready } = this
    const source = other.entries
    for (let at = other.size * STRIDE - 1; at >= 0; at--) entries[at] = source[at]
    for (let type = 0; type < ready.length; type++) ready[type] = other.ready[type]
    this.size = other.size
    this.station = other.station
    this.held = other.held
    this.modules = other.modules
    this.trips = other.trips
    this.drained = other.drained
    this.workload = other.workload
    this.busy = other.busy
  }

  takeFrom(other: TripList): void {
    this.copyFrom(other)
  }

  private reserve(size: number): void {
    if (size * STRIDE <= this.entries.length) return
    const roomier = new Int32Array(2 * size * STRIDE)
    roomier.set(this.entries)
    this.entries = roomier
  }
}
