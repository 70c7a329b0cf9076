// One robot's day as an order of visits. Each row keeps the starts that the rows before it and after it allow, so
// whether another visit fits between two rows is known in constant time.
import { DAY } from '../../../../shared/model/clock.ts'
import { lowestType, NONE } from '../../search/masks.ts'
import type { Route } from '../../search/route.ts'
import type { RobotTable } from '../../search/tables.ts'
import {
  fillRow,
  fillStart,
  BACKWARD_MAX,
  BACKWARD_MIN,
  CLOSES,
  DOCKS,
  FORWARD_MAX,
  FORWARD_MIN,
  FROM,
  HOME,
  LOAD,
  MINUTES,
  ON_BOARD,
  OPENS,
  OUT,
  ROW,
  TO,
  VISIT,
  WAY,
} from './rows.ts'
import { firstVisitOf, isDropOff, jobOf, NOWHERE, type RouteTables } from './tables.ts'
import { Timetable } from './timetable.ts'

/** The number of the first and last rows, which stand for the ends of the day, and of any row that starts no job. */
const NO_JOB = 2 ** 29

export class VisitList implements Route {
  readonly index: number
  readonly robot: RobotTable
  station: number
  held: number
  size = 2
  rows = new Int32Array(8 * ROW)
  /** Its trips and their times; out of date unless `timed`. */
  readonly timetable: Timetable
  timed = false
  /** Set by `tighten`. */
  modules = 0
  workload = 0
  /** The types that its jobs need. */
  needed = 0
  /** How many rows at each end are untouched since the route last held together. */
  cleanHead = 1
  cleanTail = 0
  /** Rows visited, for the plan to add to its work. */
  steps = 0
  private readonly tables: RouteTables
  private readonly jobsOfType: Int32Array
  /** Travel and service. */
  private minutes = 0
  /** The station that the rows were filled in for. */
  private filledFor: number

  constructor(tables: RouteTables, index: number) {
    this.tables = tables
    this.index = index
    this.robot = tables.robots[index]
    this.timetable = new Timetable(tables.busyBefore[index])
    this.station = this.filledFor = this.robot.home
    this.held = this.robot.mounted ?? 0
    this.jobsOfType = new Int32Array(tables.types)
    this.rows[VISIT] = this.rows[ROW + VISIT] = firstVisitOf(NO_JOB)
    this.rows[ROW + CLOSES] = DAY
    fillStart(tables, this.rows, index, this.station)
    for (const block of this.robot.blocks) this.insertAt(this.size - 1, firstVisitOf(block), 1)
  }

  get idle(): boolean {
    return this.needed === 0
  }

  visitAt(position: number): number {
    return this.rows[position * ROW + VISIT]
  }

  jobAt(position: number): number {
    const visit = this.visitAt(position)
    return isDropOff(visit) ? NO_JOB : jobOf(visit)
  }

  positionOf(visit: number, from = 1): number {
    const { rows, size } = this
    let position = from
    while (position < size && rows[position * ROW + VISIT] !== visit) position++
    this.steps += (position - from) >> 3
    return position < size ? position : NONE
  }

  /** The first position whose visit can still start at this minute or later. */
  firstClosingFrom(minute: number): number {
    let low = 1
    let high = this.size
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.rows[middle * ROW + BACKWARD_MAX] < minute) low = middle + 1
      else high = middle
    }
    return low
  }

  /** Whether the robot comes to this position with nothing on board. */
  isEmptyBefore(position: number): boolean {
    return this.rows[(position - 1) * ROW + ON_BOARD] === 0
  }

  insertAt(position: number, visit: number, docks: number): void {
    this.reserve(this.size + 1)
    const { rows } = this
    const at = position * ROW
    rows.copyWithin(at + ROW, at, this.size++ * ROW)
    rows[at + VISIT] = visit
    rows[at + WAY] = rows[at + MINUTES] = 0
    rows[at + DOCKS] = docks
    this.fillAt(at)
    rows[at + ON_BOARD] = rows[at - ROW + ON_BOARD] + rows[at + LOAD]
    this.count(visit, 1)
    this.touch(position, position + 1)
  }

  /** If a trip began at that row, it begins at the next. */
  removeAt(position: number): void {
    const { rows } = this
    const at = position * ROW
    this.count(rows[at + VISIT], -1)
    this.minutes -= rows[at + WAY] + (jobOf(rows[at + VISIT]) < this.tables.jobs ? rows[at + MINUTES] : 0)
    rows[at + ROW + DOCKS] |= rows[at + DOCKS]
    rows.copyWithin(at, at + ROW, this.size-- * ROW)
    this.touch(position, position)
  }

  setDocks(position: number, docks: number): void {
    this.rows[position * ROW + DOCKS] = docks
    this.touch(position, position)
  }

  /** Call after a visit's window has changed in the tables. */
  refill(position: number): void {
    this.fillAt(position * ROW)
    this.touch(position, position)
  }

  /** Brings the rows up to date. Returns the first position that cannot be reached by the rules, or NONE. */
  tighten(): number {
    if (this.filledFor !== this.station) {
      for (let position = 1; position < this.size - 1; position++) this.fillAt(position * ROW)
      this.filledFor = this.station
      this.touch(1, this.size - 1)
    }
    const fault = this.passForwards()
    if (fault === NONE) this.passBackwards()
    else this.touch(fault, fault)
    this.modules = this.needed | this.held
    this.workload = this.minutes
    for (let rest = this.modules; rest !== 0; rest &= rest - 1)
      this.workload += this.tables.carry[lowestType(rest)]
    return fault
  }

  /** Call once the route holds together. */
  markClean(): void {
    this.cleanHead = this.cleanTail = this.size
  }

  repeats(other: VisitList): boolean {
    if (this.size !== other.size || this.station !== other.station || this.held !== other.held) return false
    for (let at = ROW; at < this.size * ROW; at += ROW) {
      if (
        this.rows[at + VISIT] !== other.rows[at + VISIT] ||
        this.rows[at + DOCKS] !== other.rows[at + DOCKS]
      )
        return false
    }
    return true
  }

  copyFrom(other: VisitList): void {
    if (this.rows.length < other.rows.length) this.rows = new Int32Array(other.rows.length)
    this.rows.set(other.rows)
    this.copyFigures(other)
  }

  takeFrom(other: VisitList): void {
    const { rows } = this
    this.rows = other.rows
    other.rows = rows
    this.copyFigures(other)
  }

  private copyFigures(other: VisitList): void {
    for (let type = 0; type < this.jobsOfType.length; type++) this.jobsOfType[type] = other.jobsOfType[type]
    this.timetable.copyFrom(other.timetable)
    this.timed = other.timed
    this.size = other.size
    this.station = other.station
    this.filledFor = other.filledFor
    this.held = other.held
    this.needed = other.needed
    this.modules = other.modules
    this.minutes = other.minutes
    this.workload = other.workload
    this.cleanHead = other.cleanHead
    this.cleanTail = other.cleanTail
  }

  private touch(first: number, last: number): void {
    this.cleanHead = Math.min(this.cleanHead, first)
    this.cleanTail = Math.min(this.cleanTail, this.size - 1 - last)
    this.steps += 2
  }

  private count(visit: number, change: number): void {
    if (isDropOff(visit) || jobOf(visit) >= this.tables.jobs) return
    const type = this.tables.typeOf[jobOf(visit)]
    this.jobsOfType[type] += change
    this.needed = this.jobsOfType[type] > 0 ? this.needed | (1 << type) : this.needed & ~(1 << type)
  }

  private fillAt(at: number): void {
    const { rows, tables } = this
    const before = rows[at + MINUTES]
    fillRow(tables, rows, at, this.station)
    if (jobOf(rows[at + VISIT]) < tables.jobs) this.minutes += rows[at + MINUTES] - before
  }

  /** The columns that depend on the row before. Says whether the visit may follow it. */
  private link(at: number): boolean {
    const { rows } = this
    const { legs, visits } = this.tables
    const onBoard = rows[at - ROW + ON_BOARD]
    const straight = legs[rows[at - ROW + TO] + rows[at + FROM]]
    const byDock = rows[at - ROW + HOME] + rows[at + OUT]
    // A robot that passes its dock with nothing on board ends its trip there: that costs nothing, and frees it.
    const docks = onBoard > 0 ? 0 : byDock <= straight ? 1 : rows[at + DOCKS]
    const way = docks ? byDock : straight
    this.minutes += way - rows[at + WAY]
    rows[at + DOCKS] = docks
    rows[at + WAY] = way
    rows[at + ON_BOARD] = onBoard + rows[at + LOAD]
    if (rows[at + FROM] !== NOWHERE) {
      const visit = rows[at + VISIT]
      const leg = docks ? rows[at + OUT] : way
      rows[at + OPENS] = Math.max(visits.opens[visit], visits.setOff[visit] + leg)
      rows[at + CLOSES] = Math.min(visits.closes[visit], visits.setOffBy[visit] + leg)
    }
    return onBoard === 0 || rows[at + LOAD] !== 0
  }

  private passForwards(): number {
    const { rows, size } = this
    const { maxWait } = this.tables
    const touchedEnd = size - this.cleanTail
    let position = this.cleanHead
    for (let at = position * ROW; position < size; position++, at += ROW) {
      if (position < touchedEnd && !this.link(at)) return position
      const stride = rows[at - ROW + MINUTES] + rows[at + WAY]
      const least = Math.max(rows[at + OPENS], rows[at - ROW + FORWARD_MIN] + stride)
      const most = Math.min(
        rows[at + CLOSES],
        rows[at + DOCKS] ? DAY : rows[at - ROW + FORWARD_MAX] + stride + maxWait,
      )
      if (least > most) return position
      if (position >= touchedEnd && least === rows[at + FORWARD_MIN] && most === rows[at + FORWARD_MAX]) break
      rows[at + FORWARD_MIN] = least
      rows[at + FORWARD_MAX] = most
    }
    this.steps += position - this.cleanHead
    return NONE
  }

  private passBackwards(): void {
    const { rows, size, cleanHead } = this
    const { maxWait } = this.tables
    rows[(size - 1) * ROW + BACKWARD_MAX] = DAY
    let position = Math.min(size - 2, size - 1 - this.cleanTail)
    for (let at = position * ROW; position > 0; position--, at -= ROW) {
      const stride = rows[at + MINUTES] + rows[at + ROW + WAY]
      const least = Math.max(
        rows[at + OPENS],
        rows[at + ROW + DOCKS] ? 0 : rows[at + ROW + BACKWARD_MIN] - stride - maxWait,
      )
      const most = Math.min(rows[at + CLOSES], rows[at + ROW + BACKWARD_MAX] - stride)
      if (position < cleanHead && least === rows[at + BACKWARD_MIN] && most === rows[at + BACKWARD_MAX]) break
      rows[at + BACKWARD_MIN] = least
      rows[at + BACKWARD_MAX] = most
    }
    this.steps += Math.max(0, size - this.cleanTail - position) >> 1
  }

  private reserve(size: number): void {
    if (size * ROW <= this.rows.length) return
    const roomier = new Int32Array((size + (size >> 2) + 4) * ROW)
    roomier.set(this.rows)
    this.rows = roomier
  }
}
