import { LIMITS } from '../model/limits.ts'
import { idSchema } from '../model/scenario.ts'
import { z } from '../zod.ts'

export const VDA_VERSIONS = ['3.0.0', '2.1.0', '2.0.0'] as const
export type VdaVersion = (typeof VDA_VERSIONS)[number]

/** The settings section that holds them, one for each scenario. */
export const HAND_OVER_SECTION = 'handOver'

/** What a robot is asked to do, other than a module's own work. `actions` may give these other names too. */
export const STEP_ACTIONS = { pickUp: 'pick', dropOff: 'drop', wait: 'wait' } as const

export const isSerialNumber = (text: string): boolean => /^[A-Za-z0-9_.:-]+$/.test(text)

/** A manufacturer's name is one level of an MQTT topic. */
export const isManufacturer = (text: string): boolean => /^[^/$+#\p{Cc}]+$/u.test(text)

/** Pairs, not objects, since an id may be `__proto__`. */
const byId = (value: z.ZodString) =>
  z
    .array(z.tuple([idSchema, value]))
    .max(LIMITS.entries)
    .default([])

const handOverSettingsSchema = z.object({
  fleet: idSchema.default('wardhive'),
  manufacturer: idSchema.refine(isManufacturer).default('WardHive'),
  vdaVersion: z.enum(VDA_VERSIONS).default('3.0.0'),
  /** By robot, and its name in Open-RMF too. Without one, a robot goes by its id. */
  serialNumbers: byId(idSchema.refine(isSerialNumber)),
  /** By module type: what the robot is asked to do at a stop. Without one, the type's id. */
  actions: byId(idSchema),
})

export type HandOverSettings = z.infer<typeof handOverSettingsSchema>

/** From a stored section, which is null until it is first set. */
export const handOverSettings = (stored?: unknown): HandOverSettings =>
  handOverSettingsSchema.parse(stored ?? {})

/** Text in the characters that VDA 5050 allows in ids. Any other is spelt as its code, so that ids stay distinct. */
export const machineId = (text: string): string =>
  text.replace(/[^A-Za-z0-9_.-]/gu, (char) => `:${char.codePointAt(0)?.toString(16)}:`)

export const defaultSerialNumber = (robot: string): string =>
  isSerialNumber(robot) ? robot : machineId(robot)
