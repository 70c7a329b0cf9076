import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { say } from '../../../src/shared/messages/index.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate, undeclared, uncoveredOf } from '../../../src/shared/timeline/evaluate.ts'
import { explainViolation } from '../../../src/shared/model/violations.ts'
import { Random } from '../../../src/shared/random.ts'
import { externalPath, externalTest } from '../../support/external.ts'
import { anyScenario, DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

const judge = (fields, ...robots) => evaluate(compileDay(scenarioWith(fields), DATE), { robots })

function randomPlan(day, seed) {
  const random = new Random(String(seed))
  const owners = day.jobs.map((job) => job.pinnedRobot ?? random.below(day.robots.length))
  const robots = day.robots.map(({ id, index, pinnedStation }) => {
    const jobs = day.jobs.filter((job) => owners[job.index] === index)
    const modules = day.modules.filter(
      (module) => jobs.some((job) => job.module === module.index) || random.chance(0.05),
    )
    const trips = jobs.map((job) => ({
      task: job.id,
      start: day.clock.time(random.between(job.earliest, job.latest + 1)),
    }))
    const station = day.stations[pinnedStation] ?? random.pick(day.stations)
    return { id, station: station.id, modules: modules.map((module) => module.id), trips }
  })
  return { robots }
}

describe('objectives', () => {
  test('a trip costs readiness for its own length and one call length before it', () => {
    const result = judge({ tasks: [task('meds', '08:00', '09:00', 20)] }, robotPlan('A', { meds: '08:10' }))
    expect(result).toMatchObject({ workload: 25, reserveMinutes: 1440 - 20 - 20, violations: [] })
    expect([469, 470, 509, 510].map((minute) => result.ready[0][minute])).toEqual([1, 0, 0, 1])
  })

  test('a robot with less energy left than a call needs is never ready', () => {
    const tasks = [task('meds', '08:00', '09:00', 20)]
    const reserve = (energy) =>
      judge({ tasks, robots: [robot('A', { energy })] }, robotPlan('A', { meds: '08:10' })).reserveMinutes
    expect([reserve(44), reserve(45)]).toEqual([0, 1400])
  })

  test('readiness agrees with a literal minute-by-minute matrix', () => {
    fc.assert(
      fc.property(anyScenario(), fc.nat(), (scenario, seed) => {
        const day = compileDay(scenario, DATE)
        const plan = randomPlan(day, seed)
        const matrix = day.modules.map(() => new Array(1440).fill(0))
        let workload = 0
        plan.robots.forEach(({ station, modules, trips }, index) => {
          const busy = trips.flatMap(({ task, start }) => {
            const option = day.jobById.get(task).options[day.stationById.get(station).index]
            const leaves = day.clock.minute(start) - option?.lead
            return option ? [[leaves, leaves + option.workload]] : []
          })
          const carried = modules.map((id) => day.moduleById.get(id))
          let own = 0
          for (const [from, to] of busy) own += to - from
          for (const module of carried) own += module.carryWorkload
          workload += own
          const blocks = [...busy, ...day.robots[index].unavailable]
          for (const { call, index: type } of carried) {
            if (call === null || day.robots[index].energy - own < call) continue
            for (let minute = 0; minute < 1440; minute++) {
              if (!blocks.some(([from, to]) => minute >= from - call && minute < to)) matrix[type][minute]++
            }
          }
        })
        const totals = matrix
          .filter((_, type) => day.modules[type].counts)
          .map((row) => row.reduce((a, b) => a + b))
        const result = evaluate(day, plan)
        expect(result.ready.map((row) => row.join())).toEqual(matrix.map((row) => row.join()))
        expect(result).toMatchObject({ workload, reserveMinutes: totals.length ? Math.min(...totals) : 0 })
      }),
    )
  })

  externalTest('figures and verdicts agree with the independent checker', ['bin/model.mjs'], async () => {
    const yardstick = await import(externalPath('bin/model.mjs'))
    const verdicts = new Set()
    fc.assert(
      fc.property(anyScenario({ tasks: 5 }), fc.nat(), (scenario, seed) => {
        const day = compileDay(scenario, DATE)
        const plan = randomPlan(day, seed)
        const theirs = yardstick.evaluate(yardstick.compile(scenario, DATE), plan)
        const ours = evaluate(day, plan)
        verdicts.add(theirs.faults.length === 0)
        expect([ours.workload, ours.reserveMinutes]).toEqual([theirs.workload, theirs.reserveMinutes])
        expect(ours.violations.length === 0).toBe(theirs.faults.length === 0)
      }),
      { numRuns: 600 },
    )
    expect(verdicts.size).toBe(2)
  })
})

describe('rules', () => {
  const meds = task('meds', '08:00', '08:30', 20)
  const delivery = { id: 'delivery', stock: 3, carryWorkload: 5 }
  const cleaning = { id: 'cleaning', stock: 1, carryWorkload: 5 }
  const onTime = robotPlan('A', { meds: '08:00' })
  const both = { ...onTime, modules: ['delivery', 'cleaning'] }
  const annex = [
    { id: 'dock', capacity: 1 },
    { id: 'annex', capacity: 1 },
  ]

  test.each([
    [{ rule: 'placedOnce', task: 'meds', times: 0 }, {}, robotPlan('A')],
    [{ rule: 'listedOnce', robot: 'B', times: 0 }, { robots: [robot('A'), robot('B')] }, onTime],
    [{ rule: 'unknown', id: 'ghost' }, {}, robotPlan('A', { meds: '08:00', ghost: '09:00' })],
    [{ rule: 'early', minutes: 5 }, {}, robotPlan('A', { meds: '07:55' })],
    [{ rule: 'late', minutes: 1 }, {}, robotPlan('A', { meds: '08:31' })],
    [
      { rule: 'late', minutes: 5 },
      { tasks: [{ ...meds, finishBy: '08:25' }] },
      robotPlan('A', { meds: '08:10' }),
    ],
    [{ rule: 'late', minutes: 10 }, { dayStart: '08:10' }, onTime],
    [
      { rule: 'overlap', task: 'lab', other: 'meds', minutes: 1 },
      { tasks: [meds, { ...meds, id: 'lab' }] },
      robotPlan('A', { meds: '08:00', lab: '08:19' }),
    ],
    [{ rule: 'energy', minutes: 1 }, { robots: [robot('A', { energy: 24 })] }, onTime],
    [{ rule: 'slots', carried: 1 }, { robots: [robot('A', { slots: 0 })] }, onTime],
    [{ rule: 'fits', module: 'delivery' }, { robots: [robot('A', { fits: [] })] }, onTime],
    [
      { rule: 'unavailable', minutes: 5 },
      { robots: [robot('A', { unavailable: [{ from: '22:00', to: '08:05' }] })] },
      onTime,
    ],
    [{ rule: 'missingModule' }, {}, { ...onTime, modules: [] }],
    [{ rule: 'repeatedModule' }, {}, { ...onTime, modules: ['delivery', 'delivery'] }],
    [{ rule: 'spareModule', module: 'cleaning' }, { modules: [delivery, cleaning] }, both],
    [
      { rule: 'excludes' },
      { spareModules: true, modules: [delivery, { ...cleaning, excludes: ['delivery'] }] },
      both,
    ],
    [{ rule: 'stock', mounted: 1 }, { modules: [{ ...delivery, stock: 0 }] }, onTime],
    [{ rule: 'capacity', docked: 1 }, { stations: [{ id: 'dock', capacity: 0 }] }, onTime],
    [
      { rule: 'pinnedStation', station: 'annex' },
      { stations: annex, robots: [robot('A', { station: 'annex' })] },
      onTime,
    ],
    [
      { rule: 'cover', from: 460, to: 500, ready: 0 },
      { modules: [{ ...delivery, cover: [{ from: '06:00', to: '06:00', robots: 1 }] }] },
      onTime,
    ],
  ])('reports %o and nothing else, in words too', (expected, fields, plan) => {
    const day = compileDay(scenarioWith({ tasks: [meds], ...fields }), DATE)
    const { violations } = evaluate(day, { robots: [plan] })
    expect(violations).toMatchObject([expected])
    expect(say(explainViolation(day, violations[0]), 'zh')).toMatch(/。$/)
  })

  test('a partial plan is excused only the shortfalls that it declares', () => {
    const modules = [{ ...delivery, cover: [{ from: '01:00', to: '02:00', robots: 1 }] }]
    const day = compileDay(scenarioWith({ modules, tasks: [meds] }), DATE)
    const { violations } = evaluate(day, { robots: [robotPlan('A')] })
    const declared = {
      unassigned: [{ task: 'meds', reason: 'None free' }],
      uncovered: uncoveredOf(day, violations),
    }
    expect(undeclared(day, {}, violations)).toHaveLength(2)
    expect(undeclared(day, declared, violations)).toEqual([])
  })
})
