// For each visit, those most likely to trade places with it: near in place and in time, and of its type.
import { firstVisitOf, jobOf, NOWHERE, type RouteTables } from './tables.ts'

const KEPT = 48
/** Only this many visits on each side in time are looked at, so a large day costs no more for each. */
const REACH = 300
/** Minutes of travel that count as much as a minute between two windows, and between their middles. */
const GAP_WEIGHT = 0.3
const MIDDLE_WEIGHT = 0.1
/** In typical trips. */
const OTHER_TYPE = 0.3
const RANK_BITS = 10

export class Neighbours {
  /** The work that it has taken, for the plan to add to its own. */
  steps = 0
  private readonly tables: RouteTables
  private readonly byTime: Int32Array
  private readonly timeRank: Int32Array
  private readonly lists: (Int32Array | undefined)[]
  private readonly keys = new Int32Array(2 * REACH + 1)

  constructor(tables: RouteTables) {
    const { opens, closes, load } = tables.visits
    const visits = [...tables.byTime]
      .map(firstVisitOf)
      .flatMap((visit) => (load[visit] ? [visit, visit + 1] : visit))
    this.tables = tables
    this.byTime = Int32Array.from(visits.sort((a, b) => opens[a] + closes[a] - opens[b] - closes[b]))
    this.timeRank = new Int32Array(load.length)
    this.byTime.forEach((visit, rank) => (this.timeRank[visit] = rank))
    this.lists = Array.from(load, () => undefined)
  }

  /** Nearest first, beginning with the visit itself. Each list is made when it is first wanted. */
  of(visit: number): Int32Array {
    return (this.lists[visit] ??= this.list(visit))
  }

  private list(visit: number): Int32Array {
    const first = Math.max(0, this.timeRank[visit] - REACH)
    const others = this.byTime.subarray(first, this.timeRank[visit] + REACH + 1)
    const keys = this.keys.subarray(0, others.length)
    for (let rank = 0; rank < others.length; rank++) {
      const distance = others[rank] === visit ? 0 : 1 + Math.round(16 * this.distance(visit, others[rank]))
      keys[rank] = (distance << RANK_BITS) | rank
    }
    this.steps += 3 * others.length
    return keys
      .sort()
      .slice(0, KEPT)
      .map((key) => others[key & ((1 << RANK_BITS) - 1)])
  }

  private distance(one: number, other: number): number {
    const { visits, legs, places, typeOf, scale } = this.tables
    const { from, to, opens, closes } = visits
    const onMap = from[one] !== NOWHERE && from[other] !== NOWHERE
    const way = onMap
      ? Math.min(legs[to[one] * places + from[other]], legs[to[other] * places + from[one]])
      : 0
    const gap = Math.max(0, opens[one] - closes[other], opens[other] - closes[one])
    const apart = Math.abs(opens[one] + closes[one] - opens[other] - closes[other]) / 2
    const differs = typeOf[jobOf(one)] !== typeOf[jobOf(other)]
    return way + GAP_WEIGHT * gap + MIDDLE_WEIGHT * apart + (differs ? OTHER_TYPE * scale : 0)
  }
}
