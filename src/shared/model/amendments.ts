// How a day differs from its scenario. `dayOf` in ../timeline works them in.
import { z } from '../zod.ts'
import { DAY, type Span } from './clock.ts'
import type { Day } from './day.ts'
import { LIMITS } from './limits.ts'
import { visitSchema } from './planned-trips.ts'
import { addedTaskSchema, clockSchema, idSchema, type Scenario } from './scenario.ts'

/** A task's id, with the number of its repeat where it has one. */
export const jobIdSchema = z
  .string()
  .min(1)
  .max(LIMITS.textLength + 10)
export const minutesSchema = z.int().min(1).max(DAY)

export const optionalList = <Item extends z.ZodType>(item: Item, most: number = LIMITS.jobs) =>
  z.array(item).max(most).optional()
const trip = { task: jobIdSchema, robot: idSchema }
export const percentSchema = z.int().min(0).max(100)

const madeVisitSchema = z.strictObject({
  ...visitSchema.shape,
  task: jobIdSchema,
  /** Of a failed pick-up: where it was, if the load was to be fetched from a broken robot. */
  from: idSchema.optional(),
  /** On a task's first visit: the delay that was reported for the task, in all. */
  lateMinutes: minutesSchema.optional(),
  /** The part of the trip's delay that is put down to this visit. */
  overrunMinutes: minutesSchema.optional(),
})

export const amendmentsSchema = z.strictObject({
  /** Stations and modules that stay as they physically are. */
  layout: optionalList(
    z.strictObject({ id: idSchema, station: idSchema, modules: z.array(idSchema).max(LIMITS.modules) }),
    LIMITS.robots,
  ),
  /** When the day was last re-planned. Only the trips on record leave before it, and minimum cover holds from it on. */
  at: clockSchema.optional(),
  /** Trips that had left by then. They stay as they are, but a late one is out, and uses energy, for longer. */
  departed: optionalList(
    z.strictObject({ ...trip, start: clockSchema, lateMinutes: minutesSchema.optional() }),
  ),
  /** Trips that broke off or failed. Their time and energy are spent, and their tasks are still to do. */
  aborted: optionalList(z.strictObject({ ...trip, left: clockSchema, minutes: minutesSchema })),
  /** In place of `departed` where trips are chained: each trip's visits so far. The rest of it may still change. */
  chained: optionalList(
    z.strictObject({
      robot: idSchema,
      visits: z
        .array(madeVisitSchema)
        .min(1)
        .max(2 * LIMITS.jobs),
      /** It makes no further visit. */
      homebound: z.boolean().optional(),
      /** When the robot broke down on it. */
      stopped: clockSchema.optional(),
    }),
  ),
  /** Loads that were on board when a robot broke down. They are fetched from `place`. */
  stranded: optionalList(z.strictObject({ ...trip, place: idSchema, at: clockSchema })),
  /** A battery's real charge, which replaces the planned one from then on. */
  charges: optionalList(z.strictObject({ robot: idSchema, at: clockSchema, percent: percentSchema })),
  /** Robots that may end the day with less charge than they began it with. */
  lowAtEnd: optionalList(idSchema, LIMITS.robots),
  /** Modules mounted in mid-day. `layout` has their result. */
  refits: optionalList(
    z.strictObject({
      robot: idSchema,
      at: clockSchema,
      minutes: minutesSchema,
      mount: idSchema,
      /** The robot that the module comes off; absent for one from stock. */
      from: idSchema.optional(),
      /** A module that makes way for it. */
      takeOff: idSchema.optional(),
    }),
  ),
  /** With no `to`, for the rest of the day. */
  outages: optionalList(z.strictObject({ robot: idSchema, from: clockSchema, to: clockSchema.optional() })),
  /** Tasks and unplanned calls for this day alone. */
  added: optionalList(addedTaskSchema, LIMITS.tasks),
  cancelled: optionalList(jobIdSchema),
  /** Robots that are still out, when the day begins, on a trip of the day before. */
  carriedOver: optionalList(z.strictObject({ robot: idSchema, until: clockSchema }), LIMITS.robots),
})

export type Amendments = z.infer<typeof amendmentsSchema>
export type ChainedTrip = NonNullable<Amendments['chained']>[number]
export type MadeVisit = ChainedTrip['visits'][number]
export type Stranded = NonNullable<Amendments['stranded']>[number]
export type Refit = NonNullable<Amendments['refits']>[number]
export type Outage = NonNullable<Amendments['outages']>[number]
export type CarryOver = NonNullable<Amendments['carriedOver']>[number]

export interface DaySource {
  scenario: Scenario
  date: string
  amendments?: Amendments
}

export const withoutEmptyLists = (amendments: Amendments): Amendments =>
  Object.fromEntries(Object.entries(amendments).filter(([, entries]) => entries?.length))

/** The minute of the last re-plan. The day never goes back before it, even when the clocks do. */
export const frozenUntil = ({ clock }: Pick<Day, 'clock'>, amendments?: Amendments): number =>
  amendments?.at === undefined ? 0 : clock.minute(amendments.at)

/** Each visit on record that counts for its task. A trip of one task is one entry. */
export const tasksBegun = ({ departed = [], chained = [] }: Amendments = {}): (MadeVisit & {
  robot: string
})[] => [
  ...departed,
  ...chained.flatMap(({ robot, visits }) =>
    visits.filter(({ drop, failed }) => !drop && !failed).map((visit) => ({ ...visit, robot })),
  ),
]

/** Each attempt that came to nothing, with when its robot left or its visit started. */
export const tasksFailed = ({ aborted = [], chained = [] }: Amendments = {}) => [
  ...aborted.map(({ task, robot, left }) => ({ task, robot, left })),
  ...chained.flatMap(({ robot, visits }) =>
    visits
      .filter(({ drop, failed }) => !drop && failed)
      .map(({ task, start }) => ({ task, robot, left: start })),
  ),
]

/** By task, the minutes of delay that the day already allows for. */
export const latenessIn = (amendments?: Amendments): Map<string, number | undefined> =>
  new Map(tasksBegun(amendments).map(({ task, lateMinutes }) => [task, lateMinutes]))

/** The set-up steps that a re-plan has added to those of the day. */
export const newRefits = (before?: Amendments, after?: Amendments): Refit[] =>
  after?.refits?.slice(before?.refits?.length ?? 0) ?? []

export function outageSpan({ clock }: Pick<Day, 'clock'>, { from, to }: Outage): Span {
  const start = clock.minute(from)
  return [start, to === undefined ? DAY : Math.min(DAY, clock.next(start, to))]
}
