import { expect, test } from 'vitest'
import { offeredPlans } from '../../../src/shared/model/front.ts'
import { linkedDay, until } from '../../support/link.ts'
import { scriptedDay } from '../../support/scripted-robot.ts'

/** Accepts the gentlest plan for a disruption, as the operator would. */
async function accept(app, question) {
  const { id, front } = await app.send('replans-preview', question)
  const plans = offeredPlans(front)
  const plan = plans.findIndex(({ leastDisruptive }) => leastDisruptive)
  const acknowledged = plans[plan].unassigned?.map(({ task }) => task) ?? []
  return app.send('replans-accept', { previewId: id, plan, operator: 'Desk', reason: 'Alert', acknowledged })
}

const timeOf = (instant) => new Date(instant).toISOString().slice(11, 16)

const heldAtPharmacy = ({ app }) =>
  until(() => app.sensed('A')).toMatchObject({ activity: 'waiting', place: 'pharmacy' })

test('a breakdown in a corridor: another robot delivers the loads, and the mended one drives home from where it stood', async () => {
  const day = await linkedDay({ time: '08:03', speedUp: 600 })
  const { app, clock, fleet, key } = day
  await heldAtPharmacy(day)
  fleet.robots.get('A').onStateChanged = function ({ agvPosition }) {
    if (!(agvPosition?.x > 125)) return
    delete this.onStateChanged
    setImmediate(() => fleet.breakDown('A'))
  }
  clock.set('08:11')
  await until(app.alerts).toMatchObject([{ kind: 'fault', robot: 'A' }])

  // By now the plan has both loads delivered.
  clock.set('08:25')
  const dispatch = await accept(app, (await app.alerts())[0].replan)
  expect(await app.alerts()).toEqual([])

  const rescues = (await app.send('link-trips', key)).filter(
    ({ robot, tasks }) => robot === 'B' && tasks.some((task) => task !== 'round'),
  )
  for (const { id, planned, steps } of rescues) {
    const state = async () => (await app.send('link-trips', key)).find((trip) => trip.id === id).state
    clock.set(timeOf(planned.leaves))
    await until(state).not.toBe('waiting')
    clock.set(timeOf(Math.max(planned.leaves, ...steps.map(({ planned }) => planned.opens))))
    await until(state).toBe('done')
  }
  expect(fleet.work()).toEqual(
    expect.arrayContaining(['B pick meds', 'B pick linen', 'B drop meds', 'B drop linen']),
  )
  expect(fleet.work().filter((deed) => deed.startsWith('A'))).toEqual(['A pick meds', 'A pick linen'])
  expect((await app.sensed('A')).position.x).toBeGreaterThan(125)

  fleet.repair('A')
  await accept(app, { dispatchId: dispatch.id, disruption: { restored: ['A'] } })
  await until(() => app.sensed('A')).toMatchObject({ place: 'hall', position: { x: 0, floor: 'G' } })
  expect(fleet.robots.get('A').currentState.errors).toEqual([])
})

test('a call that joins a trip under way replaces its order, and no step is done twice', async () => {
  const day = await linkedDay({ time: '08:03' })
  const { app, clock, fleet, broker, dispatch, key } = day
  await heldAtPharmacy(day)
  const sample = {
    id: 'sample',
    module: 'delivery',
    earliest: '08:10',
    latest: '08:25',
    stops: ['west'],
    serviceMinutes: 1,
    robot: 'A',
  }
  await accept(app, { dispatchId: dispatch.id, disruption: { add: [sample] } })
  await until(broker.actions).toContain('cancelOrder')
  await until(() => new Set(broker.orders().map(({ orderId }) => orderId)).size).toBe(2)
  clock.set('08:12')
  await until(async () => (await app.send('records-get', key)).marks).toHaveLength(3)
  expect(fleet.work().sort()).toEqual([
    'A delivery sample',
    'A drop linen',
    'A drop meds',
    'A pick linen',
    'A pick meds',
  ])
})

test('a late robot raises one alert, which its re-plan settles without a second order', async () => {
  const { app, alder, clock, broker } = await scriptedDay({ time: '08:02' })
  await until(alder.orders).toHaveLength(1)
  await alder.reach(alder.orders()[0], 0)
  await until(() => app.sensed('A')).toMatchObject({ trip: alder.orders()[0].orderId })
  clock.set('08:09')
  await until(app.alerts).toMatchObject([{ kind: 'late', what: { params: { minutes: 7, task: 'meds' } } }])
  await accept(app, (await app.alerts())[0].replan)
  expect(await app.alerts()).toEqual([])
  expect(await app.sensed('A')).toMatchObject({ lateMinutes: 7 })
  expect([alder.orders().length, broker.actions().includes('cancelOrder')]).toEqual([1, false])
})

test('a low robot raises one alert, and its re-plan goes by the real charge', async () => {
  const { app } = await scriptedDay({ time: '07:58', first: { charge: 8 } })
  const alerts = await app.alerts()
  expect(alerts).toMatchObject([
    { kind: 'low', robot: 'A', replan: { disruption: { charges: [{ robot: 'A', percent: 8 }] } } },
  ])
  const { plan } = await accept(app, alerts[0].replan)
  expect(JSON.stringify(plan.robots[0].trips)).not.toContain('08:02')
  expect(await app.alerts()).toEqual([])
})
