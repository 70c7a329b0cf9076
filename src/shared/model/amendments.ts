// How a day differs from its scenario. A plan is always judged on `dayOf` its scenario, date and amendments.
import { required, sum } from '../collections.ts'
import { z } from '../zod.ts'
import { checkAmendments } from './amendment-checks.ts'
import { DAY, type Span } from './clock.ts'
import { compileDay, indexesOf, reviseDay, type Day, type DayRobot } from './day.ts'
import { jobsOf, narrow, reviseJob, startMinute, type Job } from './jobs.ts'
import { LIMITS } from './limits.ts'
import { addedTaskSchema, clockSchema, idSchema, type Scenario } from './scenario.ts'
import { gaps, merge } from './spans.ts'

/** A task's id, with the number of its repeat where it has one. */
export const jobIdSchema = z
  .string()
  .min(1)
  .max(LIMITS.textLength + 10)
export const minutesSchema = z.int().min(1).max(DAY)

const list = <Item extends z.ZodType>(item: Item, most: number = LIMITS.jobs) =>
  z.array(item).max(most).optional()
const trip = { task: jobIdSchema, robot: idSchema }

export const amendmentsSchema = z.strictObject({
  /** Stations and modules that stay as they physically are. */
  layout: list(
    z.strictObject({ id: idSchema, station: idSchema, modules: z.array(idSchema).max(LIMITS.modules) }),
    LIMITS.robots,
  ),
  /** When the day was last re-planned. Only the `departed` leave before it, and minimum cover holds from it on. */
  at: clockSchema.optional(),
  /** Trips that had left by then. They stay as they are, but a late one is out, and uses energy, for longer. */
  departed: list(z.strictObject({ ...trip, start: clockSchema, lateMinutes: minutesSchema.optional() })),
  /** Trips that broke off or failed. Their time and energy are spent, and their tasks are still to do. */
  aborted: list(z.strictObject({ ...trip, left: clockSchema, minutes: minutesSchema })),
  /** With no `to`, for the rest of the day. */
  outages: list(z.strictObject({ robot: idSchema, from: clockSchema, to: clockSchema.optional() })),
  /** Tasks and unplanned calls for this day alone. */
  added: list(addedTaskSchema, LIMITS.tasks),
  cancelled: list(jobIdSchema),
  /** Robots that are still out, when the day begins, on a trip of the day before. */
  carriedOver: list(z.strictObject({ robot: idSchema, until: clockSchema }), LIMITS.robots),
})

export type Amendments = z.infer<typeof amendmentsSchema>
export type Outage = NonNullable<Amendments['outages']>[number]
export type CarryOver = NonNullable<Amendments['carriedOver']>[number]

export interface DaySource {
  scenario: Scenario
  date: string
  amendments?: Amendments
}

export const withoutEmptyLists = (amendments: Amendments): Amendments =>
  Object.fromEntries(Object.entries(amendments).filter(([, entries]) => entries?.length))

/** A trip that has left, as it was planned, and the minutes by which it overruns. */
interface Departure {
  job: Job
  robot: number
  span: Span
  overrun: number
}

export function outageSpan({ clock }: Pick<Day, 'clock'>, { from, to }: Outage): Span {
  const start = clock.minute(from)
  return [start, to === undefined ? DAY : Math.min(DAY, clock.next(start, to))]
}

/** The minute of the last re-plan. The day never goes back before it, even when the clocks do. */
export const frozenUntil = ({ clock }: Pick<Day, 'clock'>, amendments?: Amendments): number =>
  amendments?.at === undefined ? 0 : clock.minute(amendments.at)

/** By task, the minutes of delay that the day already allows for. */
export const latenessIn = (amendments?: Amendments): Map<string, number | undefined> =>
  new Map(amendments?.departed?.map(({ task, lateMinutes }) => [task, lateMinutes]))

function withRoster(day: Day, { added = [], cancelled }: Amendments): Day {
  const dropped = new Set(cancelled)
  const jobs = [...day.jobs, ...added.flatMap((task) => jobsOf(task, day, 0))]
  return reviseDay(day, { jobs: jobs.filter(({ id }) => !dropped.has(id)) })
}

function withLayout(day: Day, { layout = [] }: Amendments): Day {
  const robots = [...day.robots]
  for (const { id, station, modules } of layout) {
    const robot = required(day.robotById.get(id))
    const pinnedStation = required(day.stationById.get(station)).index
    robots[robot.index] = {
      ...robot,
      pinnedStation,
      mounted: indexesOf([...new Set(modules)], day.moduleById),
    }
  }
  return reviseDay(day, { robots })
}

function abortedSpans(day: Day, { aborted = [] }: Amendments, robot: DayRobot): Span[] {
  return aborted
    .filter((attempt) => attempt.robot === robot.id)
    .map(({ left, minutes }) => [day.clock.minute(left), Math.min(DAY, day.clock.minute(left) + minutes)])
}

function departuresOf(day: Day, amendments: Amendments, robot: DayRobot): Departure[] {
  const own = (amendments.departed ?? []).filter((departure) => departure.robot === robot.id)
  const trips = own.flatMap(({ task, start, lateMinutes = 0 }) => {
    const job = required(day.jobById.get(task))
    const station = required(robot.pinnedStation)
    const option = job.options[station]
    if (!option) return []
    const leaves = startMinute(day.clock, job, station, start) - option.lead
    return { job, span: [leaves, leaves + option.workload] as const, lateMinutes }
  })
  const leavings = [...trips.map(({ span }) => span), ...abortedSpans(day, amendments, robot)].map(
    ([at]) => at,
  )
  return trips.map(({ job, span, lateMinutes }) => {
    // However late it was, the robot was back by the time that it next left.
    const backBy = lateMinutes ? Math.min(DAY, ...leavings.filter((leaves) => leaves > span[0])) : DAY
    return { job, robot: robot.index, span, overrun: Math.max(0, Math.min(lateMinutes, backBy - span[1])) }
  })
}

function amendRobot(day: Day, amendments: Amendments, robot: DayRobot, departures: Departure[]): DayRobot {
  const aborted = abortedSpans(day, amendments, robot)
  const outages = (amendments.outages ?? []).filter((outage) => outage.robot === robot.id)
  const stillOut = (amendments.carriedOver ?? [])
    .filter((carried) => carried.robot === robot.id)
    .map(({ until }): Span => [0, day.clock.minute(until)])
  const away = merge([
    ...robot.unavailable,
    ...stillOut,
    ...aborted,
    ...outages.map((outage) => outageSpan(day, outage)),
  ])
  const overruns = departures.map(({ span, overrun }): Span => [span[1], span[1] + overrun])
  const committed =
    sum(departures.map(({ span, overrun }) => span[1] - span[0] + overrun)) +
    sum((robot.mounted ?? []).map((module) => day.modules[module].carryWorkload))
  // A delay is a fact, not a choice: it may eat into charging time or empty the battery, and breaks no rule.
  const energy = Math.max(
    robot.energy - sum(aborted.map(([from, to]) => to - from)),
    Math.min(committed, robot.energy + sum(departures.map(({ overrun }) => overrun))),
  )
  return { ...robot, energy, unavailable: away.flatMap((span) => gaps(overruns, span)) }
}

function amendJob(job: Job, now: number, departure?: Departure): Job {
  if (!departure) return reviseJob(job, { setOff: narrow(job.setOff, { earliest: now, latest: Infinity }) })
  const [leaves] = departure.span
  const setOff = narrow(job.setOff, { earliest: leaves, latest: leaves })
  return reviseJob(job, { setOff, overrun: departure.overrun, pinnedRobot: departure.robot })
}

function withCoverFrom(day: Day, now: number): Day {
  const modules = day.modules.map((module) => ({
    ...module,
    cover: module.cover.flatMap(({ span, robots }) =>
      gaps([[0, now]], span).map((rest) => ({ span: rest, robots })),
    ),
  }))
  return { ...day, modules, moduleById: new Map(modules.map((module) => [module.id, module])) }
}

/** Throws a `Refusal` where the amendments do not belong to this scenario and date. */
export function dayOf({ scenario, date, amendments }: DaySource): Day {
  const planned = compileDay(scenario, date)
  if (!amendments) return planned
  checkAmendments(planned, amendments)
  const day = withLayout(withRoster(planned, amendments), amendments)
  const now = frozenUntil(day, amendments)
  const departures = day.robots.map((robot) => departuresOf(day, amendments, robot))
  const departureOf = new Map(departures.flat().map((departure) => [departure.job, departure]))
  return reviseDay(withCoverFrom(day, now), {
    jobs: day.jobs.map((job) => amendJob(job, now, departureOf.get(job))),
    robots: day.robots.map((robot) => amendRobot(day, amendments, robot, departures[robot.index])),
  })
}
