import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { linkedApplication, linkedDay, testBroker, until } from '../../support/link.ts'
import { at } from '../../support/linked-ward.ts'

/** Long enough for the link to take a turn, and for anything that it sent to arrive. */
const aTurn = () => setTimeout(350)
const FIRST_TRIP = ['A pick meds', 'A pick linen', 'A drop meds', 'A drop linen']

test('a trip leaves when due, waits for a window, and marks its tasks with their real times', async () => {
  const { app, clock, fleet, broker, key } = await linkedDay({ liftAction: 'callLift' })
  await aTurn()
  expect(broker.orders()).toEqual([])
  expect(await app.sensed('A')).toMatchObject({ position: { floor: 'G', x: 0, y: 0 }, isStale: false })

  clock.set('08:03')
  await until(() => app.sensed('A')).toMatchObject({ activity: 'waiting', place: 'pharmacy' })
  await aTurn()
  expect(fleet.work()).toEqual(['A pick meds'])

  clock.set('08:11')
  await until(() => app.trips(key)).toEqual({ meds: 'done', round: 'waiting', lunch: 'waiting' })
  expect(fleet.work()).toEqual(FIRST_TRIP)
  const deeds = fleet.deeds
    .filter(({ node }) => node)
    .map(({ actionType, mapId }) => `${actionType} ${mapId}`)
  expect(deeds.join()).toBe(
    'pick G,pick G,callLift G,initPosition G,drop 1,drop 1,callLift 1,initPosition 1,startCharging G',
  )
  const { marks } = await app.send('records-get', key)
  expect(marks).toMatchObject(
    ['meds', 'linen'].map((task) => ({ task, status: 'done', operator: 'Alder', markedAt: at('08:11') })),
  )
  const [trip] = await app.send('link-trips', key)
  expect(trip.steps.map(({ startedAt }) => startedAt)).toEqual(
    ['08:03', '08:11', '08:11', '08:11'].map((time) => at(time)),
  )
  expect(broker.orders().map(({ orderUpdateId }) => orderUpdateId)).toEqual([0, 1])
  expect(await app.alerts()).toEqual([])
})

test('Watch and a pause send nothing at all, and Watch follows a trip that someone else sends', async () => {
  const { app, clock, broker, key, dispatch, settings } = await linkedDay({ mode: 'watch' })
  clock.set('08:31')
  const { file } = await app.send('export-dispatch', { id: dispatch.id, format: 'vda5050', language: 'en' })
  const { topic, order } = JSON.parse(atob(file.base64)).find(({ order }) => order?.serialNumber === 'B')
  await broker.say(topic, order)
  await until(() => app.trips(key)).toMatchObject({ meds: 'waiting', round: 'done' })

  await app.send('link-pause', { paused: true })
  await app.send('link-configure', { settings: { ...settings, mode: 'send' } })
  clock.set('09:00')
  await aTurn()
  expect(broker.sent).toEqual([])
  await app.send('link-pause', { paused: false })
  await until(() => app.trips(key)).toEqual({ meds: 'overdue', round: 'done', lunch: 'done' })
})

test('after a restart a trip under way goes on, and one that became overdue waits for the operator', async () => {
  const { app, clock, fleet, key } = await linkedDay({ time: '08:00' })
  await until(() => app.sensed('A')).toMatchObject({ activity: 'waiting', place: 'pharmacy' })
  app.closeAtOnce()
  await app.close()

  clock.set('09:20')
  const again = await linkedApplication(clock, app.dataFolder)
  await until(() => again.trips(key)).toEqual({ meds: 'done', round: 'overdue', lunch: 'overdue' })
  expect(fleet.work()).toEqual(FIRST_TRIP)
  const [lunch, round] = await again.alerts()
  expect(round).toMatchObject({ kind: 'overdue', robot: 'B', replan: { disruption: { failed: ['round'] } } })

  await again.send('link-decide', { trips: round.undecided, decision: 'send', operator: 'Desk' })
  await again.send('link-decide', { trips: lunch.undecided, decision: 'skip', operator: 'Desk' })
  await expect(
    again.send('link-decide', { trips: lunch.undecided, decision: 'send', operator: 'Desk' }),
  ).rejects.toThrow('no longer waits')
  await until(() => again.trips(key)).toEqual({ meds: 'done', round: 'done', lunch: 'skipped' })
  expect(fleet.work()).toEqual([...FIRST_TRIP, 'B delivery round'])
  expect((await again.send('records-get', key)).marks).toContainEqual(
    expect.objectContaining({ task: 'lunch', status: 'cancelled' }),
  )
})

test('a broker that restarts raises one alert, greys the robots, and loses nothing', async () => {
  const { app, clock, fleet, broker, key } = await linkedDay({ time: '08:00' })
  await until(() => app.sensed('A')).toMatchObject({ activity: 'waiting', place: 'pharmacy' })
  await broker.close()
  await until(app.alerts).toMatchObject([{ kind: 'connection' }])
  clock.set('08:12')
  expect(await app.sensed('A')).toMatchObject({ isStale: true, heardAt: at('08:00') })

  await testBroker({ port: broker.port })
  await until(() => app.trips(key)).toMatchObject({ meds: 'done' })
  expect(fleet.work()).toEqual(FIRST_TRIP)
})

test('another sender is noticed, and sending pauses', async () => {
  const { app, broker } = await linkedDay()
  await broker.say('uagv/v2/WardHive/B/order', { orderId: 'theirs' })
  await until(app.state).toMatchObject({
    isPaused: true,
    alerts: [{ kind: 'rival', what: { params: { robot: 'Birch' } } }],
  })
  expect(await app.send('link-pause', { paused: false })).toMatchObject({ isPaused: false, alerts: [] })
})

test('a trip that the robot refuses fails with its words, and can be sent again once that is put right', async () => {
  const { app, clock, key } = await linkedDay({ names: { actions: [['delivery', 'dance']] }, time: '08:30' })
  await until(() => app.trips(key)).toMatchObject({ round: 'failed' })
  const alert = (await app.alerts()).find(({ robot }) => robot === 'B')
  expect(alert).toMatchObject({
    kind: 'failed',
    what: { params: { why: expect.stringContaining('not supported') } },
  })

  await app.send('sections-set', {
    section: 'handOver',
    scenarioId: key.scenarioId,
    value: { vdaVersion: '2.0.0' },
  })
  clock.set('08:40')
  await aTurn()
  await app.send('link-decide', { trips: alert.undecided, decision: 'send', operator: 'Desk' })
  await until(() => app.trips(key)).toMatchObject({ round: 'done' })
})

test('a trip that is still out when the day ends is finished, and the next day’s dispatch follows', async () => {
  const { app, clock, key, dispatch } = await linkedDay({ time: '08:00' })
  const tomorrow = { ...key, date: '2027-01-05' }
  await app.send('dispatches-create', { ...tomorrow, kind: 'plan', plan: dispatch.plan, operator: 'Desk' })
  await until(() => app.sensed('A')).toMatchObject({ activity: 'waiting', place: 'pharmacy' })
  clock.set('08:30', tomorrow.date)
  await until(() => app.trips(tomorrow)).toMatchObject({ round: 'done' })
  await until(() => app.trips(key)).toMatchObject({ meds: 'done' })
  expect((await app.send('records-get', key)).marks.map(({ task }) => task)).not.toContain('lunch')
})
