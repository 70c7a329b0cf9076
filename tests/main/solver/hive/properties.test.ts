import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Finds } from '../../../../src/main/solver/search/finds.ts'
import { SingleTripForager } from '../../../../src/main/solver/hive/single-trips/forager.ts'
import { pack, robotPlansOf } from '../../../../src/main/solver/hive/single-trips/genome.ts'
import { compileTables } from '../../../../src/main/solver/search/tables.ts'
import { range, sum } from '../../../../src/shared/collections.ts'
import { compileDay } from '../../../../src/shared/model/day.ts'
import { evaluate, isShortfall, undeclared } from '../../../../src/shared/timeline/evaluate.ts'
import { freeDepartures } from '../../../../src/shared/timeline/offers.ts'
import { findShortages } from '../../../../src/shared/shortages/index.ts'
import { Random } from '../../../../src/shared/random.ts'
import { trueFront } from '../../../support/enumerate.ts'
import { solveHere } from '../../../support/hive.ts'
import { anyScenario, anyTinyScenario, DATE } from '../../../support/scenarios.ts'

const anyDay = (scenarios) => scenarios.map((scenario) => compileDay(scenario, DATE))
const objectivesOf = ({ workload, reserveMinutes }) => ({ workload, reserveMinutes })

function uncoveredMinutes(day, { ready }) {
  const minimumAt = ({ cover }, minute) =>
    Math.max(
      0,
      ...cover.filter(({ span }) => span[0] <= minute && minute < span[1]).map(({ robots }) => robots),
    )
  const covered = day.modules.filter(({ cover }) => cover.length > 0)
  return sum(
    covered.flatMap((type) =>
      range(1440).map((minute) => Math.max(0, minimumAt(type, minute) - ready[type.index][minute])),
    ),
  )
}

test('after any moves, the running figures equal a full evaluation and no rule is broken', () => {
  fc.assert(
    fc.property(anyDay(anyScenario({ tasks: 14, robots: 5, modules: 5 })), (day) => {
      const forager = new SingleTripForager(compileTables(day), new Random('moves'), new Finds())
      const { plan, goal } = forager
      goal.penalty.fill(200)
      goal.aim(2000, 0.1)
      forager.reprice()
      for (const leniency of [0, 0, 200, 20, 0, 0]) {
        plan.setLeniency(leniency)
        forager.reprice()
        for (let move = 0; move < 40; move++) forager.step(15)
        const full = evaluate(day, { robots: robotPlansOf(pack(plan), day) })
        expect(full.violations.filter((violation) => !isShortfall(violation))).toEqual([])
        expect([plan.workload, plan.readiness]).toEqual([full.workload, full.reserveMinutes])
        if (leniency === 0) expect([...plan.ready]).toEqual(full.readyMinutes)
        expect(forager.uncovered).toBe(uncoveredMinutes(day, full))
      }
    }),
    { numRuns: 60 },
  )
})

/** Whether some robot could take the job as things stand, mounting its module if need be. */
function stillFits(day, plan, task) {
  const job = day.jobById.get(task)
  return evaluate(day, plan).robots.some((robotDay, index) => {
    const option = job.options[robotDay.station.index]
    const [free] = option ? freeDepartures(robotDay, job) : []
    if (!free) return false
    const own = plan.robots[index]
    const trips = [...own.trips, { task, start: day.clock.time(free[0] + option.lead) }]
    const robots = plan.robots.with(index, {
      ...own,
      trips,
      modules: [...new Set([...own.modules, job.task.module])],
    })
    return evaluate(day, { robots }).violations.every(isShortfall)
  })
}

test('every plan passes the evaluator, and a partial one leaves out only what does not fit', async () => {
  const outcomes = new Set()
  await fc.assert(
    fc.asyncProperty(anyDay(anyScenario({ tasks: 16, robots: 5, modules: 5 })), async (day) => {
      const { plans, partial, outcome } = await solveHere(day, 60)
      outcomes.add(outcome)
      for (const plan of plans)
        expect(evaluate(day, plan)).toMatchObject({ ...objectivesOf(plan), violations: [] })
      if (plans.length > 0) return void expect(findShortages(day)).toEqual([])
      expect(undeclared(day, partial, evaluate(day, partial).violations)).toEqual([])
      expect(partial.unassigned.filter(({ task }) => stillFits(day, partial, task))).toEqual([])
    }),
    { numRuns: 60 },
  )
  expect(outcomes).toEqual(new Set(['complete', 'impossible', 'notFound']))
})

test('on tiny days the front is the one that enumeration finds', async () => {
  await fc.assert(
    fc.asyncProperty(anyDay(anyTinyScenario()), async (day) => {
      const truth = trueFront(day)
      expect((await solveHere(day, 400)).plans.map(objectivesOf)).toEqual(truth)
      if (truth.length > 0) expect(findShortages(day)).toEqual([])
    }),
    { numRuns: 40 },
  )
})
