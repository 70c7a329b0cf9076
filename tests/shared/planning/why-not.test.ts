import fc from 'fast-check'
import { expect, test } from 'vitest'
import { range } from '../../../src/shared/collections.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/model/evaluate.ts'
import { moveTrip } from '../../../src/shared/planning/edits.ts'
import { alternativesFor } from '../../../src/shared/planning/why-not.ts'
import { anyScenario, DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

test('each other robot gets its cost or the rule in its way, the possible ones first', () => {
  const robots = [robot('A'), robot('busy'), robot('flat', { energy: 30 }), robot('idle')]
  const stations = [{ id: 'dock', capacity: 4 }]
  const tasks = [
    task('meds', '08:00', '08:10', 30),
    task('linen', '08:00', '08:00', 60),
    task('mail', '15:00', '15:00', 30),
  ]
  const day = compileDay(scenarioWith({ robots, stations, tasks }), DATE)
  const plan = {
    robots: [
      robotPlan('A', { meds: '08:00', mail: '15:00' }),
      robotPlan('busy', { linen: '08:00' }),
      robotPlan('flat'),
      robotPlan('idle'),
    ],
  }
  expect(alternativesFor(day, plan, 'meds')).toMatchObject([
    { robot: 'idle', move: { start: 480 }, cost: { workload: 5, reserveMinutes: 1440 } },
    { robot: 'busy', obstacles: [{ rule: 'overlap' }] },
    { robot: 'flat', obstacles: [{ rule: 'energy', minutes: 5 }] },
  ])
})

test('a start in mid-window is found where both ends would break cover', () => {
  const cover = [
    { from: '08:00', to: '09:00', robots: 1 },
    { from: '11:00', to: '13:00', robots: 1 },
  ]
  const modules = [{ id: 'delivery', stock: 1, carryWorkload: 5, cover }]
  const day = compileDay(scenarioWith({ modules, tasks: [task('meds', '08:00', '12:00', 30)] }), DATE)
  const [answer] = alternativesFor(day, { robots: [robotPlan('A', {}, { modules: ['delivery'] })] }, 'meds')
  expect(['09:30', '10:30']).toContain(day.clock.time(answer.move.start))
})

test('a robot is offered exactly when some minute of the window breaks no rule', () => {
  const isValid = (day, plan) => evaluate(day, plan).violations.every(({ rule }) => rule === 'placedOnce')
  fc.assert(
    fc.property(anyScenario({ tasks: 5, robots: 3, window: 15 }), (scenario) => {
      const day = compileDay(scenario, DATE)
      let plan = { robots: day.robots.map(({ id }) => robotPlan(id, {}, { station: 'S0' })) }
      fc.pre(isValid(day, plan))
      for (const job of [...day.jobs, ...day.jobs]) {
        const answers = alternativesFor(day, plan, job.id)
        for (const { robot, move } of answers) {
          const fitsAt = (start) => isValid(day, moveTrip(day, plan, { task: job.id, robot, start }))
          if (move) expect(fitsAt(move.start)).toBe(true)
          else expect(range(job.latest - job.earliest + 1).some((n) => fitsAt(job.earliest + n))).toBe(false)
        }
        if (answers[0]?.move) plan = moveTrip(day, plan, answers[0].move)
      }
    }),
    { numRuns: 40 },
  )
})
