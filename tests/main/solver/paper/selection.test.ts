import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nextGeneration } from '../../../../src/main/solver/paper/evolution.ts'
import { nsga2Survival, ranksOf } from '../../../../src/main/solver/paper/nsga2.ts'
import { beats } from '../../../../src/main/solver/paper/scored.ts'
import { fitnessOf, spea2Survival } from '../../../../src/main/solver/paper/spea2.ts'
import { range, sum } from '../../../../src/shared/collections.ts'
import { hypervolume } from '../../../../src/shared/model/pareto.ts'
import { Random } from '../../../../src/shared/random.ts'

const scored = (workload, reserveMinutes, violations = 0) => ({ workload, reserveMinutes, violations })

test('each rank is what nothing left beats', () => {
  const anyScored = fc.record({ workload: fc.nat(6), reserveMinutes: fc.nat(6), violations: fc.nat(2) })
  fc.assert(
    fc.property(fc.array(anyScored, { size: 'medium' }), (pool) => {
      let left = pool
      for (const rank of ranksOf(pool)) {
        expect(new Set(rank)).toEqual(new Set(left.filter((one) => !left.some((other) => beats(other, one)))))
        left = left.filter((one) => !rank.includes(one))
      }
      expect(left).toEqual([])
    }),
  )
})

test('raw SPEA2 fitness is the strength of those that beat a solution', () => {
  // The first beats two and the second one; the last stands apart.
  const pool = [scored(1, 5), scored(2, 4), scored(3, 3), scored(9, 9)]
  expect(fitnessOf(pool).map(Math.floor)).toEqual([0, 2, 3, 0])
})

test('SPEA2 truncates where the front is densest', () => {
  const front = [0, 50, 51, 70, 100].map((place) => scored(place, place))
  expect(front.filter((one) => !spea2Survival(front, 4).includes(one))).toEqual([scored(51, 51)])
})

function zdt1(values) {
  const g = 1 + (9 * sum(values.slice(1))) / (values.length - 1)
  return { ...scored(values[0], -g * (1 - Math.sqrt(values[0] / g))), values }
}

test.each([
  ['NSGA-II', nsga2Survival],
  ['SPEA2', spea2Survival],
])('%s approaches the known front of ZDT1', (_, survival) => {
  const random = new Random('zdt1')
  const nudge = (value) => Math.min(1, Math.max(0, value + 0.3 * (random.next() - random.next())))
  const breeding = {
    draw: () => zdt1(range(30).map(() => random.next())),
    breed: (mother, father) =>
      zdt1(
        mother.values
          .map((value, place) => (random.chance(0.5) ? value : father.values[place]))
          .map((value) => (random.chance(1 / 30) ? nudge(value) : value)),
      ),
  }
  let population = []
  for (let generation = 0; generation < 250; generation++)
    population = nextGeneration(population, { size: 40, survival, breeding }, random)
  // The true front is f2 = 1 − √f1, which dominates 2/3 of the unit square.
  expect(hypervolume(population, { workload: 1, reserveMinutes: -1 })).toBeGreaterThan(0.96 * (2 / 3))
})
