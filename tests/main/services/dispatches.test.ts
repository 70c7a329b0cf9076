import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, onTestFinished, test } from 'vitest'
import { openTestApplication, refusalOf } from '../../support/application.ts'
import { DATE, task } from '../../support/scenarios.ts'
import { orderFor, planOf, smallWard } from '../../support/ward.ts'

async function setUp(scenario = smallWard()) {
  const app = await openTestApplication()
  const { id } = await app.seed(scenario)
  const dispatch = (fields?) => app.send('dispatches-create', orderFor(id, fields))
  const edit = (draft) => app.send('drafts-save', { id, draft, expectedVersion: 1 })
  return { app, dispatch, edit, key: { scenarioId: id, date: DATE } }
}

const otherPlan = planOf({ meds: '08:00' }, { linen: '08:00' })

test('a dispatch carries recomputed figures, and is there after a restart', async () => {
  const { app, dispatch, key } = await setUp()
  const sent = await dispatch({ operator: ' Night desk ', note: '<b>ward round</b>' })
  expect(sent).toMatchObject({ workload: 55, sequence: 1, trips: 2, operator: 'Night desk' })
  expect(sent.plan.workload).toBe(55)
  expect((await app.event('dispatch-created')).id).toBe(sent.id)
  await app.close()

  const again = await openTestApplication({ dataFolder: app.dataFolder })
  expect(await again.send('dispatches-current', key)).toEqual(sent)
  expect((await again.send('settings-get')).operator).toBe('Night desk')
})

test('a plan that breaks a rule, or has no operator, does not go', async () => {
  const { app, dispatch, key } = await setUp()
  const clash = planOf({ meds: '08:00', linen: '08:10' })
  expect(await refusalOf(dispatch({ plan: clash, operator: ' ' }))).toEqual([
    'rule.overlap',
    'store.noOperator',
  ])
  expect(await app.send('dispatches-chain', key)).toEqual([])
})

test('a task added since the plan was made must be acknowledged by name', async () => {
  const { app, dispatch, edit, key } = await setUp()
  await edit(
    smallWard({ tasks: [...smallWard().tasks, task('bloods', '12:00', '13:00', 10, { name: 'Bloods' })] }),
  )

  const { leftOut } = await app.send('dispatches-check', { ...key, kind: 'plan', plan: planOf() })
  expect(leftOut).toEqual([{ task: 'bloods', label: 'Bloods' }])
  await expect(dispatch({ acknowledged: ['meds'] })).rejects.toThrow('leaves out Bloods')
  expect((await dispatch({ acknowledged: ['bloods'] })).plan.unassigned).toMatchObject([{ task: 'bloods' }])
})

test('short cover stops a plan, unless the plan declares it', async () => {
  const modules = [
    { id: 'delivery', stock: 1, carryWorkload: 5, cover: [{ from: '08:00', to: '08:10', robots: 1 }] },
  ]
  const { dispatch } = await setUp(smallWard({ modules }))
  expect(await refusalOf(dispatch())).toEqual(['rule.cover'])
  const uncovered = [{ module: 'delivery', from: '08:00', to: '08:10', robots: 1, ready: 0 }]
  expect((await dispatch({ plan: { ...planOf(), uncovered } })).plan.uncovered).toEqual(uncovered)
})

test('a double click makes one dispatch, the first time and when superseding', async () => {
  const { app, dispatch, key } = await setUp()
  const [first, twin] = await Promise.all([dispatch(), dispatch()])
  expect(twin.id).toBe(first.id)
  const change = { plan: otherPlan, supersedes: { id: first.id, reason: 'Alder is slow' } }
  await Promise.all([dispatch(change), dispatch(change)])
  expect(await app.send('dispatches-chain', key)).toHaveLength(2)
})

test('a later dispatch must name the current one and give a reason, and both are kept', async () => {
  const { app, dispatch, key } = await setUp()
  const first = await dispatch()
  const replacing = (reason, plan = otherPlan) => dispatch({ plan, supersedes: { id: first.id, reason } })
  expect(await refusalOf(dispatch({ plan: otherPlan }))).toEqual(['store.currentDispatch'])
  expect(await refusalOf(replacing(' '))).toEqual(['store.noReason'])
  const second = await replacing('Alder is slow')
  expect(await refusalOf(replacing('From a stale window', planOf()))).toEqual(['store.currentDispatch'])

  expect(await app.send('dispatches-chain', key)).toMatchObject([
    { id: first.id, supersededBy: second.id },
    { id: second.id, supersedes: first.id, reason: 'Alder is slow', supersededBy: null },
  ])
  expect(await app.send('dispatches-previous', key)).toBeNull()
  expect((await app.send('dispatches-previous', { ...key, date: '2027-02-01' })).id).toBe(second.id)
})

test('later edits change neither a dispatch nor the day that its re-plans are judged on', async () => {
  const { app, dispatch, edit } = await setUp()
  expect(await refusalOf(dispatch({ kind: 'replan' }))).toEqual(['store.nothingDispatched'])
  const first = await dispatch()
  await edit(smallWard({ tasks: [{ id: 'half-typed' }] }))

  expect(await app.send('dispatches-get', { id: first.id })).toEqual(first)
  const change = { plan: otherPlan, supersedes: { id: first.id, reason: 'Breakdown' } }
  expect(await refusalOf(dispatch(change))).toContain('scenario.missing')
  expect((await dispatch({ ...change, kind: 'replan' })).revisionId).toBe(first.revisionId)
})

test('the database itself refuses to change, delete or replace a dispatch', async () => {
  const { app, dispatch } = await setUp()
  await dispatch()
  const database = new Sqlite(join(app.dataFolder, 'wardhive.db'))
  onTestFinished(() => void database.close())
  database.exec(`CREATE TEMP TABLE forged AS SELECT * FROM dispatches; UPDATE forged SET id = 'other'`)

  expect(() => database.exec(`UPDATE dispatches SET operator = 'Day desk'`)).toThrow('cannot be changed')
  expect(() => database.exec('DELETE FROM dispatches')).toThrow('cannot be deleted')
  expect(() => database.exec('REPLACE INTO dispatches SELECT * FROM dispatches')).toThrow('cannot be changed')
  expect(() => database.exec('REPLACE INTO dispatches SELECT * FROM forged')).toThrow('must supersede')
  expect(() => database.exec(`UPDATE revisions SET content = x'00'`)).toThrow('cannot be changed')
})
