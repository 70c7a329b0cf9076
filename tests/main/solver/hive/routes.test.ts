import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { neighbourhoodFor } from '../../../../src/main/solver/hive/neighbourhoods.ts'
import { Finds } from '../../../../src/main/solver/search/finds.ts'
import { compileDay } from '../../../../src/shared/model/day.ts'
import { evaluate, isShortfall, undeclared } from '../../../../src/shared/timeline/evaluate.ts'
import { objectivesOf, preparedness, weaklyDominates } from '../../../../src/shared/model/pareto.ts'
import { startOf } from '../../../../src/shared/model/planned-trips.ts'
import { Random } from '../../../../src/shared/random.ts'
import { corridorDay, parcel } from '../../../support/corridor.ts'
import { trueFront } from '../../../support/enumerate.ts'
import { solveHere } from '../../../support/hive.ts'
import { DATE, robot } from '../../../support/scenarios.ts'
import { anyVersion2 } from '../../../support/version-2.ts'

const anyDay = (options) =>
  anyVersion2(options)
    .map((scenario) => compileDay(scenario, DATE))
    .filter((day) => 'visits' in neighbourhoodFor(day).tables)
const SIZES = { tasks: 16, robots: 5, modules: 4 }

test('after any moves, the running figures equal a full evaluation and no rule is broken', () => {
  fc.assert(
    fc.property(anyDay(SIZES), (day) => {
      const neighbourhood = neighbourhoodFor(day, false)
      const forager = neighbourhood.forager(new Random('moves'), new Finds())
      const { plan, goal } = forager
      goal.penalty.fill(200)
      for (const price of [0.1, 0, 0.5, 0.1]) {
        goal.aim(3000, price)
        forager.reprice()
        for (let move = 0; move < 50; move++) forager.step(15)
        const full = evaluate(day, { robots: neighbourhood.robotPlansOf(plan.pack(), day) })
        expect(full.violations.filter((violation) => !isShortfall(violation))).toEqual([])
        expect(plan.objectives()).toEqual(objectivesOf(full))
        expect([...plan.ready]).toEqual(full.readyMinutes)
        expect(forager.uncovered > 0).toBe(full.violations.some(({ rule }) => rule === 'cover'))
      }
    }),
    { numRuns: 60 },
  )
})

test('every plan passes the evaluator, and a run that starts from them loses none', async () => {
  await fc.assert(
    fc.asyncProperty(anyDay(SIZES), async (day) => {
      const { plans, partial } = await solveHere(day, 40)
      if (partial) return void expect(undeclared(day, partial, evaluate(day, partial).violations)).toEqual([])
      for (const plan of plans)
        expect(evaluate(day, plan)).toMatchObject({ ...objectivesOf(plan), violations: [] })
      const resumed = await solveHere(day, 1, { startFrom: plans })
      expect(plans.filter((plan) => !resumed.plans.some((other) => weaklyDominates(other, plan)))).toEqual([])
    }),
    { numRuns: 40 },
  )
})

test('on tiny days the front is the one that enumeration finds', async () => {
  const pointOf = (plan) => [plan.workload, preparedness(plan)]
  await fc.assert(
    fc.asyncProperty(
      anyDay({ tasks: 3, robots: 2, stations: 2, modules: 2, window: 5, maxWait: 2 }),
      async (day) => {
        expect((await solveHere(day, 300)).plans.map(pointOf)).toEqual(trueFront(day).map(pointOf))
      },
    ),
    { numRuns: 20 },
  )
})

describe('in a corridor', () => {
  const leanestTrips = async (fields) => (await solveHere(corridorDay(fields), 30)).plans[0].robots[0].trips
  const inWords = (trip) =>
    (trip.visits ?? [trip]).map(({ task, drop }) => (drop ? '-' : '') + task).join(' ')
  const tasks = [
    parcel('a', 'east', { latest: '08:00' }),
    parcel('b', 'west', { earliest: '08:01', latest: '10:00' }),
  ]

  test('two loads share a trip if there is room for both, and take turns if not', async () => {
    expect((await leanestTrips({ tasks })).map(inWords)).toEqual([expect.stringMatching(/^a b -/)])
    const bulky = tasks.map((task) => ({ ...task, load: 2 }))
    expect((await leanestTrips({ tasks: bulky })).map(inWords)).toEqual(['a -a b -b'])
  })

  test('a trip that is too long for the battery is split, with a rest between the halves', async () => {
    // Together they take 38 minutes; apart, 24 and 34. A charge lasts 36, and a minute away takes a minute to make up.
    const battery = { runMinutes: 45, chargeMinutes: 45 }
    const [first, second] = await leanestTrips({ tasks, robots: [robot('A', { battery })] })
    expect([first, second].map(inWords)).toEqual(['a', 'b'])
    expect(second.start >= '08:46').toBe(true)
  })

  test('a trip leaves well before its deadline where that costs neither objective', async () => {
    // Only the robot that cleans sets the reserve, so the other's ready minutes may go on waiting for the meal time.
    const day = corridorDay({
      modules: ['delivery', 'cleaning'].map((id) => ({ id, stock: 1, carryWorkload: 0, callMinutes: 10 })),
      robots: [robot('A', { fits: ['delivery'] }), robot('B', { fits: ['cleaning'] })],
      tasks: [
        parcel('meal', 'east', { latest: '08:20', dropEarliest: '08:27' }),
        { id: 'mop', module: 'cleaning', earliest: '10:00', latest: '10:00', workload: 200 },
      ],
    })
    const [tight, eased] = await Promise.all(
      [false, true].map((keepsSlack) => solveHere(day, 10, { keepsSlack })),
    )
    expect(eased.plans.map(objectivesOf)).toEqual(tight.plans.map(objectivesOf))
    expect([tight, eased].map(({ plans }) => startOf(plans[0].robots[0].trips[0]))).toEqual([
      '08:20',
      '08:10',
    ])
  })
})
