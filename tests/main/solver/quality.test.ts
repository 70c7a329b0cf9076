// A fixed effort gives the same front under any load, so a change that makes the search worse fails here.
import { expect, test } from 'vitest'
import { solve } from '../../../src/main/solver/solve.ts'
import { score } from '../../../src/shared/model/pareto.ts'
import { parseScenario } from '../../../src/shared/model/validate.ts'
import { readBenchmark, referenceFront } from '../../support/days.ts'
import { DATE } from '../../support/scenarios.ts'

async function frontOf(name, effort) {
  const source = { scenario: parseScenario(readBenchmark(name)), date: DATE }
  return (await solve(source, { seed: '1', effort, threads: 1 })).plans
}

test('the hive finds the whole true front of a tiny day', async () => {
  expect(await frontOf('tiny-b', 2000)).toMatchObject(referenceFront('tiny-b'))
})

test.each([
  ['ward-a', 8000, 0.996],
  ['floor-a', 12_000, 0.978],
])('on %s an effort of %i scores at least %f', async (name, effort, least) => {
  expect(score(await frontOf(name, effort), referenceFront(name))).toBeGreaterThanOrEqual(least)
})
