import { expect, test } from 'vitest'
import { describeFigures, describeTrade } from '../../../../src/renderer/components/plan/words.ts'
import { DAY } from '../../../../src/shared/model/clock.ts'
import { compileDay } from '../../../../src/shared/model/day.ts'
import { DATE, scenarioWith } from '../../../support/scenarios.ts'

const day = compileDay(scenarioWith({}), DATE)
const trade = { workload: 35, reserveMinutes: DAY, moduleMinutes: 3 * DAY }

test('a trade that names a kind of call gives that kind’s own gain', () => {
  expect(describeTrade(day, { ...trade, module: day.modules[0] })).toBe(
    '35 min more robot work keeps about 3 more robots free for Delivery calls.',
  )
})

test('a trade that can name no kind gives the reserve’s gain', () => {
  expect(describeTrade(day, trade)).toBe(
    '35 min more robot work keeps one more robot free for the scarcest calls.',
  )
})

test('options with different reserves give the time free where whole robots would not tell them apart', () => {
  const figuresOf = (...robots) =>
    describeFigures(robots.map((free) => ({ workload: 60, reserveMinutes: free * DAY })))
  expect(figuresOf(0.7, 2.2, 3.5)).toEqual([
    '1 h of work · under 1 robot free',
    '1 h of work · about 2 robots free',
    '1 h of work · 3 or 4 robots free',
  ])
  expect(figuresOf(3.46, 3.52)).toEqual([
    '1 h of work · free for 83 h 2 min',
    '1 h of work · free for 84 h 29 min',
  ])
})

test('plans for calls are spoken of in calls that wait, whatever their reserve', () => {
  const modules = [{ id: 'delivery', stock: 1, carryWorkload: 0, callsPerHour: Array(24).fill(2.5) }]
  const busy = compileDay(scenarioWith({ modules }), DATE)
  const plans = [2.3, 0.03].map((missedCalls) => ({ workload: 60, reserveMinutes: 0, missedCalls }))
  expect(describeFigures(plans, busy)).toEqual([
    '1 h of work · 2 of 60 calls wait',
    '1 h of work · under 0.1 of 60 calls wait',
  ])
  const close = [7.7, 7.9].map((missedCalls) => ({ ...plans[0], missedCalls }))
  expect(describeFigures(close, busy)[0]).toBe('1 h of work · 7.7 of 60 calls wait')
  expect([-1.2, 0.1].map((missedCalls) => describeTrade(busy, { ...trade, missedCalls }))).toEqual([
    '35 min more robot work, and about 1.2 fewer calls wait each day.',
    '35 min more robot work, and one more call waits every 10 days or so.',
  ])
})
