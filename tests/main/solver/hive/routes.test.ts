import fc from 'fast-check'
import { expect, test } from 'vitest'
import { neighbourhoodFor } from '../../../../src/main/solver/hive/neighbourhoods.ts'
import { Finds } from '../../../../src/main/solver/search/finds.ts'
import { compileDay } from '../../../../src/shared/model/day.ts'
import { evaluate, isShortfall, undeclared } from '../../../../src/shared/model/evaluate.ts'
import { objectivesOf, weaklyDominates } from '../../../../src/shared/model/pareto.ts'
import { Random } from '../../../../src/shared/random.ts'
import { solveHere } from '../../../support/hive.ts'
import { DATE } from '../../../support/scenarios.ts'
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
