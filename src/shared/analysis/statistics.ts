import { sum } from '../collections.ts'

export const mean = (values: readonly number[]): number => sum(values) / values.length

/** The sample standard deviation; 0 for a single value. */
export function deviation(values: readonly number[]): number {
  const centre = mean(values)
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / Math.max(1, values.length - 1))
}

export function median(values: readonly number[]): number {
  const ordered = values.toSorted((a, b) => a - b)
  return (ordered[(ordered.length - 1) >> 1] + ordered[ordered.length >> 1]) / 2
}

export interface Summary {
  max: number
  min: number
  mean: number
  deviation: number
}

export const summarise = (values: readonly number[]): Summary => ({
  max: Math.max(...values),
  min: Math.min(...values),
  mean: mean(values),
  deviation: deviation(values),
})
