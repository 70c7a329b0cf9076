import { message } from '../messages/index.ts'
import type { Day } from '../model/day.ts'
import { undeclared, type Evaluation } from '../timeline/evaluate.ts'
import type { Plan } from '../model/front.ts'
import { explainViolation } from '../model/violations.ts'
import { error, Refusal, type Where } from '../problem.ts'

/** A plan made for another scenario breaks hundreds. */
const MOST_SHOWN = 10

/** Refuses a plan that breaks a rule. A partial plan may fall short where it says so. */
export function refuseBroken(day: Day, plan: Plan, { violations }: Evaluation, where?: Where): void {
  const broken = undeclared(day, plan, violations)
  if (broken.length === 0) return
  const shown = broken.slice(0, MOST_SHOWN).map((violation) => explainViolation(day, violation))
  const count = broken.length - shown.length
  const rest = count > 0 ? [message('import.moreProblems', { count })] : []
  throw new Refusal([message('export.brokenPlan'), ...shown, ...rest].map((what) => error(what, where)))
}
