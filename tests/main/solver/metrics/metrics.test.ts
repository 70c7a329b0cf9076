import { expect, test } from 'vitest'
import { coverage, dominatedShare } from '../../../../src/main/solver/metrics/coverage.ts'
import { rankSumTest } from '../../../../src/main/solver/metrics/rank-sum.ts'
import { range } from '../../../../src/shared/collections.ts'

const front = (...pairs) => pairs.map(([workload, reserveMinutes]) => ({ workload, reserveMinutes }))
const first = front([0, 0], [4, 6], [10, 10])
const second = front([4, 6], [6, 9], [10, 9.5])

test('C is the share weakly dominated, so an equal point counts both ways', () => {
  expect(coverage(first, second)).toBe(2 / 3)
  expect(coverage(second, first)).toBe(1 / 3)
  expect([coverage(first, []), coverage([], first), coverage([], [])]).toEqual([1, 0, 0])
})

test('S is the area dominated, over that of all fronts together', () => {
  // The corner is (11, −1). In strips by reserve: 11×1 + 7×6 + 1×4 = 57, and 7×7 + 5×3 + 1×0.5 = 64.5.
  // Together: 11×1 + 7×6 + 5×3 + 1×1 = 69.
  const share = dominatedShare([first, second])
  expect(share(first)).toBeCloseTo(57 / 69, 12)
  expect(share(second)).toBeCloseTo(64.5 / 69, 12)
  expect(share([])).toBe(0)
})

test('the rank-sum test counts the arrangements that are as extreme', () => {
  expect(rankSumTest([1, 2, 3], [4, 5, 6])).toBeCloseTo(2 / 20, 12)
  expect(rankSumTest([1, 2, 4], [3, 5, 6])).toBeCloseTo(4 / 20, 12)
  expect(
    rankSumTest(
      range(10),
      range(10).map((value) => value + 10),
    ),
  ).toBeCloseTo(2 / 184_756, 12)
})

test('ties share their rank', () => {
  // Ranks 1, 2.5, 2.5, 4: the six pairs total 3.5, 3.5, 5, 5, 6.5 and 6.5.
  expect(rankSumTest([1, 2], [2, 3])).toBeCloseTo(4 / 6, 12)
  expect(rankSumTest([7, 7], [7, 7, 7])).toBe(1)
})
