import type { Random } from '../../../shared/random.ts'

/** No such job, robot, station or type. */
export const NONE = -1

/** Sets of module types are bit masks. */
export const maskOf = (types: readonly number[]): number =>
  types.reduce((mask, type) => mask | (1 << type), 0)

export const lowestType = (mask: number): number => 31 - Math.clz32(mask & -mask)

export function typeCount(mask: number): number {
  let count = 0
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++
  return count
}

export function anyType(random: Random, types: number): number {
  let rest = types
  for (let skip = random.below(typeCount(types)); skip > 0; skip--) rest &= rest - 1
  return types === 0 ? NONE : lowestType(rest)
}
