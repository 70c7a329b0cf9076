// What a proposed plan comes to on its day as that now is, and what stands against dispatching it.
import type { DispatchCheck, DispatchProposal } from '../../shared/api/dispatches.ts'
import { message, type Message } from '../../shared/messages/index.ts'
import { dayOf } from '../../shared/timeline/day-of.ts'
import { frozenUntil, outageSpan, type Amendments } from '../../shared/model/amendments.ts'
import type { Day } from '../../shared/model/day.ts'
import { evaluate, uncoveredOf, undeclared, type Evaluation } from '../../shared/timeline/evaluate.ts'
import { unassignedFor, type Plan } from '../../shared/model/front.ts'
import { objectivesOf } from '../../shared/model/pareto.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import { overlap } from '../../shared/model/spans.ts'
import { explainViolation, type Violation } from '../../shared/model/violations.ts'
import { droppedFrom } from '../../shared/operations/day-so-far.ts'
import { joinToPast, MINUTES_TO_CHOOSE } from '../../shared/operations/rest-of-day.ts'
import { differences } from '../../shared/planning/differences.ts'
import { error, isError, warning } from '../../shared/problem.ts'
import { spanOf } from '../../shared/timeline/trip.ts'
import type { Context } from './context.ts'
import { daySoFar, withNightBefore } from './day-record.ts'

export interface Review extends Omit<DispatchCheck, 'current'> {
  day: Day
  evaluation: Evaluation
}

/** What the caller says of figures and shortfalls is not taken on trust: they come from the evaluation. */
function withEvaluatedFigures(day: Day, plan: Plan, evaluation: Evaluation): Plan {
  const { violations } = evaluation
  const reasons = new Map(plan.unassigned?.map((entry) => [entry.task, entry]))
  const unassigned = violations.flatMap((violation) => {
    if (violation.rule !== 'placedOnce' || violation.times > 0) return []
    return reasons.get(violation.task) ?? unassignedFor(violation.task, message('store.notInPlan'))
  })
  const uncovered = uncoveredOf(day, violations)
  return {
    ...objectivesOf(evaluation),
    robots: plan.robots,
    ...(unassigned.length > 0 && { unassigned }),
    ...(uncovered.length > 0 && { uncovered }),
  }
}

/** A robot that is down, or still out from the day before, is named once and with the cause. */
function explainBroken(
  day: Day,
  { robots }: Evaluation,
  broken: Violation[],
  amendments: Amendments = {},
): Message[] {
  const unexplained = new Set(broken)
  const absences = robots.flatMap(({ robot: { id, label: robot }, trips }) => {
    const own = <Entry extends { robot: string }>(entries: Entry[] = []) =>
      entries.filter((entry) => entry.robot === id)
    return [
      ...own(amendments.outages).map((outage) => ({
        span: outageSpan(day, outage),
        code: 'soFar.robotDown' as const,
      })),
      ...own(amendments.carriedOver).map(({ until }) => ({
        span: [0, day.clock.minute(until)] as const,
        code: 'soFar.robotOut' as const,
      })),
    ].flatMap(({ span, code }) => {
      const hit = trips.filter((trip) => overlap(span, spanOf(trip)) > 0)
      const found = broken.filter(
        (one) => one.rule === 'unavailable' && hit.some(({ jobs }) => jobs.some(({ id }) => id === one.task)),
      )
      for (const one of found) unexplained.delete(one)
      const [from, until] = span.map((minute) => day.clock.time(minute))
      return found.length > 0 ? message(code, { robot, from, until, n: found.length }) : []
    })
  })
  return [...absences, ...[...unexplained].map((violation) => explainViolation(day, violation))]
}

/** Before this minute, cover may fall short because of trips that a new plan can no longer change. */
function settledUntil(day: Day, amendments?: Amendments): number {
  const back = amendments?.carriedOver?.map(({ until }) => day.clock.minute(until)) ?? []
  return Math.max(amendments?.at ? frozenUntil(day, amendments) + MINUTES_TO_CHOOSE : 0, ...back)
}

function checkPlan(day: Day, proposed: Plan, amendments?: Amendments) {
  const evaluation = evaluate(day, proposed)
  const plan = withEvaluatedFigures(day, proposed, evaluation)
  const broken = undeclared(day, { ...plan, uncovered: proposed.uncovered }, evaluation.violations).filter(
    (found) => found.rule !== 'cover' || found.from >= settledUntil(day, amendments),
  )
  const thin = evaluation.violations.filter((found) => found.rule === 'cover' && !broken.includes(found))
  return {
    evaluation,
    plan,
    problems: [
      ...explainBroken(day, evaluation, broken, amendments).map((why) => error(why)),
      ...(broken.length > 0 && amendments?.at ? [error(message('soFar.outdated'))] : []),
      ...thin.map((violation) => warning(explainViolation(day, violation))),
    ],
    leftOut: (plan.unassigned ?? []).map(({ task }) => ({
      task,
      label: day.jobById.get(task)?.label ?? task,
    })),
  }
}

/** Once the day is under way, nobody goes round to set robots up unless they are told to. */
function setUpSteps(day: Day, before: Plan, after: Plan): Message[] {
  const labelIn = (known: Map<string, { label: string }>, id: string) => known.get(id)?.label ?? id
  return differences(before, after).setUp.flatMap(({ robot: id, station, mount, takeOff }) => {
    const robot = day.robotById.get(id)?.label
    if (robot === undefined) return []
    const moduleStep = (code: 'soFar.mount' | 'soFar.takeOff') => (module: string) =>
      message(code, { robot, module: labelIn(day.moduleById, module) })
    return [
      ...(station ? [message('soFar.move', { robot, station: labelIn(day.stationById, station.to) })] : []),
      ...takeOff.map(moduleStep('soFar.takeOff')),
      ...mount.map(moduleStep('soFar.mount')),
    ]
  })
}

function onTheDay(context: Context, proposal: DispatchProposal, scenario: Scenario) {
  const { kind, date, plan, amendments } = proposal
  // A change says for itself what has happened, and is only held to what the day already had.
  if (kind !== 'plan' && amendments?.at)
    return { plan, amendments, record: context.store.dispatches.current(proposal) }
  const asked = { scenario, date, amendments }
  const record = daySoFar(context, proposal)
  return record
    ? { ...joinToPast(asked, plan, record), record }
    : { plan, amendments: withNightBefore(context, proposal, asked) }
}

export function review(context: Context, proposal: DispatchProposal, scenario: Scenario): Review {
  const { plan, amendments, record } = onTheDay(context, proposal, scenario)
  const day = dayOf({ scenario, date: proposal.date, amendments })
  const checked = checkPlan(day, plan, amendments)
  // A re-plan lists its own set-up steps, with their minutes.
  const isNewPlan = record && proposal.kind === 'plan' && !checked.problems.some(isError)
  const steps = isNewPlan ? setUpSteps(day, record.plan, plan) : []
  return {
    ...checked,
    problems: [...checked.problems, ...steps.map((step) => warning(step))],
    day,
    amendments,
    dropped: record ? droppedFrom(record, day, amendments) : [],
  }
}
