import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { moveTrip, withoutTask } from '../../../src/shared/planning/edits.ts'
import { chainingSaves } from '../../../src/shared/planning/savings.ts'
import { chain, corridorDay, parcel } from '../../support/corridor.ts'
import { readBenchmark } from '../../support/days.ts'
import { DATE, robot, robotPlan } from '../../support/scenarios.ts'

const dayOf = (...tasks) => corridorDay({ robots: [robot('A'), robot('B')], tasks })
const day = dayOf(parcel('a', 'east'), parcel('b', 'west'))
const planOf = (...trips) => ({
  robots: [{ ...robotPlan('A'), modules: ['delivery'], trips }, robotPlan('B')],
})
const together = planOf(chain('a 08:00', 'b 08:02', '-a 08:09', '-b 08:16'))
const apart = { robots: [robotPlan('A', { a: '08:00' }), robotPlan('B', { b: '08:02' })] }
const broken = (day, plan) => evaluate(day, plan).violations.map(({ rule }) => rule)

test('a task put down on a trip joins it, and taken out again leaves the rest closed up', () => {
  expect(moveTrip(day, apart, { task: 'b', robot: 'A', start: 482 })).toEqual(together)
  expect(moveTrip(day, together, { task: 'b', robot: 'B', start: 482 })).toEqual(apart)
})

test('a whole trip moves with its visits and its module', () => {
  expect(moveTrip(day, together, { task: 'b', robot: 'B', start: 492, wholeTrip: true }).robots).toEqual([
    robotPlan('A'),
    { ...together.robots[0], id: 'B', trips: [chain('a 08:10', 'b 08:12', '-a 08:19', '-b 08:26')] },
  ])
})

test('a task moved along its own trip gets the minute that was asked for', () => {
  expect(moveTrip(day, together, { task: 'b', robot: 'A', start: 485 })).toEqual(
    planOf(chain('a 08:00', 'b 08:05', '-a 08:12', '-b 08:19')),
  )
})

test('a task that cannot join is put on the trip all the same, so that the rule in its way shows', () => {
  const soon = { latest: '08:05' }
  const full = dayOf(parcel('a', 'east', { ...soon, load: 2 }), parcel('b', 'west', soon))
  expect(broken(full, moveTrip(full, apart, { task: 'b', robot: 'A', start: 482 }))).toEqual(['overload'])
})

test('a trip splits where taking a task out would leave too long a wait', () => {
  const visit = (id, at, serviceMinutes) =>
    parcel(id, 'east', { stops: ['pharmacy'], load: undefined, earliest: at, latest: at, serviceMinutes })
  const round = dayOf(visit('a', '08:00', 5), visit('b', '08:05', 30), visit('c', '08:35', 5))
  expect(withoutTask(round, planOf(chain('a 08:00', 'b 08:05', 'c 08:35')), 'b')).toEqual({
    robots: [robotPlan('A', { a: '08:00', c: '08:35' }), robotPlan('B')],
  })
})

test('a load that may not be dropped off yet waits on its own trip', () => {
  const meals = dayOf(parcel('a', 'east', { dropEarliest: '08:12' }))
  expect(moveTrip(meals, planOf(), { task: 'a', robot: 'A', start: 480 })).toEqual(
    planOf(chain('a 08:00', '-a 08:12')),
  )
})

test('chaining saves what each task alone from its nearest dock would take beyond the plan', () => {
  // Alone they take 24 and 34 minutes, and together 38.
  expect(chainingSaves(evaluate(day, together))).toBe(20)
  expect(chainingSaves(evaluate(day, apart))).toBe(0)
})

test('no run of moves loses a task, repeats one or parts a load from its drop-off', () => {
  const ward = compileDay(readBenchmark('chain-ward-a'), DATE)
  const [witness] = readBenchmark('chain-ward-a.witness').plans
  const anyMove = fc.record({
    task: fc.constantFrom(...ward.jobById.keys()),
    robot: fc.constantFrom(...ward.robotById.keys()),
    start: fc.integer({ min: 0, max: 1439 }),
    wholeTrip: fc.boolean(),
  })
  fc.assert(
    fc.property(fc.array(anyMove, { maxLength: 12 }), (moves) => {
      const plan = moves.reduce((plan, move) => moveTrip(ward, plan, move), witness)
      const faults = ['placedOnce', 'notOnBoard', 'notDropped', 'missingModule', 'spareModule']
      expect(broken(ward, plan).filter((rule) => faults.includes(rule))).toEqual([])
    }),
    { numRuns: 60 },
  )
})
