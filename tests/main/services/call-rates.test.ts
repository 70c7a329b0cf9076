import { expect, test } from 'vitest'
import { openTestApplication, temporaryFolder } from '../../support/application.ts'
import { databasePath, withDatabase } from '../../support/database.ts'
import { DATE } from '../../support/scenarios.ts'
import { orderFor, smallWard } from '../../support/ward.ts'

const hourly = (rate) => Array(24).fill(rate)
const sectionOf = (scenarioId) => ({ section: 'callRates', scenarioId })

function wardWithCalls() {
  const ward = smallWard({ version: 2, planFor: 'calls', timeZone: 'UTC' })
  return { ...ward, modules: ward.modules.map((module) => ({ ...module, callsPerHour: hourly(0.5) })) }
}

test('rates stored in settings move into the scenario, whose plans still stand', async () => {
  const dataFolder = temporaryFolder()
  const before = await openTestApplication({ dataFolder })
  const { id, fingerprint } = await before.seed(smallWard())
  await before.close()
  const rates = { delivery: hourly(0.5), gone: hourly(1) }
  withDatabase(databasePath(dataFolder), (database) =>
    database.prepare('INSERT INTO settings VALUES (?, ?, ?)').run('callRates', id, JSON.stringify(rates)),
  )

  const app = await openTestApplication({ dataFolder })
  const stored = await app.send('scenarios-get', { id })
  expect(stored).toMatchObject({ fingerprint, draft: { modules: [{ callsPerHour: rates.delivery }] } })
  expect(stored.draft.planFor).toBeUndefined()
  expect(await app.send('sections-get', sectionOf(id))).toEqual(rates)
  const run = await app.solve(id)
  expect(run.scenario.modules[0].callsPerHour).toEqual(rates.delivery)
  expect(run.fingerprint).toBe(fingerprint)
})

test('the section reads and writes the scenario’s rates, and earlier runs keep theirs', async () => {
  const app = await openTestApplication()
  const { id } = await app.seed(wardWithCalls())
  const run = await app.solve(id)
  await app.send('sections-set', { ...sectionOf(id), value: { delivery: hourly(2) } })
  expect((await app.send('scenarios-get', { id })).draft.modules[0].callsPerHour).toEqual(hourly(2))
  expect((await app.send('runs-get', { id: run.id })).scenario.modules[0].callsPerHour).toEqual(hourly(0.5))
  await app.send('sections-set', { ...sectionOf(id), value: {} })
  expect(await app.send('sections-get', sectionOf(id))).toEqual({})
})

test('a new scenario plans for calls where that is asked for', async () => {
  const app = await openTestApplication()
  const aimOf = async (planFor) =>
    (await app.send('scenarios-create', { name: 'New', planFor })).draft.planFor
  expect([await aimOf('calls'), await aimOf(undefined)]).toEqual(['calls', undefined])
})

test('History keeps the calls that wait, and trends set what happened against them', async () => {
  const app = await openTestApplication()
  const { id: scenarioId } = await app.seed(wardWithCalls())
  const { front } = await app.solve(scenarioId)
  const sent = await app.send('dispatches-create', orderFor(scenarioId))
  expect(sent.plan.missedCalls).toBeGreaterThan(0)
  expect((await app.send('history-list', {})).entries).toMatchObject([
    { missedCalls: sent.plan.missedCalls },
    { leastMissedCalls: front.plans.at(-1).missedCalls },
  ])

  app.clock.now = Date.parse(`${DATE}T08:10Z`)
  const asked = { call: { module: 'delivery', minutes: 5, withinMinutes: 120 }, operator: 'Desk' }
  await app.send('calls-decline', { ...asked, dispatchId: sent.id })
  const withCall = await app.send('calls-answer', {
    ...asked,
    dispatchId: sent.id,
    robot: 'A',
    reason: 'Call',
  })
  const [{ answer }] = (await app.send('records-get', { scenarioId, date: DATE })).calls.slice(1)
  const trend = async () => (await app.send('history-trends', { scenarioId, step: 'day' })).points[0]
  expect(answer.waitMinutes).toBeGreaterThan(0)
  expect(await trend()).toMatchObject({
    calls: 2,
    answered: 1,
    atOnce: 0,
    waitMinutes: answer.waitMinutes,
    forecast: { calls: expect.closeTo(12), waiting: expect.closeTo(sent.plan.missedCalls) },
  })

  const mark = (task, status, fields?) =>
    app.send('trips-mark', { dispatchId: withCall.id, task, status, operator: 'Desk', ...fields })
  await mark('meds', 'late', { lateMinutes: 5 })
  await mark('meds', 'done')
  expect(await trend()).toMatchObject({ lateTasks: 1, failedTasks: 0 })
  await mark('meds', 'failed')
  expect(await trend()).toMatchObject({ lateTasks: 0, failedTasks: 1 })
  await mark('meds', 'planned')
  expect(await trend()).toMatchObject({ lateTasks: 0, failedTasks: 0 })

  const preview = await app.send('replans-preview', {
    dispatchId: withCall.id,
    disruption: { cancel: [answer.task] },
  })
  await app.send('replans-accept', {
    previewId: preview.id,
    plan: 0,
    operator: 'Desk',
    reason: 'Off',
    acknowledged: [],
  })
  expect(await trend()).toMatchObject({ calls: 2, answered: 0, waitMinutes: 0 })
})
