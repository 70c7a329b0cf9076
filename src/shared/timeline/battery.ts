// A battery through the day. It drains evenly while the robot is on a trip, and charges evenly whenever it is not.
import { minBy } from '../collections.ts'
import { DAY, type Span } from '../model/clock.ts'
import type { DayBattery } from '../model/day.ts'
import { merge } from '../model/spans.ts'

/** A stay at the dock. */
interface Rest {
  from: number
  to: number
  /** The charge on arriving. */
  level: number
  /** The least charge on leaving that keeps the rest of the day above the floor. */
  need: number
}

export interface ChargePoint {
  at: number
  percent: number
}

/** The times away, in order and cut at every reading, and last the day's end. A reading at the dock is one of no length. */
function stretchesAway(trips: readonly Span[], readings: readonly ChargePoint[] = []): Span[] {
  let away = merge(trips.map(([from, to]) => [Math.max(0, from), Math.min(DAY, to)]))
  for (const { at } of readings) {
    const place = away.findIndex(([, to]) => to >= at)
    const [from, to] = away[place] ?? [DAY, DAY]
    if (at <= from && at < to) away = away.toSpliced(place < 0 ? away.length : place, 0, [at, at])
    else if (at < to) away = away.toSpliced(place, 1, [from, at], [at, to])
  }
  return [...away, [DAY, DAY]]
}

/** Levels are in units so small that a minute's drain, a minute's gain and one per cent are all whole numbers. */
export class Charge {
  readonly battery: DayBattery
  private readonly percent: number
  private readonly drain: number
  private readonly gain: number
  private readonly floor: number
  private readonly full: number
  /** The first begins the day and the last ends it, though either may have no length. */
  private readonly rests: Rest[] = []

  constructor(battery: DayBattery, trips: readonly Span[]) {
    const { runMinutes, chargeMinutes, floorPercent, startPercent } = battery
    this.battery = battery
    this.percent = runMinutes * chargeMinutes
    this.drain = 100 * chargeMinutes
    this.gain = 100 * runMinutes
    this.floor = floorPercent * this.percent
    this.full = 100 * this.percent

    let [from, level] = [0, Math.round(startPercent * this.percent)]
    for (const [leaves, returns] of stretchesAway([...trips, ...(battery.spent ?? [])], battery.readings)) {
      const rest = { from, to: leaves, level, need: this.floor }
      const reading = battery.readings?.findLast(({ at }) => at === returns)
      this.rests.push(rest)
      from = returns
      level = this.levelIn(rest, leaves) - this.drain * (returns - leaves)
      if (reading) level = reading.percent * this.percent
    }
    for (let place = this.rests.length - 2; place >= 0; place--) {
      const [rest, next] = [this.rests[place], this.rests[place + 1]]
      const onReturn = Math.max(this.floor, next.need - this.gain * (next.to - next.from))
      rest.need = onReturn + this.drain * (next.from - rest.to)
    }
  }

  percentAt(minute: number): number {
    const rest = this.rests.findLast(({ from }) => from <= minute) ?? this.rests[0]
    const level = this.levelIn(rest, Math.min(minute, rest.to)) - this.drain * Math.max(0, minute - rest.to)
    return level / this.percent
  }

  /** The corners of the day's curve, in order. */
  points(): ChargePoint[] {
    return this.rests.flatMap((rest) => {
      const { from, to, level } = rest
      const fullAt = from + (this.full - level) / this.gain
      const corners = from < fullAt && fullAt < to ? [from, fullAt, to] : [from, to]
      return corners.map((at) => ({ at, percent: this.levelIn(rest, at) / this.percent }))
    })
  }

  /** The first of the day's lowest points, of those that a plan still has a say in; with none, the day's end. */
  lowest(): ChargePoint {
    const { settledUntil = -1 } = this.battery
    const low = minBy(this.rests, ({ from, level }) => (from > settledUntil ? level : Infinity))
    if (low && low.from > settledUntil) return { at: low.from, percent: low.level / this.percent }
    return { at: DAY, percent: this.percentAt(DAY) }
  }

  /** The minutes at which the robot could leave for this long, and stay above the floor for the rest of the day. */
  departuresFor(minutes: number): Span[] {
    const { knownUntil } = this.battery
    const charged = this.chargedFor(minutes)
    // What the plan does from now on cannot take back a minute in which the robot stood ready.
    return knownUntil ? merge([[0, knownUntil], ...charged]) : charged
  }

  private chargedFor(minutes: number): Span[] {
    const { gain, floor, full } = this
    const used = minutes * this.drain
    return this.rests.flatMap(({ from, to, level, need }): Span[] => {
      const first = from + Math.max(0, Math.ceil((floor + used - level) / gain))
      if (full - used < floor) return []
      if (to === DAY) return first < DAY ? [[first, DAY]] : []
      // What a full battery could not take in beforehand has to be made up afterwards.
      const last = to - minutes - Math.max(0, Math.ceil((need + used - full) / gain))
      return first <= last && level + gain * (to - from - minutes) - used >= need ? [[first, last + 1]] : []
    })
  }

  private levelIn({ from, level }: Rest, minute: number): number {
    return Math.min(this.full, level + this.gain * (minute - from))
  }
}
