// Times one route minute by minute, when it matters at what time of day the robot is ready and not only for how long.
import { DAY } from '../../../../shared/model/clock.ts'
import type { Cover } from './cover.ts'
import type { CoverTally } from './cover-tally.ts'
import { CLOSES, LEAVES, LENGTH, OPENS, STRIDE, type TripList } from './trip-list.ts'
import type { SingleTripPlan } from './plan.ts'
import { lowestType } from '../../search/masks.ts'

/** A minute of cover outweighs any amount of reserve. */
const COVER_WORTH = 1000

export class CoverTiming {
  private readonly plan: SingleTripPlan
  private readonly cover: Cover
  /** For each type that the robot is ready for: its call length, its weight, and the minutes of gap before each. */
  private readonly calls: Int32Array
  private readonly weights: Float64Array
  private readonly gapsUntil: Int16Array[]
  private carried = 0
  private shortestCall = 0
  private longestCall = 0
  private best = new Float64Array(DAY + 1)
  private bestBefore = new Float64Array(DAY + 1)
  /** By position and minute of leaving: when the entry before it leaves on a best timing. */
  private readonly previous: Int16Array[] = []

  constructor(plan: SingleTripPlan, cover: Cover) {
    this.plan = plan
    this.cover = cover
    this.calls = new Int32Array(plan.tables.types)
    this.weights = new Float64Array(plan.tables.types)
    this.gapsUntil = cover.tallies.map(() => new Int16Array(DAY + 1))
  }

  /** Gives the route the times that fill most of the cover that the other robots leave open. */
  retime(route: TripList): void {
    if (route.trips === 0) return
    this.appraise(route)
    const { entries, size } = route
    while (this.previous.length < size) this.previous.push(new Int16Array(DAY + 1))
    for (let leaves = entries[OPENS]; leaves <= entries[CLOSES]; leaves++)
      this.best[leaves] = this.worthOfWait(0, leaves)
    for (let position = 1; position < size; position++) this.extend(entries, position)

    const last = (size - 1) * STRIDE
    let leaves = 0
    let most = -Infinity
    for (let minute = entries[last + OPENS]; minute <= entries[last + CLOSES]; minute++) {
      const worth = this.best[minute] + this.worthAt(DAY) - this.worthAt(minute + entries[last + LENGTH])
      if (worth <= most) continue
      most = worth
      leaves = minute
    }
    this.plan.edit(route)
    for (let position = size - 1; position >= 0; position--) {
      entries[position * STRIDE + LEAVES] = leaves
      leaves = this.previous[position][leaves]
    }
    this.plan.settle(false)
  }

  private appraise(route: TripList): void {
    const { plan, cover } = this
    cover.measure(route)
    this.carried = 0
    this.shortestCall = DAY
    this.longestCall = 0
    for (let rest = route.readyTypes(); rest !== 0; rest &= rest - 1) {
      const type = lowestType(rest)
      this.weights[this.carried] = plan.weights[type]
      this.countGaps(cover.tallies[type], this.gapsUntil[this.carried])
      const call = plan.tables.call[type]
      this.calls[this.carried++] = call
      this.shortestCall = Math.min(this.shortestCall, call)
      this.longestCall = Math.max(this.longestCall, call)
    }
  }

  private countGaps({ gaps, gapEnds }: CoverTally, until: Int16Array): void {
    let [from, count] = [0, 0]
    for (let at = 0; at < gapEnds; at += 2) {
      until.fill(count, from, gaps[at])
      for (from = gaps[at]; from < gaps[at + 1]; from++) until[from] = count++
    }
    until.fill(count, from)
    this.plan.work += 10 + 2 * gapEnds + (count >> 3)
  }

  /** From the best timings of the entries before this position to those that include it. */
  private extend(entries: Int32Array, position: number): void {
    const before = this.best
    const best = this.bestBefore
    const previous = this.previous[position]
    const at = position * STRIDE
    const length = entries[at - STRIDE + LENGTH]
    const lastBefore = entries[at - STRIDE + CLOSES]
    const { shortestCall, longestCall } = this

    // A wait under the shortest call is worth nothing, and one over the longest is worth its end less its start.
    // So one running best serves each kind, and only the few waits between them are tried one by one.
    const first = entries[at - STRIDE + OPENS]
    let bestShort = first
    let bestLong = first
    let longWorth = -Infinity
    for (
      let leaves = entries[at + OPENS], short = first, long = first;
      leaves <= entries[at + CLOSES];
      leaves++
    ) {
      const last = Math.min(lastBefore, leaves - length)
      for (; short <= last; short++) if (before[short] > before[bestShort]) bestShort = short
      for (; long <= last && long + length + longestCall <= leaves; long++) {
        const worth = before[long] - this.worthAt(long + length)
        if (worth <= longWorth) continue
        longWorth = worth
        bestLong = long
      }
      best[leaves] = before[bestShort]
      previous[leaves] = bestShort
      for (
        let from = long - 1;
        from < long || (from <= last && from + length + shortestCall < leaves);
        from++
      ) {
        const start = from < long ? bestLong : from
        const worth = before[start] + this.worthOfWait(start + length, leaves)
        this.plan.work++
        if (worth <= best[leaves]) continue
        best[leaves] = worth
        previous[leaves] = start
      }
      this.plan.work += 2
    }
    this.best = best
    this.bestBefore = before
  }

  private worthUntil(type: number, minute: number): number {
    return this.weights[type] * minute + COVER_WORTH * this.gapsUntil[type][minute]
  }

  private worthAt(minute: number): number {
    let worth = 0
    for (let type = 0; type < this.carried; type++) worth += this.worthUntil(type, minute)
    return worth
  }

  private worthOfWait(back: number, leaves: number): number {
    let worth = 0
    for (let type = 0; type < this.carried; type++) {
      const until = leaves - this.calls[type]
      if (until > back) worth += this.worthUntil(type, until) - this.worthUntil(type, back)
    }
    return worth
  }
}
