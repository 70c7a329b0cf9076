import { expect, test } from 'vitest'
import { openTestApplication, refusalOf } from '../../support/application.ts'
import { DATE } from '../../support/scenarios.ts'
import { smallWard } from '../../support/ward.ts'

const proofEnded = (app) => app.event('bounds-changed', ({ proving }) => !proving)

test('a proof that closing interrupts is taken up again, and a finished one is kept', async () => {
  const first = await openTestApplication()
  const run = await first.solve((await first.seed(smallWard())).id, { effort: 200 })
  const ask = (app) => app.send('bounds-prove', { id: run.id })
  expect(await ask(first)).toEqual({ runId: run.id, bounds: [], proving: true })
  await first.close()

  const second = await openTestApplication({ dataFolder: first.dataFolder })
  expect(await ask(second)).toMatchObject({ proving: true })
  const proven = { runId: run.id, bounds: run.front.plans.map(({ workload }) => workload), proving: false }
  expect(await proofEnded(second)).toEqual(proven)
  await second.close()

  expect(await ask(await openTestApplication({ dataFolder: first.dataFolder }))).toEqual(proven)
})

test('proving waits while a search runs', async () => {
  const app = await openTestApplication()
  const { id: scenarioId } = await app.seed(smallWard())
  const run = await app.solve(scenarioId)
  await app.send('runs-start', { scenarioId, date: DATE, options: { seconds: 600, threads: 1 } })
  expect(await app.send('bounds-prove', { id: run.id })).toMatchObject({ bounds: [], proving: false })
})

test('one comparison runs at a time, until it is stopped', async () => {
  const app = await openTestApplication()
  const options = { algorithms: ['ibba'], runs: 1, seed: '1', budget: { seconds: 600 } }
  const order = { scenarioId: (await app.seed(smallWard())).id, date: DATE, options }
  await app.send('study-start', order)
  expect(await refusalOf(app.send('study-start', order))).toEqual(['analysis.studyRunning'])
  expect(await app.send('study-export')).toBeNull()
  await app.send('study-stop')
  await app.event('study-changed', ({ state }) => state === 'ended')
  expect(await app.send('study-get')).toMatchObject({ study: { stopped: true, contenders: [] } })
})
