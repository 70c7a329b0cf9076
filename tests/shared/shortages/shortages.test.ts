import { expect, test } from 'vitest'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { findShortages } from '../../../src/shared/shortages/index.ts'
import { DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'
import { corridorDay, parcel } from '../../support/corridor.ts'
import { readBenchmark } from '../../support/days.ts'

const type = (id, fields) => ({ id, stock: 3, carryWorkload: 10, ...fields })
const meds = task('meds', '08:00', '08:10', 30)
const mop = task('mop', '12:00', '12:00', 30, { module: 'cleaning' })
const lab = { ...meds, id: 'lab' }
const onA = (job) => ({ ...job, robot: 'A' })
const pair = [robot('A'), robot('B')]
const twoTypes = [type('delivery'), type('cleaning')]
const annex = ['dock', 'annex'].map((id) => ({ id, capacity: 1 }))
const covered = (robots, fields) => [
  type('delivery', { cover: [{ from: '07:00', to: '09:00', robots }], ...fields }),
]
const away = { unavailable: [{ from: '07:00', to: '08:11' }] }

test.each([
  ['noStock', { module: 'delivery' }, { modules: [type('delivery', { stock: 0 })], tasks: [meds, lab] }],
  ['noFit', { module: 'delivery' }, { robots: [robot('A', { fits: [] })] }],
  ['noStationListed', { task: 'meds' }, { tasks: [{ ...meds, workload: {} }] }],
  ['noTime', { minutes: 30 }, { tasks: [{ ...meds, finishBy: '08:29' }] }],
  ['allUnavailable', { task: 'meds' }, { robots: [robot('A', away)] }],
  ['tripEnergy', { needed: 40, energy: 39 }, { robots: [robot('A', { energy: 39 })] }],
  ['docks', { robots: 2, docks: 1 }, { robots: pair, stations: [{ id: 'dock', capacity: 1 }] }],
  [
    'pinnedDocks',
    { robots: 2, capacity: 1 },
    { stations: annex, robots: pair.map((one) => ({ ...one, station: 'dock' })) },
  ],
  ['pinNoFit', { robot: 'A' }, { robots: [robot('A', { fits: [] }), robot('B')], tasks: [onA(meds)] }],
  [
    'pinOutOfReach',
    { robot: 'A' },
    {
      stations: annex,
      robots: [robot('A', { station: 'annex' })],
      tasks: [onA({ ...meds, workload: { dock: 5 } })],
    },
  ],
  ['pinUnavailable', { robot: 'A' }, { robots: [robot('A', away), robot('B')], tasks: [onA(meds)] }],
  [
    'pinSlots',
    { types: 2, slots: 1 },
    { modules: twoTypes, robots: [robot('A', { slots: 1 }), robot('B')], tasks: [meds, mop].map(onA) },
  ],
  [
    'pinExcludes',
    { other: 'cleaning' },
    {
      modules: [type('delivery'), type('cleaning', { excludes: ['delivery'] })],
      tasks: [meds, mop].map(onA),
    },
  ],
  [
    'slots',
    { types: 2, slots: 1 },
    { modules: twoTypes, robots: [robot('A', { slots: 1 })], tasks: [meds, mop] },
  ],
  [
    'energy',
    { needed: 80, energy: 79 },
    { modules: twoTypes, robots: [robot('A', { energy: 79 })], tasks: [meds, mop] },
  ],
  ['rush', { time: '08:10', trips: 2, robots: 1 }, { tasks: [meds, lab] }],
  [
    'rushOf',
    { scope: 'delivery', robots: 1 },
    { modules: [type('delivery', { stock: 1 })], robots: pair, tasks: [meds, lab] },
  ],
  ['rushOf', { scope: 'A' }, { robots: pair, tasks: [meds, lab].map(onA) }],
  [
    'overload',
    { from: '08:00', to: '09:29', needed: 90, available: 89 },
    { tasks: ['a', 'b', 'c'].map((id) => task(id, '08:00', '08:59', 30)) },
  ],
  ['coverStock', { robots: 2, stock: 1 }, { modules: covered(2, { stock: 1 }), robots: pair }],
  ['coverSpares', { robots: 2, tasks: 1 }, { modules: covered(2), robots: pair }],
  ['coverNoCall', {}, { modules: covered(1), tasks: [] }],
  ['cover', { time: '08:10', ready: 0 }, { modules: covered(1) }],
])('%s is named with its numbers: %o', (code, params, fields) => {
  const day = compileDay(scenarioWith({ modules: [type('delivery')], tasks: [meds], ...fields }), DATE)
  expect(findShortages(day)).toMatchObject([{ code: `shortage.${code}`, params }])
})

test('a day that only just fits has no shortage', () => {
  const tasks = ['a', 'b', 'c'].map((id) => task(id, '08:00', '09:00', 30))
  expect(
    findShortages(compileDay(scenarioWith({ tasks, robots: [robot('A', { energy: 95 })] }), DATE)),
  ).toEqual([])
})

const onBattery = (battery) => ({ robots: [robot('A', { energy: undefined, battery })] })
const escorts = (count) =>
  Array.from({ length: count }, (_, n) =>
    parcel(`e${n}`, 'west', { load: undefined, latest: '12:00', serviceMinutes: 20 }),
  )

test.each([
  ['loadTooLarge', { load: 3, capacity: 2 }, { tasks: [parcel('a', 'east', { load: 3 })] }],
  ['dropLate', { time: '08:09', finishBy: '08:08' }, { tasks: [parcel('a', 'east', { finishBy: '08:08' })] }],
  [
    'dropLate',
    { time: '09:02' },
    { tasks: [parcel('a', 'east', { dropEarliest: '09:00', finishBy: '09:01' })] },
  ],
  [
    'dropBeforePickUp',
    { time: '07:30', pickUp: '08:00' },
    { tasks: [parcel('a', 'east', { dropEarliest: '07:30' })] },
  ],
  ['dropAfterDay', { time: '23:55' }, { tasks: [parcel('a', 'east', { dropEarliest: '23:55' })] }],
  ['dropWait', { minutes: 11, most: 10 }, { tasks: [parcel('a', 'east', { dropEarliest: '08:48' })] }],
  [
    'dropNeedsWait',
    { minutes: 1 },
    { chaining: undefined, tasks: [parcel('a', 'east', { dropEarliest: '08:38' })] },
  ],
  [
    'tripBattery',
    { minutes: 24, most: 20 },
    { ...onBattery({ runMinutes: 25, chargeMinutes: 30 }), tasks: [parcel('a', 'east')] },
  ],
  [
    'recharge',
    { from: '08:00', to: '12:30', needed: 150 },
    { ...onBattery({ runMinutes: 100, chargeMinutes: 400 }), tasks: escorts(5) },
  ],
])('%s is named with its numbers: %o', (code, params, fields) => {
  expect(findShortages(corridorDay(fields))).toMatchObject([{ code: `shortage.${code}`, params }])
})

// The trip takes 24 minutes and 24% of the battery, which gains 1% a minute.
test.each([
  ['00:08', 40, 'noTimeToCharge'],
  ['00:09', 40, undefined],
  ['23:37', 80, undefined],
  ['23:38', 80, 'noTimeToRecharge'],
])('a task at %s from a morning charge of %i has the shortage %s', (start, startPercent, code) => {
  const day = corridorDay({
    ...onBattery({ runMinutes: 100, chargeMinutes: 100, startPercent }),
    tasks: [parcel('a', 'east', { earliest: start, latest: start })],
  })
  expect(findShortages(day).map((found) => found.code)).toEqual(code ? [`shortage.${code}`] : [])
  const { violations } = evaluate(day, { robots: [robotPlan('A', { a: start })] })
  expect(violations.length > 0).toBe(code !== undefined)
})

test('what only rules out round trips proves nothing of a chained day', () => {
  const tasks = ['a', 'b'].map((id) => parcel(id, 'east', { latest: '08:02' }))
  const robots = [robot('A', { energy: 40 })]
  expect(findShortages(corridorDay({ tasks, robots, chaining: undefined }))).toHaveLength(2)
  expect(findShortages(corridorDay({ tasks, robots }))).toEqual([])
  const filled = [parcel('a', 'east', { dropEarliest: '08:50' }), parcel('b', 'west')]
  expect(findShortages(corridorDay({ tasks: filled }))).toEqual([])
})

test.each(['chain-ward-a', 'chain-busy-a', 'battery-ward-a', 'battery-hospital-a'])(
  '%s, which has a known plan, has no shortage',
  (name) => expect(findShortages(compileDay(readBenchmark(name), DATE))).toEqual([]),
)
