import { describe, expect, test } from 'vitest'
import ward from '../../../resources/samples/ward.json' with { type: 'json' }
import { defaultThreads, solve } from '../../../src/main/solver/solve.ts'
import { thinByArea } from '../../../src/main/solver/thin.ts'
import { weaklyDominates } from '../../../src/shared/model/pareto.ts'
import { readInput } from '../../support/days.ts'
import { DATE, robot, scenarioWith, task } from '../../support/scenarios.ts'

const source = { scenario: ward, date: DATE }
const quickly = (fields, options) =>
  solve({ scenario: scenarioWith(fields), date: DATE }, { effort: 200, threads: 1, ...options })
const leftOut = ({ partial }) => partial.unassigned.map(({ task, code }) => `${task} ${code}`)

describe('replay', () => {
  test.each(['hive', 'ibba'])(
    'a stopped %s run keeps its front, and its effort gives that front again',
    async (algorithm) => {
      const stopper = new AbortController()
      const options = { algorithm, seed: 'night', threads: 2 }
      const onProgress = ({ points, effort }) => points.length > 1 && effort > 2000 && stopper.abort()
      const stopped = await solve(
        source,
        { ...options, seconds: 600 },
        { signal: stopper.signal, onProgress },
      )
      expect(stopped.plans.length).toBeGreaterThan(1)
      expect(await solve(source, { ...options, effort: stopped.effort })).toEqual(stopped)
    },
  )

  test('another seed searches another way', async () => {
    const [one, other] = await Promise.all(
      ['1', '2'].map((seed) => solve(source, { seed, effort: 50, threads: 1 })),
    )
    expect(one.plans).not.toEqual(other.plans)
  })

  test('a run that starts from plans loses none of them', async () => {
    const { plans } = await solve(source, { effort: 1500, threads: 1 })
    const resumed = await solve(source, { effort: 1, seed: '2', threads: 1, startFrom: plans })
    expect(plans.filter((plan) => !resumed.plans.some((other) => weaklyDominates(other, plan)))).toEqual([])
  })
})

test('pinned trips, stations and modules stay as they are', async () => {
  const [{ robots }] = (await solve(source, { effort: 100, threads: 1 })).plans
  const kept = robots.find(({ trips }) => trips.length > 1)
  const pins = {
    trips: kept.trips.map((trip) => ({ ...trip, robot: kept.id })),
    robots: [{ id: kept.id, station: kept.station, modules: kept.modules }],
  }
  const { plans } = await solve(source, { effort: 500, threads: 1, pins })
  expect(plans.length).toBeGreaterThan(1)
  for (const plan of plans)
    expect(plan.robots).toContainEqual({ ...kept, trips: expect.arrayContaining(kept.trips) })
})

test('with no budget it stops by itself, and waits out a charge', async () => {
  const robots = [robot('A', { unavailable: [{ from: '12:00', to: '14:00' }] })]
  const { plans } = await quickly(
    { robots, tasks: [task('lunch', '11:50', '14:30', 20)] },
    { effort: undefined },
  )
  expect(plans).toMatchObject([
    { workload: 25, reserveMinutes: 1280, robots: [{ trips: [{ start: '14:00' }] }] },
  ])
})

test('a day with no tasks, or no fleet either, has one empty plan', async () => {
  for (const fields of [{}, { robots: [], stations: [] }])
    expect((await quickly(fields)).plans).toMatchObject([{ workload: 0 }])
})

describe('with no complete plan', () => {
  test('one important task is kept before any number of lesser ones', async () => {
    const lesser = ['08:00', '08:20', '08:40'].map((time) => task(time, time, time, 20))
    const front = await quickly({
      tasks: [...lesser, task('blood', '08:00', '08:00', 60, { priority: 'high' })],
    })
    expect(front).toMatchObject({ outcome: 'impossible', plans: [] })
    expect(leftOut(front)).toEqual(lesser.map(({ id }) => `${id} leftOut.busy`))
  })

  test('what is not proven impossible is only not found', async () => {
    const robots = ['A', 'B'].map((id) => robot(id, { energy: 50 }))
    const front = await quickly({
      robots,
      tasks: ['08:00', '10:00', '12:00'].map((time) => task(time, time, time, 30)),
    })
    expect(front).toMatchObject({
      outcome: 'notFound',
      partial: { unassigned: [{ code: 'leftOut.energy', params: { needed: 30, left: 15 } }] },
    })
  })

  test('cover that falls short is listed, and no task is given up for it', async () => {
    const modules = [
      { id: 'delivery', stock: 1, carryWorkload: 0, cover: [{ from: '08:00', to: '09:00', robots: 1 }] },
    ]
    const { partial } = await quickly({ modules, tasks: [task('meds', '08:00', '08:00', 20)] })
    expect(partial).toMatchObject({
      unassigned: [],
      uncovered: [{ from: '08:00', to: '08:20', robots: 1, ready: 0 }],
    })
  })

  test('too few docks, or no robots, are causes and not faults', async () => {
    const tasks = [task('meds', '08:00', '08:00', 20)]
    const cause = async (fields) => (await quickly({ tasks, ...fields })).causes[0].code
    expect(await cause({ robots: [robot('A'), robot('B')], stations: [{ id: 'dock', capacity: 1 }] })).toBe(
      'shortage.docks',
    )
    expect(await cause({ robots: [] })).toBe('shortage.noFit')
  })

  test('the known small cases have their right results', async () => {
    const run = (name) => solve({ scenario: readInput(name), date: DATE }, { effort: 200, threads: 1 })
    expect(leftOut(await run('no-module-in-stock'))).toEqual(['mop shortage.noStock'])
    expect(leftOut(await run('cut-off-ward'))).toEqual(['far shortage.outOfReach'])
    expect(leftOut(await run('rush-hour'))).toEqual(['linen leftOut.busy'])
    expect(await run('flat-battery')).toMatchObject({
      partial: { unassigned: [{}] },
      causes: [{ params: { needed: 310, energy: 300 } }],
    })
    expect((await run('night-shift')).plans).toMatchObject([{ workload: 75, reserveMinutes: 1342 }])
  })
})

test('by default a core is left for the window where there are more than two', () => {
  expect([1, 2, 3, 8].map(defaultThreads)).toEqual([1, 2, 2, 7])
})

test('thinning keeps both ends and the corners that add most area', () => {
  const front = [
    [0, 0],
    [10, 100],
    [11, 101],
    [20, 200],
    [21, 201],
    [30, 202],
  ].map(([workload, reserveMinutes]) => ({ workload, reserveMinutes }))
  expect(thinByArea(front, 4).map(({ workload }) => workload)).toEqual([0, 10, 20, 30])
})
