import { describe, expect, test } from 'vitest'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { Random } from '../../../src/shared/random.ts'
import { answerCalls, respondersOf } from '../../../src/shared/simulation/answer.ts'
import { drawCalls, steadyRates } from '../../../src/shared/simulation/calls.ts'
import { Simulation } from '../../../src/shared/simulation/simulation.ts'
import { summariseWaits } from '../../../src/shared/simulation/waits.ts'
import { DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

function ward({ callMinutes = 20, energy = 10_000, trips = {}, ...fields } = {}) {
  const modules = [{ id: 'delivery', stock: 1, carryWorkload: 0, callMinutes }]
  const scenario = scenarioWith({ modules, spareModules: true, robots: [robot('A', { energy })], ...fields })
  const day = compileDay(scenario, DATE)
  return { day, plan: evaluate(day, { robots: [robotPlan('A', trips, { modules: ['delivery'] })] }) }
}

const waitsOf = ({ day, plan }, times) =>
  answerCalls(
    respondersOf(plan.robots),
    times.map((at) => ({ type: day.modules[0], at })),
  )

describe('answering', () => {
  const tasks = [task('meds', '08:00', '08:00', 30)]

  test('a call waits if the robot could not be back for its planned trip, and for calls before it', () => {
    expect(waitsOf(ward({ tasks, trips: { meds: '08:00' } }), [100, 110, 465, 470])).toEqual([0, 10, 45, 60])
  })

  test('a call waits only until its robot leaves, even where the trip outlasts the day', () => {
    expect(waitsOf(ward({ callMinutes: 30 }), [1425])).toEqual([0])
  })

  test('calls use up the energy that the plan left', () => {
    expect(waitsOf(ward({ tasks, trips: { meds: '08:00' }, energy: 75 }), [100, 200, 300])).toEqual([
      0,
      0,
      Infinity,
    ])
  })
})

test('calls come in the wall-clock hours given, whenever the planning day starts', () => {
  const { day } = ward({ dayStart: '06:30' })
  const calls = drawCalls(day, { delivery: steadyRates(0).with(6, 100) }, new Random('1'))
  expect(new Set(calls.map(({ at }) => day.clock.time(Math.floor(at)).slice(0, 2)))).toEqual(new Set(['06']))
})

// One robot, Poisson calls, a fixed length D: the M/D/1 queue. With load ρ = λD, Erlang's formula gives
// P(wait ≤ t) = (1 − ρ)e^(λt) for t < D. Here λ = 1/60 and D = 15.
test('one idle robot answers as the M/D/1 queue says', () => {
  const { day, plan } = ward({ callMinutes: 15 })
  const [{ all }] = new Simulation(day, [plan], {
    days: 3000,
    rates: { delivery: steadyRates(24) },
  }).results()
  expect(all.calls / 3000).toBeCloseTo(24, 0)
  expect(all.atOnce.value).toBeCloseTo(0.75, 2)
  expect(all.within15.value).toBeCloseTo(0.75 * Math.exp(0.25), 2)
  expect(all.wait90.value).toBeCloseTo(60 * Math.log(0.9 / 0.75), 0)
})

test('rare calls are answered at once as often as the reserve says', () => {
  const { day, plan } = ward({
    callMinutes: 5,
    tasks: [task('round', '08:00', '08:00', 355)],
    trips: { round: '08:00' },
  })
  const [{ all }] = new Simulation(day, [plan], {
    days: 40_000,
    rates: { delivery: steadyRates(0.5) },
  }).results()
  expect(plan.reserveMinutes / 1440).toBe(0.75)
  expect(Math.abs(all.atOnce.value - 0.75)).toBeLessThan(0.01)
})

test('the same seed gives the same days, to every plan', () => {
  const { day, plan } = ward()
  const run = (seed) => new Simulation(day, [plan, plan], { days: 50, seed }).results()
  expect(run('a')).toEqual(run('a'))
  expect(run('a')[0]).toEqual(run('a')[1])
  expect(run('a')).not.toEqual(run('b'))
})

describe('intervals', () => {
  test('hold the truth about 19 times in 20, though calls on one day fare alike', () => {
    const random = new Random('days')
    const sample = () =>
      Array.from({ length: 100 }, () => new Array(5).fill(Math.max(0, 100 * random.next() - 60)))
    const summaries = Array.from({ length: 400 }, () => summariseWaits(sample()))
    const coverage = (key, truth) =>
      summaries.filter((one) => one[key].low <= truth && truth <= one[key].high).length / 400
    for (const share of [coverage('atOnce', 0.6), coverage('wait90', 30)]) {
      expect(share).toBeGreaterThan(0.91)
      expect(share).toBeLessThan(0.99)
    }
  })

  test('leave room for doubt when every call was answered', () => {
    expect(summariseWaits([[0], [0], [0]]).atOnce.low).toBeLessThan(0.5)
  })

  test('give no percentile when over a tenth of calls go unanswered, and nothing without calls', () => {
    expect(summariseWaits([[0, Infinity]]).wait90.value).toBeNull()
    expect(summariseWaits([[], []])).toMatchObject({ calls: 0, atOnce: null })
  })
})
