import { Settings } from 'luxon'
import { afterEach, expect, test, vi } from 'vitest'
import { clockChangeWarnings } from '../../../src/shared/hand-over/clock-changes.ts'
import { timetableOf, WardClock } from '../../../src/shared/hand-over/timetable.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

const [SPRING, AUTUMN] = ['2027-03-28', '2027-10-31']

/** Trips of 20 minutes on one robot, each named after its start. */
function dayWith(date, starts, fields = {}) {
  const tasks = starts.map((start) => task(start, start, start, 20))
  const day = compileDay(scenarioWith({ timeZone: 'Europe/Berlin', tasks, ...fields }), date)
  const evaluation = evaluate(day, {
    robots: [robotPlan('A', Object.fromEntries(starts.map((start) => [start, start])))],
  })
  return {
    instants: timetableOf(new WardClock(day), evaluation).map(({ starts }) =>
      new Date(starts).toISOString().slice(5, 16),
    ),
    warnings: clockChangeWarnings(day, evaluation).map(({ place, code }) => `${place} ${code}`),
  }
}

afterEach(() => {
  vi.unstubAllEnvs()
  vi.useRealTimers()
})

test.each([
  ['UTC', '2027-01-01'],
  ['America/Los_Angeles', '2027-07-01'],
  ['Pacific/Kiritimati', '2027-12-01'],
])('instants are the same on a computer in %s on %s', (zone, today) => {
  vi.stubEnv('TZ', zone)
  vi.setSystemTime(today)
  Settings.resetCaches()
  expect(dayWith(SPRING, ['02:30', '10:00'])).toEqual({
    instants: ['03-28T01:30', '03-28T08:00'],
    warnings: ['02:30 (A) export.timeSkipped'],
  })
  expect(dayWith(AUTUMN, ['02:30', '10:00'])).toEqual({
    instants: ['10-31T00:30', '10-31T09:00'],
    warnings: ['02:30 (A) export.timeTwice'],
  })
  expect(dayWith('2027-01-04', ['23:30', '00:15'], { dayStart: '06:00' })).toEqual({
    instants: ['01-04T22:30', '01-04T23:15'],
    warnings: [],
  })
})

test('a scenario without a time zone is in the computer’s', () => {
  vi.stubEnv('TZ', 'Asia/Shanghai')
  expect(dayWith('2027-01-04', ['08:00'], { timeZone: undefined }).instants).toEqual(['01-04T00:00'])
})

test('a planning day that starts the morning before meets the change too', () => {
  expect(dayWith('2027-03-27', ['02:30'], { dayStart: '06:00' }).warnings).toEqual([
    '02:30 (A) export.timeSkipped',
  ])
})

test('trips that the lost hour pushes together are named', () => {
  expect(dayWith(SPRING, ['01:50', '03:00']).warnings).toEqual([
    '01:50 (A) export.spansChange',
    '03:00 (A) export.collides',
  ])
  expect(dayWith(SPRING, ['02:30', '03:20']).warnings).toEqual([
    '02:30 (A) export.timeSkipped',
    '02:30 (A) export.collides',
  ])
  expect(dayWith(SPRING, ['01:30', '03:00']).warnings).toEqual([])
})

test('so is one that it pushes into charging time', () => {
  const robots = [robot('A', { unavailable: [{ from: '03:00', to: '04:00' }] })]
  expect(dayWith(SPRING, ['02:30'], { robots }).warnings).toContain('02:30 (A) export.meetsUnavailable')
})
