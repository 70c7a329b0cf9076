import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { previewImport } from '../../../src/main/exchange/import.ts'
import { Travel } from '../../../src/shared/model/travel.ts'
import { externalPath, externalTest } from '../../support/external.ts'
import { scenarioWith, task } from '../../support/scenarios.ts'
import { codesOf, imported, problemsOf, tower } from './support.ts'

const mapOf = (yaml, map = {}, into = undefined) =>
  imported(yaml, into, { map: { speed: 1, ...map } }, 'x.building.yaml')
const at = ({ site }, id) => site.locations.find((location) => location.id === id)
const near = (x, y) => ({ x: expect.closeTo(x, 2.7), y: expect.closeTo(y, 2.7) })

test('a map alone is a scenario with a site, its chargers as stations and no tasks', () => {
  const { scenario, warnings } = mapOf(tower())
  expect(warnings).toEqual([])
  expect(scenario).toMatchObject({
    name: 'tower',
    tasks: [],
    stations: [{ id: 'dock', capacity: 1, location: 'dock' }],
  })
  expect(scenario.site.locations.filter(({ junction }) => !junction).map(({ id }) => id)).toEqual([
    'dock',
    '007',
    'exit',
    'helipad',
    'ward',
  ])
  expect(scenario.site.walls).toEqual([{ floor: 'G', from: [10, 0], to: [0, 0] }])
})

test('fiducials scale, turn and shift the other levels', () => {
  expect(at(mapOf(tower()).scenario, 'ward')).toMatchObject({ floor: 'first', ...near(20, -16) })
})

test('lanes keep their direction and speed limit, and a lift is waited for once', () => {
  const { site } = mapOf(tower(), { liftWaitSeconds: 100, liftRideSeconds: 7 }).scenario
  const travel = new Travel(site)
  expect(site.links.filter((link) => 'speedLimit' in link)).toMatchObject([
    { to: 'helipad', speedLimit: 0.25 },
    { to: 'ward', speedLimit: 0.25 },
  ])
  expect([travel.seconds('dock', 'exit'), travel.seconds('exit', 'dock')]).toEqual([20, Infinity])
  expect([travel.seconds('dock', 'ward'), travel.seconds('dock', 'helipad')]).toEqual([
    20 + 107 + 24,
    20 + 114 + 24,
  ])
})

test('a lift serves only its range, and only with doors', () => {
  const reaches = (lift) => {
    const main = { x: 200, y: 100, width: 2, depth: 2, level_doors: { G: ['door'] }, ...lift }
    const travel = new Travel(mapOf(tower({ lifts: { main } })).scenario.site)
    return ['ward', 'helipad'].filter((id) => travel.seconds('dock', id) < Infinity)
  }
  expect([reaches({ highest_floor: 'first' }), reaches({ level_doors: {} }), reaches({ x: 215 })]).toEqual([
    ['ward'],
    [],
    [],
  ])
})

test('metres are taken as they are; a level without fiducials is scaled by itself, with a warning', () => {
  expect(at(mapOf(tower({ coordinate_system: 'cartesian_meters' })).scenario, 'dock')).toMatchObject({
    x: 0,
    y: 100,
  })
  const level = (name, metres) => ({
    vertices: [
      [0, 0, 0, ''],
      [10, 0, 0, name],
    ],
    lanes: [[0, 1]],
    measurements: [[0, 1, { distance: [3, metres] }]],
  })
  const { scenario, warnings } = mapOf(
    tower({ levels: { 2: level('a', 1), 1: level('a', 5) }, reference_level_name: 2, lifts: {} }),
  )
  expect(scenario.site.locations.filter(({ junction }) => !junction)).toMatchObject([
    { id: 'a', x: 5 },
    { id: 'a-2-1', x: 1 },
  ])
  expect(warnings.map(({ code }) => code)).toEqual([
    'import.notAligned',
    'import.nameTwice',
    'import.noChargers',
  ])
})

test('into a scenario, it replaces the site and keeps stations that are on it', () => {
  const site = { locations: [{ id: 'ward' }, { id: 'gone' }], links: [] }
  const into = scenarioWith({ site, stations: [{ id: 'S1', capacity: 4, location: 'ward' }] })
  expect(mapOf(tower(), {}, into).scenario).toEqual({ ...into, site: mapOf(tower()).scenario.site })
  const stranded = {
    ...into,
    tasks: [task('a', '08:00', '09:00', undefined, { stops: ['gone'], serviceMinutes: 1 })],
  }
  expect(codesOf(() => mapOf(tower(), {}, stranded))).toEqual(['scenario.unknownLocation'])
})

test.each([
  ['import.coordinates', tower({ coordinate_system: 'wgs84' })],
  ['import.notBuilding', 'name: nothing'],
  ['import.noLanes', 'levels: { L1: {} }'],
  ['import.yamlSyntax', 'levels: [1'],
  ['import.repeatedKey', 'levels: { L1: {}, L1: {} }'],
  ['import.tooDeep', `levels: ${'['.repeat(5000)}`],
  ['import.tooDeep', `levels:\n${'- '.repeat(5000)}`],
  [
    'import.tooManyAliases',
    [...'abcdefghi']
      .map((name, n, all) => `${name}: &${name} [${Array(9).fill(n ? `*${all[n - 1]}` : 1)}]`)
      .join('\n'),
  ],
])('%s', (code, yaml) => expect(codesOf(() => mapOf(yaml))).toEqual([code]))

test('a bad entry is named by its place, and a missing graph by those there are', () => {
  expect(problemsOf(() => mapOf('levels: { L1: { lanes: [[0, 1]] } }'))).toMatchObject([
    { place: 'levels.L1.lanes[0][0]' },
  ])
  expect(problemsOf(() => mapOf(tower(), { graph: 1 }))).toMatchObject([{ params: { graphs: '0, 3' } }])
})

const sample = (name, graph) => {
  const text = readFileSync(externalPath(`formats/rmf/${name}.building.yaml`), 'utf8')
  const { draft, map } = previewImport({ text }, scenarioWith(), { map: { graph, speed: 1 } })
  return { draft, map, travel: new Travel(draft.site) }
}

externalTest('the clinic has the published figures, and a lift joins its floors', ['formats/rmf'], () => {
  const { draft, map, travel } = sample('clinic', 0)
  expect(map).toMatchObject({
    levels: ['L1', 'L2'],
    graphs: [
      { graph: 0, lanes: 92 },
      { graph: 1, lanes: 77 },
    ],
    lifts: ['lift_1', 'lift_25'],
    chargers: ['L1_sub_waiting_area_1', 'deliveryRobot_2_charger'],
  })
  expect(at(draft, 'L1_left_nurse_center')).toMatchObject(near(21.524, -19.626))
  expect(travel.seconds('deliveryRobot_1_charger', 'L1_right_procedure')).toBeCloseTo(68.087, 2.7)
  expect(travel.seconds('L1_left_nurse_center', 'L1_right_nurse_center')).toBeCloseTo(36.338, 2.7)
  const way = travel.path('L1_left_nurse_center', 'L2_north_counter').map((id) => at(draft, id))
  const ride = way.findIndex(({ floor }) => floor === 'L2')
  expect(way[ride]).toMatchObject(near(way[ride - 1].x, way[ride - 1].y))
  expect(sample('clinic', 1).travel.seconds('tinyRobot_1_charger', 'L2_north_counter')).toBeCloseTo(
    27.302,
    2.7,
  )
})

externalTest('so has the office', ['formats/rmf'], () => {
  const { draft, map, travel } = sample('office', 0)
  expect(map).toMatchObject({ places: 14, lifts: [], chargers: ['tinyRobot1_charger', 'tinyRobot2_charger'] })
  expect(at(draft, 'pantry')).toMatchObject(near(16.846, -5.404))
  expect(travel.seconds('pantry', 'hardware_2')).toBeCloseTo(11.772, 2.7)
  expect(travel.seconds('tinyRobot1_charger', 'coe')).toBeCloseTo(6.64, 2.7)
  expect(travel.seconds('supplies', 'lounge')).toBeCloseTo(15.128, 2.7)
})
