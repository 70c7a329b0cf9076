// Zitzler, Laumanns and Thiele, SPEA2, TIK-Report 103, ETH Zurich, 2001.
import { scalesOf } from '../../../shared/analysis/crowding.ts'
import { range } from '../../../shared/collections.ts'
import { preparedness } from '../../../shared/model/pareto.ts'
import type { Survival } from './evolution.ts'
import { beats, type Scored } from './scored.ts'

/** For each solution, its normalised distance to every one, itself included. */
function distancesOf(pool: readonly Scored[]): Float64Array[] {
  const scale = scalesOf(pool)
  return pool.map((one) => {
    const row = new Float64Array(pool.length)
    pool.forEach((other, position) => {
      const across = (one.workload - other.workload) / scale.workload
      const up = (preparedness(one) - preparedness(other)) / scale.preparedness
      row[position] = Math.sqrt(across * across + up * up)
    })
    return row
  })
}

/** The strengths of all that beat a solution, plus a density below 1. Less is fitter. */
export function fitnessOf(pool: readonly Scored[], distances = distancesOf(pool)): number[] {
  const fitness = pool.map(() => 0)
  for (const one of pool) {
    const beaten: number[] = []
    for (let other = 0; other < pool.length; other++) if (beats(one, pool[other])) beaten.push(other)
    for (const other of beaten) fitness[other] += beaten.length
  }
  const neighbour = Math.min(pool.length - 1, Math.floor(Math.sqrt(pool.length)))
  return fitness.map((raw, position) => raw + 1 / (distances[position].toSorted()[neighbour] + 2))
}

function isNearer(a: number[], b: number[]): boolean {
  let position = 0
  while (position < a.length && a[position] === b[position]) position++
  return position === a.length || a[position] < b[position]
}

/** Removes, one at a time, the member nearest to another; ties go by the next nearest, then by age. */
function truncate(members: number[], count: number, distances: Float64Array[]): number[] {
  let kept = members.map((member) => ({
    member,
    nearest: members.map((other) => distances[member][other]).sort((a, b) => a - b),
  }))
  while (kept.length > count) {
    const dropped = kept.reduce((worst, one) => (isNearer(one.nearest, worst.nearest) ? one : worst))
    kept = kept.filter((one) => one !== dropped)
    for (const { member, nearest } of kept)
      nearest.splice(nearest.indexOf(distances[member][dropped.member]), 1)
  }
  return kept.map(({ member }) => member)
}

export const spea2Survival: Survival = (pool, count) => {
  const distances = distancesOf(pool)
  const fitness = fitnessOf(pool, distances)
  const fittestFirst = range(pool.length).sort((a, b) => fitness[a] - fitness[b])
  const unbeaten = fittestFirst.filter((position) => fitness[position] < 1)
  const archive =
    unbeaten.length > count ? truncate(unbeaten, count, distances) : fittestFirst.slice(0, count)
  return archive.map((position) => pool[position])
}
