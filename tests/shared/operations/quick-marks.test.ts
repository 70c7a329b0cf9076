import { expect, test } from 'vitest'
import { dayOf } from '../../../src/shared/timeline/day-of.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { tasksDueBy, toggleDone } from '../../../src/shared/operations/quick-marks.ts'
import { linkedPlan, linkedWard } from '../../support/linked-ward.ts'
import { DATE } from '../../support/scenarios.ts'

const day = dayOf({ scenario: linkedWard(), date: DATE })
const { robots } = evaluate(day, linkedPlan())
const [chained] = robots[0].trips
const marked = (statuses) => new Map(Object.entries(statuses).map(([task, status]) => [task, { status }]))
const dueAt = (time, statuses = {}, lateBack = new Map()) =>
  tasksDueBy(robots, { now: day.clock.minute(time), standing: marked(statuses), lateBack })

test('a task is due once its last stop has ended, though its trip goes on', () => {
  expect(dueAt('08:12')).toEqual([])
  expect(dueAt('08:18')).toEqual(['meds'])
  expect(dueAt('10:00')).toEqual(['meds', 'linen', 'lunch', 'round'])
})

test('marked tasks are not due, nor those of a robot that is not back', () => {
  expect(dueAt('10:00', { meds: 'failed', round: 'late' })).toEqual(['linen', 'lunch'])
  expect(dueAt('10:00', { meds: 'late' }, new Map([['A', chained]]))).toEqual(['round'])
})

test('one key marks what is open of a trip, and takes it back, but never a failure', () => {
  expect(toggleDone(chained, marked({ meds: 'late' }))).toEqual({ tasks: ['meds', 'linen'], status: 'done' })
  expect(toggleDone(chained, marked({ meds: 'failed' }))).toEqual({ tasks: ['linen'], status: 'done' })
  expect(toggleDone(chained, marked({ meds: 'failed', linen: 'done' }))).toEqual({
    tasks: ['linen'],
    status: 'planned',
  })
})
