// A robot as unplanned calls use it up. Planned trips never move; a call takes its length in time, energy and charge.
import { DAY, type Span } from '../model/clock.ts'
import type { DayModule } from '../model/day.ts'
import { merge } from '../model/spans.ts'
import { Charge } from './battery.ts'
import type { Timeline } from './lay-out.ts'
import { busySpans } from './readiness.ts'
import { spanOf } from './trip.ts'

export interface Standby {
  modules: DayModule[]
  /** In order of time. */
  busy: Span[]
  energyLeft: number
  /** With the spans that drain it, and by call length the departures that it allows, kept once asked for. */
  battery?: { charge: Charge; away: Span[]; departures: Map<number, Span[]> }
}

const ALL_DAY: Span[] = [[0, DAY]]

export function standbyOf(timeline: Timeline): Standby {
  const { modules, energyLeft, charge, trips } = timeline
  const battery = charge && { charge, away: trips.map(spanOf), departures: new Map() }
  return { modules, busy: merge(busySpans(timeline)), energyLeft, battery }
}

function chargedFor({ battery }: Standby, minutes: number): Span[] {
  if (!battery) return ALL_DAY
  const spans = battery.departures.get(minutes) ?? battery.charge.departuresFor(minutes)
  battery.departures.set(minutes, spans)
  return spans
}

function firstFree({ busy }: Standby, at: number, minutes: number): number {
  let start = at
  for (const [from, to] of busy) {
    if (start + minutes <= from) break
    start = Math.max(start, to)
  }
  return start
}

/** The first moment from `at` on at which the robot can leave for this long; Infinity if none comes that day. */
export function firstDeparture(standby: Standby, at: number, minutes: number): number {
  if (standby.energyLeft < minutes) return Infinity
  for (const [from, to] of chargedFor(standby, minutes)) {
    if (to <= at) continue
    const start = firstFree(standby, Math.max(at, from), minutes)
    if (start < to) return start
  }
  return Infinity
}

export function afterCall(standby: Standby, leaves: number, minutes: number): Standby {
  const { modules, energyLeft, battery } = standby
  const busy = merge([...standby.busy, [leaves, leaves + minutes]])
  const after = { modules, busy, energyLeft: energyLeft - minutes }
  if (!battery) return after
  // Charge is counted in whole minutes.
  const away: Span[] = [...battery.away, [Math.floor(leaves), Math.floor(leaves) + minutes]]
  const charge = new Charge(battery.charge.battery, away)
  return { ...after, battery: { charge, away, departures: new Map() } }
}
