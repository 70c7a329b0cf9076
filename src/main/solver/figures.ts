// A search keeps figures of its own. Any difference from the evaluator's is a fault, and must fail loudly.
import type { Evaluation } from '../../shared/timeline/evaluate.ts'
import { objectivesOf, type Objectives } from '../../shared/model/pareto.ts'

export const disagreement = (facts: unknown): Error =>
  new Error(`The evaluator disagrees with the search: ${JSON.stringify(facts)}`)

/** The two add up missed calls in different orders, so a figure half way may be rounded differently. */
export function checkFigures(candidate: Objectives, evaluation: Evaluation): void {
  const agrees =
    evaluation.workload === candidate.workload &&
    evaluation.reserveMinutes === candidate.reserveMinutes &&
    Math.abs((evaluation.missedCalls ?? 0) - (candidate.missedCalls ?? 0)) < 0.0015
  if (!agrees) throw disagreement([evaluation, candidate].map(objectivesOf))
}
