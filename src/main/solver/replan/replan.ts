import { minBy, required } from '../../../shared/collections.ts'
import { message } from '../../../shared/messages/index.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import { frozenUntil, withoutEmptyLists, type Amendments } from '../../../shared/model/amendments.ts'
import { evaluate, uncoveredOf, undeclared } from '../../../shared/timeline/evaluate.ts'
import {
  causeFor,
  FRONT_FORMAT,
  messageOf,
  unassignedFor,
  type Front,
  type Plan,
} from '../../../shared/model/front.ts'
import type { Job } from '../../../shared/model/jobs.ts'
import { nonDominated, objectivesOf } from '../../../shared/model/pareto.ts'
import { amend, type Disruption, type Situation } from '../../../shared/operations/disruption.ts'
import { robotPlanOf, type Timeline } from '../../../shared/timeline/lay-out.ts'
import { PRODUCT_VERSION } from '../../../shared/version.ts'
import { checkFigures } from '../figures.ts'
import { compareHarm } from './archive.ts'
import { whyLost } from './reasons.ts'
import { countByPriority, lostIn, Remedies } from './remedies.ts'
import { importance, isAsIn, placementsIn, Repair } from './repair.ts'
import { searchRepairs, type Repaired } from './search.ts'

/** The search after a remedy starts from a good plan, and so needs only this share of the work. */
const SECOND_SEARCH = 0.3

interface Repairs {
  amendments: Amendments
  repair: Repair
  found: Repaired[]
}

function planOf(
  { repair, amendments }: Repairs,
  { robots: timelines, objectives }: Repaired,
  before: Plan,
): Plan {
  const { day, now, homes } = repair
  const robots = timelines.map(robotPlanOf)
  const earlier = new Map(before.unassigned?.map((entry) => [entry.task, messageOf(entry)]))
  // Once its window has closed, a task keeps the reason for which it was left out in the first place.
  const reasonFor = (job: Job) =>
    (job.latest < now && earlier.get(job.id)) || whyLost(day, timelines, job, amendments)
  const unassigned = lostIn(day, timelines)
    .sort((a, b) => importance(a) - importance(b) || a.earliest - b.earliest)
    .map((job) => unassignedFor(job.id, reasonFor(job)))
  const placements = placementsIn(timelines)
  const moved = [...homes].filter(
    ([id, home]) => !isAsIn(home, required(day.jobById.get(id)), placements.get(id)),
  ).length

  const evaluation = evaluate(day, { robots })
  const uncovered = uncoveredOf(day, evaluation.violations)
  const shortfalls = unassigned.length + uncovered.length > 0 && { unassigned, uncovered }
  const plan = { ...objectivesOf(evaluation), moved, robots, ...shortfalls }
  const broken = undeclared(day, plan, evaluation.violations)
  if (broken.length) throw new Error(`A repaired plan breaks a rule: ${JSON.stringify(broken[0])}`)
  checkFigures(objectives, evaluation)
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

/** The best repairs under the disruption's amendments, or under further ones if those save tasks. */
function bestRepairs(situation: Situation, disruption: Disruption): Repairs {
  const { source, plan } = situation
  const amended = amend(situation, disruption)
  const dispatched = evaluate(dayOf(source), plan).robots
  function search(amendments: Amendments, from: readonly Timeline[], share?: number): Repairs {
    const day = dayOf({ ...source, amendments })
    const repair = new Repair(day, frozenUntil(day, amendments), dispatched)
    const start = from.map((timeline) => repair.keep(timeline))
    return { amendments, repair, found: searchRepairs(repair, start, share) }
  }
  const lostBy = ({ repair, found }: Repairs) => countByPriority(lostIn(repair.day, found[0].robots))

  const first = search(amended, dispatched)
  if (!lostBy(first).some(Boolean)) return first
  const { robots } = required(minBy(first.found, ({ shift }) => shift))
  const remedies = new Remedies(first.repair, amended, robots)
  if (disruption.setUpMinutes) remedies.refit(disruption.setUpMinutes)
  if (remedies.robots.every((timeline, robot) => timeline === robots[robot])) return first
  const second = search(withoutEmptyLists(remedies.amended), remedies.robots, SECOND_SEARCH)
  return compareHarm(lostBy(second), lostBy(first)) < 0 ? second : first
}

/**
 * The best repairs of a running plan. All of them lose as little and move as few tasks as any that was found;
 * the one that shifts starts by the fewest minutes is marked as the least disruptive.
 */
export function replan(situation: Situation, disruption: Disruption): Front {
  const { source, plan: before } = situation
  const repairs = bestRepairs(situation, disruption)
  const { amendments, repair, found } = repairs
  const header = {
    format: FRONT_FORMAT,
    version: source.scenario.version,
    date: source.date,
    algorithm: 'replan',
    productVersion: PRODUCT_VERSION,
    amendments,
  } as const
  const [gentlest, ...others] = found.toSorted((a, b) => a.shift - b.shift)
  const first = planOf(repairs, gentlest, before)
  if (first.unassigned) return { ...header, ...partialFront(repair, { ...first, leastDisruptive: true }) }
  const byShift = [first, ...others.map((repaired) => planOf(repairs, repaired, before))]
  const front = nonDominated(byShift)
  const marked = byShift.find((plan) => front.includes(plan))
  const plans = front.map((plan) => (plan === marked ? { ...plan, leastDisruptive: true } : plan))
  return { ...header, outcome: 'complete', plans }
}
