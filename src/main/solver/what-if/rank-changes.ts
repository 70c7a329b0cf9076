// One more or one fewer of each thing. All fleets share their plans: each change starts from the present fleet's,
// and the present fleet starts again from the changes' best, so that what mere searching gains is not put down to a
// change.
import type { Plan } from '../../../shared/model/front.ts'
import { preparedness, type Objectives } from '../../../shared/model/pareto.ts'
import type { Alternative, Gain, FleetResult, RankedChanges } from '../../../shared/what-if/answer.ts'
import { addition, keyOf, removal, robotKinds, type Change } from '../../../shared/what-if/changes.ts'
import {
  beyondNoise,
  compareShortfalls,
  gainOver,
  noiseOf,
  verdictOn,
} from '../../../shared/what-if/comparison.ts'
import { ranked } from '../../../shared/what-if/ranking.ts'
import { carriersOf, dockFor, leastMissed, modulesFor, typesUsedUp } from './needs.ts'
import type { Request, Searches } from './searches.ts'
import { Trial } from './trial.ts'

/** Of the time that is left, the share for each round of the changes, and for the present fleet's round after it. */
const ROUNDS = [
  { changes: 0.45, base: 0.2 },
  { changes: 0.7, base: 0.9 },
]
/** A change that has made a difference is searched this much longer in the next round. */
const CONTENDER_WEIGHT = 3
/** Of all the changes' plans, this many at each end go back to the present fleet. */
const PLANS_PASSED_BACK = 3

interface Candidate {
  trial: Trial
  equipped?: Trial
}

function candidatesFor(base: Trial): Candidate[] {
  const { day, leanest, readiest } = base.hardestDay()
  const { scenario } = day
  const trialOf = (...changes: Change[]) => new Trial(base.days, changes)
  const usedUp = typesUsedUp(scenario, day, readiest)
  const kinds = robotKinds(scenario.robots)
  const robots = kinds.map(([robot]) => {
    const docked = [addition('robot', robot.id), ...dockFor(robot, scenario, day, readiest)]
    const modules = modulesFor(robot, usedUp, day)
    return {
      trial: trialOf(...docked),
      equipped: modules.length ? trialOf(...docked, ...modules) : undefined,
    }
  })
  const others = [
    ...scenario.modules.map(({ id }) => addition('module', id)),
    ...scenario.stations.map(({ id }) => addition('dock', id)),
    ...kinds.map((kind) => removal('robot', leastMissed(kind, scenario, leanest).id)),
    ...scenario.modules.flatMap(({ id, stock }) => (stock > 0 ? removal('module', id) : [])),
    ...scenario.stations.flatMap(({ id, capacity }) => (capacity > 0 ? removal('dock', id) : [])),
  ]
  return [...robots, ...others.map((change) => ({ trial: trialOf(change) }))]
}

/** Of the plans that fall least short, the leanest few and the most prepared few. */
function bestPlans(trials: Trial[], day: number): Plan[] {
  const found = trials.flatMap((trial) => trial.found[day] ?? [])
  const [closest] = found.sort((a, b) => compareShortfalls(a.shortfall, b.shortfall))
  const plans = found.flatMap((one) =>
    compareShortfalls(one.shortfall, closest.shortfall) === 0 ? one.plans : [],
  )
  return [(plan: Plan) => plan.workload, (plan: Plan) => -preparedness(plan)].flatMap((cost) =>
    plans.toSorted((a, b) => cost(a) - cost(b)).slice(0, PLANS_PASSED_BACK),
  )
}

/** An addition can always be left unused, so it does no worse than the present fleet; nor does a removal do better. */
function bounded(base: FleetResult, outcome: FleetResult, { change }: Change): FleetResult {
  const sign = change === 'add' ? 1 : -1
  // Where docks are too few, taking a robot away truly helps.
  if (change === 'remove' && outcome.shortfall.robotsWithoutDock < base.shortfall.robotsWithoutDock)
    return outcome
  if (sign * compareShortfalls(outcome.shortfall, base.shortfall) > 0)
    return { ...base, hurried: outcome.hurried }
  if (!base.ends || !outcome.ends) return outcome
  const { leanest, mostPrepared } = outcome.ends
  const pick = (own: Objectives, present: Objectives, gain: number) => (sign * gain > 0 ? own : present)
  const { work, readiness } = gainOver(base, outcome)
  const ends = {
    leanest: pick(leanest, base.ends.leanest, work),
    mostPrepared: pick(mostPrepared, base.ends.mostPrepared, readiness),
  }
  return { ...outcome, ends }
}

/** Less the modules that none of its plans mounts. */
function changesUsed(trial: Trial): Change[] {
  const plans = trial.days.flatMap((_, day) => trial.plansFor(day))
  const stockOf = (type: string) => trial.days[0].scenario.modules.find(({ id }) => id === type)?.stock ?? 0
  return trial.changes.filter(
    ({ kind, id }) => kind !== 'module' || plans.some((plan) => carriersOf(plan, id) > stockOf(id)),
  )
}

function alternativesOf(base: FleetResult, candidates: Candidate[], noise: Gain): Alternative[] {
  const outcomeOf = (trial?: Trial) => trial?.outcome && bounded(base, trial.outcome, trial.changes[0])
  const alone = new Map(candidates.map(({ trial }) => [keyOf(trial.changes[0]), outcomeOf(trial)]))
  return candidates.map(({ trial, equipped }): Alternative => {
    const { changes } = trial
    const outcome = outcomeOf(trial)
    if (!outcome) return { changes, verdict: 'notTried' }
    const verdict = verdictOn(base, outcome, noise)
    // However brief a search, the plans that it found are real. What it failed to find proves nothing.
    const isShown = verdict === 'better' || (verdict === 'same' && changes[0].change === 'remove')
    const alternative: Alternative = {
      changes,
      outcome,
      verdict: outcome.hurried && !isShown ? 'notTried' : verdict,
    }
    const together = outcomeOf(equipped)
    if (!equipped || !together) return alternative
    const parts = changesUsed(equipped)
    const outdoes = (part: Change) => {
      const rival = alone.get(keyOf(part)) ?? base
      const { work, readiness } = beyondNoise(gainOver(rival, together), noise)
      return compareShortfalls(together.shortfall, rival.shortfall) < 0 || work > 0 || readiness > 0
    }
    const isWorthSaying = parts.length > changes.length && parts.every(outdoes)
    return isWorthSaying ? { ...alternative, equipped: { changes: parts, outcome: together } } : alternative
  })
}

export async function rankChanges(
  base: Trial,
  searches: Searches,
): Promise<Pick<RankedChanges, 'noise' | 'alternatives'>> {
  let early = base.outcome
  if (!early) return { noise: { work: 0, readiness: 0 }, alternatives: [] }
  const candidates = candidatesFor(base)
  const trials = candidates.flatMap(({ trial, equipped }) => [trial, equipped ?? []].flat())
  const left = () => 1 - searches.spent

  const smaller = trials.filter(({ changes }) => changes[0].change === 'remove')
  const passedBack = (day: number) => [...bestPlans(trials, day), ...bestPlans(smaller, day)]

  for (const shares of ROUNDS) {
    const present = (early = base.outcome ?? early)
    const requestFor = (trial: Trial, ...sources: Trial[]): Request => {
      const { outcome, changes } = trial
      const verdict =
        outcome && verdictOn(present, bounded(present, outcome, changes[0]), noiseOf(present, present))
      const isContender = (verdict === 'better' || verdict === 'worse') && !outcome?.impossible
      const startFrom = (day: number) => sources.flatMap((source) => source.plansFor(day))
      return { trial, startFrom, weight: isContender ? CONTENDER_WEIGHT : 1 }
    }
    const requests = [
      ...candidates.map(({ trial }) => requestFor(trial, base)),
      ...candidates.flatMap(({ trial, equipped }) => (equipped ? requestFor(equipped, base, trial) : [])),
    ]
    await searches.round(requests, shares.changes * left())
    for (const trial of trials) base.borrowFrom(trial)
    await searches.round([{ trial: base, startFrom: passedBack }], shares.base * left())
  }
  for (const trial of smaller) trial.borrowFrom(base)

  const final = base.outcome ?? early
  const noise = noiseOf(early, final)
  return { noise, alternatives: ranked(final, alternativesOf(final, candidates, noise), noise) }
}
