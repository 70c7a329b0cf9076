import fc from 'fast-check'
import { expect, test } from 'vitest'
import { feasibleFirst, undominated } from '../../../../src/main/solver/paper/elites.ts'
import { Encoding } from '../../../../src/main/solver/paper/encoding.ts'
import { adaptRadius } from '../../../../src/main/solver/paper/radius.ts'
import { scoreLayouts } from '../../../../src/main/solver/paper/scoring.ts'
import { Scouts } from '../../../../src/main/solver/paper/scouts.ts'
import { changeEntries, randomGenome } from '../../../../src/main/solver/paper/variation.ts'
import { range } from '../../../../src/shared/collections.ts'
import { compileDay, reviseDay } from '../../../../src/shared/model/day.ts'
import { evaluate } from '../../../../src/shared/timeline/evaluate.ts'
import { Random } from '../../../../src/shared/random.ts'
import { anyScenario, DATE } from '../../../support/scenarios.ts'

const scored = (workload, reserveMinutes, violations = 0) => ({ workload, reserveMinutes, violations })

test('quick scoring agrees with the evaluator on both objectives and sv', () => {
  fc.assert(
    fc.property(anyScenario(), fc.boolean(), (scenario, isMounted) => {
      const free = compileDay(scenario, DATE)
      const robots = free.robots.map((robot) =>
        isMounted && robot.index ? { ...robot, mounted: [0] } : robot,
      )
      const day = reviseDay(free, { robots })
      const encoding = new Encoding(day)
      const random = new Random('genomes')
      for (let draw = 0; draw < 10; draw++) {
        const genome = randomGenome(encoding, random)
        const { workload, reserveMinutes, violations } = evaluate(day, { robots: encoding.decode(genome) })
        expect(scoreLayouts(day, encoding.layOut(genome))).toEqual(
          scored(workload, reserveMinutes, violations.length),
        )
      }
    }),
  )
})

test('a scout makes a choice less often the more it has been made', () => {
  const scouts = new Scouts([2])
  for (let visit = 0; visit < 8; visit++) scouts.remember(Uint16Array.of(0))
  const random = new Random('scouts')
  const repeats = range(4000).filter(() => scouts.draw(random)[0] === 0).length
  // Weights 1/9 against 1.
  expect(repeats / 4000).toBeCloseTo(0.1, 1)
})

test('a forager changes exactly the number of entries asked, and never a fixed one', () => {
  const choices = { sizes: [3, 1, 4, 2], free: [0, 2, 3] }
  const random = new Random('foragers')
  for (const count of [1, 2, 3, 9]) {
    const changed = changeEntries(new Uint16Array(4), count, choices, random)
    expect(changed.filter(Boolean)).toHaveLength(Math.min(count, 3))
    expect(changed.every((choice, entry) => choice < choices.sizes[entry])).toBe(true)
  }
})

test('valid solutions come first, topped up by the least sv', () => {
  const pool = [scored(1, 9, 3), scored(8, 1), scored(2, 9, 1), scored(9, 1)]
  expect(feasibleFirst(pool, 1)).toEqual([pool[1], pool[3]])
  expect(feasibleFirst(pool, 3)).toEqual([pool[1], pool[3], pool[2]])
})

test('an invalid solution never displaces a valid one', () => {
  const pool = [scored(1, 9, 1), scored(5, 5), scored(6, 4), scored(7, 3, 1), scored(2, 8, 2)]
  expect(undominated(pool)).toEqual([pool[0], pool[1]])
})

test('the radius follows who improves the front, and how fast', () => {
  const rule = { leastRadius: 2, greatestRadius: 10, radiusStep: 2, fastProgress: 0.5 }
  const after = (radius, fromScouts, fromForagers) =>
    adaptRadius(radius, { fromScouts, fromForagers, frontSize: 10 }, rule)
  expect([after(4, 1, 0), after(4, 0, 5), after(4, 0, 1), after(4, 0, 0)]).toEqual([8, 8, 4, 2])
  expect([after(8, 1, 0), after(2, 0, 0)]).toEqual([10, 2])
})
