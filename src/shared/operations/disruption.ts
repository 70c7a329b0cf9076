// Turns what has happened to a day into the amendments that a re-planned day is judged by.
import { required } from '../collections.ts'
import { message, type Message } from '../messages/index.ts'
import { addedTaskProblems } from '../model/amendment-checks.ts'
import {
  dayOf,
  frozenUntil,
  latenessIn,
  jobIdSchema,
  minutesSchema,
  outageSpan,
  withoutEmptyLists,
  type Amendments,
  type CarryOver,
  type DaySource,
  type Outage,
} from '../model/amendments.ts'
import { DAY } from '../model/clock.ts'
import type { Day, Job } from '../model/day.ts'
import { evaluate, isShortfall } from '../model/evaluate.ts'
import type { Plan } from '../model/front.ts'
import { LIMITS } from '../model/limits.ts'
import type { RobotDay, Trip } from '../model/robot-day.ts'
import { addedTaskSchema, clockSchema, idSchema } from '../model/scenario.ts'
import { locate, quote, suggest } from '../model/shape-problems.ts'
import { explainViolation } from '../model/violations.ts'
import { error, Refusal, refuse } from '../problem.ts'
import { z } from '../zod.ts'
import { hasLeft } from './trips.ts'

const list = <Item extends z.ZodType>(item: Item) => z.array(item).max(LIMITS.jobs).optional()

export const disruptionSchema = z.strictObject({
  /** With no `until`, for the rest of the day. */
  down: list(z.strictObject({ robot: idSchema, until: clockSchema.optional() })),
  /** Robots that were down and work again. */
  restored: list(idSchema),
  add: list(addedTaskSchema),
  /** The id of a repeating task stands for all its repeats that are still to come. */
  cancel: list(jobIdSchema),
  /** Minutes beyond the trip's usual length, in all. */
  late: list(z.strictObject({ task: jobIdSchema, minutes: minutesSchema })),
  /** Trips that came to nothing, and whose tasks are to be done again. */
  failed: list(jobIdSchema),
})

export type Disruption = z.infer<typeof disruptionSchema>

/** A plan in mid-day. */
export interface Situation {
  source: DaySource
  plan: Plan
  at: string
  /** Tasks known to be done, which no breakdown can cut short. */
  done?: string[]
  /** Where more is known of it than the source's amendments say. */
  carriedOver?: CarryOver[]
}

interface Facts {
  day: Day
  now: number
  done: Set<string>
  failed: Set<string>
  down: Set<string>
  newlyLate: Map<string, number>
  late: Map<string, number | undefined>
  /** By robot, when it is back from the day before. */
  backAt: Map<string, number>
}

function unknown(code: 'replan.unknownRobot' | 'replan.unknownTask', id: string, known: string[]): Message {
  const suggestion = suggest(id, known)
  return suggestion
    ? message('scenario.misspeltId', { id: quote(id), suggestion })
    : message(code, { id: quote(id) })
}

function checkNames(day: Day, { cancelled = [] }: Amendments, disruption: Disruption, done: string[]): void {
  const { down = [], restored = [], add = [], cancel = [], late = [], failed = [] } = disruption
  const cancellable = new Set([...cancelled, ...day.jobs.flatMap((job) => [job.id, job.task.id])])
  const robots = [...down.map(({ robot }) => robot), ...restored].filter((id) => !day.robotById.has(id))
  const tasks = [
    ...[...late.map(({ task }) => task), ...failed, ...done].filter((id) => !day.jobById.has(id)),
    ...cancel.filter((id) => !cancellable.has(id)),
  ]
  const taken = [...day.jobById.keys(), ...cancelled]
  const problems = [
    ...robots.map((id) => error(unknown('replan.unknownRobot', id, [...day.robotById.keys()]))),
    ...tasks.map((id) => error(unknown('replan.unknownTask', id, [...day.jobById.keys()]))),
    ...addedTaskProblems(day, add, taken, (path) => locate({ tasks: add }, ['tasks', ...path])),
  ]
  if (problems.length) throw new Refusal(problems)
}

/** A robot was back from the day before by the time that it left on a trip of which there is word. */
function whenBack(
  day: Day,
  robots: RobotDay[],
  carriedOver: CarryOver[],
  reported: string[],
): Map<string, number> {
  const back = carriedOver.map(({ robot, until }) => {
    const trips = robots.find((robotDay) => robotDay.robot.id === robot)?.trips ?? []
    const first = trips.find(({ jobs }) => jobs.some(({ id }) => reported.includes(id)))
    return [robot, Math.min(day.clock.minute(until), first?.leaves ?? DAY)] as const
  })
  return new Map(back.filter(([, minute]) => minute > 0))
}

/** The trips that a robot has really set out on: none while it was still out on another. */
function tripsMade(robotDay: RobotDay, facts: Facts): Trip[] {
  const backAt = facts.backAt.get(robotDay.robot.id) ?? 0
  const made = robotDay.trips.filter((trip) => hasLeft(trip, facts.now) && trip.leaves >= backAt)
  const lastDone = made.findLastIndex(({ job }) => facts.done.has(job.id))
  const stillOut = made.findIndex(
    (trip, position) =>
      position > lastDone && facts.newlyLate.has(trip.job.id) && returnOf(trip, facts) > facts.now,
  )
  return stillOut < 0 ? made : made.slice(0, stillOut + 1)
}

function returnOf({ job, returns }: Trip, { newlyLate, late }: Facts): number {
  const minutes = newlyLate.get(job.id)
  return minutes === undefined ? returns : Math.min(DAY, returns - (late.get(job.id) ?? 0) + minutes)
}

function recordPast(robots: RobotDay[], facts: Facts) {
  const { day, now, done, failed, down, newlyLate, late } = facts
  const departed: NonNullable<Amendments['departed']> = []
  const aborted: NonNullable<Amendments['aborted']> = []
  const freeFrom = new Map<string, number>()
  for (const robotDay of robots) {
    const robot = robotDay.robot.id
    const made = tripsMade(robotDay, facts)
    made.forEach((trip, position) => {
      const task = trip.job.id
      const returns = Math.min(returnOf(trip, facts), made[position + 1]?.leaves ?? DAY)
      const cutShort = down.has(robot) && returns > now && !done.has(task)
      if (cutShort || failed.has(task)) {
        const minutes = Math.max(1, (cutShort ? now : returns) - trip.leaves)
        aborted.push({ task, robot, left: day.clock.time(trip.leaves), minutes })
        return
      }
      const lateMinutes = newlyLate.get(task) ?? late.get(task)
      departed.push({ task, robot, start: day.clock.time(trip.starts), ...(lateMinutes && { lateMinutes }) })
      freeFrom.set(robot, returns)
    })
  }
  return { departed, aborted, freeFrom }
}

/** What is said about a robot now replaces what was expected of it. */
function reviseOutages(
  { day, now }: Facts,
  earlier: Outage[],
  { down = [], restored = [] }: Disruption,
  freeFrom: Map<string, number>,
): Outage[] {
  const revised = new Set([...restored, ...down.map(({ robot }) => robot)])
  const outage = (robot: string, from: number, to: number): Outage[] =>
    from < to ? [{ robot, from: day.clock.time(from), ...(to < DAY && { to: day.clock.time(to) }) }] : []
  return [
    ...earlier.flatMap((old) => {
      const [from, to] = outageSpan(day, old)
      return outage(old.robot, from, revised.has(old.robot) ? Math.min(to, now) : to)
    }),
    ...down.flatMap(({ robot, until }) =>
      outage(robot, Math.max(now, freeFrom.get(robot) ?? 0), until ? day.clock.next(now, until) : DAY),
    ),
  ]
}

function jobsToCancel(day: Day, ids: string[], departed: Set<string>): Job[] {
  return ids.flatMap((id) => {
    const named = day.jobs.filter((job) => job.id === id || job.task.id === id)
    const toCome = named.filter((job) => !departed.has(job.id))
    if (named.length && !toCome.length) refuse(message('replan.hasLeft', { task: named[0].label }))
    return toCome
  })
}

function layOut(day: Day, plan: Plan): RobotDay[] {
  const { robots, violations } = evaluate(day, plan)
  const broken = violations.filter((violation) => !isShortfall(violation))
  if (broken.length) throw new Refusal(broken.map((violation) => error(explainViolation(day, violation))))
  return robots
}

/** The day's amendments once the past is frozen and the disruption is taken in. */
export function amend(situation: Situation, disruption: Disruption): Amendments {
  const { source, plan, at, done = [], carriedOver = source.amendments?.carriedOver ?? [] } = situation
  const day = dayOf(source)
  const before = source.amendments ?? {}
  const now = Math.min(day.clock.next(0, at), DAY - 1)
  const last = frozenUntil(day, before)
  if (now < last) refuse(message('replan.backInTime', { at, last: day.clock.time(last) }))
  checkNames(day, before, disruption, done)

  const robots = layOut(day, plan)
  const delayed = before.departed?.filter(({ lateMinutes }) => lateMinutes) ?? []
  const reported = [
    ...done,
    ...(disruption.failed ?? []),
    ...[...(disruption.late ?? []), ...delayed].map(({ task }) => task),
  ]
  const facts: Facts = {
    day,
    now,
    done: new Set(done),
    failed: new Set(disruption.failed),
    down: new Set(disruption.down?.map(({ robot }) => robot)),
    newlyLate: new Map(disruption.late?.map(({ task, minutes }) => [task, minutes])),
    late: latenessIn(before),
    backAt: whenBack(day, robots, carriedOver, reported),
  }
  const { departed, aborted, freeFrom } = recordPast(robots, facts)
  const setOut = new Set([...departed, ...aborted].map(({ task }) => task))
  for (const task of [...facts.newlyLate.keys(), ...facts.failed, ...done]) {
    if (!setOut.has(task))
      refuse(message('replan.notLeft', { task: required(day.jobById.get(task)).label, at }))
  }
  const cancelled = jobsToCancel(day, disruption.cancel ?? [], new Set(departed.map(({ task }) => task)))

  return withoutEmptyLists({
    layout: plan.robots.map(({ id, station, modules }) => ({ id, station, modules })),
    at: day.clock.time(now),
    departed,
    aborted: [...(before.aborted ?? []), ...aborted],
    outages: reviseOutages(facts, before.outages ?? [], disruption, freeFrom),
    added: [...(before.added ?? []), ...(disruption.add ?? [])],
    cancelled: [...new Set([...(before.cancelled ?? []), ...cancelled.map(({ id }) => id)])],
    carriedOver: [...facts.backAt].map(([robot, minute]) => ({ robot, until: day.clock.time(minute) })),
  })
}
