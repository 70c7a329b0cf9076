// The best times of leaving for a timetable, by dynamic programming over its entries.
//
// An entry's level is the time that the robot has spent at the dock before it leaves. Levels never fall, and the
// rise from one entry to the next is a stay at the dock. Where every ready minute is worth the same, a best timing
// uses only levels at which some entry is at an end of its window. Where minutes differ, more levels are tried.
import { DAY } from '../../../../shared/model/clock.ts'
import { lowestType } from '../../search/masks.ts'
import type { Battery } from './battery.ts'
import type { Contribution } from './minute-tally.ts'
import { readyTypes, type Readiness } from './readiness.ts'
import type { RouteTables } from './tables.ts'
import { EARLIEST, ENTRY, LATEST, LEAVES, LENGTH, type Timetable } from './timetable.ts'
import type { VisitList } from './visit-list.ts'

/** A call answered outweighs any reserve, and a minute of cover any call. */
const CALL_WORTH = 1e6
const COVER_WORTH = 1e8
/** Less than this is rounding; the earlier time wins. */
const LEAST_GAIN = 1e-7

/** For an entry: the minute at which it should leave, and the worth that it loses for each minute off that. */
export interface Wish {
  leaves: number
  pull: number
}

export class Departures {
  /** By entry, for the next choice. */
  wishes: (Wish | undefined)[] = []
  private readonly tables: RouteTables
  private readonly readiness: Readiness
  private readonly weights: Float64Array
  /** For each type that the robot is ready for. */
  private readonly calls: Int32Array
  private readonly flatWorth: Float64Array
  private readonly contributions: (Contribution | undefined)[]
  private carried = 0
  private shortestCall = 0
  private longestCall = 0

  private readonly isLevel = new Int32Array((DAY >> 5) + 1)
  private readonly levels = new Int32Array(DAY + 1)
  private levelCount = 0
  /** By level: the best worth up to the entry before, and up to this one; and by type, the worth until it returns. */
  private before = new Float64Array(DAY + 1)
  private best = new Float64Array(DAY + 1)
  private readonly worthAtReturn: Float64Array
  private readonly worthAtLeaving: Float64Array
  /** For each entry and level, the level of the entry before on a best timing. */
  private previous = new Int16Array(0)
  private steps = 0

  /** `weights` say what a ready minute of each type is worth, whenever it falls. */
  constructor(tables: RouteTables, readiness: Readiness, weights: Float64Array) {
    this.tables = tables
    this.readiness = readiness
    this.weights = weights
    this.calls = new Int32Array(tables.types)
    this.flatWorth = new Float64Array(tables.types)
    this.contributions = Array.from({ length: tables.types }, () => undefined)
    this.worthAtReturn = new Float64Array((DAY + 1) * tables.types)
    this.worthAtLeaving = new Float64Array(tables.types)
  }

  /** The present times are among those tried; with `everyMinute`, all are. Returns the work that it took. */
  choose(route: VisitList, everyMinute: boolean): number {
    const { timetable } = route
    this.appraise(route)
    if ((this.carried === 0 && this.wishes.length === 0) || timetable.size === 0) return 1
    this.listLevels(timetable, everyMinute)
    this.steps = 0
    this.traceBack(timetable, this.climb(timetable))
    return 6 + 2 * timetable.size + (this.steps >> 1)
  }

  /** What a route's present times are worth. Unlike `choose`, it allows for the charge that a call takes. */
  worthOf(route: VisitList, battery: Battery): number {
    const { readiness } = this
    const { spans } = readiness
    let worth = 0
    this.appraise(route)
    battery.trace(route.timetable)
    for (let type = 0; type < this.carried; type++) {
      for (let at = readiness.listSpans(route, battery, this.calls[type]) - 2; at >= 0; at -= 2)
        worth += this.worthUntil(type, spans[at + 1]) - this.worthUntil(type, spans[at])
    }
    this.wishes.forEach((wish, entry) => {
      if (wish) worth -= wish.pull * Math.abs(route.timetable.entries[entry * ENTRY + LEAVES] - wish.leaves)
    })
    return worth
  }

  private appraise(route: VisitList): void {
    const { readiness, tables } = this
    this.carried = 0
    this.shortestCall = DAY
    this.longestCall = 0
    for (let rest = readyTypes(tables, route); rest !== 0; rest &= rest - 1, this.carried++) {
      const type = lowestType(rest)
      const isTimed = readiness.timedTypes & (1 << type)
      this.calls[this.carried] = tables.call[type]
      this.flatWorth[this.carried] = this.weights[type]
      this.contributions[this.carried] = isTimed
        ? readiness.tallies[type].contributionOf(route.index)
        : undefined
      this.shortestCall = Math.min(this.shortestCall, tables.call[type])
      this.longestCall = Math.max(this.longestCall, tables.call[type])
    }
  }

  private listLevels({ entries, size }: Timetable, everyMinute: boolean): void {
    const { isLevel, levels } = this
    for (let at = 0, away = 0; at < size * ENTRY; away += entries[at + LENGTH], at += ENTRY) {
      const lowest = entries[at + EARLIEST] - away
      const highest = entries[at + LATEST] - away
      const present = entries[at + LEAVES] - away
      isLevel[lowest >> 5] |= 1 << lowest
      isLevel[highest >> 5] |= 1 << highest
      isLevel[present >> 5] |= 1 << present
      const wish = this.wishes.at(at / ENTRY)
      const wished = wish ? Math.min(highest, Math.max(lowest, wish.leaves - away)) : present
      isLevel[wished >> 5] |= 1 << wished
      if (everyMinute) for (let level = lowest; level < highest; level++) isLevel[level >> 5] |= 1 << level
    }
    isLevel[0] |= 1
    let count = 0
    for (let word = 0; word < isLevel.length; isLevel[word++] = 0)
      for (let rest = isLevel[word]; rest !== 0; rest &= rest - 1)
        levels[count++] = 32 * word + 31 - Math.clz32(rest & -rest)
    this.levelCount = count
    if (this.previous.length < size * count) this.previous = new Int16Array(2 * size * count)
  }

  /** What being ready for one carried type is worth, from the start of the day to a minute. */
  private worthUntil(carried: number, minute: number): number {
    const flat = this.flatWorth[carried] * minute
    const contribution = this.contributions[carried]
    if (!contribution) return flat
    return flat + CALL_WORTH * contribution.calls[minute] + COVER_WORTH * contribution.cover[minute]
  }

  /** Returns the best level for the last entry. */
  private climb({ entries, size }: Timetable): number {
    const { levels, levelCount, carried, worthAtReturn } = this
    let first = 0
    let last = 0
    let away = 0
    this.before[0] = 0
    worthAtReturn.fill(0, 0, carried)
    for (let entry = 0, at = 0; entry < size; entry++, at += ENTRY) {
      const firstBefore = first
      const lastBefore = last
      while (levels[first] < entries[at + EARLIEST] - away) first++
      while (last + 1 < levelCount && levels[last + 1] <= entries[at + LATEST] - away) last++
      this.extend(entry * levelCount, away, firstBefore, lastBefore, first, last)
      const wish = this.wishes.at(entry)
      for (let level = first; wish && level <= last; level++)
        this.before[level] -= wish.pull * Math.abs(levels[level] + away - wish.leaves)
      away += entries[at + LENGTH]
      for (let level = first; level <= last; level++)
        for (let type = 0; type < carried; type++)
          worthAtReturn[level * carried + type] = this.worthUntil(type, levels[level] + away)
    }
    let bestLevel = first
    for (let level = first + 1; level <= last; level++)
      if (this.worthOnReturn(level) > this.worthOnReturn(bestLevel) + LEAST_GAIN) bestLevel = level
    return bestLevel
  }

  /** The best worth so far, less that of all the minutes until the robot is back. */
  private worthOnReturn(level: number): number {
    let worth = this.before[level]
    for (let type = 0; type < this.carried; type++) worth -= this.worthAtReturn[level * this.carried + type]
    return worth
  }

  /**
   * From the best timings of the entries before to those with one more. A stay under the shortest call is worth
   * nothing, and one over the longest is worth its end less its start, so one running best serves each kind.
   */
  private extend(
    row: number,
    away: number,
    firstBefore: number,
    lastBefore: number,
    first: number,
    last: number,
  ): void {
    const { levels, before, best, previous, carried, calls, worthAtLeaving, worthAtReturn } = this
    let bestShort = firstBefore
    let bestLong = firstBefore
    let longWorth = -Infinity
    for (let level = first, short = firstBefore, long = firstBefore; level <= last; level++) {
      const height = levels[level]
      const highest = Math.min(lastBefore, level)
      for (; short <= highest; short++) if (before[short] > before[bestShort] + LEAST_GAIN) bestShort = short
      for (; long <= highest && levels[long] + this.longestCall <= height; long++) {
        const worth = this.worthOnReturn(long)
        if (worth <= longWorth + LEAST_GAIN) continue
        longWorth = worth
        bestLong = long
      }
      let most = before[bestShort]
      let from = bestShort
      let untilLeaving = 0
      for (let type = 0; type < carried; type++)
        untilLeaving += worthAtLeaving[type] = this.worthUntil(type, Math.max(0, height + away - calls[type]))
      if (longWorth + untilLeaving > most + LEAST_GAIN) {
        most = longWorth + untilLeaving
        from = bestLong
      }
      for (let middle = long; middle <= highest && levels[middle] + this.shortestCall < height; middle++) {
        let worth = before[middle]
        for (let type = 0; type < carried; type++)
          worth += Math.max(0, worthAtLeaving[type] - worthAtReturn[middle * carried + type])
        this.steps++
        if (worth <= most + LEAST_GAIN) continue
        most = worth
        from = middle
      }
      best[level] = most
      previous[row + level] = from
      this.steps += 1 + carried
    }
    this.before = best
    this.best = before
  }

  private traceBack({ entries, size }: Timetable, lastLevel: number): void {
    let away = 0
    for (let at = 0; at < size * ENTRY; at += ENTRY) away += entries[at + LENGTH]
    for (let entry = size - 1, level = lastLevel; entry >= 0; entry--) {
      away -= entries[entry * ENTRY + LENGTH]
      entries[entry * ENTRY + LEAVES] = this.levels[level] + away
      level = this.previous[entry * this.levelCount + level]
    }
  }
}
