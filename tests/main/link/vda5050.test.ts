import { setTimeout } from 'node:timers/promises'
import addFormats from 'ajv-formats'
import Ajv from 'ajv/dist/2020.js'
import { describe, expect, test, vi } from 'vitest'
import { externalTest, readExternal } from '../../support/external.ts'
import { until } from '../../support/link.ts'
import { scriptedDay, scriptedRobot } from '../../support/scripted-robot.ts'

const route = ({ nodes }) =>
  nodes.map(({ nodeId, sequenceId, released, actions }) =>
    [sequenceId, nodeId, ...actions.map(({ actionType }) => actionType), ...(released ? [] : ['held'])].join(
      ' ',
    ),
  )

/** Alder's first trip, from a charger: the order, and the two updates that release its pick-ups. */
async function stagedTrip(version) {
  const day = await scriptedDay({ version, time: '08:00', first: { charging: true } })
  const { alder, broker, clock } = day
  await until(broker.actions).toContain('stopCharging')
  expect(alder.orders()).toEqual([])
  await alder.report({ charging: false })
  for (const [sent, time, node] of [
    [1, '08:02', 2],
    [2, '08:10', 6],
  ]) {
    await until(alder.orders).toHaveLength(sent)
    await alder.reach(alder.orders().at(-1), node)
    clock.set(time)
  }
  await until(alder.orders).toHaveLength(3)
  return day
}

describe.each(['2.1.0', '3.0.0'])('VDA 5050 %s', (version) => {
  test('each update begins at the end of the base, and releases only the work whose window is open', async () => {
    const { alder, app, key } = await stagedTrip(version)
    const [order, first, second] = alder.orders()
    expect(route(order).slice(0, 3)).toEqual(['0 hall', '2 pharmacy', '4 pharmacy pick held'])
    expect(route(first).slice(0, 4)).toEqual([
      '2 pharmacy',
      '4 pharmacy pick',
      '6 pharmacy',
      '8 pharmacy pick held',
    ])
    expect(route(second).slice(0, 3)).toEqual(['6 pharmacy', '8 pharmacy pick', '10 lift-G'])
    expect(alder.orders().map(({ headerId, orderUpdateId }) => [headerId, orderUpdateId])).toEqual([
      [0, 0],
      [1, 1],
      [2, 2],
    ])
    for (const { nodes, edges } of alder.orders())
      expect(edges.map(({ sequenceId, released }) => [sequenceId + 1, released])).toEqual(
        nodes.slice(1).map(({ sequenceId, released }) => [sequenceId, released]),
      )

    await alder.reach(second, second.nodes.at(-1).sequenceId, { charge: 71 })
    await until(() => app.trips(key)).toMatchObject({ meds: 'done' })
    expect(await app.sensed('A')).toMatchObject({ charge: 71, place: 'hall', activity: 'idle' })
  })

  const schemaOf = (topic) => `formats/vda5050/${version}/${topic}.schema`
  function expectValid(topic, messages) {
    const ajv = addFormats(new Ajv({ strict: false }))
    const validate = ajv.compile(readExternal(schemaOf(topic)))
    for (const message of messages) expect(validate(message), ajv.errorsText(validate.errors)).toBe(true)
  }

  externalTest('orders and updates are valid by the upstream schema', [schemaOf('order')], async () =>
    expectValid('order', (await stagedTrip(version)).alder.orders()),
  )

  externalTest(
    'instant actions, and the scripted robots’ states, are valid by the upstream schemas',
    [schemaOf('instantActions'), schemaOf('state')],
    async () => {
      const { alder, app, broker, dispatch } = await stagedTrip(version)
      await app.send('trips-mark', {
        dispatchId: dispatch.id,
        task: 'meds',
        status: 'failed',
        operator: 'Desk',
      })
      await app.send('trips-mark', {
        dispatchId: dispatch.id,
        task: 'linen',
        status: 'failed',
        operator: 'Desk',
      })
      await until(broker.actions).toContain('cancelOrder')
      await alder.report({
        stop: 'MANUAL',
        operatingMode: 'MANUAL',
        errors: [{ errorType: 'x', errorLevel: 'FATAL' }],
      })
      expectValid(
        'instantActions',
        broker.sent.filter(({ actions }) => actions),
      )
      expectValid('state', alder.reports)
    },
  )
})

test('an order that is lost on its way is repeated word for word, but only after a state that lacks it', async () => {
  const { alder, broker } = await scriptedDay({ time: '08:00' })
  await until(alder.orders).toHaveLength(1)
  const asked = broker.actions().length
  await until(() => broker.actions().slice(asked)).toContain('stateRequest')
  await setTimeout(400)
  expect(alder.orders()).toHaveLength(1)
  await alder.report()
  await until(alder.orders).toHaveLength(2)
  const [first, second] = alder.orders().map(({ headerId, timestamp, ...body }) => body)
  expect(second).toEqual(first)
})

test('duplicate, stale, malformed and oversized messages and unknown robots change nothing, and fill no log', async () => {
  const { app, alder, birch, broker, key } = await scriptedDay({ time: '08:00' })
  const before = await alder.report()
  await until(alder.orders).toHaveLength(1)
  const last = await alder.reach(alder.orders()[0], 2)
  await until(() => app.sensed('A')).toMatchObject({ place: 'pharmacy' })
  const sensed = await app.sensed('A')

  const idle = { orderId: '', nodeStates: [], actionStates: [], lastNodeId: 'hall' }
  const noise = [
    before,
    { ...last, ...idle },
    { ...before, headerId: 9999 },
    { ...before, timestamp: new Date().toISOString() },
    '',
    '{"headerId":',
    'null',
    '[]',
    { ...alder.message(idle), nodeStates: 'none' },
    { ...alder.message(idle), serialNumber: 'B' },
    { ...alder.message(idle), padding: 'x'.repeat(2 ** 20) },
  ]
  for (const content of [...noise, ...noise]) await broker.say(`${alder.topic}/state`, content)
  for (let stranger = 0; stranger < 200; stranger++)
    await scriptedRobot(broker, `X${stranger}`, '3.0.0').report()
  await birch.report({ charge: 99 })
  await until(() => app.sensed('B')).toMatchObject({ charge: 99 })

  expect(await app.sensed('A')).toEqual(sensed)
  expect((await app.state()).robots).toHaveLength(2)
  expect(await app.trips(key)).toMatchObject({ meds: 'running' })
  expect(app.logged.map((line) => /\((.*?)\)/.exec(line)[1])).toEqual([
    'stale',
    'malformed',
    'oversized',
    'unknown robot',
  ])
})

test('a robot that restarts in mid-trip is asked about, and is then sent only what it had not done', async () => {
  const { app, alder, broker, key } = await scriptedDay({ time: '08:04' })
  await until(alder.orders).toHaveLength(1)
  await alder.reach(alder.orders()[0], 2)
  await alder.connection('CONNECTION_BROKEN')
  await until(app.alerts).toMatchObject([
    { kind: 'silent', robot: 'A', replan: { disruption: { down: [{ robot: 'A' }] } } },
  ])

  const restarted = scriptedRobot(broker, 'A', '3.0.0')
  await restarted.connection('ONLINE')
  await restarted.report({ lastNodeId: '', position: { x: 110, y: 0, mapId: 'G' } })
  await until(app.alerts).toMatchObject([{ kind: 'unknown' }])
  expect(alder.orders()).toHaveLength(1)
  await app.send('link-decide', {
    trips: (await app.alerts())[0].undecided,
    decision: 'send',
    operator: 'Desk',
  })
  await until(alder.orders).toHaveLength(2)
  const { nodes } = alder.orders()[1]
  expect(nodes[0].nodePosition).toEqual({ x: 110, y: 0, mapId: 'G' })
  const work = nodes
    .flatMap(({ actions }) => actions)
    .flatMap(({ actionType, actionParameters }) =>
      actionParameters.filter(({ key }) => key === 'task').map(({ value }) => `${actionType} ${value}`),
    )
  expect(work).toEqual(['pick linen', 'drop meds', 'drop linen'])
  expect((await app.send('link-trips', key))[0].steps).toHaveLength(4)
})

test('after a sleep nothing is sent until the robot has reported again', async () => {
  const { alder, app, clock } = await scriptedDay()
  const realNow = Date.now
  const slept = vi.spyOn(Date, 'now').mockImplementation(() => realNow() + 120_000)
  clock.set('08:01')
  await until(() => app.sensed('A')).toMatchObject({ isStale: true })
  slept.mockRestore()
  await setTimeout(300)
  expect(alder.orders()).toEqual([])
  await alder.report()
  await until(alder.orders).toHaveLength(1)
})

test.each([
  ['an emergency stop', { stop: 'MANUAL' }],
  ['manual mode', { operatingMode: 'MANUAL' }],
  [
    'a fatal error',
    {
      errors: [
        {
          errorType: 'x',
          errorLevel: 'FATAL',
          errorDescription: `<b>Stuck</b>\n\u001b[2J${'!'.repeat(999)}`,
        },
      ],
    },
  ],
])('a robot under %s is sent no order, and raises one alert in plain text', async (_, first) => {
  const { alder, app } = await scriptedDay({ time: '08:00', first })
  const alerts = await app.alerts()
  expect(alerts).toMatchObject([{ kind: 'fault', robot: 'A' }])
  expect(alerts[0].what.params.why ?? '').toMatch(/^(<b>Stuck<\/b> \[2J!{1,200})?$/)
  await setTimeout(250)
  expect(alder.orders()).toEqual([])
})
