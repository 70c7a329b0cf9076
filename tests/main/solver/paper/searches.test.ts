import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { PAPER_SEARCHES } from '../../../../src/main/solver/paper/index.ts'
import { compileDay } from '../../../../src/shared/model/day.ts'
import { evaluate } from '../../../../src/shared/timeline/evaluate.ts'
import { pinDay } from '../../../../src/shared/model/pins.ts'
import { anyScenario, DATE, randomScenario, robot, scenarioWith, task } from '../../../support/scenarios.ts'

function run(start, day, rounds, seed = '1') {
  const search = start(day, seed)
  for (let round = 0; round < rounds; round++) search.round()
  return search
}

const dayWith = (fields) => compileDay(scenarioWith(fields), DATE)
const roster = [task('T1', '08:00', '09:00', 20), task('T2', '08:00', '09:00', 20)]

describe.each(Object.entries(PAPER_SEARCHES))('%s', (_, start) => {
  test('returns only valid plans, with their true figures', () => {
    let checked = 0
    fc.assert(
      fc.property(anyScenario({ tasks: 5 }), (scenario) => {
        const day = compileDay(scenario, DATE)
        for (const { robots, ...figures } of run(start, day, 1).plans()) {
          expect(evaluate(day, { robots })).toMatchObject({ ...figures, violations: [] })
          checked++
        }
      }),
      { numRuns: 8 },
    )
    expect(checked).toBeGreaterThan(3)
  })

  test('keeps to batteries, and aims at calls where the day does', () => {
    const day = dayWith({
      planFor: 'calls',
      modules: [{ id: 'delivery', stock: 3, carryWorkload: 5, callsPerHour: Array(24).fill(1) }],
      // One charge does not last for both tasks.
      robots: ['A', 'B'].map((id) => robot(id, { battery: { runMinutes: 30, chargeMinutes: 400 } })),
      tasks: roster,
    })
    const plans = run(start, day, 3).plans()
    expect(plans.map(({ workload }) => workload)).toEqual([50])
    const [{ robots, ...figures }] = plans
    expect(figures.missedCalls).toBeGreaterThan(0)
    expect(evaluate(day, { robots })).toMatchObject({ ...figures, violations: [] })
  })

  test('repeats with the same seed and differs with another', () => {
    const day = compileDay(randomScenario(3, { rules: false }), DATE)
    const [first, again, other] = ['1', '1', '2'].map((seed) => run(start, day, 1, seed).closest())
    expect(again).toEqual(first)
    expect(other).not.toEqual(first)
  })

  test('keeps a pinned trip', () => {
    const pins = { trips: [{ task: 'T1', robot: 'B', start: '08:37' }], robots: [] }
    const day = pinDay(dayWith({ robots: [robot('A'), robot('B')], tasks: roster }), pins)
    expect(run(start, day, 1).plans()[0].robots[1].trips).toContainEqual({ task: 'T1', start: '08:37' })
  })

  test('gives an empty plan for an empty day, and none without robots', () => {
    expect(run(start, dayWith({ tasks: [] }), 1).points()).toEqual([{ workload: 0, reserveMinutes: 0 }])
    expect(run(start, dayWith({ robots: [], tasks: roster }), 1).plans()).toEqual([])
  })
})

test('a search settles after 10 unchanged rounds, which are not counted while nothing is valid', () => {
  const fixed = dayWith({ tasks: [task('T1', '08:00', '08:00', 20)] })
  expect([10, 11].map((rounds) => run(PAPER_SEARCHES.ibba, fixed, rounds).settled)).toEqual([false, true])
  const weak = dayWith({ robots: [robot('A', { energy: 1 })], tasks: roster })
  expect(run(PAPER_SEARCHES.ibba, weak, 15).settled).toBe(false)
})
