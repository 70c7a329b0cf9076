import { expect, test } from 'vitest'
import { range, sum } from '../../../src/shared/collections.ts'
import { addDays } from '../../../src/shared/model/clock.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { SHAPES, shapeOf, spread } from '../../../src/shared/rates/editing.ts'
import { expectedCalls } from '../../../src/shared/rates/forecast.ts'
import { proposeRates } from '../../../src/shared/rates/learning.ts'
import { DATE, scenarioWith } from '../../support/scenarios.ts'

const daysFromMonday = (count) => range(count).map((step) => ({ date: addDays(DATE, step) }))
const at = (hour, calls, weekend = false) => ({ module: 'delivery', weekend, hour, calls })

test('a thin record keeps its daily total, and gives no hour and no type a rate of nothing', () => {
  const { weekdays, weekendDays, modules } = proposeRates(['delivery', 'cleaning'], daysFromMonday(3), [
    at(9, 4),
    at(15, 2),
  ])
  expect([weekdays, weekendDays, ...modules.map(({ calls }) => calls)]).toEqual([3, 0, 6, 0])
  const [{ callsPerHour, weekendCallsPerHour }, unseen] = modules
  expect(sum(callsPerHour)).toBeCloseTo(2, 1)
  expect(Math.max(...callsPerHour)).toBe(callsPerHour[9])
  expect(callsPerHour[10]).toBeGreaterThan(callsPerHour[3])
  expect(Math.min(...callsPerHour, ...unseen.callsPerHour)).toBeGreaterThan(0)
  expect(weekendCallsPerHour).toBeUndefined()
})

test('a long record speaks for itself, on weekdays and at weekends', () => {
  const [{ callsPerHour, weekendCallsPerHour }] = proposeRates(['delivery'], daysFromMonday(700), [
    at(9, 2000),
    at(22, 200, true),
  ]).modules
  expect(callsPerHour[9]).toBeCloseTo(4, 0.5)
  expect(weekendCallsPerHour[22]).toBeCloseTo(1, 0.5)
  expect(weekendCallsPerHour[9]).toBeLessThan(0.05)
})

test('a shape keeps the day’s total and is known again, until an hour is changed', () => {
  for (const shape of Object.keys(SHAPES)) {
    const hourly = spread(17, SHAPES[shape])
    expect([Number(sum(hourly).toFixed(1)), shapeOf(hourly), shapeOf(hourly.with(3, 9))]).toEqual([
      17,
      shape,
      undefined,
    ])
  }
})

test('a weekend day has its own rates where they are given', () => {
  const rates = { callsPerHour: spread(24, SHAPES.even), weekendCallsPerHour: spread(6, SHAPES.even) }
  const scenario = scenarioWith({
    modules: [{ id: 'delivery', stock: 1, carryWorkload: 0, callMinutes: 5, ...rates }],
  })
  const week = daysFromMonday(7).map(({ date }) => Math.round(expectedCalls(compileDay(scenario, date))))
  expect(week).toEqual([24, 24, 24, 24, 24, 6, 6])
})
