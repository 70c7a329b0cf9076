// Bounds from row prices, by weak duality. They hold for any prices at all, so nothing rests on the solver's
// status or tolerances (Neumaier and Shcherbina, Mathematical Programming 99, 2004).
import type { Program } from './program.ts'

/** The range of each variable. */
export interface Box {
  lower: Float64Array
  upper: Float64Array
}

/** Of the size of the sums: far above what rounding in doubles can add up to. */
const ROUNDING = 1e-11

/** For each reserve, what no point of the box that keeps the rows can cost less than, with costs scaled by `weight`. */
function lagrangian(
  program: Program,
  box: Box,
  prices: Float64Array,
  reserves: readonly number[],
  weight: 0 | 1,
) {
  const reduced = Float64Array.from(program.variables, ({ cost }) => weight * cost)
  const byReserve = reserves.map(() => 0)
  let common = 0
  let size = 1
  program.rows.forEach(({ terms, least, isExact, forReserve }, row) => {
    const price = isExact ? prices[row] : Math.max(0, prices[row])
    if (price === 0) return
    common += price * least
    for (const [variable, coefficient] of terms) {
      reduced[variable] -= price * coefficient
      size += Math.abs(price * coefficient) * box.upper[variable]
    }
    if (forReserve) reserves.forEach((reserve, target) => (byReserve[target] += price * forReserve(reserve)))
  })
  reduced.forEach((cost, variable) => (common += cost * (cost > 0 ? box.lower : box.upper)[variable]))
  return byReserve.map((part) => common + part - ROUNDING * (size + Math.abs(common) + part))
}

export const boundsFromPrices = (
  program: Program,
  box: Box,
  prices: Float64Array,
  reserves: readonly number[],
) => lagrangian(program, box, prices, reserves, 1).map((bound) => (Number.isFinite(bound) ? bound : 0))

/** Infinity for each reserve that the ray shows cannot be met in the box (Farkas's lemma), and else 0. */
export const boundsFromRay = (program: Program, box: Box, ray: Float64Array, reserves: readonly number[]) =>
  lagrangian(program, box, ray, reserves, 0).map((excess) => (excess > 0 ? Infinity : 0))
