import fc from 'fast-check'
import { expect, test } from 'vitest'
import { range } from '../../../src/shared/collections.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { moveTrip } from '../../../src/shared/planning/edits.ts'
import { alternativesFor as eachAlternative, cheapestFirst } from '../../../src/shared/planning/why-not.ts'
import { corridorDay, parcel } from '../../support/corridor.ts'
import { anyScenario, DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

const alternativesFor = (...question) => [...eachAlternative(...question)].sort(cheapestFirst)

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
    { robot: 'idle', start: 480, cost: { workload: 5, reserveMinutes: 1440 } },
    { robot: 'busy', obstacles: [{ rule: 'overlap' }] },
    { robot: 'flat', obstacles: [{ rule: 'energy', minutes: 5 }] },
  ])
})

test('a robot that is out is offered where the task fits its trip, and otherwise says what is in the way', () => {
  const soon = { latest: '08:05' }
  const day = corridorDay({
    robots: [robot('A'), robot('room'), robot('full')],
    tasks: [parcel('a', 'east', soon), parcel('b', 'west', soon), parcel('c', 'west', { ...soon, load: 2 })],
  })
  const plan = {
    robots: [
      robotPlan('A', { a: '08:00' }),
      robotPlan('room', { b: '08:00' }),
      robotPlan('full', { c: '08:00' }),
    ],
  }
  const [room, full] = alternativesFor(day, plan, 'a')
  // A's trip of 24 minutes and its module go; the stops on the way west add 4.
  expect(room).toMatchObject({ robot: 'room', joins: { leaves: 475 }, cost: { workload: -25 } })
  expect(evaluate(day, room.plan).violations).toEqual([])
  expect(full).toMatchObject({
    obstacles: [{ rule: 'overlap' }],
    joining: { obstacles: [{ rule: 'overload', load: 3 }] },
  })
  expect(alternativesFor(day, plan, 'a', 490).filter(({ cost }) => cost)).toEqual([])
})

test('a robot whose battery would run low says when and how low', () => {
  const battery = { runMinutes: 100, chargeMinutes: 1000, startPercent: 30 }
  const day = corridorDay({
    robots: [robot('A'), robot('flat', { battery })],
    tasks: [parcel('a', 'east', { earliest: '00:05', latest: '00:05' })],
  })
  const [{ obstacles }] = alternativesFor(
    day,
    { robots: [robotPlan('A', { a: '00:05' }), robotPlan('flat')] },
    'a',
  )
  expect(obstacles).toMatchObject([{ rule: 'batteryLow', at: 24, percent: 6 }])
})

test('a start in mid-window is found where both ends would break cover', () => {
  const cover = [
    { from: '08:00', to: '09:00', robots: 1 },
    { from: '11:00', to: '13:00', robots: 1 },
  ]
  const modules = [{ id: 'delivery', stock: 1, carryWorkload: 5, cover }]
  const day = compileDay(scenarioWith({ modules, tasks: [task('meds', '08:00', '12:00', 30)] }), DATE)
  const [answer] = alternativesFor(day, { robots: [robotPlan('A', {}, { modules: ['delivery'] })] }, 'meds')
  expect(['09:30', '10:30']).toContain(day.clock.time(answer.start))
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
        for (const { robot, plan: offered } of answers) {
          const fitsAt = (start) => isValid(day, moveTrip(day, plan, { task: job.id, robot, start }))
          if (offered) expect(isValid(day, offered)).toBe(true)
          else expect(range(job.latest - job.earliest + 1).some((n) => fitsAt(job.earliest + n))).toBe(false)
        }
        plan = answers[0]?.plan ?? plan
      }
    }),
    { numRuns: 40 },
  )
})
