import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { nonDominated } from '../../../src/shared/model/pareto.ts'
import { kneeIndex, namedOptions, unansweredTypes } from '../../../src/shared/planning/options.ts'
import { DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

const front = (...points) => points.map(([workload, reserveMinutes]) => ({ workload, reserveMinutes }))

test('the options are the two ends and the knee', () => {
  const options = namedOptions(front([100, 500], [105, 900], [110, 2000], [150, 2100], [200, 2200]))
  expect(options.map(({ name, index, plan }) => [name, index, plan.workload])).toEqual([
    ['leanest', 0, 100],
    ['balanced', 2, 110],
    ['mostPrepared', 4, 200],
  ])
})

test('a straight front is balanced in its middle', () => {
  expect(kneeIndex(front([0, 10], [10, 20], [20, 30], [30, 40], [40, 50]))).toBe(2)
})

test('of two plans for calls, the costlier is balanced where a little work spares many waits', () => {
  const knee = (...points) =>
    kneeIndex(points.map(([workload, missedCalls]) => ({ workload, missedCalls, reserveMinutes: 0 })))
  expect(knee([309, 2.1], [314, 0.5])).toBe(1)
  expect(knee([309, 2.1], [400, 1.9])).toBe(0)
  expect(knee([309, 0.02], [314, 0.001])).toBe(0)
})

test('an empty front has no options, and a lone plan is all three', () => {
  expect(namedOptions([])).toEqual([])
  expect(namedOptions(front([5, 0])).map(({ index }) => index)).toEqual([0, 0, 0])
})

test('a plan with no reserve is never Balanced where another exists', () => {
  const points = fc.array(fc.tuple(fc.nat(20), fc.nat(20)), { maxLength: 8 })
  fc.assert(
    fc.property(points, (others) => {
      const plans = nonDominated(front([-1, 0], [30, 1], ...others))
      expect(plans[kneeIndex(plans)].reserveMinutes).toBeGreaterThan(0)
    }),
  )
})

test('a type is unanswered when its only robot has no energy left for a call', () => {
  const unanswered = (energy) => {
    const tasks = [task('meds', '08:00', '08:00', 30)]
    const day = compileDay(scenarioWith({ robots: [robot('A', { energy })], tasks }), DATE)
    const evaluation = evaluate(day, { robots: [robotPlan('A', { meds: '08:00' })] })
    return unansweredTypes(day, evaluation).map(({ id }) => id)
  }
  expect(unanswered(64)).toEqual(['delivery'])
  expect(unanswered(65)).toEqual([])
})
