// Bounds and comparisons without a database, for the command line.
import { message } from '../../shared/messages/index.ts'
import { dayOf } from '../../shared/timeline/day-of.ts'
import { sourceOf, type Front } from '../../shared/model/front.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import { error, Refusal } from '../../shared/problem.ts'
import { boundPlans, type BoundOptions } from '../solver/bounds/index.ts'
import { frontProblems } from './front-check.ts'

export { studyCsv } from '../exchange/study-csv.ts'
export { runStudy } from '../solver/study/index.ts'

const MOST_PROBLEMS = 10

/** The front with each plan's `workloadBound`. Any that it came with are proven afresh. */
export async function boundFront(scenario: Scenario, front: Front, options: BoundOptions): Promise<Front> {
  const began = performance.now()
  const source = sourceOf(scenario, front)
  const day = dayOf(source)
  const plans = front.plans.map(({ workloadBound: _unproven, ...plan }) => plan)
  const problems = plans.flatMap((plan, index) =>
    frontProblems(day, { ...front, plans: [plan], partial: undefined }).map((problem) => ({
      ...problem,
      place: `plan ${index + 1}`,
    })),
  )
  if (problems.length)
    throw new Refusal([...problems.slice(0, MOST_PROBLEMS), error(message('analysis.invalidFront'))])
  const seconds = Math.max(0.001, options.seconds - (performance.now() - began) / 1000)
  const bounds = await boundPlans(source, plans, { ...options, seconds })
  return {
    ...front,
    plans: plans.map(({ robots, ...figures }, plan) => ({ ...figures, workloadBound: bounds[plan], robots })),
  }
}
