import { describe, expect, test } from 'vitest'
import { addDays } from '../../../src/shared/model/clock.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { momentAt } from '../../../src/shared/model/instants.ts'
import { Travel } from '../../../src/shared/model/travel.ts'
import { DATE, scenarioWith, task } from '../../support/scenarios.ts'

const dayWith = (fields, date = DATE) => compileDay(scenarioWith(fields), date)

test('skipped dates win over dates, and dates over weekdays', () => {
  const runs = (fields) =>
    [0, 1, 2, 3, 4, 5, 6].filter(
      (n) => dayWith({ tasks: [task('a', '23:00', '23:00', 5, fields)] }, addDays(DATE, n)).jobs.length,
    )
  expect(runs({ days: ['mon', 'wed', 'sun'], skipDates: ['2027-01-06'] })).toEqual([0, 6])
  expect(runs({ days: ['mon'], dates: ['2027-01-05', '2027-01-06'], skipDates: ['2027-01-06'] })).toEqual([1])
})

test('repeats shift every time, cross midnight, and stop at the end of the planning day', () => {
  const round = task('round', '22:00', '22:15', 10, { repeat: { everyMinutes: 180, until: '08:00' } })
  const { jobs, clock } = dayWith({ dayStart: '06:00', tasks: [round] })
  expect(
    jobs.map(({ id, earliest, latest }) => `${id} ${clock.time(earliest)}-${clock.time(latest)}`),
  ).toEqual(['round#1 22:00-22:15', 'round#2 01:00-01:15', 'round#3 04:00-04:15'])
})

test('a call is as long as the mean trip over the stations in reach, rounded up', () => {
  const stations = ['dock', 'annex'].map((id) => ({ id, capacity: 1 }))
  const tasks = [
    task('a', '08:00', '08:00', { dock: 10, annex: 21 }),
    task('b', '09:00', '09:00', { dock: 30 }),
  ]
  expect(dayWith({ stations, tasks }).modules[0].call).toBe(21)
})

describe('on a map', () => {
  const site = {
    locations: ['dock', 'lab', 'ward', 'roof'].map((id) => ({ id })),
    links: [
      { from: 'dock', to: 'lab', seconds: 61, oneWay: true },
      { from: 'lab', to: 'ward', seconds: 20 },
      { from: 'ward', to: 'dock', seconds: 200 },
    ],
  }
  const optionFor = (stops, fields) =>
    dayWith({
      site,
      stations: [{ id: 'dock', capacity: 1, location: 'dock' }],
      tasks: [task('a', '08:00', '09:00', undefined, { stops, serviceMinutes: 5, ...fields })],
    }).jobs[0].options[0]

  test('the robot leaves before the window by its lead; the legs between stops are rounded once', () => {
    expect(optionFor(['lab', 'ward', 'lab'])).toEqual({
      lead: 2,
      back: 4,
      workload: 12,
      earliest: 478,
      latest: 538,
    })
  })

  test('a deadline is for the work at the last stop, not for the way back', () => {
    expect(optionFor(['lab'], { finishBy: '08:30' }).latest).toBe(510 - 5 - 2)
  })

  test('one-way links are kept to, and a place with no way to it is out of reach', () => {
    expect(new Travel(site).roundTrip('dock', ['lab'])).toEqual([
      ['dock', 'lab'],
      ['lab', 'ward', 'dock'],
    ])
    expect(optionFor(['roof'])).toBeNull()
  })
})

test('before the planning day starts it is still yesterday, by the ward’s own clock', () => {
  const ward = { dayStart: '06:00', timeZone: 'Asia/Shanghai' }
  expect(momentAt(ward, Date.parse('2027-01-04T21:59Z'))).toEqual({ date: '2027-01-04', minute: 1439 })
  expect(momentAt(ward, Date.parse('2027-01-04T22:00Z'))).toEqual({ date: '2027-01-05', minute: 0 })
})
