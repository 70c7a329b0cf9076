import { describe, expect, test } from 'vitest'
import { prepareHandOver } from '../../../src/main/exchange/hand-over/hand-over.ts'
import { missionOf } from '../../../src/main/exchange/hand-over/robots/missions.ts'
import { vdaOrder } from '../../../src/main/exchange/hand-over/robots/vda5050-order.ts'
import { handOverSettings } from '../../../src/shared/hand-over/settings.ts'
import { refusalOf } from '../../support/application.ts'
import { DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'
import { planOf, smallWard } from '../../support/ward.ts'
import { exported, jsonOf } from './exported.ts'
import { imported, tower } from './support.ts'
import { first, mapped, plan } from './two-floors.ts'

const parametersOf = ({ actionParameters }) =>
  Object.fromEntries(actionParameters.map(({ key, value }) => [key, value]))
const warningsOf = async (...request) =>
  (await exported(...request)).warnings.map(({ code, params }) => [code, ...Object.values(params)].join(' '))

describe('for robots', () => {
  test('an Open-RMF request starts on arrival, works at each stop and ends at the dock', async () => {
    const [{ fleet, robot, request }] = await jsonOf(first, 'rmf', {
      fleet: 'porters',
      serialNumbers: [['A', 'porter_1']],
      actions: [['delivery', 'hand_over']],
    })
    expect([fleet, robot, request.priority.value]).toEqual(['porters', 'porter_1', 1])
    expect(request.unix_millis_earliest_start_time).toBe(Date.parse('2027-01-04T07:00Z'))
    const steps = request.description.phases.flatMap(
      ({ activity }) => activity.description.activities ?? activity,
    )
    const work = {
      category: 'hand_over',
      description: { duration: 150 },
      unix_millis_action_duration_estimate: 150_000,
    }
    expect(steps.map(({ description }) => description)).toMatchObject(['ward', work, 'bay', work, 'bay'])
  })

  test('a VDA 5050 order is sent on leaving, and follows the lanes there and back', async () => {
    const [one, two, three] = await jsonOf(first, 'vda5050', {
      manufacturer: 'Acme',
      serialNumbers: [['A', 'SN-1']],
    })
    expect(one).toMatchObject({ sendAt: '2027-01-04T06:58:00.000Z', topic: 'vda5050/v3/Acme/SN-1/order' })
    expect(one.order.nodes.map(({ nodeId, actions }) => [nodeId, actions.length])).toEqual([
      ['bay', 0],
      ['bend', 0],
      ['ward', 2],
      ['bend', 1],
      ['bay', 1],
    ])
    expect(one.order.edges.map(({ length }) => length)).toEqual([5, undefined, undefined, 5])
    expect([one, two, three].map(({ order }) => order.headerId)).toEqual([0, 1, 0])
    expect(three.order).toMatchObject({
      serialNumber: expect.stringMatching(/^[\w.:-]+$/),
      nodes: [{ nodeId: 'bay' }],
      edges: [],
    })
  })

  test('two robots cannot share a serial number', async () => {
    expect(await refusalOf(exported(first, 'vda5050', { serialNumbers: [['小 B', 'A']] }))).toEqual([
      'export.serialTwice',
    ])
  })

  test.each(['rmf', 'vda5050'])('%s needs a map, and names a trip that is not on it', async (format) => {
    expect(await refusalOf(exported({ scenario: smallWard(), date: DATE, plan: planOf() }, format))).toEqual([
      'export.noMap',
    ])
    const scenario = { ...mapped, tasks: mapped.tasks.with(1, task('linen', '09:00', '09:00', 10)) }
    expect(await exported({ ...first, scenario }, format)).toMatchObject({
      trips: 2,
      warnings: [{ code: 'export.noRoute' }],
    })
  })
})

describe.each([
  ['3.0.0', 'initializePosition', 'maximumSpeed', { allowedDeviationXY: { a: 6, b: 6, theta: 0 } }],
  ['2.1.0', 'initPosition', 'maxSpeed', { allowedDeviationXY: 6 }],
  ['2.0.0', 'initPosition', 'maxSpeed', { allowedDeviationXy: 6 }],
])('VDA 5050 %s', (vdaVersion, setPosition, speedLimit, tolerance) => {
  const ordersOf = async (source) =>
    (await jsonOf(source, 'vda5050', { vdaVersion })).flatMap(({ order }) => order ?? [])

  test('a robot is told its floor after each lift ride, and keeps the heading with which it drove in', async () => {
    const [{ version, nodes }] = await ordersOf(first)
    const told = nodes.flatMap(({ actions: [action] }) =>
      action?.actionType === setPosition ? parametersOf(action) : [],
    )
    const pose = { x: 3, y: 4, theta: expect.closeTo(Math.atan2(4, 3), 3) }
    expect(version).toBe(vdaVersion)
    expect(told).toEqual([
      { ...pose, mapId: 'L2', lastNodeId: 'ward' },
      { ...pose, mapId: 'L1', lastNodeId: 'bend' },
    ])
  })

  test('an edge has the speed limit of the lane that is taken, in both directions', async () => {
    const slower = { from: 'bend', to: 'bay', seconds: 50, speedLimit: 0.1 }
    const scenario = { ...mapped, site: { ...mapped.site, links: [slower, ...mapped.site.links] } }
    const [{ edges }] = await ordersOf({ ...first, scenario })
    expect(edges.map((edge) => edge[speedLimit])).toEqual([0.4, undefined, undefined, 0.4])
  })

  test('a robot that stopped on its way is sent home from there, before any order that begins at the dock', async () => {
    const [home, next] = await ordersOf({ ...first, stoppedAt: [['A', 'bend']] })
    expect(home.nodes).toMatchObject([{ nodeId: 'bend', nodePosition: tolerance }, { nodeId: 'bay' }])
    expect([home.headerId, next.headerId, next.nodes[0].nodePosition]).toEqual([
      0,
      1,
      { x: 0, y: 0, mapId: 'L1' },
    ])
  })
})

test('the rest of a trip begins where the robot stands, and its steps keep their ids', () => {
  const whole = missionOf(prepareHandOver({ ...first, identity: '' }).trips[0])
  const from = { place: 'ward', position: { x: 4, y: 4 } }
  const { nodes } = vdaOrder({ ...whole, id: 'rest', steps: whole.steps.slice(1), from }, handOverSettings())
  expect(nodes[0].nodePosition).toEqual({ x: 4, y: 4, mapId: 'L2' })
  expect(nodes.map(({ nodeId, actions }) => [nodeId, ...actions.map(({ actionId }) => actionId)])).toEqual([
    ['rest-start'],
    ['ward'],
    ['bend', 'rest-lift4'],
    ['bay', 'rest-visit1-2'],
  ])
})

describe('a withdrawn trip', () => {
  const changesAt = (at) => ({
    ...first,
    amendments: { at, cancelled: ['=1+1'] },
    plan: plan({ linen: '09:00' }, { here: '10:00' }),
    superseded: [first],
    changesSince: 1,
  })

  test('that may be under way is a warning, until the robot’s place is given', async () => {
    expect(await warningsOf(changesAt('07:50'), 'vda5050')).toEqual([])
    expect(await warningsOf(changesAt('08:01'), 'vda5050')).toEqual(['export.mayBeStranded A'])
    const located = { ...changesAt('08:01'), stoppedAt: [['A', 'ward']] }
    expect(await warningsOf(located, 'vda5050')).toEqual([])
    expect((await jsonOf(located, 'vda5050'))[1].sendAt).toBe('2027-01-04T07:01:00.000Z')
  })

  test('comes with word of how to cancel through rmf-web', async () => {
    expect(await warningsOf(changesAt('07:50'), 'rmf')).toEqual(['export.rmfCancellations'])
  })
})

test('Open-RMF is sent no made-up waypoint name without a warning, even after a floor is renamed', async () => {
  const yaml = tower().replace('- dock', '- ""').replace('- helipad', '- ward')
  const { site, stations } = imported(yaml, undefined, {}, 'x.building.yaml').scenario
  const stops = ['007', 'ward', 'ward-first-1', 'roof-0']
  const source = (locations) => ({
    scenario: scenarioWith({
      site: { ...site, locations },
      stations,
      robots: [robot('A')],
      tasks: [task('round', '08:00', '08:00', undefined, { stops, serviceMinutes: 4 })],
    }),
    date: DATE,
    plan: { robots: [robotPlan('A', { round: '08:00' }, { station: 'G-0' })] },
  })
  const renamed = site.locations.map((location) => ({ ...location, floor: `Level ${location.floor}` }))
  for (const locations of [site.locations, renamed])
    expect(await warningsOf(source(locations), 'rmf')).toEqual(
      ['G-0', 'ward-first-1', 'roof-0'].map((id) => `export.inventedWaypoint ${id}`),
    )
  expect(await warningsOf(first, 'rmf')).toEqual([])
})
