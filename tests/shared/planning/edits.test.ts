import { expect, test } from 'vitest'
import { dayOf } from '../../../src/shared/timeline/day-of.ts'
import { evaluate, undeclared } from '../../../src/shared/timeline/evaluate.ts'
import { editedPlan, moveTrip, setModules, setStation } from '../../../src/shared/planning/edits.ts'
import { pinsFor } from '../../../src/shared/planning/pinning.ts'
import { excessPercent, trade } from '../../../src/shared/planning/trade.ts'
import { alternativesFor } from '../../../src/shared/planning/why-not.ts'
import { DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

const tasks = [task('meds', '08:00', '12:00', 30), task('linen', '08:00', '12:00', 20)]
const dayWith = (fields = {}, amendments = undefined) =>
  dayOf({
    scenario: scenarioWith({ robots: [robot('A'), robot('B')], tasks, ...fields }),
    date: DATE,
    amendments,
  })
const apart = { robots: [robotPlan('A', { meds: '08:00' }), robotPlan('B', { linen: '09:00' })] }
const together = { robots: [robotPlan('A', { meds: '08:00', linen: '09:00' }), robotPlan('B')] }
const broken = (day, plan) => undeclared(day, plan, evaluate(day, plan).violations).map(({ rule }) => rule)

test('a module follows its task on and off a robot', () => {
  const day = dayWith()
  expect(moveTrip(day, apart, { task: 'linen', robot: 'A', start: 540 })).toEqual(together)
  expect(moveTrip(day, together, { task: 'linen', robot: 'B', start: 540 })).toEqual(apart)
})

test('a spare or physically fixed module stays on when its last task leaves', () => {
  const move = { task: 'linen', robot: 'A', start: 540 }
  const fixed = dayWith({}, { layout: [{ id: 'B', station: 'dock', modules: ['delivery'] }] })
  for (const day of [dayWith({ spareModules: true }), fixed])
    expect(moveTrip(day, apart, move).robots[1].modules).toEqual(['delivery'])
})

test('the last module in stock goes with its task, even where spares are allowed', () => {
  const day = dayWith({
    spareModules: true,
    modules: [{ id: 'delivery', stock: 1, carryWorkload: 5 }],
    tasks: [tasks[0]],
  })
  const plan = { robots: [robotPlan('A', { meds: '08:00' }), robotPlan('B')] }
  const moved = moveTrip(day, plan, { task: 'meds', robot: 'B', start: 480 })
  expect(moved.robots).toEqual([robotPlan('A'), robotPlan('B', { meds: '08:00' })])
  expect(broken(day, moved)).toEqual([])
  expect([...alternativesFor(day, plan, 'meds')]).toMatchObject([{ plan: moved, cost: { workload: 0 } }])
})

test('trips stay in the order of the planning day, across midnight', () => {
  const moved = moveTrip(dayWith({ dayStart: '07:00' }), together, { task: 'meds', robot: 'A', start: 1080 })
  expect(moved.robots[0].trips.map(({ start }) => start)).toEqual(['09:00', '01:00'])
})

test('a station or modules change on one robot only', () => {
  expect(setModules(setStation(apart, 'B', 'east'), 'B', ['mop']).robots).toEqual([
    apart.robots[0],
    { ...apart.robots[1], station: 'east', modules: ['mop'] },
  ])
})

test('an edited plan has its own figures, no bound, and lists only the tasks still left out', () => {
  const original = { ...apart, workloadBound: 50, unassigned: [{ task: 'linen', reason: 'No room' }] }
  expect(editedPlan(dayWith(), original, together)).toEqual({
    ...together,
    workload: 55,
    reserveMinutes: 1340,
  })
})

test('an edit may narrow a known gap in cover, but not widen it', () => {
  const cover = [{ from: '08:00', to: '12:00', robots: 1 }]
  const day = dayWith({ modules: [{ id: 'delivery', stock: 1, carryWorkload: 5, cover }] })
  const uncovered = [{ module: 'delivery', from: '08:00', to: '09:10', robots: 1, ready: 0 }]
  const linenAt = (start) =>
    editedPlan(day, { uncovered }, moveTrip(day, together, { task: 'linen', robot: 'A', start }))
  expect(broken(day, linenAt(510))).toEqual([])
  expect(broken(day, linenAt(535))).toEqual(['cover'])
})

test('pins hold things as they are in the plan', () => {
  const pinned = { tasks: new Set(['linen']), robots: new Set(['A']) }
  const pins = pinsFor(apart, pinned)
  expect(pins).toEqual({
    trips: [{ task: 'linen', robot: 'B', start: '09:00' }],
    robots: [{ id: 'A', station: 'dock', modules: ['delivery'] }],
  })
})

test('a trade names the type that was scarcest in the less prepared plan, either way round', () => {
  const [cleaning, delivery] = [{ index: 0 }, { index: 1 }]
  const lean = { workload: 100, reserveMinutes: 1000, readyMinutes: [1000, 2440], scarcest: cleaning }
  const ready = { workload: 135, reserveMinutes: 2440, readyMinutes: [3000, 2440], scarcest: delivery }
  expect(trade(lean, ready)).toEqual({
    workload: 35,
    reserveMinutes: 1440,
    module: cleaning,
    moduleMinutes: 2000,
  })
  expect(trade(ready, lean)).toEqual({
    workload: -35,
    reserveMinutes: -1440,
    module: cleaning,
    moduleMinutes: -2000,
  })
})

test('the excess over a bound is never understated', () => {
  expect([excessPercent(102, 100), excessPercent(30001, 30000), excessPercent(100, 100)]).toEqual([2, 0.1, 0])
})
