import { expect, test } from 'vitest'
import { dayOf } from '../../../src/shared/timeline/day-of.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { Refusal } from '../../../src/shared/problem.ts'
import { DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

const scenario = scenarioWith({
  robots: [robot('A'), robot('B')],
  tasks: [task('meds', '08:00', '12:00', 20), task('linen', '08:00', '12:00', 20)],
})
const layout = ['A', 'B'].map((id) => ({ id, station: 'dock', modules: ['delivery'] }))
const amended = (amendments) => dayOf({ scenario, date: DATE, amendments })
const meds = { task: 'meds', robot: 'A', start: '08:00' }

test.each([
  ['nothing', { meds: '08:00' }, { linen: '09:00' }, []],
  ['a departed trip at another time', { meds: '08:05' }, { linen: '09:00' }, ['late']],
  ['a departed trip on another robot', {}, { meds: '08:00', linen: '09:00' }, ['pinnedRobot']],
  ['a new departure in the past', { meds: '08:00' }, { linen: '08:10' }, ['early']],
  ['a trip while its robot is still out', { meds: '08:00', linen: '08:35' }, {}, ['overlap']],
  ['a trip during an outage', { meds: '08:00' }, { linen: '11:00' }, ['unavailable']],
])('on an amended day the evaluator objects to %s', (_, onA, onB, rules) => {
  const day = amended({
    layout,
    at: '08:30',
    departed: [{ ...meds, lateMinutes: 20 }],
    outages: [{ robot: 'B', from: '10:00' }],
  })
  const robots = [
    robotPlan('A', onA, { modules: ['delivery'] }),
    robotPlan('B', onB, { modules: ['delivery'] }),
  ]
  expect(evaluate(day, { robots }).violations.map(({ rule }) => rule)).toEqual(rules)
})

test('added and cancelled tasks leave the call length as it was', () => {
  const day = amended({ added: [task('long', '09:00', '09:00', 200)], cancelled: ['meds'] })
  expect(day.jobs.map(({ id, index }) => [id, index])).toEqual([
    ['linen', 0],
    ['long', 1],
  ])
  expect(day.modules[0].call).toBe(20)
})

test.each([
  [{ layout: [{ id: 'Z', station: 'dock', modules: [] }] }, 'amendments.layout[0] (Z).id'],
  [{ layout: [{ id: 'A', station: 'dock', modules: ['__proto__'] }] }, 'amendments.layout[0] (A).modules'],
  [{ outages: [{ robot: 'Z', from: '08:00' }] }, 'amendments.outages[0].robot'],
  [{ cancelled: ['mop'] }, 'amendments.cancelled[0]'],
  [{ aborted: [{ task: 'mop', robot: 'A', left: '08:00', minutes: 5 }] }, 'amendments.aborted[0].task'],
  [{ departed: [meds] }, 'amendments.departed[0]'],
  [{ layout, departed: [meds], cancelled: ['meds'] }, 'amendments.departed[0]'],
  [{ added: [task('mop', '08:00', '08:00', 5, { robot: 'Z' })] }, 'amendments.added[0] (mop).robot'],
])('refuses %j and names the place', (amendments, place) => {
  expect(() => amended(amendments)).toThrow(Refusal)
  expect(() => amended(amendments)).toThrow(`${place}: `)
})
