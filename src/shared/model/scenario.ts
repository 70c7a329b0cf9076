// The shape of a scenario file. What its parts must agree on is in consistency.ts.
import type { MessageCode } from '../messages/index.ts'
import { z } from '../zod.ts'
import { isClock, isDate, isTimeZone, WEEKDAYS } from './clock.ts'
import { LIMITS } from './limits.ts'

export const SCENARIO_FORMAT = 'wardhive-scenario'
/** The newest. A scenario that uses nothing of it is written as version 1: see `versionOf`. */
export const SCENARIO_VERSION = 2
export const PRIORITIES = ['low', 'normal', 'high'] as const
export const OBJECTIVES = ['reserve', 'calls'] as const
export const DEFAULT_MAX_WAIT = 10
export const BATTERY_DEFAULTS = { floorPercent: 20, startPercent: 80 } as const

const textThat = (holds: (text: string) => boolean, code: MessageCode) =>
  z.string().refine(holds, { params: { code } })
const list = <Item extends z.ZodType>(item: Item, most: number = LIMITS.entries) => z.array(item).max(most)

export const textSchema = z.string().max(LIMITS.textLength)
export const idSchema = textSchema.min(1)
export const clockSchema = textThat(isClock, 'scenario.badClock').meta({
  description: 'Wall-clock time, HH:MM',
})
export const dateSchema = textThat(isDate, 'scenario.badDate').meta({ format: 'date' })

const count = z.int().min(0).max(LIMITS.quantity)
const positive = z.int().min(1).max(LIMITS.quantity)
const percent = z.int().min(0).max(100)
const named = { id: idSchema, name: textSchema.optional() }
const interval = { from: clockSchema, to: clockSchema }

/** By wall-clock hour from midnight. */
export const callsPerHourSchema = z
  .array(z.number().min(0).max(LIMITS.quantity))
  .refine((rates) => rates.length === 24, { params: { code: 'scenario.notHourly' } })
  .meta({ minItems: 24, maxItems: 24 })

const moduleSchema = z.strictObject({
  ...named,
  stock: count,
  carryWorkload: count,
  callMinutes: positive.optional(),
  excludes: list(idSchema).optional(),
  cover: list(z.strictObject({ ...interval, robots: count })).optional(),
  capacity: positive.optional(),
  callsPerHour: callsPerHourSchema.optional(),
  /** In place of `callsPerHour` on Saturdays and Sundays. */
  weekendCallsPerHour: callsPerHourSchema.optional(),
})

const stationSchema = z.strictObject({ ...named, capacity: count, location: idSchema.optional() })

const batterySchema = z.strictObject({
  runMinutes: positive,
  chargeMinutes: positive,
  floorPercent: percent.optional(),
  startPercent: percent.optional(),
})

const robotSchema = z.strictObject({
  ...named,
  slots: count,
  /** Required unless the robot has a battery. */
  energy: count.optional(),
  battery: batterySchema.optional(),
  fits: list(idSchema).optional(),
  station: idSchema.optional(),
  unavailable: list(z.strictObject(interval)).optional(),
})

export const taskSchema = z.strictObject({
  ...named,
  module: idSchema,
  earliest: clockSchema,
  latest: clockSchema,
  workload: z.union([positive, z.record(z.string(), positive)]).optional(),
  stops: list(idSchema, LIMITS.stops).min(1).optional(),
  serviceMinutes: count.optional(),
  load: positive.optional(),
  dropMinutes: count.optional(),
  dropEarliest: clockSchema.optional(),
  robot: idSchema.optional(),
  priority: z.enum(PRIORITIES).optional(),
  finishBy: clockSchema.optional(),
  repeat: z.strictObject({ everyMinutes: positive, until: clockSchema }).optional(),
  days: list(z.enum(WEEKDAYS)).optional(),
  dates: list(dateSchema).optional(),
  skipDates: list(dateSchema).optional(),
})

/** A task for one day alone. The window of an unplanned `call` is for leaving, and its trip may outlast the day. */
export const addedTaskSchema = taskSchema.extend({ call: z.boolean().optional() })

const locationSchema = z.strictObject({
  ...named,
  floor: z.union([textSchema, z.number()]).optional(),
  x: z.number().optional(),
  y: z.number().optional(),
  junction: z.boolean().optional(),
})

const linkSchema = z.strictObject({
  from: idSchema,
  to: idSchema,
  seconds: z.number().min(0).max(LIMITS.quantity),
  oneWay: z.boolean().optional(),
  /** Metres a second. It is passed on to robots; planning goes by `seconds` alone. */
  speedLimit: z.number().positive().optional(),
})

/** For drawing only: routes never look at walls. */
const wallSchema = z.strictObject({
  floor: textSchema,
  from: z.tuple([z.number(), z.number()]),
  to: z.tuple([z.number(), z.number()]),
})

/** Base64 takes four characters for three bytes. */
export const MOST_PICTURE_CHARACTERS = Math.ceil((4 * LIMITS.pictureBytes) / 3)

const isPicture = (text: string): boolean =>
  /^data:image\/(png|jpeg|webp);base64,[A-Za-z0-9+/]*={0,2}$/.test(text)

/** A picture under a floor's map, for drawing only. Its lower left corner is at x and y; all is in metres. */
const floorPlanSchema = z.strictObject({
  floor: textSchema,
  image: textThat(isPicture, 'site.plan.badPicture').max(MOST_PICTURE_CHARACTERS),
  x: z.number(),
  y: z.number(),
  width: z.number().positive(),
  height: z.number().positive(),
})

const siteSchema = z.strictObject({
  locations: list(locationSchema, LIMITS.locations),
  links: list(linkSchema, LIMITS.links),
  walls: list(wallSchema, LIMITS.links).optional(),
  floorPlans: list(floorPlanSchema, LIMITS.floorPlans).optional(),
})

export const scenarioSchema = z.strictObject({
  $schema: textSchema.optional(),
  format: z.literal(SCENARIO_FORMAT),
  version: z.literal([1, SCENARIO_VERSION]),
  name: textSchema.optional(),
  description: z.string().max(LIMITS.entries).optional(),
  dayStart: clockSchema.optional(),
  timeZone: textThat(isTimeZone, 'scenario.badTimeZone').optional(),
  spareModules: z.boolean().optional(),
  chaining: z.strictObject({ maxWaitMinutes: count.optional() }).optional(),
  planFor: z.enum(OBJECTIVES).optional(),
  modules: list(moduleSchema, LIMITS.modules),
  stations: list(stationSchema, LIMITS.stations),
  robots: list(robotSchema, LIMITS.robots),
  tasks: list(taskSchema, LIMITS.tasks),
  site: siteSchema.optional(),
})

export type Scenario = z.infer<typeof scenarioSchema>
export type Module = z.infer<typeof moduleSchema>
export type Station = z.infer<typeof stationSchema>
export type Robot = z.infer<typeof robotSchema>
export type Battery = z.infer<typeof batterySchema>
export type Task = z.infer<typeof taskSchema>
export type AddedTask = z.infer<typeof addedTaskSchema>
export type Site = z.infer<typeof siteSchema>
export type Location = z.infer<typeof locationSchema>
export type Link = z.infer<typeof linkSchema>
export type Wall = z.infer<typeof wallSchema>
export type FloorPlan = z.infer<typeof floorPlanSchema>
export type Priority = (typeof PRIORITIES)[number]
export type PlanFor = (typeof OBJECTIVES)[number]

const has = <Item>(item: Item, ...fields: (keyof Item)[]): boolean =>
  fields.some((field) => item[field] !== undefined)

/** The oldest version that can state the scenario, so that programs written for that one still read it. */
export function versionOf(scenario: Scenario): Scenario['version'] {
  const isNew =
    has(scenario, 'chaining', 'planFor') ||
    scenario.modules.some((module) => has(module, 'capacity', 'callsPerHour', 'weekendCallsPerHour')) ||
    scenario.robots.some((robot) => has(robot, 'battery')) ||
    scenario.tasks.some((task) => has(task, 'load', 'dropMinutes', 'dropEarliest'))
  return isNew ? 2 : 1
}

/** What people call a thing. */
export const labelOf = ({ id, name }: { id: string; name?: string }): string => name || id

/** Files may number their floors or name them. */
export const floorOf = (location: Location): string => String(location.floor ?? '')
