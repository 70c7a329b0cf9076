import { describe, expect, test } from 'vitest'
import { offeredPlans } from '../../../src/shared/model/front.ts'
import { placementsOf } from '../../../src/shared/planning/differences.ts'
import { linkedDay, until } from '../../support/link.ts'
import { linkedWard } from '../../support/linked-ward.ts'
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

const robotOf = (plan, task) => placementsOf(plan).get(task)?.robot

describe('a robot that reports a fault, before its alert is answered', () => {
  const call = { module: 'delivery', stop: 'west', minutes: 20, withinMinutes: 5 }
  async function report({ app, birch }) {
    await birch.report({ stop: 'MANUAL' })
    await until(app.alerts).toMatchObject([{ kind: 'fault', robot: 'B' }])
  }

  test('is not given a call by a reshuffle, nor by one that was worked out before the fault', async () => {
    const day = await scriptedDay({ time: '07:40' })
    const { app, dispatch } = day
    const question = { dispatchId: dispatch.id, disruption: {}, call }
    const before = await app.send('replans-preview', question)
    const plan = offeredPlans(before.front).findIndex((plan) => robotOf(plan, 'call-1') === 'B')
    expect(plan).not.toBe(-1)

    await report(day)
    const order = { previewId: before.id, plan, operator: 'Desk', reason: 'Call', acknowledged: [] }
    await expect(app.send('replans-accept', order)).rejects.toMatchObject({
      problems: [{ code: 'today.stale' }],
    })
    const { front, alsoDown } = await app.send('replans-preview', question)
    expect([alsoDown, robotOf(offeredPlans(front)[0], 'call-1')]).toEqual([['B'], 'A'])
  })

  test('stays in service through a re-plan that has no need of it', async () => {
    const day = await scriptedDay({ time: '07:40' })
    await report(day)
    const { plan } = await accept(day.app, { dispatchId: day.dispatch.id, disruption: { cancel: ['lunch'] } })
    expect(robotOf(plan, 'round')).toBe('B')
  })
})

describe('a trip that is overdue and was never sent', () => {
  /** By the plan, Alder has both loads on board and is out until 08:27. */
  async function overdueDay() {
    const day = await linkedDay({ time: '08:12' })
    await until(day.app.alerts).toMatchObject([{ kind: 'overdue', robot: 'A' }])
    return day
  }

  test.each([
    ['at once', () => {}],
    [
      'after another re-plan took it to have left',
      ({ app, dispatch }) => accept(app, { dispatchId: dispatch.id, disruption: { cancel: ['lunch'] } }),
    ],
  ])('leaves its robot free for its re-plan, %s', async (_, before) => {
    const day = await overdueDay()
    const { app, clock, fleet, dispatch, key } = day
    await before(day)
    await until(app.alerts).toMatchObject([{ kind: 'overdue', robot: 'A' }])
    const [{ replan }] = await app.alerts()
    const disruption = { ...replan.disruption, down: [{ robot: 'B' }] }
    const { plan, amendments } = await accept(app, { ...replan, disruption })
    expect(amendments.chained ?? amendments.aborted).toBeUndefined()
    expect([robotOf(plan, 'meds'), robotOf(plan, 'linen')]).toEqual(['A', 'A'])
    expect(plan).not.toEqual(dispatch.plan)

    const isLoad = ({ tasks }) => tasks.includes('meds') || tasks.includes('linen')
    for (const { id, planned, steps } of (await app.send('link-trips', key)).filter(isLoad)) {
      const state = async () => (await app.send('link-trips', key)).find((trip) => trip.id === id).state
      clock.set(timeOf(planned.leaves))
      await until(state).toMatch(/running|done/)
      clock.set(timeOf(Math.max(planned.leaves, ...steps.map(({ planned }) => planned.opens))))
      await until(state).toBe('done')
    }
    expect(
      fleet
        .work()
        .filter((deed) => /meds|linen/.test(deed))
        .sort(),
    ).toEqual(['A drop linen', 'A drop meds', 'A pick linen', 'A pick meds'])
  })

  test('cannot be sent to a robot that is out of service', async () => {
    const { app, clock, dispatch } = await overdueDay()
    clock.set('08:28')
    await accept(app, { dispatchId: dispatch.id, disruption: { down: [{ robot: 'A' }] } })
    await until(app.alerts).toMatchObject([{ kind: 'overdue', robot: 'A' }])
    const [{ undecided: trips }] = await app.alerts()
    await expect(app.send('link-decide', { trips, decision: 'send', operator: 'Desk' })).rejects.toThrow(
      'Alder is out of service',
    )
    expect(await app.alerts()).toMatchObject([{ undecided: trips }])
  })

  test('stays with the operator when all are sent and only its robot is out of service', async () => {
    const { app, dispatch, key } = await linkedDay({ time: '09:20' })
    await accept(app, { dispatchId: dispatch.id, disruption: { down: [{ robot: 'A' }] } })
    await until(app.alerts).toMatchObject(['A', 'B'].map((robot) => ({ kind: 'overdue', robot })))
    const [alder, birch] = (await app.alerts()).map(({ undecided }) => undecided)
    await app.send('link-decide', { trips: [...alder, ...birch], decision: 'send', operator: 'Desk' })
    await until(() => app.trips(key)).toMatchObject({ meds: 'overdue', round: 'done' })
  })
})

describe('a load that was picked up ahead of its plan', () => {
  /** The linen may be fetched from 08:02, and the plan fetches it at 08:10. */
  async function earlyDay() {
    const scenario = linkedWard()
    scenario.tasks[1].earliest = '08:02'
    const day = await scriptedDay({ scenario, time: '08:03' })
    await until(day.alder.orders).toHaveLength(1)
    const [order] = day.alder.orders()
    async function pickUpBoth() {
      await day.alder.reach(
        order,
        order.nodes.findLast(({ actions }) => actions[0]?.actionType === 'pick').sequenceId,
      )
      await until(() => day.app.sensed('A')).toMatchObject({ place: 'pharmacy' })
    }
    return { ...day, pickUpBoth, question: (disruption) => ({ dispatchId: day.dispatch.id, disruption }) }
  }

  test('can no longer be taken out of the trip, even by a re-plan that was worked out before', async () => {
    const { app, pickUpBoth, question } = await earlyDay()
    const { id: previewId } = await app.send('replans-preview', question({ cancel: ['linen'] }))
    await pickUpBoth()
    const order = { previewId, plan: 0, operator: 'Desk', reason: 'Not needed', acknowledged: [] }
    await expect(app.send('replans-accept', order)).rejects.toMatchObject({
      problems: [{ code: 'today.stale' }],
    })
    await expect(app.send('replans-preview', question({ cancel: ['linen'] }))).rejects.toMatchObject({
      problems: [{ code: 'replan.hasLeft' }],
    })
  })

  test('is fetched from its robot if that breaks down', async () => {
    const { app, pickUpBoth, question } = await earlyDay()
    await pickUpBoth()
    const { amendments } = await accept(app, question({ down: [{ robot: 'A', place: 'lift-G' }] }))
    expect(amendments.stranded).toMatchObject(['meds', 'linen'].map((task) => ({ task, place: 'lift-G' })))
  })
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
