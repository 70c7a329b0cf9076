import { LANGUAGES } from '../messages/index.ts'
import { dateSchema, textSchema } from '../model/scenario.ts'
import { z } from '../zod.ts'
import { nothing, recordIdSchema, request } from './contract.ts'

export const THEMES = ['system', 'light', 'dark'] as const

const settingsSchema = z.strictObject({
  /** Null until chosen: follow the computer's. */
  language: z.enum(LANGUAGES).nullable(),
  theme: z.enum(THEMES),
  /** Who dispatched last. */
  operator: textSchema,
  /** The scenario that was open last. */
  scenarioId: recordIdSchema.nullable(),
})

export type Settings = z.infer<typeof settingsSchema>

export const DEFAULT_SETTINGS: Settings = { language: null, theme: 'system', operator: '', scenarioId: null }

/**
 * A JSON value that one area keeps, such as `handOver` or `mapImport`, and parses on reading.
 * A scenario's `callRates` read and write the `callsPerHour` of its modules.
 */
const sectionKeySchema = z.strictObject({
  section: z.string().regex(/^[a-z][A-Za-z]{0,39}$/),
  /** Without it, the section belongs to no one scenario. */
  scenarioId: recordIdSchema.optional(),
  /** With it, the section has a value for each date. */
  date: dateSchema.optional(),
})

export type SectionKey = z.infer<typeof sectionKeySchema>

export const settingsRequests = {
  /** Answers with the defaults while the database cannot be used. */
  'settings-get': request(nothing).replies<Settings>(),
  'settings-update': request(settingsSchema.partial()).replies<Settings>(),
  /** Null where it was never set. */
  'sections-get': request(sectionKeySchema).replies<unknown>(),
  'sections-set': request(sectionKeySchema.extend({ value: z.unknown() })).replies<null>(),
}

export interface SettingsEvents {
  'settings-changed': Settings
  'section-changed': SectionKey
}
