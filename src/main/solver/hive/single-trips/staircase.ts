// The best start times for a given order of trips.
//
// A robot's idle time so far is a rising staircase that must pass between two bounds set by the windows. A step
// is a wait between trips, and costs each type min(call length, height) ready minutes. That cost is concave, so
// a best staircase stands only on the bounds' own levels, and is a shortest path over them.
import { CLOSES, LEAVES, LENGTH, OPENS, STRIDE, type TripList } from './trip-list.ts'
import { lowestType } from '../../search/masks.ts'
import type { Tables } from '../../search/tables.ts'

export class Staircase {
  private readonly tables: Tables
  private readonly low: Int32Array
  private readonly high: Int32Array
  private readonly levels: Int32Array
  private readonly cost: Float64Array
  /** The level before each on a best path. */
  private readonly link: Int32Array
  private readonly calls: Int32Array
  private readonly weights: Float64Array
  private carried = 0

  constructor(tables: Tables) {
    const most = tables.length.length / Math.max(1, tables.stations) + 1
    this.tables = tables
    this.low = new Int32Array(most)
    this.high = new Int32Array(most)
    this.levels = new Int32Array(2 * most)
    this.cost = new Float64Array(2 * most)
    this.link = new Int32Array(2 * most)
    this.calls = new Int32Array(tables.types)
    this.weights = new Float64Array(tables.types)
  }

  /** Sets the times of leaving so that the ready minutes, weighed by type, are greatest. */
  retime(route: TripList, weights: Float64Array, leniency = 0): void {
    if (route.size === 0) return
    this.carried = 0
    for (let rest = route.readyTypes(leniency); rest !== 0; rest &= rest - 1) {
      this.calls[this.carried] = this.tables.call[lowestType(rest)]
      this.weights[this.carried++] = weights[lowestType(rest)]
    }
    const count = this.listLevels(route)
    this.climb(count)
    this.trace(route, count)
  }

  /** The distinct levels of both bounds, rising, up to the last that must be reached. */
  private listLevels({ entries, size }: TripList): number {
    const { low, high, levels } = this
    for (let position = 0, worked = 0; position < size; position++) {
      low[position] = entries[position * STRIDE + OPENS] - worked
      high[position] = entries[position * STRIDE + CLOSES] - worked
      worked += entries[position * STRIDE + LENGTH]
    }
    let count = 1
    levels[0] = 0
    for (let lower = 0, upper = 0; lower < size;) {
      const level = high[upper] < low[lower] ? high[upper++] : low[lower++]
      if (level > levels[count - 1]) levels[count++] = level
    }
    return count
  }

  private climb(count: number): void {
    const { low, high, levels, cost, link, calls, weights, carried } = this
    cost[0] = 0
    for (let level = 1; level < count; level++) cost[level] = Infinity
    for (let from = 0, position = 0, first = 0; from < count - 1; from++) {
      if (cost[from] === Infinity) continue
      // Stay level for as long as the windows allow, then step into the window of the trip that does not.
      while (low[position] <= levels[from]) position++
      while (levels[first] < low[position]) first++
      for (let to = first; to < count && levels[to] <= high[position]; to++) {
        const height = levels[to] - levels[from]
        let total = cost[from]
        for (let type = 0; type < carried; type++) total += weights[type] * Math.min(calls[type], height)
        if (total >= cost[to]) continue
        cost[to] = total
        link[to] = from
      }
    }
  }

  private trace({ entries, size }: TripList, count: number): void {
    const { low, levels, link } = this
    let level = count - 1
    for (let position = size - 1; position >= 0; position--) {
      while (level > 0 && levels[link[level]] >= low[position]) level = link[level]
      entries[position * STRIDE + LEAVES] = entries[position * STRIDE + OPENS] + levels[level] - low[position]
    }
  }
}
