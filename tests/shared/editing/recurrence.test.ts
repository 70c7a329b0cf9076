import { expect, test } from 'vitest'
import { describeRecurrence, setSkipped } from '../../../src/shared/editing/recurrence.ts'

const nights = {
  earliest: '22:00',
  repeat: { everyMinutes: 120, until: '04:00' },
  days: ['mon', 'tue', 'wed', 'thu', 'fri'],
}

test.each([
  [nights, 'every 2 h, 22:00 to 04:00, Mon to Fri'],
  [{}, 'every day'],
  [{ days: [] }, 'never'],
  [{ days: ['sun', 'sat', 'wed'] }, 'Wed, Sat, Sun'],
  [{ repeat: { everyMinutes: 90, until: '12:00' } }, 'every 1 h 30 min, … to 12:00, every day'],
  [{ days: ['mon'], dates: ['2027-01-05'] }, 'only on 2027-01-05'],
  [{ skipDates: ['2027-01-05', '2027-01-04'] }, 'every day, not on 2027-01-04 and 2027-01-05'],
])('%j reads back as “%s”', (recurrence, words) => {
  expect(describeRecurrence(recurrence, 'en')).toBe(words)
})

test('it reads back in Chinese', () => {
  expect(describeRecurrence(nights, 'zh')).toBe('每 2 小时，22:00至04:00，周一至周五')
})

test('skipping a date and taking that back leaves no trace', () => {
  const task = {}
  setSkipped(task, '2027-01-04', true)
  setSkipped(task, '2027-01-04', true)
  expect(task).toEqual({ skipDates: ['2027-01-04'] })
  setSkipped(task, '2027-01-04', false)
  expect(task).toStrictEqual({})
})
