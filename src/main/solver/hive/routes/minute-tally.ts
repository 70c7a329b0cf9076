// One type's ready robots in each minute, with what follows from that: missed calls, and cover that falls short.
import { DAY } from '../../../../shared/model/clock.ts'
import { erlangLoss } from '../../../../shared/timeline/readiness.ts'
import type { RouteTables } from './tables.ts'

/** A day's minutes as bits. */
export const WORDS = DAY / 32
/** Missed calls are summed in whole units this small, so that adding and taking away leaves no rounding behind. */
export const CALL_UNIT = 2 ** -32

export function setMinutes(bits: Int32Array, from: number, until: number): void {
  const last = (until - 1) >> 5
  for (let word = from >> 5, mask = -1 << from; word <= last; word++, mask = -1)
    bits[word] |= word < last ? mask : mask & (-1 >>> -until)
}

/** What one robot's readiness adds to the others', summed from the start of the day to each minute. */
export interface Contribution {
  calls: Float32Array
  cover: Int16Array
}

export class MinuteTally {
  /** In call units. */
  missed = 0
  /** Robot-minutes below the minimum cover. */
  uncovered = 0
  /** Rises with every change. */
  changes = 0
  readonly hasCover: boolean
  private readonly ready = new Int16Array(DAY)
  private readonly minimum: Int16Array
  /** The calls that one more robot would answer: at `rateRow[minute] + robots ready`. */
  private readonly answered: Float64Array
  private readonly rateRow = new Int32Array(DAY)
  private readonly bits: Int32Array
  private readonly contributions: (Contribution | undefined)[]

  constructor({ robots, minimumCover, callRates, call, planFor }: RouteTables, type: number) {
    const rates = (planFor === 'calls' && callRates[type]) || new Float64Array(DAY)
    const distinct = [...new Set(rates)]
    const width = robots.length + 1
    this.hasCover = minimumCover[type] !== null
    this.minimum = minimumCover[type] ?? new Int16Array(DAY)
    this.bits = new Int32Array(robots.length * WORDS)
    this.contributions = robots.map(() => undefined)
    this.answered = new Float64Array(distinct.length * width)
    distinct.forEach((rate, row) => {
      const lost = (ready: number) => Math.round((rate * erlangLoss(ready, rate * call[type])) / CALL_UNIT)
      for (let ready = 0; ready < width && lost(ready) > 0; ready++)
        this.answered[row * width + ready] = lost(ready) - lost(ready + 1)
    })
    rates.forEach((rate, minute) => {
      this.rateRow[minute] = distinct.indexOf(rate) * width
      this.missed += Math.round(rate / CALL_UNIT)
      this.uncovered += this.minimum[minute]
    })
  }

  /** Sets the minutes in which a robot is ready; returns how many changed. */
  update(robot: number, fresh: Int32Array): number {
    const { bits, ready, answered, rateRow, minimum } = this
    let { missed, uncovered } = this
    let changed = 0
    for (let word = 0, at = robot * WORDS; word < WORDS; word++, at++) {
      if (fresh[word] === bits[at]) continue
      for (let rest = fresh[word] & ~bits[at]; rest !== 0; rest &= rest - 1, changed++) {
        const minute = 32 * word + 31 - Math.clz32(rest & -rest)
        const others = ready[minute]++
        missed -= answered[rateRow[minute] + others]
        if (others < minimum[minute]) uncovered--
      }
      for (let rest = bits[at] & ~fresh[word]; rest !== 0; rest &= rest - 1, changed++) {
        const minute = 32 * word + 31 - Math.clz32(rest & -rest)
        const others = --ready[minute]
        missed += answered[rateRow[minute] + others]
        if (others < minimum[minute]) uncovered++
      }
      bits[at] = fresh[word]
    }
    this.missed = missed
    this.uncovered = uncovered
    this.changes += changed
    return changed
  }

  /** As it was when last appraised. */
  contributionOf(robot: number): Contribution {
    return this.contributions[robot] ?? this.appraise(robot)
  }

  appraise(robot: number): Contribution {
    const { bits, ready, answered, rateRow, minimum } = this
    const contribution = (this.contributions[robot] ??= {
      calls: new Float32Array(DAY + 1),
      cover: new Int16Array(DAY + 1),
    })
    const { calls, cover } = contribution
    for (let minute = 0, callsSoFar = 0, coverSoFar = 0; minute < DAY; minute++) {
      const others = ready[minute] - ((bits[robot * WORDS + (minute >> 5)] >>> minute) & 1)
      calls[minute + 1] = callsSoFar += CALL_UNIT * answered[rateRow[minute] + others]
      if (others < minimum[minute]) coverSoFar++
      cover[minute + 1] = coverSoFar
    }
    return contribution
  }

  /** The part of `uncovered` that falls before a minute. */
  uncoveredBefore(end: number): number {
    let short = 0
    for (let minute = 0; minute < end; minute++)
      short += Math.max(0, this.minimum[minute] - this.ready[minute])
    return short
  }

  /** The first minute short of cover from this one on, round the clock. There must be one. */
  uncoveredFrom(start: number): number {
    let minute = start
    while (this.ready[minute] >= this.minimum[minute]) minute = (minute + 1) % DAY
    return minute
  }
}
