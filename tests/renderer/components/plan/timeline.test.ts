import { expect, test } from 'vitest'
import { readyBands } from '../../../../src/renderer/components/timeline/ready-bands.ts'
import { locate, rowsOf, step, workingHours } from '../../../../src/renderer/components/timeline/rows.ts'
import { compileDay } from '../../../../src/shared/model/day.ts'
import { evaluate } from '../../../../src/shared/model/evaluate.ts'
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
  const { row, trip } = step(rows, locate(rows, task, robot), direction)
  return trip?.job.id ?? rows[row].robot.id
}

test('a task that its robot cannot reach keeps a place in the row', () => {
  expect(rows[2].trips.map(({ job }) => job.id)).toEqual(['far', 'mail'])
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
