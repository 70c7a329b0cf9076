// How the console reaches the fleet. The names of robots and actions are the hand-over's settings.
import { textSchema } from '../model/scenario.ts'
import { z } from '../zod.ts'

/** `watch` sends nothing. */
export const LINK_MODES = ['off', 'watch', 'send'] as const
export const LINK_PROTOCOLS = ['vda5050', 'rmf'] as const
export type LinkMode = (typeof LINK_MODES)[number]
export type LinkProtocol = (typeof LINK_PROTOCOLS)[number]

export const isTopicPrefix = (text: string): boolean => /^[^/$+#\p{Cc}]+(\/[^/+#\p{Cc}]+)*$/u.test(text)

export const fleetSettingsSchema = z.strictObject({
  protocol: z.enum(LINK_PROTOCOLS),
  /** Of the MQTT broker (`mqtts://host:8883`) or of rmf-web's API server (`https://host:8000`). */
  address: z.string().max(2000),
  /** The hospital's own certificate authority, as PEM text. Empty trusts the usual ones. */
  certificate: z.string().max(100_000),
  /** VDA 5050: what stands before the manufacturer in topics. Empty is the standard's suggestion. */
  topicPrefix: textSchema.refine((text) => text === '' || isTopicPrefix(text)),
  /** VDA 5050: an action that calls the lift, given before each change of floor. Empty for none. */
  liftAction: textSchema,
  /** VDA 5050: whether a robot is told its new floor after a lift. */
  setsFloor: z.boolean(),
})

export type FleetSettings = z.infer<typeof fleetSettingsSchema>

export const linkSettingsSchema = fleetSettingsSchema.extend({
  mode: z.enum(LINK_MODES),
  /** The scenario whose dispatches the fleet carries out. */
  scenarioId: z.string().min(1).max(64).nullable(),
})

export type LinkSettings = z.infer<typeof linkSettingsSchema>

export const DEFAULT_LINK_SETTINGS: LinkSettings = {
  mode: 'off',
  scenarioId: null,
  protocol: 'vda5050',
  address: '',
  certificate: '',
  topicPrefix: '',
  liftAction: '',
  setsFloor: true,
}

/** For Open-RMF, the password is the bearer token and there is no user name. */
export const credentialsSchema = z.strictObject({ username: textSchema, password: z.string().max(16_000) })
export type Credentials = z.infer<typeof credentialsSchema>
