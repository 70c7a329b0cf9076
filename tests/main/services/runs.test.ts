import { expect, test } from 'vitest'
import { openTestApplication, refusalOf } from '../../support/application.ts'
import { DATE, task } from '../../support/scenarios.ts'
import { orderFor, planOf, smallWard } from '../../support/ward.ts'

async function setUp(scenario = smallWard()) {
  const app = await openTestApplication()
  const { id } = await app.seed(scenario)
  /** Runs until it is stopped. */
  const start = (date = DATE) =>
    app.send('runs-start', { scenarioId: id, date, options: { seconds: 600, threads: 1 } })
  const firstPlan = (job) =>
    app.event('run-progressed', ({ id, progress }) => id === job.id && progress?.points.length)
  return { app, id, start, firstPlan }
}

test('a run keeps the revision that it solved, whatever is edited later', async () => {
  const { app, id } = await setUp()
  const run = await app.solve(id)
  expect(run.front.plans[0].workload).toBe(55)
  const { scenario } = await app.send('drafts-save', {
    id,
    draft: smallWard({ tasks: [] }),
    expectedVersion: 1,
  })

  const latest = await app.send('runs-latest', { scenarioId: id, date: DATE })
  expect(latest).toEqual(run)
  expect(latest.scenario.tasks).toHaveLength(2)
  expect(latest.fingerprint).not.toBe(scenario.fingerprint)
})

test('a draft with errors is not optimised', async () => {
  const { start } = await setUp(smallWard({ tasks: [task('meds', '8ish', '09:00', 20)] }))
  expect(await refusalOf(start())).toEqual(['scenario.badClock'])
})

test('runs take turns; a stopped one keeps what it found, and replays to the same front', async () => {
  const { app, start, firstPlan } = await setUp()
  const [first, second] = [await start(), await start('2027-01-05')]
  expect(await refusalOf(start())).toEqual(['store.alreadyRunning'])
  expect((await app.send('runs-active')).map(({ state }) => state)).toEqual(['running', 'waiting'])

  await app.send('runs-stop', { id: second.id })
  expect((await app.ending(second)).status).toBe('cancelled')
  await firstPlan(first)
  await app.send('runs-stop', { id: first.id })
  await app.ending(first)
  expect(await app.send('runs-get', { id: first.id })).toMatchObject({
    stopped: true,
    front: { outcome: 'complete' },
  })

  const replay = await app.send('runs-replay', { id: first.id })
  expect(await app.ending(replay)).toMatchObject({ status: 'replayed', same: true })
  expect((await app.send('history-list', {})).total).toBe(1)
})

test('quitting in mid-search stores what was found', async () => {
  const { app, start, firstPlan } = await setUp()
  const job = await start()
  await firstPlan(job)
  await app.close()
  const again = await openTestApplication({ dataFolder: app.dataFolder })
  expect((await again.send('runs-get', { id: job.id })).front.plans).not.toEqual([])
})

test('a worker that dies gets a clear message, and the next run works', async () => {
  const { app, id, start, firstPlan } = await setUp()
  const born = new Promise((resolve) => process.once('worker', resolve))
  const job = await start()
  await firstPlan(job)
  await (await born).terminate()

  expect((await app.ending(job)).failure).toMatchObject({ problems: [{ code: 'store.searchCrashed' }] })
  expect((await app.solve(id)).front.outcome).toBe('complete')
})

test('a dispatch says whether its plan was edited by hand', async () => {
  const { app, id } = await setUp()
  const { id: runId, front } = await app.solve(id)
  const asFound = await app.send('dispatches-create', orderFor(id, { runId, plan: front.plans[0] }))
  const change = {
    runId,
    plan: planOf({ meds: '08:01', linen: '09:57' }),
    supersedes: { id: asFound.id, reason: 'Later' },
  }
  expect([asFound.edited, (await app.send('dispatches-create', orderFor(id, change))).edited]).toEqual([
    false,
    true,
  ])
})
