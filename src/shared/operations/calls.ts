// An unplanned call: who can take it without moving anything, and at what cost to cover.
import { range, sum } from '../collections.ts'
import { idMaker } from '../editing/draft.ts'
import { minutesSchema, type Amendments } from '../model/amendments.ts'
import { DAY, type Span } from '../model/clock.ts'
import type { Day, DayModule } from '../model/day.ts'
import type { Evaluation } from '../model/evaluate.ts'
import { jobsOf, type Job } from '../model/jobs.ts'
import { idSchema, taskSchema, type AddedTask, type Task } from '../model/scenario.ts'
import { gaps } from '../model/spans.ts'
import type { Timeline } from '../timeline/lay-out.ts'
import { freeDepartures, offerAlone, type Offer } from '../timeline/offers.ts'
import { readySpans } from '../timeline/readiness.ts'
import { z } from '../zod.ts'

export const callSchema = z.strictObject({
  module: idSchema,
  name: taskSchema.shape.name,
  /** A place on the map. Without one, `minutes` is the whole trip; with one, the time spent there. */
  stop: idSchema.optional(),
  minutes: minutesSchema,
  /** How soon the robot must leave its dock. */
  withinMinutes: z.int().min(0).max(DAY),
})

export type Call = z.infer<typeof callSchema>

export interface Answer {
  task: string
  robot: string
  /** From the call to the robot's leaving. */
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
  /** Until it leaves. */
  wait: number
}

/** Hands out ids that no task of the day has or has had. */
export const taskIdMaker = (day: Day, amendments?: Amendments): ((model: string) => string) =>
  idMaker([...day.scenario.tasks, ...(amendments?.added ?? [])].map(({ id }) => id))

export const lengthFields = ({ stop, minutes }: Pick<Call, 'stop' | 'minutes'>): Partial<Task> =>
  stop ? { stops: [stop], serviceMinutes: minutes } : { workload: minutes }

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
    ...lengthFields(call),
  }
}

const minutesIn = (spans: Span[]): number[] =>
  spans.flatMap(([from, to]) => range(to - from).map((n) => from + n))

export const minimumCoverAt = ({ cover }: DayModule, minute: number): number =>
  Math.max(0, ...cover.map(({ span: [from, to], robots }) => (from <= minute && minute < to ? robots : 0)))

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
  const whileOut = minutesIn([[trip.leaves, Math.min(trip.returns, DAY)]])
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

function offerOf(evaluation: Evaluation, timeline: Timeline, job: Job, now: number): CallOffer | undefined {
  const [free] = timeline.modules.some(({ index }) => index === job.module)
    ? freeDepartures(timeline, job, now)
    : []
  if (!free) return undefined
  const offer = offerAlone(timeline, job, free[0])
  return {
    ...offer,
    wait: offer.trip.leaves - now,
    ...coverEffect(evaluation, timeline, offer, job.module, now),
  }
}

/** Best first: those that keep the minimum cover, then the soonest there, then the gentlest on cover and energy. */
export function rankRobots(day: Day, evaluation: Evaluation, task: AddedTask, now: number): CallOffer[] {
  const [job] = jobsOf(task, day, day.jobs.length)
  return evaluation.robots
    .flatMap((timeline) => offerOf(evaluation, timeline, job, now) ?? [])
    .sort(
      (a, b) =>
        Math.sign(a.belowMinimum) - Math.sign(b.belowMinimum) ||
        a.trip.starts - b.trip.starts ||
        a.belowMinimum - b.belowMinimum ||
        a.uncovered - b.uncovered ||
        b.stillReady - a.stillReady ||
        b.after.energyLeft - a.after.energyLeft,
    )
}

/** Who takes a call in this plan. One that was stored as an ordinary task had its limit, and so its wait, on arrival. */
export function answerIn({ robots }: Evaluation, task: string, asked: number): Answer | null {
  for (const { robot, trips } of robots) {
    for (const { visits } of trips) {
      const visit = visits.find(({ job }) => job.id === task)
      if (!visit) continue
      const answered = visit.job.task.call ? visit.start - visit.wait - visit.travel : visit.start
      return { task, robot: robot.id, waitMinutes: answered - asked }
    }
  }
  return null
}
