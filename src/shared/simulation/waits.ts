// Shares and percentiles of waits, with 95% confidence intervals. Calls on one day compete for the same robots,
// so it is days, not calls, that are taken as independent.
import { sum } from '../collections.ts'

const PROMPT_MINUTES = 15
const Z = 1.96

export interface Estimate<Value = number> {
  value: Value
  low: Value
  high: Value
}

export interface WaitSummary {
  calls: number
  /** Shares from 0 to 1; null where there were no calls. */
  atOnce: Estimate | null
  within15: Estimate | null
  unanswered: Estimate | null
  /** In minutes. A null inside means "not that day": over a tenth of calls go unanswered. */
  wait90: Estimate<number | null> | null
}

type Days = readonly (readonly number[])[]

/** Wilson's interval, on as many independent trials as the spread between days makes them worth. */
export function shareOf(days: readonly { hits: number; of: number }[]): Estimate {
  const trials = sum(days.map(({ of }) => of))
  const value = sum(days.map(({ hits }) => hits)) / trials
  const spread = sum(days.map(({ hits, of }) => (hits - value * of) ** 2))
  const variance = (spread * days.length) / Math.max(1, days.length - 1) / trials ** 2
  const worth = Math.min(trials, variance > 0 ? (value * (1 - value)) / variance : days.length)
  const pull = Z ** 2 / worth
  const centre = (value + pull / 2) / (1 + pull)
  const reach = Math.sqrt(pull * value * (1 - value) + pull ** 2 / 4) / (1 + pull)
  return {
    value,
    low: Math.max(0, Math.min(value, centre - reach)),
    high: Math.min(1, Math.max(value, centre + reach)),
  }
}

const shareOfWaits = (days: Days, holds: (wait: number) => boolean): Estimate =>
  shareOf(days.map((waits) => ({ hits: waits.filter(holds).length, of: waits.length })))

/** Woodruff's interval: that of the share at or under the percentile, read back off the waits. */
function percentileOf(days: Days, rank: number): Estimate<number | null> {
  const waits = Float64Array.from(days.flat()).sort()
  const at = (share: number) =>
    waits[Math.max(0, Math.min(waits.length, Math.ceil(share * waits.length)) - 1)]
  const value = at(rank)
  const { low, high } = shareOfWaits(
    days,
    value === Infinity ? (wait) => wait < value : (wait) => wait <= value,
  )
  const reach = (high - low) / 2
  const finite = (wait: number) => (wait === Infinity ? null : wait)
  return { value: finite(value), low: finite(at(rank - reach)), high: finite(at(rank + reach)) }
}

/** `days` holds each simulated day's waits. */
export function summariseWaits(days: Days): WaitSummary {
  const calls = sum(days.map((waits) => waits.length))
  if (calls === 0) return { calls, atOnce: null, within15: null, unanswered: null, wait90: null }
  return {
    calls,
    atOnce: shareOfWaits(days, (wait) => wait === 0),
    within15: shareOfWaits(days, (wait) => wait <= PROMPT_MINUTES),
    unanswered: shareOfWaits(days, (wait) => wait === Infinity),
    wait90: percentileOf(days, 0.9),
  }
}
