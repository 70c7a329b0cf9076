import { readdirSync } from 'node:fs'
import Ajv from 'ajv/dist/2020.js'
import { expect, test } from 'vitest'
import { externalPath, externalTest, readExternal } from '../../support/external.ts'
import { linkedApplication, until } from '../../support/link.ts'
import { at, dispatchLinked, linkedWard, wardClock } from '../../support/linked-ward.ts'
import { startRmfServer, TOKEN } from '../../support/rmf-server.ts'

const credentials = { username: '', password: TOKEN }

async function rmfDay(time, onTheirMap = linkedWard()) {
  const clock = wardClock(time)
  const rmf = await startRmfServer(onTheirMap)
  const app = await linkedApplication(clock)
  const day = await dispatchLinked(app, rmf.url, { protocol: 'rmf' })
  return {
    ...day,
    clock,
    rmf,
    app,
    connect: () => app.send('link-configure', { settings: day.settings, credentials }),
  }
}

const phasesOf = ({ request }) =>
  request.description.phases.map(
    ({ activity: { description } }) => description.activities?.[1].description.category ?? description,
  )

test('a request whose answer is lost is found by its label, followed across a restart, and not made twice', async () => {
  const { rmf, app, key, clock, settings, connect } = await rmfDay('08:00')
  rmf.faults.dropsNextAnswer = true
  await connect()
  await until(() => app.trips(key)).toMatchObject({ meds: 'running' })
  expect(phasesOf(rmf.requests[0])).toEqual(['pick', 'wait', 'pick', 'drop', 'drop', 'hall'])
  expect(rmf.requests[0].request.unix_millis_earliest_start_time).toBe(at('08:02'))
  await app.close()

  rmf.work('A', 4)
  const again = await linkedApplication(clock, app.dataFolder)
  await again.send('link-configure', { settings, credentials })
  await until(() => again.send('records-get', key)).toMatchObject({
    marks: [{ task: 'meds', status: 'done' }],
  })
  expect(await again.sensed('A')).toMatchObject({ position: { floor: '1', x: 180, y: 120 }, charge: 90 })
  rmf.work('A')
  await until(() => again.trips(key)).toMatchObject({ meds: 'done' })
  expect(rmf.requests).toHaveLength(1)

  rmf.book({ ...rmf.requests[0], robot: 'B' })
  await until(again.state).toMatchObject({ isPaused: true, alerts: [{ kind: 'rival' }] })
})

test('a withdrawn trip is cancelled by the id that the server gave it', async () => {
  const { rmf, app, key, clock, dispatch, connect } = await rmfDay('08:30')
  await connect()
  await until(() => app.trips(key)).toMatchObject({ round: 'running' })
  clock.set('08:31')
  await app.send('trips-mark', { dispatchId: dispatch.id, task: 'round', status: 'failed', operator: 'Desk' })
  await until(() => app.trips(key)).toMatchObject({ round: 'withdrawn' })
  expect([...rmf.tasks.values()].map(({ state }) => state.status)).toEqual(['canceled'])
})

test('a waypoint that Open-RMF does not know fails the trip, in its words', async () => {
  const ward = linkedWard()
  ward.site.locations.pop()
  const { app, connect } = await rmfDay('08:00', ward)
  await connect()
  await until(app.alerts).toMatchObject([
    { kind: 'failed', what: { params: { why: expect.stringContaining('[west] cannot be found') } } },
  ])
})

test('the test names a wrong token, and a wrong fleet', async () => {
  const { app, settings, key } = await rmfDay('07:00')
  const codes = async (given) =>
    (await app.send('link-test', { settings, credentials: given })).problems.map(({ code }) => code)
  expect(await codes(credentials)).toEqual([])
  expect(await codes({ username: '', password: 'old' })).toEqual(['link.badToken'])
  await app.send('sections-set', {
    section: 'handOver',
    scenarioId: key.scenarioId,
    value: { fleet: 'other' },
  })
  expect(await codes(credentials)).toEqual(['link.otherFleet'])
})

externalTest('a request is valid by the upstream schemas', ['formats/rmf/schemas'], async () => {
  const ajv = new Ajv({ strict: false })
  for (const name of readdirSync(externalPath('formats/rmf/schemas')))
    ajv.addSchema(readExternal(`formats/rmf/schemas/${name}`), name)
  const { rmf, connect } = await rmfDay('08:00')
  await connect()
  await until(() => rmf.requests).toHaveLength(1)
  const [body] = rmf.requests
  const activities = body.request.description.phases.flatMap(({ activity }) => [
    activity,
    ...(activity.description.activities ?? []),
  ])
  const checks = [
    ['robot_task_request', body],
    ['task_description__compose', body.request.description],
    ...activities.map(({ category, description }) => [`event_description__${category}`, description]),
  ]
  for (const [name, value] of checks) expect(ajv.validate(`${name}.json`, value), ajv.errorsText()).toBe(true)
})
