import { expect, test } from 'vitest'
import { readyBands } from '../../../../src/renderer/components/timeline/ready-bands.ts'
import {
  locate,
  markOf,
  rowsOf,
  step,
  workingHours,
} from '../../../../src/renderer/components/timeline/rows.ts'
import { compileDay } from '../../../../src/shared/model/day.ts'
import { evaluate } from '../../../../src/shared/timeline/evaluate.ts'
import { chain, corridorDay, parcel } from '../../../support/corridor.ts'
import { DATE, robot, robotPlan, scenarioWith, task } from '../../../support/scenarios.ts'

const day = compileDay(
  scenarioWith({
    modules: [
      { id: 'delivery', stock: 3, carryWorkload: 5, cover: [{ from: '08:00', to: '12:00', robots: 2 }] },
    ],
    robots: [robot('A'), robot('idle'), robot('C')],
    tasks: [
      task('meds', '08:00', '08:00', 30),
      task('linen', '14:00', '14:00', 30),
      task('mail', '13:00', '13:00', 30),
      task('far', '09:00', '09:00', {}),
    ],
  }),
  DATE,
)
const evaluation = evaluate(day, {
  robots: [
    robotPlan('A', { meds: '08:00', linen: '14:00' }),
    robotPlan('idle'),
    robotPlan('C', { far: '09:00', mail: '13:00' }),
  ],
})
const rows = rowsOf(day, evaluation)

function after(direction, task, robot = undefined) {
  const { row, job } = step(rows, locate(rows, task, robot), direction)
  return job?.id ?? rows[row].robot.id
}

test('a task that its robot cannot reach keeps a place in the row', () => {
  expect(rows[2].trips.map(({ jobs }) => jobs[0].id)).toEqual(['far', 'mail'])
})

test('only a row that has changed is a new object', () => {
  const robots = [robotPlan('A', { meds: '08:01', linen: '14:00' }), robotPlan('idle')]
  const next = rowsOf(day, evaluate(day, { robots }), rows)
  expect(next.map((row) => rows.includes(row))).toEqual([false, true])
})

test('the cursor goes along a row as far as its robot and its last trip', () => {
  expect([after([1, 0], 'meds'), after([1, 0], 'linen')]).toEqual(['linen', 'linen'])
  expect([after([-1, 0], 'meds'), after([-1, 0], undefined, 'A')]).toEqual(['A', 'A'])
})

test('down goes to the trip nearest in time, past an idle robot, or else from robot to robot', () => {
  expect([after([0, 1], 'linen'), after([0, 1], 'mail')]).toEqual(['mail', 'mail'])
  expect(after([0, 1], undefined, 'A')).toBe('idle')
})

const chainedDay = corridorDay({
  tasks: [parcel('a', 'east'), parcel('b', 'west'), parcel('c', 'east', { latest: '10:00' })],
})
function chainedRows(lastDrop, before = undefined) {
  const trips = [chain('a 08:00', 'b 08:02', '-a 08:09', `-b ${lastDrop}`), { task: 'c', start: '09:00' }]
  const robots = [{ id: chainedDay.robots[0].id, station: 'dock', modules: ['delivery'], trips }]
  return rowsOf(chainedDay, evaluate(chainedDay, { robots }), before)
}

test('the cursor stops at each task of a chained trip, or passes over them by trip', () => {
  const rows = chainedRows('08:16')
  const right = (byTrip) => step(rows, locate(rows, 'a'), [1, 0], byTrip).job.id
  expect([right(false), right(true)]).toEqual(['b', 'c'])
})

test('a row is drawn again when only a drop-off moves', () => {
  const before = chainedRows('08:16')
  expect(chainedRows('08:16', before)[0]).toBe(before[0])
  expect(chainedRows('08:17', before)[0]).not.toBe(before[0])
})

test('a trip shows trouble with any task, and is done only when all are', () => {
  const markWith = (marks) => markOf(chainedRows('08:16')[0].trips[0], new Map(Object.entries(marks)))
  expect(markWith({ a: 'done' })).toBeUndefined()
  expect(markWith({ a: 'done', b: 'cancelled' })).toBe('done')
  expect(markWith({ b: 'failed' })).toBe('failed')
})

test('the first view holds the working hours, and now', () => {
  expect(workingHours(day)).toEqual([7 * 60, 15 * 60])
  expect(workingHours(day, 60)).toEqual([0, 15 * 60])
})

test('only a row of the heat map that has changed is a new object', () => {
  const [module] = day.modules
  const [ready] = evaluation.ready
  const before = readyBands(module, ready)
  expect(readyBands(module, ready.slice(), before)).toBe(before)
  expect(readyBands(module, ready.with(1439, 9), before).most).toBe(9)
})

test('the heat map marks the minutes below the minimum cover', () => {
  const { gaps, least, most } = readyBands(day.modules[0], evaluation.ready[0])
  expect({ gaps, least, most }).toEqual({ gaps: [[480, 510]], least: 1, most: 2 })
})
