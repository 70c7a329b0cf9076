// A search's harvest goes through the evaluator, and comes out as a front or as a partial plan with its causes.
import { setImmediate as breathe } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { message, type Message } from '../../shared/messages/index.ts'
import type { Day } from '../../shared/model/day.ts'
import { evaluate, isShortfall, uncoveredOf } from '../../shared/timeline/evaluate.ts'
import { causeFor, type Front, type Plan, type RobotPlan } from '../../shared/model/front.ts'
import { nonDominated, objectivesOf } from '../../shared/model/pareto.ts'
import { dockShortages } from '../../shared/shortages/fleet.ts'
import { explainViolation, type Violation } from '../../shared/model/violations.ts'
import type { Candidate, Harvest } from './engine.ts'
import { checkFigures, disagreement } from './figures.ts'
import { leftOut } from './left-out.ts'
import { reusingLayOut } from './reusing-lay-out.ts'
import { thinByArea } from './thin.ts'

type SolveResult = Pick<Front, 'outcome' | 'plans' | 'partial' | 'causes'>

const PLANS_BETWEEN_BREATHS = 16

function judged(day: Day, candidate: Candidate, layOutRobot: ReturnType<typeof reusingLayOut>): Plan {
  const robots = candidate.robots()
  const evaluation = evaluate(day, { robots }, layOutRobot)
  if (evaluation.violations.length > 0) throw disagreement(evaluation.violations[0])
  checkFigures(candidate, evaluation)
  return { ...objectivesOf(evaluation), robots }
}

/**
 * The rules that a plan breaks because every plan must: there are too few docks, or modules that cannot come off
 * break them with no trip made. Any other is a fault of the search, and must not pass for a fact about the day.
 */
function forcedViolations(day: Day, robots: RobotPlan[], violations: Violation[]): Violation[] {
  const broken = violations.filter((violation) => !isShortfall(violation))
  if (broken.length === 0) return []
  const idle = robots.map((robot) => {
    const fixed = day.robotById.get(robot.id)?.mounted ?? []
    return { ...robot, trips: [], modules: fixed.map((type) => day.modules[type].id) }
  })
  const lacksDocks = !dockShortages(day).next().done
  const unavoidable = evaluate(day, { robots: idle }).violations.filter(({ rule }) => {
    if (rule === 'capacity') return lacksDocks
    if (rule === 'listedOnce') return day.stations.length === 0
    return rule !== 'pinnedStation' && rule !== 'unknown'
  })
  const fault = broken.find((violation) => !unavoidable.some((other) => isDeepStrictEqual(violation, other)))
  if (fault) throw disagreement(fault)
  return broken
}

/** `shortages` are the proofs, if any, that the day has no complete plan. */
function partialResult(day: Day, robots: RobotPlan[], shortages: Message[]): SolveResult {
  const evaluation = evaluate(day, { robots })
  const { violations } = evaluation
  const uncovered = uncoveredOf(day, violations)
  const partial = { ...objectivesOf(evaluation), robots, unassigned: leftOut(day, evaluation), uncovered }
  const forced = forcedViolations(day, robots, violations)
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
export const resultWithoutFleet = (day: Day, shortages: Message[]): SolveResult =>
  shortages.length > 0
    ? partialResult(day, [], shortages)
    : { outcome: 'complete', plans: [{ ...objectivesOf(evaluate(day, { robots: [] })), robots: [] }] }

/** Most of the wait after Stop is the evaluator's, and it is twice as quick once the runtime has compiled it. */
export function warmUpEvaluator(day: Day, { candidates }: Harvest): void {
  const layOutRobot = reusingLayOut()
  for (const candidate of candidates.slice(-2)) evaluate(day, { robots: candidate.robots() }, layOutRobot)
}

const emptyHanded = (why: Message): SolveResult => ({
  outcome: 'notFound',
  plans: [],
  causes: [causeFor(why)],
})

export async function resultOf(
  day: Day,
  { candidates, salvaged }: Harvest,
  { maxPlans, algorithm, shortages }: { maxPlans: number; algorithm: string; shortages: Message[] },
): Promise<SolveResult> {
  if (candidates.length === 0) return emptyHanded(message('solve.stoppedEarly'))
  const kept = thinByArea(candidates, maxPlans)
  const [best] = thinByArea(kept, 1)
  const robots = best.robots()
  const evaluation = evaluate(day, { robots })
  checkFigures(best, evaluation)
  if (evaluation.violations.length > 0) return partialResult(day, robots, shortages)
  if (salvaged) return emptyHanded(message('solve.useHive', { algorithm: algorithm.toUpperCase() }))

  const plans: Plan[] = []
  const layOutRobot = reusingLayOut()
  for (const candidate of kept) {
    if (plans.push(judged(day, candidate, layOutRobot)) % PLANS_BETWEEN_BREATHS === 0) await breathe()
  }
  return { outcome: 'complete', plans: nonDominated(plans) }
}
