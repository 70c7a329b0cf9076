// The fleet's readiness, kept up to date one robot at a time.
import { range } from '../../../../shared/collections.ts'
import { DAY } from '../../../../shared/model/clock.ts'
import { lowestType, maskOf } from '../../search/masks.ts'
import type { Battery } from './battery.ts'
import { CALL_UNIT, MinuteTally, setMinutes, WORDS } from './minute-tally.ts'
import type { RouteTables } from './tables.ts'
import { ENTRY, LEAVES, LENGTH } from './timetable.ts'
import type { VisitList } from './visit-list.ts'

/** The types that a robot carries and has the energy left to answer a call for. */
export function readyTypes({ call, callable }: RouteTables, { modules, robot, workload }: VisitList): number {
  let types = modules & callable
  for (let rest = types; rest !== 0; rest &= rest - 1)
    if (robot.energy - workload < call[lowestType(rest)]) types ^= rest & -rest
  return types
}

export class Readiness {
  /** The types for which it matters when a robot is ready, and not only for how long; and those with minimum cover. */
  readonly timedTypes: number
  readonly coveredTypes: number
  /** By type; only the timed types have one. */
  readonly tallies: MinuteTally[] = []
  /** Room for the start and end of each stretch in which a robot is ready. */
  readonly spans = new Int16Array(2 * DAY)
  private readonly tables: RouteTables
  private readonly readyMinutes: Int32Array
  /** By robot: the types that are counted for it, and at `robot * types + type`, their minutes. */
  private readonly countedTypes: Int32Array
  private readonly countedMinutes: Int32Array
  private readonly bits = new Int32Array(WORDS)

  /** `readyMinutes` are the totals by type, which it keeps. */
  constructor(tables: RouteTables, readyMinutes: Int32Array) {
    const { types, minimumCover, callRates, planFor, robots } = tables
    const covered = range(types).filter((type) => minimumCover[type])
    const called = range(types).filter((type) => planFor === 'calls' && callRates[type])
    this.tables = tables
    this.readyMinutes = readyMinutes
    this.coveredTypes = maskOf(covered)
    this.timedTypes = this.coveredTypes | maskOf(called)
    for (const type of new Set([...covered, ...called])) this.tallies[type] = new MinuteTally(tables, type)
    this.countedTypes = new Int32Array(robots.length)
    this.countedMinutes = new Int32Array(robots.length * types)
  }

  get missedCalls(): number {
    let missed = 0
    for (let rest = this.timedTypes; rest !== 0; rest &= rest - 1)
      missed += this.tallies[lowestType(rest)].missed
    return missed * CALL_UNIT
  }

  /** Robot-minutes below the minimum cover. */
  get uncovered(): number {
    let short = 0
    for (let rest = this.coveredTypes; rest !== 0; rest &= rest - 1)
      short += this.tallies[lowestType(rest)].uncovered
    return short
  }

  get uncoveredTypes(): number {
    let types = 0
    for (let rest = this.coveredTypes; rest !== 0; rest &= rest - 1)
      if (this.tallies[lowestType(rest)].uncovered > 0) types |= rest & -rest
    return types
  }

  minutesOf(robot: number, type: number): number {
    return this.countedMinutes[robot * this.tables.types + type]
  }

  /** Counts a timed route in place of what its robot had. Returns the work that it took. */
  count(route: VisitList, battery: Battery | undefined): number {
    const { tables, bits, spans, countedMinutes } = this
    const types = readyTypes(tables, route)
    let work = 2
    if (types !== 0) battery?.trace(route.timetable)
    for (let rest = types | this.countedTypes[route.index]; rest !== 0; rest &= rest - 1) {
      const type = lowestType(rest)
      const isTimed = (this.timedTypes & (1 << type)) !== 0
      if (isTimed) bits.fill(0)
      const ends = types & (1 << type) ? this.listSpans(route, battery, tables.call[type]) : 0
      let minutes = 0
      for (let at = 0; at < ends; at += 2) {
        minutes += spans[at + 1] - spans[at]
        if (isTimed) setMinutes(bits, spans[at], spans[at + 1])
      }
      const cell = route.index * tables.types + type
      this.readyMinutes[type] += minutes - countedMinutes[cell]
      countedMinutes[cell] = minutes
      work += 1 + (route.timetable.size >> (battery ? 0 : 1))
      if (isTimed) work += 8 + (this.tallies[type].update(route.index, bits) >> 2)
    }
    this.countedTypes[route.index] = types
    return work
  }

  /** Lists in `spans` when a robot is ready for a call this long; returns the ends listed. A battery must be traced. */
  listSpans({ timetable: { entries, size } }: VisitList, battery: Battery | undefined, call: number): number {
    const { spans } = this
    let ends = 0
    for (let stay = 0, at = 0, back = 0; stay <= size; stay++, at += ENTRY) {
      const leaves = stay < size ? entries[at + LEAVES] : DAY
      let from = back
      let until = stay < size ? leaves - call : DAY
      if (battery && until > from) {
        const known = Math.min(until, battery.knownUntil)
        if (known > from) {
          spans[ends++] = from
          spans[ends++] = known
        }
        from = Math.max(battery.knownUntil, battery.firstReady(stay, back, leaves, call))
        until -= Math.max(0, battery.topUpMinutes(stay, call) - 1)
      }
      if (until > from) {
        spans[ends++] = from
        spans[ends++] = until
      }
      if (stay < size) back = leaves + entries[at + LENGTH]
    }
    return ends
  }
}
