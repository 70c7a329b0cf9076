// A route seen from the dock: its trips and unavailable times, each with a length and a window for leaving.
//
// Waiting on the way is never better than waiting at the dock. So a trip that need not wait has the length of its
// work, and one that must wait leaves as late as it can. Either way, its length does not depend on when it leaves.
import type { Span } from '../../../../shared/model/clock.ts'
import { NONE } from '../../search/masks.ts'
import { BACKWARD_MAX, DOCKS, FORWARD_MIN, HOME, MINUTES, OUT, ROW, TO, VISIT, WAY } from './rows.ts'
import { jobOf, NOWHERE } from './tables.ts'

/** The columns of an entry. FIRST is the position of its first visit. IS_TRIP is 0 for an unavailable time, and for the past. */
export const FIRST = 0
export const IS_TRIP = 1
export const LENGTH = 2
export const EARLIEST = 3
export const LATEST = 4
export const LEAVES = 5
export const ENTRY = 6

export class Timetable {
  size = 0
  entries = new Int32Array(4 * ENTRY)
  /** The entry of a trip under way that only goes home, and so is made whatever the charge; or NONE. */
  homecoming = NONE
  private readonly busyBefore: readonly Span[]

  /** `busyBefore` are the robot's times away before its route starts. */
  constructor(busyBefore: readonly Span[] = []) {
    this.busyBefore = busyBefore
  }

  /** Lists the entries of a route that holds together. Each leaves as early as it can. */
  list(rows: Int32Array, positions: number, jobs: number): void {
    const isUnderWay = rows[TO] !== NOWHERE
    this.size = 0
    if (isUnderWay) for (const [from, to] of this.busyBefore) this.add(0, 0, to - from, from, from)
    this.homecoming = isUnderWay && rows[ROW + DOCKS] ? this.size : NONE
    for (let first = isUnderWay ? 0 : ROW, last = first; first < (positions - 1) * ROW; first = last += ROW) {
      let work = rows[first + OUT] + rows[first + MINUTES]
      while (rows[last + ROW + DOCKS] === 0) {
        last += ROW
        work += rows[last + WAY] + rows[last + MINUTES]
      }
      const latest = rows[first + BACKWARD_MAX] - rows[first + OUT]
      const soonestBack = rows[last + FORWARD_MIN] + rows[last + MINUTES] + rows[last + HOME]
      const length = Math.max(work + rows[last + HOME], soonestBack - latest)
      const isTrip = first === 0 || jobOf(rows[first + VISIT]) < jobs
      this.add(first / ROW, isTrip ? 1 : 0, length, soonestBack - length, latest)
    }
  }

  copyFrom(other: Timetable): void {
    this.reserve(other.size)
    const { entries } = this
    const source = other.entries
    for (let at = other.size * ENTRY - 1; at >= 0; at--) entries[at] = source[at]
    this.size = other.size
    this.homecoming = other.homecoming
  }

  private add(first: number, isTrip: number, length: number, earliest: number, latest: number): void {
    this.reserve(this.size + 1)
    const { entries } = this
    const at = this.size++ * ENTRY
    entries[at + FIRST] = first
    entries[at + IS_TRIP] = isTrip
    entries[at + LENGTH] = length
    entries[at + EARLIEST] = entries[at + LEAVES] = earliest
    entries[at + LATEST] = latest
  }

  private reserve(size: number): void {
    if (size * ENTRY <= this.entries.length) return
    const roomier = new Int32Array(2 * size * ENTRY)
    roomier.set(this.entries)
    this.entries = roomier
  }
}
