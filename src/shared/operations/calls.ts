// An unplanned call: who can take it without moving anything, and at what cost to cover.
import { median } from '../analysis/statistics.ts'
import { range, sum } from '../collections.ts'
import { idMaker } from '../editing/draft.ts'
import { dayOf } from '../timeline/day-of.ts'
import { minutesSchema, type Amendments } from '../model/amendments.ts'
import { DAY, type Span } from '../model/clock.ts'
import type { Day, DayModule } from '../model/day.ts'
import { evaluate, uncoveredOf, type Evaluation } from '../timeline/evaluate.ts'
import type { Plan } from '../model/front.ts'
import { jobsOf, type Job } from '../model/jobs.ts'
import { objectivesOf } from '../model/pareto.ts'
import { idSchema, taskSchema, type AddedTask, type Task } from '../model/scenario.ts'
import { contains, gaps } from '../model/spans.ts'
import { robotPlanOf, type Timeline } from '../timeline/lay-out.ts'
import { offersFor, type Offer } from '../timeline/offers.ts'
import { readySpans } from '../timeline/readiness.ts'
import { setOffFor, type Visit } from '../timeline/trip.ts'
import { z } from '../zod.ts'
import type { Situation } from './disruption.ts'

export const callSchema = z.strictObject({
  module: idSchema,
  name: taskSchema.shape.name,
  /** A place on the map. Without one, `minutes` is the whole trip; with any, the time spent at them. */
  stop: idSchema.optional(),
  /** A second place, to which something or someone is taken from the first. */
  to: idSchema.optional(),
  minutes: minutesSchema,
  /** How soon the robot must set off. */
  withinMinutes: z.int().min(0).max(DAY),
})

export type Call = z.infer<typeof callSchema>

export interface Answer {
  task: string
  robot: string
  /** From the call to the robot's setting off. */
  waitMinutes: number
}

export interface CoverEffect {
  /** Robot-minutes by which cover would newly fall below its minimum. */
  belowMinimum: number
  /** Minutes in which some kind of call would newly have no robot ready. */
  uncovered: number
  /** The fewest robots still ready for this kind of call while the trip lasts. */
  stillReady: number
}

export interface CallOffer extends Offer, CoverEffect {
  /** The call's first visit. */
  visit: Visit
  /** Only for a load. */
  dropOff?: Visit
  /** Until the robot sets off for it. */
  wait: number
  /** The other tasks of a trip that it joins whose times change. */
  shifted: Job[]
}

/** Hands out ids that no task of the day has or has had. */
export const taskIdMaker = (day: Day, amendments?: Amendments): ((model: string) => string) =>
  idMaker([...day.scenario.tasks, ...(amendments?.added ?? [])].map(({ id }) => id))

/**
 * A first guess at a call's minutes. The usual length of a call includes its travel, so at a place the guess is what
 * the roster's tasks of that kind spend at theirs.
 */
export function usualMinutes(day: Day, { module, stop }: Pick<Call, 'module' | 'stop'>): number {
  const atPlaces = day.scenario.tasks.flatMap(
    (task) => (task.module === module && task.stops && task.serviceMinutes) || [],
  )
  const there = stop !== undefined && atPlaces.length > 0 ? Math.round(median(atPlaces)) : undefined
  return Math.min(DAY, there ?? day.moduleById.get(module)?.call ?? 15)
}

/** Between two places, a type of module that carries loads takes one; any other, such as an escort, has the robot to itself. */
export function lengthFields(
  { scenario }: Day,
  { module, stop, to, minutes }: Pick<Call, 'module' | 'stop' | 'to' | 'minutes'>,
): Partial<Task> {
  const stops = [stop, to].filter((place) => place !== undefined)
  if (stops.length === 0) return { workload: minutes }
  const carries =
    scenario.tasks.some((task) => task.module === module && task.load) ||
    scenario.modules.some(({ id, capacity }) => id === module && capacity)
  return { stops, serviceMinutes: minutes, ...(stops.length === 2 && carries && { load: 1 }) }
}

/** A call outranks routine work: a reshuffle drops nothing for it that it need not, and shows what it must. */
export function taskFor(day: Day, amendments: Amendments | undefined, call: Call, now: number): AddedTask {
  const { module, name, withinMinutes } = call
  return {
    id: taskIdMaker(day, amendments)('call-1'),
    ...(name && { name }),
    module,
    earliest: day.clock.time(now),
    latest: day.clock.time(Math.min(now + withinMinutes, DAY - 1)),
    priority: 'high',
    call: true,
    ...lengthFields(day, call),
  }
}

const minutesIn = (spans: Span[]): number[] =>
  spans.flatMap(([from, to]) => range(to - from).map((n) => from + n))

export const minimumCoverAt = ({ cover }: DayModule, minute: number): number =>
  Math.max(0, ...cover.map(({ span, robots }) => (contains(span, minute) ? robots : 0)))

function coverEffect(
  { ready }: Evaluation,
  before: Timeline,
  { trip, after }: Offer,
  type: number,
  now: number,
): CoverEffect {
  const givenUp = before.modules.map((module) => {
    const kept = [...readySpans(after, module), [0, now] as const]
    const minutes = minutesIn(readySpans(before, module).flatMap((span) => gaps(kept, span)))
    return { module, minutes, counts: ready[module.index] }
  })
  const own = new Set(givenUp.find(({ module }) => module.index === type)?.minutes)
  const whileOut = minutesIn([[Math.max(now, trip.leaves), Math.min(Math.max(now + 1, trip.returns), DAY)]])
  return {
    belowMinimum: sum(
      givenUp.map(
        ({ module, minutes, counts }) =>
          minutes.filter((at) => counts[at] <= minimumCoverAt(module, at)).length,
      ),
    ),
    uncovered: new Set(givenUp.flatMap(({ minutes, counts }) => minutes.filter((at) => counts[at] === 1)))
      .size,
    stillReady: Math.min(...whileOut.map((at) => ready[type][at] - Number(own.has(at)))),
  }
}

function appraise(evaluation: Evaluation, before: Timeline, offer: Offer, job: Job, now: number): CallOffer {
  const { trip, joins } = offer
  const [visit, dropOff] = trip.visits.filter((other) => other.job === job)
  const moved = joins?.visits.filter(({ step, start }) =>
    trip.visits.some((other) => other.step === step && other.start !== start),
  )
  return {
    ...offer,
    visit,
    dropOff,
    wait: setOffFor(visit) - now,
    shifted: [...new Set(moved?.map((other) => other.job))],
    ...coverEffect(evaluation, before, offer, job.module, now),
  }
}

const byMerit = (a: CallOffer, b: CallOffer): number =>
  Math.sign(a.belowMinimum) - Math.sign(b.belowMinimum) ||
  (a.dropOff ?? a.visit).start - (b.dropOff ?? b.visit).start ||
  a.shifted.length - b.shifted.length ||
  a.belowMinimum - b.belowMinimum ||
  a.uncovered - b.uncovered ||
  b.stillReady - a.stillReady

/**
 * Each robot's best offer, and the best first: those that keep the minimum cover, then the soonest there or, with a
 * load, to deliver it, then the gentlest on other tasks, cover and energy. A call is never put ahead of a task
 * that is `marked`.
 */
export function rankRobots(
  day: Day,
  evaluation: Evaluation,
  task: AddedTask,
  now: number,
  marked: { has(task: string): boolean } = new Set(),
): CallOffer[] {
  const [job] = jobsOf(task, day, day.jobs.length)
  function bestOf(timeline: Timeline): CallOffer[] {
    if (!timeline.modules.some(({ index }) => index === job.module)) return []
    const offers = offersFor(timeline, job, now)
    const firstAlone = offers.find(({ joins }) => !joins)
    const jumpsMarked = ({ trip: { visits } }: Offer) =>
      visits.slice(visits.findIndex((visit) => visit.job === job)).some((visit) => marked.has(visit.job.id))
    return offers
      .filter((offer) => (offer.joins ? !jumpsMarked(offer) : offer === firstAlone))
      .map((offer) => appraise(evaluation, timeline, offer, job, now))
      .filter(({ shifted }) => !shifted.some(({ id }) => marked.has(id)))
      .sort((a, b) => byMerit(a, b) || a.after.workload - b.after.workload)
      .slice(0, 1)
  }
  const chargeOf = ({ after, trip }: CallOffer) => after.charge?.percentAt(trip.returns) ?? 100
  return evaluation.robots
    .flatMap(bestOf)
    .sort((a, b) => byMerit(a, b) || b.after.energyLeft - a.after.energyLeft || chargeOf(b) - chargeOf(a))
}

/** The plan once an offer is taken, with its amendments. `recorded` has the day so far and the call's task. */
export function takeOffer(
  { source, plan }: Pick<Situation, 'source' | 'plan'>,
  recorded: Amendments,
  { after }: Offer,
): { plan: Plan; amendments: Amendments } {
  // A call comes before tomorrow's charge.
  const endsLow = after.violations.some(({ rule }) => rule === 'batteryEndsLow')
  const amendments = endsLow
    ? { ...recorded, lowAtEnd: [...(recorded.lowAtEnd ?? []), after.robot.id] }
    : recorded
  const day = dayOf({ ...source, amendments })
  const robots = plan.robots.map((own) => (own.id === after.robot.id ? robotPlanOf(after) : own))
  const evaluation = evaluate(day, { robots })
  const shortfalls = { unassigned: plan.unassigned, uncovered: uncoveredOf(day, evaluation.violations) }
  return { plan: { ...objectivesOf(evaluation), moved: 0, robots, ...shortfalls }, amendments }
}

/** Who takes a call in this plan. One that was stored as an ordinary task had its limit, and so its wait, on arrival. */
export function answerIn({ robots }: Evaluation, task: string, asked: number): Answer | null {
  for (const { robot, trips } of robots) {
    for (const { visits } of trips) {
      const visit = visits.find(({ job }) => job.id === task)
      if (!visit) continue
      const answered = visit.job.task.call ? setOffFor(visit) : visit.start
      return { task, robot: robot.id, waitMinutes: answered - asked }
    }
  }
  return null
}
