// Turns what has happened to a day into the amendments that a re-planned day is judged by.
import { required } from '../collections.ts'
import { message, type Message } from '../messages/index.ts'
import { addedTaskProblems } from '../model/amendment-checks.ts'
import { dayOf } from '../timeline/day-of.ts'
import {
  frozenUntil,
  jobIdSchema,
  latenessIn,
  minutesSchema,
  optionalList,
  outageSpan,
  percentSchema,
  tasksBegun,
  withoutEmptyLists,
  type Amendments,
  type CarryOver,
  type DaySource,
  type Outage,
} from '../model/amendments.ts'
import { DAY } from '../model/clock.ts'
import type { Day } from '../model/day.ts'
import { evaluate, isShortfall } from '../timeline/evaluate.ts'
import type { Plan } from '../model/front.ts'
import type { Job } from '../model/jobs.ts'
import { addedTaskSchema, clockSchema, idSchema } from '../model/scenario.ts'
import { locate, quote, suggest } from '../model/shape-problems.ts'
import { explainViolation } from '../model/violations.ts'
import { error, Refusal, refuse } from '../problem.ts'
import type { Timeline } from '../timeline/lay-out.ts'
import { z } from '../zod.ts'
import { TripRecord, type DayReports } from './record-trips.ts'
import { settleTrip } from './under-way.ts'

export const disruptionSchema = z.strictObject({
  /** With no `until`, for the rest of the day. With no `place`, its loads are where the plan has it. */
  down: optionalList(
    z.strictObject({ robot: idSchema, until: clockSchema.optional(), place: idSchema.optional() }),
  ),
  /** Robots that were down and work again. */
  restored: optionalList(idSchema),
  add: optionalList(addedTaskSchema),
  /** The id of a repeating task stands for all its repeats that are still to come. */
  cancel: optionalList(jobIdSchema),
  /** Minutes beyond the trip's usual length, in all. */
  late: optionalList(z.strictObject({ task: jobIdSchema, minutes: minutesSchema })),
  /** Trips that came to nothing, and whose tasks are to be done again. */
  failed: optionalList(jobIdSchema),
  /** Batteries' real charges, now. */
  charges: optionalList(z.strictObject({ robot: idSchema, percent: percentSchema })),
  /** How long mounting a module takes. With it, a re-plan may propose that; without it, modules stay as they are. */
  setUpMinutes: minutesSchema.optional(),
})

export const USUAL_SET_UP_MINUTES = 10

export type Disruption = z.infer<typeof disruptionSchema>

/** Both disruptions. Where both give a task's delay, the second holds. */
export function combined(first: Disruption, second: Disruption): Disruption {
  const delays = [...(first.late ?? []), ...(second.late ?? [])]
  return {
    ...first,
    ...second,
    down: [...(first.down ?? []), ...(second.down ?? [])],
    late: [...new Map(delays.map((delay) => [delay.task, delay])).values()],
    failed: [...new Set([...(first.failed ?? []), ...(second.failed ?? [])])],
  }
}

/** A plan in mid-day. */
export interface Situation {
  source: DaySource
  plan: Plan
  at: string
  /** Tasks known to be done, which no breakdown can cut short. */
  done?: string[]
  /** Loads known to be on board, even if the plan has them picked up later. */
  pickedUp?: string[]
  /** Tasks that are known never to have been sent to a robot, even if the plan has them under way. */
  neverSent?: string[]
  /** Where more is known of it than the source's amendments say. */
  carriedOver?: CarryOver[]
  /** Whether a chained trip under way stands to its end, and not only as far as it has come. */
  wholeTrips?: boolean
}

function unknown(code: `replan.unknown${'Robot' | 'Task' | 'Place'}`, id: string, known: string[]): Message {
  const suggestion = suggest(id, known)
  return suggestion
    ? message('scenario.misspeltId', { id: quote(id), suggestion })
    : message(code, { id: quote(id) })
}

function checkNames(day: Day, { cancelled = [] }: Amendments, disruption: Disruption, done: string[]): void {
  const { down = [], restored = [], add = [], cancel = [], late = [], failed = [], charges = [] } = disruption
  const places = day.scenario.site?.locations.map(({ id }) => id) ?? []
  const cancellable = new Set([...cancelled, ...day.jobs.flatMap((job) => [job.id, job.task.id])])
  const robots = [...[...down, ...charges].map(({ robot }) => robot), ...restored].filter(
    (id) => !day.robotById.has(id),
  )
  const tasks = [
    ...[...late.map(({ task }) => task), ...failed, ...done].filter((id) => !day.jobById.has(id)),
    ...cancel.filter((id) => !cancellable.has(id)),
  ]
  const taken = [...day.jobById.keys(), ...cancelled]
  const problems = [
    ...robots.map((id) => error(unknown('replan.unknownRobot', id, [...day.robotById.keys()]))),
    ...tasks.map((id) => error(unknown('replan.unknownTask', id, [...day.jobById.keys()]))),
    ...down.flatMap(({ place }) =>
      place === undefined || places.includes(place)
        ? []
        : error(unknown('replan.unknownPlace', place, places)),
    ),
    ...charges
      .flatMap(({ robot }) => day.robotById.get(robot) ?? [])
      .flatMap(({ label, battery }) => (battery ? [] : error(message('replan.noBattery', { robot: label })))),
    ...addedTaskProblems(day, add, taken, (path) => locate({ tasks: add }, ['tasks', ...path])),
  ]
  if (problems.length) throw new Refusal(problems)
}

/** A robot was back from the day before by the time that it left on a trip that has been reported on. */
function whenBack(
  day: Day,
  robots: Timeline[],
  carriedOver: CarryOver[],
  reported: string[],
): Map<string, number> {
  const back = carriedOver.map(({ robot, until }) => {
    const trips = robots.find((timeline) => timeline.robot.id === robot)?.trips ?? []
    const first = trips.find(({ jobs }) => jobs.some(({ id }) => reported.includes(id)))
    return [robot, Math.min(day.clock.minute(until), first?.leaves ?? DAY)] as const
  })
  return new Map(back.filter(([, minute]) => minute > 0))
}

/** What is said about a robot now replaces what was expected of it. */
function reviseOutages(
  { day, now }: DayReports,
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

function checkedTimelines(day: Day, plan: Plan): Timeline[] {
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

  const robots = checkedTimelines(day, plan)
  const delayed = tasksBegun(before).filter(({ lateMinutes }) => lateMinutes)
  const reported = [
    ...done,
    ...(disruption.failed ?? []),
    ...[...(disruption.late ?? []), ...delayed].map(({ task }) => task),
  ]
  const facts: DayReports = {
    day,
    now,
    done: new Set(done),
    pickedUp: new Set(situation.pickedUp),
    neverSent: new Set(situation.neverSent),
    failed: new Set(disruption.failed),
    down: new Map(disruption.down?.map(({ robot, place }) => [robot, place])),
    newlyLate: new Map(disruption.late?.map(({ task, minutes }) => [task, minutes])),
    late: latenessIn(before),
    backAt: whenBack(day, robots, carriedOver, reported),
    aborted: before.aborted ?? [],
  }
  const record = new TripRecord(robots, facts)
  for (const task of [...facts.newlyLate.keys(), ...facts.failed, ...done]) {
    if (!record.setOut.has(task))
      refuse(message('replan.notLeft', { task: required(day.jobById.get(task)).label, at }))
  }
  const begun = new Set(tasksBegun(record).map(({ task }) => task))
  const cancelled = jobsToCancel(day, disruption.cancel ?? [], begun)
  // A load that is marked failed is done again from its own first stop.
  const strandedBefore = (before.stranded ?? []).filter(
    ({ task }) => !facts.failed.has(task) && !record.stranded.some((load) => load.task === task),
  )
  const time = day.clock.time(now)
  const charges = disruption.charges?.map(({ robot, percent }) => ({ robot, at: time, percent })) ?? []

  const amendments = withoutEmptyLists({
    layout: plan.robots.map(({ id, station, modules }) => ({ id, station, modules })),
    at: time,
    departed: record.departed,
    chained: record.chained,
    aborted: [...facts.aborted, ...record.aborted],
    stranded: [...strandedBefore, ...record.stranded],
    outages: reviseOutages(facts, before.outages ?? [], disruption, record.freeFrom),
    added: [...(before.added ?? []), ...(disruption.add ?? [])],
    cancelled: [...new Set([...(before.cancelled ?? []), ...cancelled.map(({ id }) => id)])],
    carriedOver: [...facts.backAt].map(([robot, minute]) => ({ robot, until: day.clock.time(minute) })),
    charges: [...(before.charges ?? []), ...charges],
    lowAtEnd: before.lowAtEnd,
    refits: before.refits,
  })
  const amended = record.open.length > 0 && dayOf({ ...source, amendments })
  if (amended) for (const trip of record.open) settleTrip(amended, trip, situation.wholeTrips === true)
  return amendments
}
