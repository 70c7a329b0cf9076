import { expect, test } from 'vitest'
import { dayOf } from '../../../src/shared/timeline/day-of.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { tripsLateBack, standingMarks, pendingMarks } from '../../../src/shared/operations/marks.ts'
import { coverOutlooks, robotOutlooks } from '../../../src/shared/operations/outlook.ts'
import { smallShift } from '../../support/running-day.ts'
import { DATE } from '../../support/scenarios.ts'

const { scenario, robots } = smallShift()
const amendments = { outages: [{ robot: 'B', from: '11:00', to: '13:00' }] }
const day = dayOf({ scenario, date: DATE, amendments })
const evaluation = evaluate(day, { robots })
const at = (time) => day.clock.minute(time)

test('says what each robot should be doing, and does next', () => {
  const outlook = (time) =>
    robotOutlooks(evaluation, at(time), amendments).map(({ activity, next }) => [
      activity.kind,
      next?.jobs[0].id,
    ])
  expect(outlook('09:00')).toEqual([
    ['trip', 'lunch'],
    ['docked', 'linen'],
  ])
  expect(outlook('12:10')).toEqual([
    ['docked', undefined],
    ['down', undefined],
  ])
})

test('names who is ready, and finds the next gap', () => {
  // A call takes 34 minutes: Alder is out until 09:30, and Birch is not ready from 09:07.
  const [early] = coverOutlooks(day, evaluation, at('09:00'), new Map())
  expect(early.ready.map(({ id }) => id)).toEqual(['B'])
  expect(early.gap).toEqual({ span: [at('09:07'), at('09:30')], ready: 0, minimum: 0 })
  const afternoon = (lateBack) => coverOutlooks(day, evaluation, at('12:30'), new Map(lateBack))[0]
  expect(afternoon([])).toMatchObject({ ready: [{ id: 'A' }], gap: undefined })
  expect(afternoon([['A', { returns: at('12:45') }]])).toMatchObject({
    ready: [],
    gap: { span: [at('12:30'), at('12:45')] },
  })
})

test('a late mark keeps its robot out, and asks for a re-plan until the day allows for it', () => {
  const marks = [
    { task: 'meds', robot: 'A', start: '09:00', status: 'late', lateMinutes: 20 },
    { task: 'lunch', robot: 'A', start: '11:30', status: 'cancelled' },
    { task: 'linen', robot: 'A', start: '08:00', status: 'failed' },
  ]
  const facts = [standingMarks(marks, { robots }), evaluation.robots]
  expect([...tripsLateBack(...facts, undefined, at('09:49')).keys()]).toEqual(['A'])
  expect(tripsLateBack(...facts, undefined, at('09:50')).size).toBe(0)
  const sensed = [{ task: 'meds', minutes: 25 }]
  expect([...tripsLateBack(...facts, undefined, at('09:50'), sensed).keys()]).toEqual(['A'])
  expect(pendingMarks(...facts, undefined, at('09:40'))).toEqual({
    late: [{ task: 'meds', minutes: 20 }],
    failed: [],
    cancel: ['lunch'],
  })
  expect(pendingMarks(...facts, { departed: [{ task: 'meds', lateMinutes: 20 }] }, at('09:40')).late).toEqual(
    [],
  )
})
