import { describe, expect, test } from 'vitest'
import { Travel } from '../../../src/shared/model/travel.ts'
import { codesOf, imported } from './support.ts'

const NAV_GRAPH = `building_name: small
levels:
  L1:
    vertices:
    - [0, -2, {name: dock, is_charger: true}]
    - [10, -2, {name: '', lift: A}]
    - [0, 8, {name: exit}]
    lanes:
    - [0, 1, {}]
    - [1, 0, {}]
    - [0, 2, {speed_limit: 0.25}]
  L2:
    vertices:
    - [10, -2, {name: '', lift: A}]
    - [10, -12, {name: ward}]
    lanes:
    - [0, 1, {}]
    - [1, 0, {}]
lifts:
  A: {position: [10, -2, 0], dims: [2, 2]}
`

test('a navigation graph keeps its names, its coordinates, its one-way lanes and its lifts', () => {
  const { scenario, warnings } = imported(NAV_GRAPH, undefined, {}, '0.yaml')
  expect(warnings).toEqual([])
  expect(scenario.stations).toMatchObject([{ location: 'dock' }])
  expect(scenario.site.locations.filter(({ junction }) => !junction)).toEqual([
    { id: 'dock', floor: 'L1', x: 0, y: -2 },
    { id: 'exit', floor: 'L1', x: 0, y: 8 },
    { id: 'ward', floor: 'L2', x: 10, y: -12 },
  ])
  const travel = new Travel(scenario.site)
  const ways = [
    ['dock', 'ward'],
    ['ward', 'dock'],
    ['dock', 'exit'],
    ['exit', 'dock'],
  ]
  expect(ways.map(([from, to]) => travel.seconds(from, to))).toEqual([110, 110, 40, Infinity])
  expect(scenario.site.links).toHaveLength(4)
})

describe('a LIF layout', () => {
  const node = (nodeId, mapId, x, y, ...actions) => ({
    nodeId,
    mapId,
    nodePosition: { x, y },
    vehicleTypeNodeProperties: [
      { vehicleTypeId: 'cart', actions: actions.map((actionType) => ({ actionType })) },
    ],
  })
  const edge = (startNodeId, endNodeId, properties = {}) => ({
    startNodeId,
    endNodeId,
    vehicleTypeEdgeProperties: [{ vehicleTypeId: 'cart', ...properties }],
  })
  const bothWays = (a, b, properties) => [edge(a, b, properties), edge(b, a, properties)]
  const layout = (...moreEdges) => ({
    metaInformation: { projectIdentification: 'Tower', lifVersion: '1.0.0' },
    layouts: [
      {
        layoutId: 'ground',
        layoutLevelId: '0',
        nodes: [node('N1', 'G', 0, 0, 'startCharging'), node('N2', 'G', 10, 0)],
        edges: [...bothWays('N1', 'N2', { maxSpeed: 0.25 }), edge('N2', 'N3'), ...moreEdges],
      },
      {
        layoutId: 'first',
        layoutLevelId: '1',
        nodes: [node('N3', 'F1', 10, 0), node('N4', 'F1', 13, 4)],
        edges: [
          edge('N3', 'N2'),
          edge('N3', 'N4'),
          edge('N4', 'N3', {
            trajectory: {
              controlPoints: [
                { x: 13, y: 4 },
                { x: 13, y: 0 },
                { x: 10, y: 0 },
              ],
            },
          }),
        ],
        stations: [{ stationId: 'S1', stationName: 'Ward 3', interactionNodeIds: ['N4'] }],
      },
    ],
  })
  const read = (lif, map = {}) => imported(JSON.stringify(lif), undefined, { map }, 'tower.json')

  test('gives places named after its stations, a dock at its charger, and a lift between its levels', () => {
    const { scenario, warnings } = read(layout())
    expect(warnings).toEqual([])
    expect(scenario).toMatchObject({ name: 'Tower', stations: [{ location: 'N1' }] })
    expect(scenario.site.locations.filter(({ junction }) => !junction)).toEqual([
      { id: 'N1', floor: 'G', x: 0, y: 0 },
      { id: 'N4', name: 'Ward 3', floor: 'F1', x: 13, y: 4 },
    ])
    const travel = new Travel(scenario.site)
    expect([travel.seconds('N1', 'N4'), travel.seconds('N4', 'N1')]).toEqual([40 + 70 + 10, 14 + 70 + 40])
  })

  test('reads the same in the words of version 2', () => {
    const text = JSON.stringify(layout().layouts)
      .replaceAll('vehicleType', 'mobileRobotType')
      .replaceAll(
        '"mobileRobotTypeId":"cart"',
        '"mobileRobotTypes":[{"manufacturer":"M","seriesName":"cart"}]',
      )
      .replaceAll('maxSpeed', 'maximumSpeed')
      .replaceAll('"actions"', '"feasibleActions"')
    expect(read({ origins: [{ layouts: JSON.parse(text) }] }).scenario.site).toEqual(
      read(layout()).scenario.site,
    )
  })

  test('is read for one type of vehicle, and says what it leaves out', () => {
    const mixed = layout(
      ...bothWays('N1', 'N2', { vehicleTypeId: 'tug', loadRestriction: { loaded: false } }),
    )
    expect(read(mixed).warnings.map(({ code }) => code)).toEqual(['site.vehicleTypes'])
    const { scenario, warnings } = read(mixed, { graph: 1 })
    expect(scenario.site.links).toEqual([{ from: 'N1', to: 'N2', seconds: 20 }])
    expect(warnings.map(({ code }) => code)).toEqual(['site.loadRestrictions'])
  })

  test.each(['// Tower\n{', '{ /* Tower */'])('that begins %j is told of its comment', (start) => {
    const text = start + JSON.stringify(layout()).slice(1)
    expect(codesOf(() => imported(text, undefined, {}, 'tower.lif'))).toEqual(['import.jsonComment'])
  })

  test('with an edge to nowhere is refused, and so is other JSON', () => {
    expect(codesOf(() => read(layout(edge('N1', 'N9'))))).toEqual(['site.noSuchNode'])
    expect(codesOf(() => read({ format: 'wardhive-scenario' }))).toEqual(['import.isJson'])
  })
})
