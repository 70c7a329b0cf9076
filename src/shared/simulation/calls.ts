// Unplanned calls arrive at random: a Poisson process whose rate is set by module type and wall-clock hour.
import { callsPerHourOn } from '../model/call-rates.ts'
import { DAY } from '../model/clock.ts'
import type { Day, DayModule } from '../model/day.ts'
import type { Scenario } from '../model/scenario.ts'
import type { Random } from '../random.ts'
import { z } from '../zod.ts'

export const HOURS = 24
/** Far more than any fleet could answer. */
export const MOST_CALLS_AN_HOUR = 120

/** By module id, calls an hour in each wall-clock hour. */
export const callRatesSchema = z.record(z.string(), z.array(z.number().min(0)).length(HOURS))
export type CallRates = z.infer<typeof callRatesSchema>

export interface DrawnCall {
  type: DayModule
  /** Minutes into the planning day, with a fraction. */
  at: number
}

/** A type with no call length has no calls to answer. */
export const callableTypes = (day: Day): DayModule[] => day.modules.filter(({ call }) => call !== null)

export const steadyRates = (callsADay: number): number[] => new Array<number>(HOURS).fill(callsADay / HOURS)

/** Until a ward knows better: one call for every five planned tasks of the type, and two a day at least. */
export function assumedCalls(day: Day, { index, counts }: DayModule): number {
  const tasks = day.jobs.filter(({ module }) => module === index).length
  return counts ? Math.max(2, Math.round(tasks / 5)) : 0
}

/** What a scenario says of a date. Once it has rates for any type, a type without them expects no calls. */
export function statedRates({ modules }: Pick<Scenario, 'modules'>, date: string): CallRates {
  const stated = modules.map((module) => callsPerHourOn(module, date))
  if (!stated.some(Boolean)) return {}
  return Object.fromEntries(modules.map(({ id }, index) => [id, stated[index] ?? steadyRates(0)]))
}

/** The rates of every type that can be called: those given, else the scenario's, else assumed ones. */
export function ratesFor(day: Day, given: CallRates = {}): CallRates {
  const known = { ...statedRates(day.scenario, day.date), ...given }
  const entries = callableTypes(day).map((type) => {
    const rates = Object.hasOwn(known, type.id) ? known[type.id] : steadyRates(assumedCalls(day, type))
    return [type.id, rates]
  })
  return Object.fromEntries(entries)
}

/** One day's calls, in order of time. They do not depend on the plan, so every plan meets the same days. */
export function drawCalls(day: Day, rates: CallRates, random: Random): DrawnCall[] {
  const calls: DrawnCall[] = []
  for (const type of callableTypes(day)) {
    rates[type.id].forEach((rate, hour) => {
      const wait = () => (-60 * Math.log(1 - random.next())) / rate
      for (let minute = wait(); minute < 60; minute += wait()) {
        calls.push({ type, at: (60 * hour + minute - day.clock.origin + DAY) % DAY })
      }
    })
  }
  return calls.sort((a, b) => a.at - b.at)
}
