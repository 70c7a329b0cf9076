import { expect, test } from 'vitest'
import { reviewCell, reviewDay, reviewDraft } from '../../../src/shared/editing/review.ts'
import { DATE, scenarioWith, task } from '../../support/scenarios.ts'

test('a faulty task is left out of the day, and shortages still point at the right row', () => {
  const draft = scenarioWith({ tasks: [{ id: 'half' }, task('long', '08:00', '09:00', 500)] })
  const review = reviewDraft(draft)
  const { day, shortages } = reviewDay(draft, review, DATE)
  expect(review.scenario).toBeUndefined()
  expect(day.jobs.map(({ id }) => id)).toEqual(['long'])
  expect(shortages.map(({ path }) => path)).toEqual([['tasks', 1]])
})

test('a faulty fleet gives no day', () => {
  const draft = scenarioWith({ robots: [{ id: 'A' }] })
  expect(reviewDay(draft, reviewDraft(draft), DATE)).toEqual({ shortages: [] })
})

test.each([
  ['tasks', 'earliest', '8.30', undefined],
  ['tasks', 'earliest', 'soon', 'scenario.badClock'],
  ['tasks', 'workload', '0', 'scenario.tooSmall'],
  ['tasks', 'module', 'Delivery', undefined],
  ['tasks', 'module', 'laundry', 'scenario.unknownModule'],
  ['modules', 'excludes', 'delivery', 'scenario.excludesItself'],
])('while typing, %s.%s = %s gives %s', (kind, field, text, code) => {
  expect(reviewCell(scenarioWith(), kind, { index: 0, field, text })?.code).toBe(code)
})
