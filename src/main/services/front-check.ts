// Checks a front file, which any program may have written.
import { message, type Message } from '../../shared/messages/index.ts'
import type { Day } from '../../shared/model/day.ts'
import { evaluate, undeclared } from '../../shared/timeline/evaluate.ts'
import type { Front, Plan } from '../../shared/model/front.ts'
import { dominates, objectivesOf, weaklyDominates, type Objectives } from '../../shared/model/pareto.ts'
import { explainViolation, type Violation } from '../../shared/model/violations.ts'
import { error, warning, type Problem } from '../../shared/problem.ts'

export interface PlanProblem extends Problem {
  /** The broken rule as data, where the problem is one. */
  violation?: Violation
}

interface CheckedPlan extends Objectives {
  place: string
  problems: PlanProblem[]
}

/** Another program may round the last decimal of `missedCalls` the other way. */
const TOLERANCE = { workload: 0, reserveMinutes: 0, missedCalls: 0.0011 }

function* wrongClaims(plan: Plan, found: Objectives, violations: Violation[]): Generator<Message> {
  for (const figure of ['workload', 'reserveMinutes', 'missedCalls'] as const) {
    const [stated, actual] = [plan[figure], found[figure]]
    if (actual === undefined) continue
    if (stated === undefined) yield message('simulation.missingFigure', { figure, actual })
    else if (Math.abs(stated - actual) > TOLERANCE[figure])
      yield message('host.wrongFigure', { figure, stated, actual })
  }
  if (plan.workloadBound !== undefined && plan.workloadBound > found.workload && violations.length === 0)
    yield message('host.wrongBound', { bound: plan.workloadBound, workload: found.workload })
  const leftOut = new Set(
    violations.flatMap((one) => (one.rule === 'placedOnce' && !one.times ? one.task : [])),
  )
  for (const { task } of plan.unassigned ?? [])
    if (!leftOut.has(task)) yield message('host.notLeftOut', { task })
}

/** Only a partial plan may fall short, and only where it says so. */
function checkPlan(day: Day, plan: Plan, place: string, partial: boolean): CheckedPlan {
  const evaluation = evaluate(day, plan)
  const { violations } = evaluation
  const broken = partial ? undeclared(day, plan, violations) : violations
  const problems = [
    ...broken.map((violation) => ({ ...error(explainViolation(day, violation), { place }), violation })),
    ...wrongClaims(plan, evaluation, violations).map((claim) => error(claim, { place })),
  ]
  return { place, ...objectivesOf(evaluation), problems }
}

/** Plans that break a rule take no part: their figures mean nothing. */
function* rankingProblems(checked: CheckedPlan[]): Generator<Problem> {
  const valid = checked.filter(({ problems }) => !problems.some(({ violation }) => violation))
  for (const [index, plan] of valid.entries()) {
    const { place } = plan
    const better = valid.find((other) => dominates(other, plan))
    const first = valid.find((other) => weaklyDominates(other, plan))
    if (better) yield error(message('host.dominated', { other: checked.indexOf(better) + 1 }), { place })
    else if (first && first !== plan)
      yield error(message('host.repeated', { other: checked.indexOf(first) + 1 }), { place })
    else if (index > 0 && plan.workload < valid[index - 1].workload)
      yield warning(message('host.outOfOrder'), { place })
  }
}

export function frontProblems(day: Day, { plans, partial }: Front): PlanProblem[] {
  if (plans.length === 0 && !partial) return [error(message('host.noPlans'))]
  const checked = plans.map((plan, index) => checkPlan(day, plan, `plan ${index + 1}`, false))
  return [
    ...checked.flatMap(({ problems }) => problems),
    ...rankingProblems(checked),
    ...(partial ? checkPlan(day, partial, 'partial', true).problems : []),
  ]
}
