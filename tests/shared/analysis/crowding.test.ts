import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  crowdingDistances,
  thinInOneSort,
  thinOneAtATime,
  unevenness,
} from '../../../src/shared/analysis/crowding.ts'
import { nonDominated } from '../../../src/shared/model/pareto.ts'

const diagonal = (...places) => places.map((place) => ({ workload: place, reserveMinutes: place }))
const anyFront = fc
  .array(fc.record({ workload: fc.nat(999), reserveMinutes: fc.nat(999) }), { minLength: 1, size: 'medium' })
  .map((points) =>
    points.map((point) => ({ ...point, reserveMinutes: point.reserveMinutes + 40 * point.workload })),
  )
  .map(nonDominated)

test('a crowding distance is the normalised gap between the neighbours', () => {
  expect(crowdingDistances(diagonal(0, 10, 50, 100))).toEqual([Infinity, 1, 1.8, Infinity])
  expect(unevenness(diagonal(0, 25, 50, 75, 100))).toBe(0)
})

test('either thinning keeps both ends and the count asked for', () => {
  fc.assert(
    fc.property(anyFront, fc.integer({ min: 2, max: 12 }), (front, count) => {
      for (const kept of [thinOneAtATime(front, count), thinInOneSort(front, count)]) {
        expect([kept[0], kept.at(-1)]).toEqual([front[0], front.at(-1)])
        expect(kept).toHaveLength(Math.min(count, front.length))
      }
    }),
  )
})

test('one at a time never deletes a whole cluster that has room, and one sort does', () => {
  let lostByOneSort = 0
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 3, maxLength: 8 }), (sizes) => {
      const front = sizes.flatMap((size, cluster) =>
        diagonal(...Array.from({ length: size }, (_, member) => 1000 * cluster + member)),
      )
      const clustersIn = (kept) => new Set(kept.map(({ workload }) => Math.floor(workload / 1000))).size
      expect(clustersIn(thinOneAtATime(front, sizes.length))).toBe(sizes.length)
      if (clustersIn(thinInOneSort(front, sizes.length)) < sizes.length) lostByOneSort++
    }),
  )
  expect(lostByOneSort).toBeGreaterThan(20)
})

test('thinning one at a time stops early once the spread is even', () => {
  expect(thinOneAtATime(diagonal(0, 25, 26, 50, 75, 100), 2, 0.1)).toHaveLength(5)
})
