import { weekdayOf } from './clock.ts'
import type { Module } from './scenario.ts'

export type ModuleRates = Pick<Module, 'callsPerHour' | 'weekendCallsPerHour'>

export const isWeekend = (date: string): boolean => ['sat', 'sun'].includes(weekdayOf(date))

/** A type's calls in each wall-clock hour of the planning day that begins on a date. */
export const callsPerHourOn = (module: ModuleRates, date: string): number[] | undefined =>
  (isWeekend(date) && module.weekendCallsPerHour) || module.callsPerHour

export const hasRates = (module: ModuleRates): boolean =>
  [module.callsPerHour, module.weekendCallsPerHour].some((hourly) => hourly?.some((rate) => rate > 0))
