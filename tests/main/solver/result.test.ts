import { expect, test } from 'vitest'
import { resultOf } from '../../../src/main/solver/result.ts'
import { solve } from '../../../src/main/solver/solve.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { DATE, robot, scenarioWith, task } from '../../support/scenarios.ts'

const scenario = scenarioWith({
  stations: ['dock', 'annex'].map((id) => ({ id, capacity: 1 })),
  robots: [robot('A'), robot('B')],
  tasks: [task('meds', '08:00', '08:30', 20), task('linen', '08:00', '08:30', 20)],
})
const day = compileDay(scenario, DATE)
const trip = (task, start) => ({ task, start })
const planWith = (trips, other = {}) => [
  { id: 'A', station: 'dock', modules: ['delivery'], trips },
  { id: 'B', station: 'annex', modules: [], trips: [], ...other },
]

function resultFor(robots, figures = {}) {
  const { workload, reserveMinutes } = evaluate(day, { robots })
  const candidates = [{ workload, reserveMinutes, ...figures, robots: () => robots }]
  return resultOf(day, { candidates }, { maxPlans: 10, algorithm: 'hive', shortages: [] })
}

test.each([
  ['overlap', planWith([trip('meds', '08:00'), trip('linen', '08:10')])],
  ['late', planWith([trip('meds', '09:00')])],
  ['capacity', planWith([trip('meds', '08:00')], { station: 'dock' })],
  ['spareModule', planWith([trip('meds', '08:00')], { modules: ['delivery'] })],
  ['listedOnce', planWith([trip('meds', '08:00')]).slice(0, 1)],
])('a candidate that breaks the rule %s is a fault, not a cause', async (rule, robots) => {
  await expect(resultFor(robots)).rejects.toThrow(new RegExp(`disagrees with the search.*${rule}`))
})

test('a partial plan is no proof, and its figures are checked too', async () => {
  const robots = planWith([trip('meds', '08:00')])
  expect(await resultFor(robots)).toMatchObject({ outcome: 'notFound' })
  await expect(resultFor(robots, { workload: 1 })).rejects.toThrow('disagrees with the search')
})

test('modules that cannot come off, and break a rule by themselves, are a cause', async () => {
  const modules = [{ id: 'delivery', stock: 1, carryWorkload: 5 }]
  const pins = { trips: [], robots: ['A', 'B'].map((id) => ({ id, modules: ['delivery'] })) }
  const source = { scenario: { ...scenario, modules, spareModules: true }, date: DATE }
  expect(await solve(source, { pins, effort: 20, threads: 1 })).toMatchObject({
    outcome: 'impossible',
    causes: [{ code: 'rule.stock' }],
  })
})
