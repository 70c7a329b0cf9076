import { describe, expect, test } from 'vitest'
import { replanInWorker } from '../../../../src/main/solver/replan/in-worker.ts'
import { replan } from '../../../../src/main/solver/replan/replan.ts'
import { dayOf } from '../../../../src/shared/timeline/day-of.ts'
import { evaluate } from '../../../../src/shared/timeline/evaluate.ts'
import { placementsOf } from '../../../../src/shared/planning/differences.ts'
import { Refusal } from '../../../../src/shared/problem.ts'
import { afterwards, gentlest, running } from '../../../support/running-day.ts'
import { robot, robotPlan, scenarioWith, task } from '../../../support/scenarios.ts'

const carrying = { modules: ['delivery'] }

/** `running` with robots A, B, … that all carry the module, and whose trips are given as `{ task: start }`. */
function ward(tasks, fleet, fields = {}) {
  const ids = Object.keys(fleet)
  const scenario = scenarioWith({ robots: ids.map((id) => robot(id)), spareModules: true, tasks, ...fields })
  return running(scenario, ...ids.map((id) => robotPlan(id, fleet[id], carrying)))
}

const placed = (front) =>
  Object.fromEntries(
    [...placementsOf(gentlest(front))].map(([id, { robot, start }]) => [id, `${robot} ${start}`]),
  )
const lost = (front) => front.partial?.unassigned.map(({ task, code }) => [task, code])
const down = (robot, until) => ({ down: [{ robot, until }] })

describe('a breakdown', () => {
  const day = ward(
    [
      task('early', '08:00', '08:00', 20),
      task('meds', '09:00', '09:15', 30),
      task('linen', '11:00', '11:00', 30),
    ],
    { A: { early: '08:00', meds: '09:00', linen: '11:00' }, B: {} },
  )

  test('keeps the past, and plans a trip that it cuts short again', () => {
    const front = replan({ ...day, at: '09:10' }, down('A'))
    expect(placed(front)).toEqual({ early: 'A 08:00', meds: 'B 09:10', linen: 'B 11:00' })
    expect(gentlest(front).moved).toBe(0)
    expect(dayOf(afterwards(day, front).source).robots[0].energy).toBe(390)
  })

  test('lists the trip as missed once its window has closed, and goes on listing it', () => {
    const front = replan({ ...day, at: '09:20' }, down('A'))
    expect(front).toMatchObject({ outcome: 'impossible', plans: [] })
    expect(lost(front)).toEqual([['meds', 'lost.missed']])
    const later = replan({ ...afterwards(day, front), at: '10:00' }, { cancel: ['linen'] })
    expect(lost(later)).toEqual([['meds', 'lost.missed']])
  })

  test('does not repeat a task that is known to be done', () => {
    const front = replan({ ...day, at: '09:10', done: ['meds'] }, down('A'))
    expect(placed(front).meds).toBe('A 09:00')
  })

  test('until a time leaves the later trips alone', () => {
    expect(placed(replan({ ...day, at: '08:30' }, down('A', '10:00')))).toMatchObject({
      meds: 'B 09:00',
      linen: 'A 11:00',
    })
  })

  test('that is mended gives lost tasks back', () => {
    const broken = replan({ ...day, at: '08:30' }, { down: [{ robot: 'A' }, { robot: 'B' }] })
    expect(lost(broken)).toEqual([
      ['meds', 'lost.down'],
      ['linen', 'lost.down'],
    ])
    const mended = replan({ ...afterwards(day, broken), at: '10:00' }, { restored: ['B'] })
    expect(lost(mended)).toEqual([['meds', 'lost.down']])
    expect(placed(mended).linen).toBe('B 11:00')
  })

  test('gives the same answer on a thread of its own, refusals included', async () => {
    const situation = { ...day, at: '09:10' }
    expect(await replanInWorker({ situation, disruption: down('A') })).toEqual(replan(situation, down('A')))
    await expect(replanInWorker({ situation, disruption: down('nobody') })).rejects.toThrow(Refusal)
  })
})

test('shifts one neighbour by no more than it must, rather than lose a task', () => {
  const day = ward([task('fixed', '09:00', '09:00', 30), task('loose', '09:00', '10:00', 30)], {
    A: { fixed: '09:00' },
    B: { loose: '09:10' },
  })
  const front = replan({ ...day, at: '08:00' }, down('A'))
  expect(placed(front)).toEqual({ fixed: 'B 09:00', loose: 'B 09:30' })
  expect(gentlest(front).moved).toBe(1)
})

test('passes a trip on to a third robot to free the only one that may do a new task', () => {
  const day = ward([task('meds', '09:00', '09:00', 30)], { A: { meds: '09:00' }, B: {} })
  const front = replan(
    { ...day, at: '08:00' },
    { add: [task('blood', '09:00', '09:00', 30, { robot: 'A' })] },
  )
  expect(placed(front)).toEqual({ blood: 'A 09:00', meds: 'B 09:00' })
})

test('gives up low priority first, and lists it first', () => {
  const at9 = (id, priority) => task(id, '09:00', '09:00', 30, { priority })
  const day = ward([at9('blood', 'high'), at9('meds', 'normal'), at9('linen', 'low')], {
    A: { blood: '09:00' },
    B: { meds: '09:00' },
    C: { linen: '09:00' },
  })
  const front = replan({ ...day, at: '08:00' }, { down: [{ robot: 'A' }, { robot: 'B' }] })
  expect(placed(front)).toEqual({ blood: 'C 09:00' })
  expect(lost(front)).toEqual([
    ['linen', 'lost.busy'],
    ['meds', 'lost.busy'],
  ])
})

describe('a late trip', () => {
  const tasks = [task('meds', '09:00', '09:00', 20), task('linen', '09:20', '10:30', 20)]
  const fleet = { A: { meds: '09:00', linen: '09:20' } }
  const late = (minutes) => ({ late: [{ task: 'meds', minutes }] })

  test('holds back the next trip, which cannot have left', () => {
    const front = replan({ ...ward(tasks, fleet), at: '09:25' }, late(15))
    expect(placed(front)).toEqual({ meds: 'A 09:00', linen: 'A 09:35' })
    expect(gentlest(front).workload).toBe(5 + 35 + 20)
  })

  test('that is long over changes nothing that came after it', () => {
    expect(placed(replan({ ...ward(tasks, fleet), at: '12:00' }, late(15))).linen).toBe('A 09:20')
  })

  test('may run into charging time and use up the energy of later trips', () => {
    const robots = [robot('A', { energy: 50, unavailable: [{ from: '09:40', to: '10:00' }] })]
    const front = replan({ ...ward(tasks, fleet, { robots }), at: '09:10' }, late(45))
    expect(lost(front)).toEqual([['linen', 'lost.energy']])
  })
})

describe('a cover floor', () => {
  const cover = [{ from: '09:00', to: '10:00', robots: 1 }]
  const modules = [{ id: 'delivery', stock: 3, carryWorkload: 5, callMinutes: 10, cover }]
  const day = (latest) =>
    ward([task('meds', '09:00', latest, 30)], { A: {}, B: { meds: '09:00' } }, { modules })

  test('is restored by moving a trip', () => {
    expect(placed(replan({ ...day('11:00'), at: '08:00' }, down('A')))).toEqual({ meds: 'B 10:10' })
  })

  test('is declared where it cannot be restored', () => {
    const { partial, causes } = replan({ ...day('09:00'), at: '08:00' }, down('A'))
    expect(partial.uncovered).toEqual([
      { module: 'delivery', from: '09:00', to: '09:30', robots: 1, ready: 0 },
    ])
    expect(causes.map(({ code }) => code)).toEqual(['replan.needsCover'])
  })
})

test('offers the trade between workload and reserve among equally gentle repairs', () => {
  const stations = [
    { id: 'dock', capacity: 2 },
    { id: 'far', capacity: 1 },
  ]
  const robots = [robot('A'), robot('B', { energy: 40 }), robot('C')]
  const scenario = scenarioWith({
    stations,
    robots,
    spareModules: true,
    tasks: [task('meds', '09:00', '09:00', { dock: 20, far: 30 })],
  })
  const day = running(
    scenario,
    robotPlan('A', { meds: '09:00' }),
    robotPlan('B', {}, carrying),
    robotPlan('C', {}, { ...carrying, station: 'far' }),
  )
  const { plans } = replan({ ...day, at: '08:00' }, down('A'))
  expect(plans.map((plan) => placementsOf(plan).get('meds').robot)).toEqual(['B', 'C'])
  expect(plans.filter((plan) => plan.leastDisruptive)).toHaveLength(1)
})

test('cancelling a repeating task drops the repeats still to come, and leaves the modules on', () => {
  const rounds = task('rounds', '08:00', '08:00', 10, { repeat: { everyMinutes: 60, until: '10:00' } })
  const day = ward(
    [rounds],
    { A: { 'rounds#1': '08:00' }, B: { 'rounds#2': '09:00', 'rounds#3': '10:00' } },
    { spareModules: false },
  )
  const front = replan({ ...day, at: '08:30' }, { cancel: ['rounds'] })
  expect(placed(front)).toEqual({ 'rounds#1': 'A 08:00' })
  const { source, plan } = afterwards(day, front)
  expect(plan.robots[1].modules).toEqual(['delivery'])
  expect(evaluate(dayOf(source), plan).violations).toEqual([])
})

test('24:00 is the end of the day, not its start', () => {
  const day = ward([task('meds', '09:00', '09:00', 20)], { A: { meds: '09:00' }, B: {} })
  expect(placed(replan({ ...day, at: '24:00' }, down('A')))).toEqual({ meds: 'A 09:00' })
})

test('a night shift is re-planned across midnight', () => {
  const day = ward(
    [task('late', '23:30', '00:30', 40)],
    { A: { late: '23:50' }, B: {} },
    { dayStart: '07:00' },
  )
  expect(placed(replan({ ...day, at: '00:05' }, down('A')))).toEqual({ late: 'B 00:05' })
})

test.each([
  [down('a'), /no “a”. Did you mean “A”/],
  [{ cancel: ['nothing'] }, /no task “nothing”/],
  [{ cancel: ['meds'] }, /has already left/],
  [{ late: [{ task: 'linen', minutes: 5 }] }, /has not left by 09:10/],
  [{ add: [task('meds', '10:00', '10:00', 5)] }, /tasks\[0\] \(meds\).id: The day already has/],
  [{ add: [task('mop', '10:00', '10:00', 5, { module: 'cleaning' })] }, /no module type “cleaning”/],
  [{ add: [task('mop', '10:00', '10:00', 5, { days: ['sun'] })] }, /does not run on 2027-01-04/],
])('refuses %j in words', (disruption, words) => {
  const day = ward([task('meds', '09:00', '09:00', 20), task('linen', '11:00', '11:00', 20)], {
    A: { meds: '09:00', linen: '11:00' },
  })
  expect(() => replan({ ...day, at: '09:10' }, disruption)).toThrow(words)
})

test('refuses to go back before the last re-plan, or to start from a broken plan', () => {
  const day = ward([task('meds', '09:00', '09:00', 20)], { A: { meds: '09:00' } })
  const later = afterwards(day, replan({ ...day, at: '10:00' }, {}))
  expect(() => replan({ ...later, at: '09:00' }, {})).toThrow(/already re-planned at 10:00/)
  const broken = ward(day.source.scenario.tasks, { A: { meds: '12:00' } })
  expect(() => replan({ ...broken, at: '08:00' }, {})).toThrow(/too late/)
})
