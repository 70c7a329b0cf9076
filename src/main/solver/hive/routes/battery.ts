// A battery over a timetable, a trip at a time. Its units make a minute's drain, a minute's gain and one per cent
// all whole numbers.
//
// A trip that is put off can only leave less time to charge after it. So if any timing of the trips keeps the
// charge, the one does in which each leaves as soon as it has enough.
import { DAY } from '../../../../shared/model/clock.ts'
import type { DayBattery } from '../../../../shared/model/day.ts'
import { NONE } from '../../search/masks.ts'
import { EARLIEST, ENTRY, IS_TRIP, LATEST, LENGTH, LEAVES, type Timetable } from './timetable.ts'

export class Battery {
  /** The most minutes away that one charge lasts. */
  readonly longestTrip: number
  /** Before this minute a robot's readiness does not turn on its charge. */
  readonly knownUntil: number
  private readonly drain: number
  private readonly gain: number
  private readonly full: number
  private readonly least: number
  private readonly atStart: number
  private readonly atEnd: number
  /** For the stay at the dock before each entry, and after the last: the charge as it begins, and that needed as it ends. */
  private levels = new Float64Array(0)
  private needs = new Float64Array(0)

  constructor({
    runMinutes,
    chargeMinutes,
    floorPercent,
    startPercent,
    endPercent,
    knownUntil = 0,
  }: DayBattery) {
    this.knownUntil = knownUntil
    const percent = runMinutes * chargeMinutes
    this.drain = 100 * chargeMinutes
    this.gain = 100 * runMinutes
    this.full = 100 * percent
    this.least = floorPercent * percent
    this.atStart = Math.round(startPercent * percent)
    this.atEnd = endPercent * percent
    this.longestTrip = Math.floor((this.full - this.least) / this.drain)
  }

  /** Puts off each trip until it has the charge. Returns the first entry that would then be too late, or NONE. */
  waitForCharge({ entries, size, homecoming }: Timetable): number {
    const { drain, gain, full, least } = this
    let level = this.atStart
    let chargingSince = 0
    let lastTrip = NONE
    for (let entry = 0, at = 0, free = 0; entry < size; entry++, at += ENTRY) {
      const length = entries[at + LENGTH]
      let leaves = Math.max(entries[at + LEAVES], free)
      if (entries[at + IS_TRIP]) {
        if (length > this.longestTrip && entry !== homecoming) return entry
        const lacking = entry === homecoming ? 0 : least + length * drain - level
        if (lacking > 0) leaves = Math.max(leaves, chargingSince + Math.ceil(lacking / gain))
        level = Math.min(full, level + gain * (leaves - chargingSince)) - length * drain
        chargingSince = leaves + length
        lastTrip = entry
      }
      if (leaves > entries[at + LATEST]) return lastTrip
      entries[at + LEAVES] = leaves
      free = leaves + length
    }
    return level + gain * (DAY - chargingSince) < this.atEnd ? lastTrip : NONE
  }

  /** Narrows the windows of a timetable, just listed, to the times that leave room to charge. */
  narrow(timetable: Timetable): void {
    const { drain, gain, full, least } = this
    const { entries, size } = timetable
    if (this.waitForCharge(timetable) !== NONE) return
    let need = this.atEnd
    let neededAt = DAY
    for (let at = (size - 1) * ENTRY, due = DAY; at >= 0; at -= ENTRY) {
      const length = entries[at + LENGTH]
      let returns = Math.min(entries[at + LATEST] + length, due)
      if (entries[at + IS_TRIP]) {
        const lacking = need + length * drain - full
        if (lacking > 0) returns = Math.min(returns, neededAt - Math.ceil(lacking / gain))
        need = Math.max(least, need - gain * (neededAt - returns)) + length * drain
        neededAt = returns - length
      }
      entries[at + EARLIEST] = entries[at + LEAVES]
      entries[at + LATEST] = due = returns - length
    }
  }

  /** Whether the charge holds with the times as they are. */
  holds(timetable: Timetable): boolean {
    const { entries, size } = timetable
    let back = 0
    this.trace(timetable)
    for (let entry = 0, at = 0; entry < size; entry++, at += ENTRY) {
      if (entries[at + IS_TRIP] && this.levels[entry + 1] < this.least) return false
      back = entries[at + LEAVES] + entries[at + LENGTH]
    }
    return this.levels[size] + this.gain * (DAY - back) >= this.atEnd
  }

  /** Call before `firstReady` and `topUpMinutes`. */
  trace({ entries, size }: Timetable): void {
    const { drain, gain, full, least } = this
    if (this.levels.length <= size) {
      this.levels = new Float64Array(2 * size + 1)
      this.needs = new Float64Array(2 * size + 1)
    }
    const { levels, needs } = this
    levels[0] = this.atStart
    for (let entry = 0, at = 0, back = 0; entry < size; entry++, at += ENTRY) {
      const returns = entries[at + LEAVES] + entries[at + LENGTH]
      const away = entries[at + IS_TRIP] * entries[at + LENGTH]
      levels[entry + 1] = Math.min(full, levels[entry] + gain * (returns - away - back)) - drain * away
      back = returns
    }
    needs[size] = least
    for (let entry = size - 1, at = entry * ENTRY, next = DAY; entry >= 0; entry--, at -= ENTRY) {
      const away = entries[at + IS_TRIP] * entries[at + LENGTH]
      needs[entry] =
        Math.max(least, needs[entry + 1] - gain * (next - entries[at + LEAVES] - away)) + drain * away
      next = entries[at + LEAVES]
    }
  }

  /** The first minute of a stay at the dock with the charge for a call; DAY where no minute has it. */
  firstReady(stay: number, from: number, until: number, call: number): number {
    const used = call * this.drain
    const level = this.levels[stay]
    const need = this.needs[stay]
    if (call > this.longestTrip) return DAY
    if (need > this.least && level + this.gain * (until - from - call) - used < need) return DAY
    return from + Math.max(0, Math.ceil((this.least + used - level) / this.gain))
  }

  /** How long before a stay ends a call must be back, so that what a full battery could not take in is made up. */
  topUpMinutes(stay: number, call: number): number {
    return Math.max(0, Math.ceil((this.needs[stay] + call * this.drain - this.full) / this.gain))
  }
}
