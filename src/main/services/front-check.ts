// Checks a front file, which any program may have written.
import { message, type Message } from '../../shared/messages/index.ts'
import type { Day } from '../../shared/model/day.ts'
import { evaluate, undeclared } from '../../shared/model/evaluate.ts'
import type { Front, Plan } from '../../shared/model/front.ts'
import { dominates, weaklyDominates, type Objectives } from '../../shared/model/pareto.ts'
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

function* wrongClaims(plan: Plan, found: Objectives, violations: Violation[]): Generator<Message> {
  for (const figure of ['workload', 'reserveMinutes'] as const) {
    if (plan[figure] !== found[figure])
      yield message('host.wrongFigure', { figure, stated: plan[figure], actual: found[figure] })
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
  const { workload, reserveMinutes, violations } = evaluate(day, plan)
  const broken = partial ? undeclared(day, plan, violations) : violations
  const problems = [
    ...broken.map((violation) => ({ ...error(explainViolation(day, violation), { place }), violation })),
    ...wrongClaims(plan, { workload, reserveMinutes }, violations).map((claim) => error(claim, { place })),
  ]
  return { place, workload, reserveMinutes, problems }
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
