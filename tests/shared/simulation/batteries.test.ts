import { expect, test } from 'vitest'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { answerCalls, respondersOf } from '../../../src/shared/simulation/answer.ts'
import { Simulation } from '../../../src/shared/simulation/simulation.ts'
import { readBenchmark } from '../../support/days.ts'
import { externalPath, externalTest } from '../../support/external.ts'
import { DATE, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

/** The battery loses one per cent a minute away, and gains one in two minutes at the dock. Calls take 30 minutes. */
function waitsOf(times, tasks = [], starts = {}) {
  const battery = { runMinutes: 100, chargeMinutes: 200, floorPercent: 20, startPercent: 60 }
  const modules = [{ id: 'delivery', stock: 1, carryWorkload: 0, callMinutes: 30 }]
  const robots = [{ id: 'A', slots: 1, battery }]
  const day = compileDay(scenarioWith({ version: 2, spareModules: true, modules, robots, tasks }), DATE)
  const plan = evaluate(day, { robots: [robotPlan('A', starts, { modules: ['delivery'] })] })
  return answerCalls(
    respondersOf(plan.robots),
    times.map((at) => ({ type: day.modules[0], at })),
  )
}

test('a call drains the battery, and the next waits until it has recharged enough', () => {
  // Back at 00:30 with 30%, it needs 50% to leave again.
  expect(waitsOf([0, 30, 600])).toEqual([0, 40, 0])
})

test('a call never takes the charge that a planned trip needs', () => {
  // The round needs a full battery at 10:00, and leaves it at the floor at 11:20.
  const round = [[task('round', '10:00', '10:00', 80)], { round: '10:00' }]
  expect(waitsOf([500], ...round)).toEqual([0])
  expect(waitsOf([520], ...round)).toEqual([680 + 60 - 520])
})

externalTest(
  'calls wait about as often as the independent player loses them',
  ['bin/calls.mjs'],
  async () => {
    const [model, { playCalls }] = await Promise.all(
      ['model', 'calls'].map((name) => import(externalPath(`bin/${name}.mjs`))),
    )
    const scenario = readBenchmark('battery-ward-a')
    for (const module of scenario.modules) module.callsPerHour = Array(24).fill(0.05)
    const { date, plans } = readBenchmark('battery-ward-a.witness')
    const [day, theirs] = [compileDay(scenario, date), model.compile(scenario, date)]
    const [{ all }] = new Simulation(day, [evaluate(day, plans[0])], { days: 2000 }).results()
    const { calls, missed } = playCalls(theirs, model.evaluate(theirs, plans[0]).fleet, 2000)
    expect(Math.abs(1 - all.atOnce.value - missed / calls)).toBeLessThan(0.03)
  },
)
