import { minBy, required } from '../../../shared/collections.ts'
import { message } from '../../../shared/messages/index.ts'
import { dayOf, frozenUntil, type Amendments } from '../../../shared/model/amendments.ts'
import type { Job } from '../../../shared/model/day.ts'
import { evaluate, uncoveredOf, undeclared } from '../../../shared/model/evaluate.ts'
import {
  causeFor,
  FRONT_FORMAT,
  messageOf,
  unassignedFor,
  type Front,
  type Plan,
} from '../../../shared/model/front.ts'
import { amend, type Disruption, type Situation } from '../../../shared/operations/disruption.ts'
import { PRODUCT_VERSION } from '../../../shared/version.ts'
import { whyLost } from './reasons.ts'
import { importance, Repair } from './repair.ts'
import type { Scored } from './scoring.ts'
import { searchRepairs } from './search.ts'

function planOf(repair: Repair, scored: Scored, before: Plan, amendments: Amendments): Plan {
  const { schedule, moved } = scored
  const { day, now } = repair
  const robots = schedule.robots.map(({ robot, station, modules, trips }) => ({
    id: robot.id,
    station: station.id,
    modules: modules.map(({ id }) => id),
    trips: trips.map(({ job, starts }) => ({ task: job.id, start: day.clock.time(starts) })),
  }))
  const placed = new Set(schedule.robots.flatMap(({ trips }) => trips.map(({ job }) => job)))
  const earlier = new Map(before.unassigned?.map((entry) => [entry.task, messageOf(entry)]))
  // Once its window has closed, a task keeps the reason for which it was left out in the first place.
  const reasonFor = (job: Job) =>
    (job.latest < now && earlier.get(job.id)) || whyLost(repair, schedule, job, amendments)
  const unassigned = day.jobs
    .filter((job) => !placed.has(job))
    .sort((a, b) => importance(a) - importance(b) || a.earliest - b.earliest)
    .map((job) => unassignedFor(job.id, reasonFor(job)))

  const { workload, reserveMinutes, violations } = evaluate(day, { robots })
  if (workload !== scored.workload || reserveMinutes !== scored.reserveMinutes) {
    const figures = {
      evaluator: [workload, reserveMinutes],
      search: [scored.workload, scored.reserveMinutes],
    }
    throw new Error(`The evaluator disagrees with the re-plan: ${JSON.stringify(figures)}`)
  }
  const uncovered = uncoveredOf(day, violations)
  const shortfalls = unassigned.length + uncovered.length > 0 && { unassigned, uncovered }
  const plan = { workload, reserveMinutes, moved, robots, ...shortfalls }
  const broken = undeclared(day, plan, violations)
  if (broken.length) throw new Error(`A repaired plan breaks a rule: ${JSON.stringify(broken[0])}`)
  return plan
}

function partialFront(
  repair: Repair,
  partial: Plan,
): Pick<Front, 'outcome' | 'plans' | 'partial' | 'causes'> {
  const { day, now } = repair
  const lost = (partial.unassigned ?? []).map(({ task }) => required(day.jobById.get(task)))
  const remedies = day.modules.flatMap(({ id, index, label: module }) => {
    const count = lost.filter((job) => job.module === index && job.latest >= now).length
    const thin = partial.uncovered?.some((gap) => gap.module === id)
    return [
      ...(count > 0 ? [message('replan.needsRobot', { module, count })] : []),
      ...(thin ? [message('replan.needsCover', { module })] : []),
    ]
  })
  const missed = lost.filter((job) => job.latest < now).length
  if (missed > 0) remedies.push(message('replan.needsNewWindow', { count: missed }))
  const proven = lost.some((job) => repair.robotsFor(job).length === 0)
  return { outcome: proven ? 'impossible' : 'notFound', plans: [], partial, causes: remedies.map(causeFor) }
}

/**
 * The best repairs of a running plan. All of them lose as little and move as few trips as any that was found;
 * the one that shifts starts by the fewest minutes is marked as the least disruptive.
 */
export function replan(situation: Situation, disruption: Disruption): Front {
  const { source, plan: before } = situation
  const amendments = amend(situation, disruption)
  const day = dayOf({ ...source, amendments })
  const departed = new Set(amendments.departed?.map(({ task }) => task))
  const repair = new Repair(day, frozenUntil(day, amendments), before, departed)
  const repairs = searchRepairs(repair)
  const gentlest = minBy(repairs, ({ shift }) => shift) ?? repairs[0]
  const marked = { ...planOf(repair, gentlest, before, amendments), leastDisruptive: true }
  const header = {
    format: FRONT_FORMAT,
    version: day.scenario.version,
    date: source.date,
    algorithm: 'replan',
    productVersion: PRODUCT_VERSION,
    amendments,
  } as const
  if (marked.unassigned) return { ...header, ...partialFront(repair, marked) }
  const plans = repairs.map((scored) =>
    scored === gentlest ? marked : planOf(repair, scored, before, amendments),
  )
  return { ...header, outcome: 'complete', plans }
}
