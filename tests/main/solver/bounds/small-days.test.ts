import { expect, test } from 'vitest'
import { completeFront } from '../../../../src/main/solver/bounds/small-days.ts'
import { solve } from '../../../../src/main/solver/solve.ts'
import { range } from '../../../../src/shared/collections.ts'
import { compileDay } from '../../../../src/shared/model/day.ts'
import { objectivesOf } from '../../../../src/shared/model/pareto.ts'
import { readBenchmark, referenceFront } from '../../../support/days.ts'
import { trueFront } from '../../../support/enumerate.ts'
import { DATE, randomScenario } from '../../../support/scenarios.ts'

test('a small day comes out exact, however little the search did', async () => {
  const { plans } = await solve({ scenario: readBenchmark('tiny-a'), date: DATE }, { effort: 1, threads: 1 })
  expect(plans.map(objectivesOf)).toEqual(referenceFront('tiny-a'))
})

test('with no minimum cover to meet, the front is the one that trying every minute gives', async () => {
  let plans = 0
  for (const seed of range(40)) {
    const scenario = randomScenario(seed, { tasks: 4, robots: 3, stations: 2, modules: 2, window: 4 })
    for (const module of scenario.modules) delete module.cover
    const day = compileDay(scenario, DATE)
    const front = trueFront(day)
    expect((await completeFront(day, [])).map(objectivesOf)).toEqual(front)
    plans += front.length
  }
  expect(plans).toBeGreaterThan(40)
})
