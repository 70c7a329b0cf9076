// A fixed effort gives the same front under any load, so a change that makes the search worse fails here.
import { expect, test } from 'vitest'
import { solve } from '../../../src/main/solver/solve.ts'
import { score, weaklyDominates } from '../../../src/shared/model/pareto.ts'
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

test.each([
  ['chain-ward-a', 8000],
  ['battery-ward-a', 2000],
  ['calls-floor-a', 24_000],
])('on %s an effort of %i matches every known plan', async (name, effort) => {
  const plans = await frontOf(name, effort)
  const missed = readBenchmark(`${name}.witness`).plans.filter(
    (known) => !plans.some((plan) => weaklyDominates(plan, known)),
  )
  expect(missed.map(({ workload }) => workload)).toEqual([])
})

test('a stopped route search replays, and one aimed at the leanest plan gives that alone', async () => {
  const source = { scenario: parseScenario(readBenchmark('battery-ward-a')), date: DATE }
  const stopper = new AbortController()
  const onProgress = ({ effort }) => effort > 3000 && stopper.abort()
  const stopped = await solve(source, { threads: 2, seconds: 600 }, { signal: stopper.signal, onProgress })
  expect(stopped.plans.length).toBeGreaterThan(1)
  expect(await solve(source, { threads: 2, effort: stopped.effort })).toEqual(stopped)
  expect(await solve(source, { threads: 1, effort: 200, aim: 'leanest' })).toMatchObject({
    plans: [{}],
    parameters: { aim: 'leanest' },
  })
})
