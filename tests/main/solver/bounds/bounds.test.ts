import fc from 'fast-check'
import loadHighs from 'highs'
import { expect, test } from 'vitest'
import { relaxByLoadout } from '../../../../src/main/solver/bounds/by-loadout.ts'
import { relaxByRobotDay } from '../../../../src/main/solver/bounds/by-robot-day.ts'
import { relaxByStation } from '../../../../src/main/solver/bounds/by-station.ts'
import { countingBounds } from '../../../../src/main/solver/bounds/counting.ts'
import { boundsFromPrices } from '../../../../src/main/solver/bounds/duality.ts'
import { boundPlans } from '../../../../src/main/solver/bounds/index.ts'
import { Program } from '../../../../src/main/solver/bounds/program.ts'
import { Bounds, tighten } from '../../../../src/main/solver/bounds/proof.ts'
import { proveBounds } from '../../../../src/main/solver/bounds/prove.ts'
import { fullBox } from '../../../../src/main/solver/bounds/simplex.ts'
import { PAPER_SEARCHES } from '../../../../src/main/solver/paper/index.ts'
import { replan } from '../../../../src/main/solver/replan/replan.ts'
import { minBy } from '../../../../src/shared/collections.ts'
import { dayOf } from '../../../../src/shared/timeline/day-of.ts'
import { compileDay, reviseDay } from '../../../../src/shared/model/day.ts'
import { evaluate } from '../../../../src/shared/timeline/evaluate.ts'
import { trueFront } from '../../../support/enumerate.ts'
import { readBenchmark, referenceFront } from '../../../support/days.ts'
import { anyRunningDay } from '../../../support/running-day.ts'
import { anyScenario, anyTinyScenario, DATE, robot, scenarioWith, task } from '../../../support/scenarios.ts'

const highs = await loadHighs()
const RELAXATIONS = [relaxByStation, relaxByLoadout, relaxByRobotDay]

/** The workloads are withheld, so that a bound which is too high cannot hide by stopping at them. */
function boundsBy(relax, day, points, solves = 400) {
  const program = relax(day)
  const bounds = new Bounds(points.map((point) => ({ ...point, workload: Infinity })))
  if (program)
    tighten(highs, program, bounds, () => 60)
      .take(solves)
      .toArray()
  return bounds.values
}

const expectValid = (bounds, points) =>
  expect(points.filter(({ workload }, plan) => !(bounds[plan] <= workload))).toEqual([])

const benchmark = (name) => ({ day: compileDay(readBenchmark(name), DATE), points: referenceFront(name) })

test('on tiny random days no bound exceeds the enumerated optimum, and most reach it', () => {
  const seen = { points: 0, reached: 0 }
  fc.assert(
    fc.property(anyTinyScenario(), fc.nat(3), (scenario, mounting) => {
      const free = compileDay(scenario, DATE)
      const robots = free.robots.map((one) => (one.index === mounting ? { ...one, mounted: [0] } : one))
      const day = reviseDay(free, { robots })
      const points = trueFront(day)
      if (points.length === 0) return
      expectValid(countingBounds(day, points), points)
      const byRelaxation = RELAXATIONS.map((relax) => boundsBy(relax, day, points))
      for (const bounds of byRelaxation) expectValid(bounds, points)
      seen.points += points.length
      seen.reached += points.filter(({ workload }, plan) => byRelaxation[2][plan] === workload).length
    }),
    { numRuns: 60 },
  )
  expect(seen.points).toBeGreaterThan(30)
  expect(seen.reached).toBeGreaterThan(0.9 * seen.points)
})

test('no bound exceeds a valid plan of a larger random day', () => {
  let seen = 0
  fc.assert(
    fc.property(anyScenario({ tasks: 10, window: 90 }), (scenario) => {
      const day = compileDay(scenario, DATE)
      const search = PAPER_SEARCHES.ibba(day, '1')
      for (let round = 0; round < 8; round++) search.round()
      const points = search.points()
      for (const relax of RELAXATIONS) expectValid(boundsBy(relax, day, points, 20), points)
      seen += points.length
    }),
    { numRuns: 10 },
  )
  expect(seen).toBeGreaterThan(10)
})

test('no bound exceeds a plan of a day that was re-planned after a delay and a breakdown', () => {
  let seen = 0
  fc.assert(
    fc.property(
      anyScenario({ tasks: 6, window: 90 }),
      fc.integer({ min: 1, max: 90 }),
      (scenario, minutes) => {
        const running = anyRunningDay(scenario)
        const planned = dayOf(running.source)
        const { robots } = evaluate(planned, running.plan)
        const first = minBy(
          robots.flatMap(({ trips }) => trips),
          ({ leaves }) => leaves,
        )
        if (!first) return
        const [at, until] = [1, 30].map((later) => planned.clock.time(first.leaves + later))
        const disruption = {
          late: [{ task: first.jobs[0].id, minutes }],
          down: [{ robot: robots[0].robot.id, until }],
        }
        const { plans, amendments } = replan({ ...running, at }, disruption)
        if (plans.length === 0) return
        const day = dayOf({ ...running.source, amendments })
        expectValid(countingBounds(day, plans), plans)
        for (const relax of RELAXATIONS) expectValid(boundsBy(relax, day, plans, 20), plans)
        seen++
      },
    ),
    { numRuns: 20 },
  )
  expect(seen).toBeGreaterThan(2)
})

test.each([
  [
    'trips back to back share one call length',
    [task('A', '08:00', '08:00', 30), task('B', '08:30', '08:30', 30)],
    {},
  ],
  ['a trip at the start of the day blocks nothing before it', [task('A', '00:05', '00:05', 30)], {}],
  [
    'a trip beside charging shares its call length',
    [task('A', '08:00', '09:00', 30)],
    { unavailable: [{ from: '07:00', to: '08:00' }] },
  ],
  ['a robot may spend the energy that a call would need', [task('A', '08:00', '08:00', 30)], { energy: 35 }],
])('%s', (_, tasks, fields) => {
  const day = compileDay(scenarioWith({ robots: [robot('R', fields)], tasks }), DATE)
  const points = trueFront(day)
  expect(points).toHaveLength(1)
  for (const relax of RELAXATIONS) expect(boundsBy(relax, day, points)).toEqual([points[0].workload])
})

test('any prices at all give a valid bound, and the right ones the optimum', () => {
  // Least 2x + 3y with x + y ≥ 5 and x ≤ 4 is 11.
  const program = new Program()
  const [x, y] = [2, 3].map((cost) => program.variable({ cost, upper: 4 }))
  program.demand(
    [
      [x, 1],
      [y, 1],
    ],
    (reserve) => reserve,
  )
  const boundAt = (price) => boundsFromPrices(program, fullBox(program), Float64Array.of(price), [5])[0]
  fc.assert(fc.property(fc.double(), (price) => boundAt(price) <= 11))
  expect(boundAt(3)).toBeCloseTo(11, 6)
})

test('a stop keeps at least the bound that needs no solver', async () => {
  const scenario = scenarioWith({ tasks: [task('A', '08:00', '08:00', 30)] })
  const options = { seconds: 600, signal: AbortSignal.abort() }
  expect(
    await boundPlans({ scenario, date: DATE }, [{ workload: 35, reserveMinutes: 1380 }], options),
  ).toEqual([35])
})

test('every plan of a tiny benchmark is proven best', () => {
  const { day, points } = benchmark('tiny-b')
  const bounds = [...proveBounds(highs, day, points, () => 60)].at(-1)
  expect(bounds).toEqual(points.map(({ workload }) => workload))
})

test('no bound exceeds a point of a reference front', () => {
  for (const name of ['tiny-a', 'tiny-c', 'ward-a', 'ward-b', 'floor-a', 'tight-a', 'hospital-a']) {
    const { day, points } = benchmark(name)
    expectValid(boundsBy(relaxByStation, day, points, 10), points)
  }
  for (const name of ['busy-a', 'campus-a']) {
    const { day, points } = benchmark(name)
    expectValid(countingBounds(day, points), points)
  }
})
