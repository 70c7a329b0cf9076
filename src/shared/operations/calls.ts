// An unplanned call: who can take it without moving anything, and at what cost to cover.
import { range, sum } from '../collections.ts'
import { idMaker } from '../editing/draft.ts'
import { minutesSchema, type Amendments } from '../model/amendments.ts'
import { DAY, type Span } from '../model/clock.ts'
import { jobsOf, type Day, type DayModule, type Job } from '../model/day.ts'
import type { Evaluation } from '../model/evaluate.ts'
import { freeDepartures, readySpans, type RobotDay, type Trip } from '../model/robot-day.ts'
import { idSchema, taskSchema, type Task } from '../model/scenario.ts'
import { gaps } from '../model/spans.ts'
import { z } from '../zod.ts'
import { energyLeft, isEquippedFor, plusTrip, tripAt } from './trips.ts'

export const callSchema = z.strictObject({
  module: idSchema,
  name: taskSchema.shape.name,
  /** A place on the map. Without one, `minutes` is the whole trip; with one, the time spent there. */
  stop: idSchema.optional(),
  minutes: minutesSchema,
  /** How soon the robot must start. */
  withinMinutes: z.int().min(0).max(DAY),
})

export type Call = z.infer<typeof callSchema>

export interface CoverEffect {
  /** Robot-minutes by which cover would newly fall below its minimum. */
  belowMinimum: number
  /** Minutes in which some kind of call would newly have no robot ready. */
  uncovered: number
  /** The fewest robots still ready for this kind of call while the trip lasts. */
  stillReady: number
}

export interface Offer extends CoverEffect {
  robotDay: RobotDay
  trip: Trip
  wait: number
  energyLeft: number
}

/** Hands out ids that no task of the day has or has had. */
export const taskIdMaker = (day: Day, amendments?: Amendments): ((model: string) => string) =>
  idMaker([...day.scenario.tasks, ...(amendments?.added ?? [])].map(({ id }) => id))

export const lengthFields = ({ stop, minutes }: Pick<Call, 'stop' | 'minutes'>): Partial<Task> =>
  stop ? { stops: [stop], serviceMinutes: minutes } : { workload: minutes }

/** A call outranks routine work: a reshuffle drops nothing for it that it need not, and shows what it must. */
export function taskFor(day: Day, amendments: Amendments | undefined, call: Call, now: number): Task {
  const { module, name, withinMinutes } = call
  return {
    id: taskIdMaker(day, amendments)('call-1'),
    ...(name && { name }),
    module,
    earliest: day.clock.time(now),
    latest: day.clock.time(Math.min(now + withinMinutes, DAY - 1)),
    priority: 'high',
    ...lengthFields(call),
  }
}

const minutesIn = (spans: Span[]): number[] =>
  spans.flatMap(([from, to]) => range(to - from).map((n) => from + n))

export const minimumCoverAt = ({ cover }: DayModule, minute: number): number =>
  Math.max(0, ...cover.map(({ span: [from, to], robots }) => (from <= minute && minute < to ? robots : 0)))

function coverEffect({ ready }: Evaluation, before: RobotDay, trip: Trip, now: number): CoverEffect {
  const after = plusTrip(before, trip)
  const givenUp = before.modules.map((module) => {
    const kept = [...readySpans(after, module), [0, now] as const]
    const minutes = minutesIn(readySpans(before, module).flatMap((span) => gaps(kept, span)))
    return { module, minutes, counts: ready[module.index] }
  })
  const own = new Set(givenUp.find(({ module }) => module.index === trip.job.module)?.minutes)
  const whileOut = minutesIn([[trip.leaves, trip.returns]])
  return {
    belowMinimum: sum(
      givenUp.map(
        ({ module, minutes, counts }) => minutes.filter((at) => counts[at] <= minimumCoverAt(module, at)).length,
      ),
    ),
    uncovered: new Set(givenUp.flatMap(({ minutes, counts }) => minutes.filter((at) => counts[at] === 1)))
      .size,
    stillReady: Math.min(...whileOut.map((at) => ready[trip.job.module][at] - Number(own.has(at)))),
  }
}

function offerOf(evaluation: Evaluation, robotDay: RobotDay, job: Job, now: number): Offer | undefined {
  const option = job.options[robotDay.station.index]
  if (!option || !isEquippedFor(robotDay, job) || option.workload > energyLeft(robotDay)) return undefined
  const [free] = freeDepartures(robotDay, { ...option, earliest: Math.max(now, option.earliest) })
  if (!free) return undefined
  const trip = tripAt(job, option, free[0])
  return {
    robotDay,
    trip,
    wait: trip.starts - now,
    energyLeft: energyLeft(robotDay) - option.workload,
    ...coverEffect(evaluation, robotDay, trip, now),
  }
}

/** Best first: those that keep the minimum cover, then the soonest there, then the gentlest on cover and energy. */
export function rankRobots(day: Day, evaluation: Evaluation, task: Task, now: number): Offer[] {
  const [job] = jobsOf(task, day, day.jobs.length)
  return evaluation.robots
    .flatMap((robotDay) => offerOf(evaluation, robotDay, job, now) ?? [])
    .sort(
      (a, b) =>
        Math.sign(a.belowMinimum) - Math.sign(b.belowMinimum) ||
        a.wait - b.wait ||
        a.belowMinimum - b.belowMinimum ||
        a.uncovered - b.uncovered ||
        b.stillReady - a.stillReady ||
        b.energyLeft - a.energyLeft,
    )
}
