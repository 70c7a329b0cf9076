// Giving a scenario its call rates.
import { range, sum } from '../collections.ts'
import type { Draft, DraftModule } from '../editing/draft.ts'
import type { ModuleRates } from '../model/call-rates.ts'
import { HOURS, MOST_CALLS_AN_HOUR } from '../simulation/calls.ts'

/** Offered for a type whose tasks do not say how long a call takes. */
export const USUAL_CALL_MINUTES = 15

const busyBetween = (from: number, to: number): number[] =>
  range(HOURS).map((hour) => ((hour - from + HOURS) % HOURS < (to - from + HOURS) % HOURS ? 5 : 1))

/** Each hour's weight. A busy hour has five times the calls of a quiet one. */
export const SHAPES = {
  daytime: busyBetween(7, 20),
  night: busyBetween(20, 7),
  even: range(HOURS).map(() => 1),
}
export type Shape = keyof typeof SHAPES

export const roundRate = (rate: number): number => Math.min(MOST_CALLS_AN_HOUR, Number(rate.toPrecision(4)))

/** So many calls a day, spread over the hours as the weights are. */
export function spread(callsADay: number, weights: readonly number[]): number[] {
  const total = sum(weights)
  return total
    ? weights.map((weight) => roundRate((callsADay * weight) / total))
    : spread(callsADay, SHAPES.even)
}

/** The named shape that rates have, if any. */
export function shapeOf(hourly: readonly number[]): Shape | undefined {
  const total = sum(hourly)
  const fits = (shape: Shape) =>
    spread(total, SHAPES[shape]).every((rate, hour) => Math.abs(rate - hourly[hour]) <= 0.01 * rate)
  return (Object.keys(SHAPES) as Shape[]).find(fits)
}

export const hasCallLength = ({ tasks }: Pick<Draft, 'tasks'>, { id, callMinutes }: DraftModule): boolean =>
  callMinutes !== undefined || tasks.some(({ module }) => module === id)

/** Changes the module in place. Rates that are not given are removed. */
export function setRates(module: DraftModule, rates: ModuleRates): void {
  for (const field of ['callsPerHour', 'weekendCallsPerHour'] as const) {
    const hourly = rates[field]
    if (hourly) module[field] = [...hourly]
    else Reflect.deleteProperty(module, field)
  }
}
