// A search's harvest goes through the evaluator, and comes out as a front or as a partial plan with its causes.
import { setImmediate as breathe } from 'node:timers/promises'
import { message, type Message } from '../../shared/messages/index.ts'
import type { Day } from '../../shared/model/day.ts'
import { evaluate, isShortfall, uncoveredOf } from '../../shared/model/evaluate.ts'
import { causeFor, type Front, type Plan, type RobotPlan } from '../../shared/model/front.ts'
import { explainViolation } from '../../shared/model/violations.ts'
import type { Candidate, Harvest } from './engine.ts'
import { leftOut } from './left-out.ts'
import { thinByArea } from './thin.ts'

type Verdict = Pick<Front, 'outcome' | 'plans' | 'partial' | 'causes'>

const PLANS_BETWEEN_BREATHS = 16

function judged(day: Day, candidate: Candidate): Plan {
  const robots = candidate.robots()
  const { workload, reserveMinutes, violations } = evaluate(day, { robots })
  if (
    violations.length > 0 ||
    workload !== candidate.workload ||
    reserveMinutes !== candidate.reserveMinutes
  ) {
    throw new Error(
      `The evaluator disagrees with the search: ${JSON.stringify(violations[0] ?? { workload, reserveMinutes })}`,
    )
  }
  return { workload, reserveMinutes, robots }
}

/** `shortages` are the proofs, if any, that the day has no complete plan. */
function partialVerdict(day: Day, robots: RobotPlan[], shortages: Message[]): Verdict {
  const evaluation = evaluate(day, { robots })
  const { workload, reserveMinutes, violations } = evaluation
  const uncovered = uncoveredOf(day, violations)
  const partial = { workload, reserveMinutes, robots, unassigned: leftOut(day, evaluation), uncovered }
  // The search breaks a rule only where it has no choice: too few docks, or fixed modules that break it.
  const forced = violations.filter((violation) => !isShortfall(violation))
  const proofs =
    shortages.length > 0 ? shortages : forced.map((violation) => explainViolation(day, violation))
  const causes = proofs.length > 0 ? proofs : [message('solve.notFound')]
  return {
    outcome: proofs.length > 0 ? 'impossible' : 'notFound',
    plans: [],
    partial,
    causes: causes.map(({ code, params }) => causeFor({ code, params })),
  }
}

/** With no robot or no station there is nothing to search. */
export const verdictWithoutFleet = (day: Day, shortages: Message[]): Verdict =>
  shortages.length > 0
    ? partialVerdict(day, [], shortages)
    : { outcome: 'complete', plans: [{ workload: 0, reserveMinutes: 0, robots: [] }] }

/** Most of the wait after Stop is the evaluator's, and it is twice as quick once the runtime has compiled it. */
export function rehearseVerdict(day: Day, { candidates }: Harvest): void {
  for (const candidate of candidates.slice(-2)) evaluate(day, { robots: candidate.robots() })
}

const emptyHanded = (why: Message): Verdict => ({ outcome: 'notFound', plans: [], causes: [causeFor(why)] })

export async function verdictOn(
  day: Day,
  { candidates, salvaged }: Harvest,
  { maxPlans, algorithm, shortages }: { maxPlans: number; algorithm: string; shortages: Message[] },
): Promise<Verdict> {
  if (candidates.length === 0) return emptyHanded(message('solve.stoppedEarly'))
  const kept = thinByArea(candidates, maxPlans)
  const robots = thinByArea(kept, 1)[0].robots()
  if (evaluate(day, { robots }).violations.length > 0) return partialVerdict(day, robots, shortages)
  if (salvaged) return emptyHanded(message('solve.useHive', { algorithm: algorithm.toUpperCase() }))

  const plans: Plan[] = []
  for (const candidate of kept) {
    if (plans.push(judged(day, candidate)) % PLANS_BETWEEN_BREATHS === 0) await breathe()
  }
  return { outcome: 'complete', plans }
}
