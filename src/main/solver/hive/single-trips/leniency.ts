// A robot one minute short of the energy for a call is never ready for it. A search cannot feel its way up such a
// cliff, so a lenient annealing makes it a slope, and steepens that until the true rule is back.
import { DAY } from '../../../../shared/model/clock.ts'

/** In minutes of workload: what a minute of missing energy costs as an annealing begins. */
const FIRST_ENERGY_PRICE = 1.8
/** The share of an annealing after which it is strict. */
const LENIENT_PART = 0.9

/** The missing energy, in minutes, at which a robot stops counting. `price` is that of a ready minute. */
export function leniencyAt(progress: number, price: number): number {
  const left = 1 - progress / LENIENT_PART
  return left > 0 ? ((price * DAY) / FIRST_ENERGY_PRICE) ** left : 0
}

/** The share of a robot's ready minutes that count, given the energy that it would have left after a call. */
export const readyShare = (spareEnergy: number, leniency: number): number =>
  spareEnergy >= 0 ? 1 : -spareEnergy >= leniency ? 0 : 1 + spareEnergy / leniency
