// The live link to the fleet. All that it says of a robot was sensed; none of it comes from the plan.
import type { VdaVersion } from '../hand-over/settings.ts'
import type { OrderRecord, OrderState } from '../link/records.ts'
import type { SensedRobot } from '../link/sensed.ts'
import { credentialsSchema, linkSettingsSchema, type LinkMode, type LinkSettings } from '../link/settings.ts'
import type { Message } from '../messages/index.ts'
import { LIMITS } from '../model/limits.ts'
import { textSchema } from '../model/scenario.ts'
import type { Disruption } from '../operations/disruption.ts'
import type { Problem } from '../problem.ts'
import { z } from '../zod.ts'
import {
  nothing,
  recordIdSchema,
  request,
  scenarioDateSchema,
  type Instant,
  type ScenarioDate,
} from './contract.ts'

export interface LinkSetUp {
  settings: LinkSettings
  /** The password never leaves main. Null where none is kept for this address. */
  credentials: { username: string } | null
  /** `session`: there is no key store, so they are forgotten when WardHive stops. */
  credentialsKeptIn: 'keyStore' | 'session' | 'environment'
}

export interface FoundRobot {
  /** Its VDA 5050 serial number, or its name in Open-RMF. */
  name: string
  /** Its VDA 5050 manufacturer, or its Open-RMF fleet. */
  group: string
  version?: VdaVersion
  topicPrefix?: string
  isOnline: boolean
  /** Which of ours it is, by the hand-over's settings as they stand. */
  robot?: string
}

export interface LinkTest {
  connected: boolean
  robots: FoundRobot[]
  /** None where all is well. */
  problems: Problem[]
}

/** A robot has one at most: the gravest. */
export interface LinkAlert {
  /** The same for as long as its cause lasts. */
  id: string
  kind: 'connection' | 'rival' | 'fault' | 'silent' | 'failed' | 'unknown' | 'overdue' | 'low' | 'late'
  robot?: string
  what: Message
  /** Where a re-plan would help: the argument for `replans-preview`. */
  replan?: { dispatchId: string; disruption: Disruption }
  /** Trips that wait for `link-decide`. */
  undecided?: string[]
}

export interface LinkState {
  mode: LinkMode
  scenarioId: string | null
  isPaused: boolean
  connection: 'off' | 'connecting' | 'connected' | 'failed'
  /** Main's clock, from which ages are counted. */
  at: Instant
  /** Those that have been heard. */
  robots: SensedRobot[]
  alerts: LinkAlert[]
}

/** A trip of the current dispatch, or an order that was sent earlier that day. */
export interface LinkedTrip extends Pick<
  OrderRecord,
  'id' | 'robot' | 'planned' | 'steps' | 'sentAt' | 'startedAt' | 'endedAt' | 'reason'
> {
  /** `overdue` is not sent unless the operator says so. */
  state: OrderState | 'overdue'
  tasks: string[]
}

/** A figure of the scenario that recorded trips contradict. */
export type Correction = {
  id: string
  /** Seconds of travel; minutes of service; minutes that a battery lasts, or takes to fill. */
  planned: number
  proposed: number
  /** In the same unit, the latest first. */
  measurements: { date: string; robot: string; measured: number }[]
} & (
  | { kind: 'travel'; from: string; to: string }
  | { kind: 'service'; task: string }
  | { kind: 'runMinutes' | 'chargeMinutes'; robot: string }
)

const ids = z.array(z.string().max(1000)).max(LIMITS.jobs)

/** Without `credentials`, those that are kept for the address stay; null forgets them. */
const setUpSchema = z.strictObject({
  settings: linkSettingsSchema,
  credentials: credentialsSchema.nullable().optional(),
})

export const linkRequests = {
  'link-set-up': request(nothing).replies<LinkSetUp>(),
  'link-configure': request(setUpSchema).replies<LinkSetUp>(),
  /** Connects and listens for a few seconds. It sends nothing to robots and stores nothing. */
  'link-test': request(setUpSchema).replies<LinkTest>(),
  'link-state': request(nothing).replies<LinkState>(),
  /** Stops or resumes all sending, and is remembered. Robots finish what they have been given. */
  'link-pause': request(z.strictObject({ paused: z.boolean() })).replies<LinkState>(),
  'link-trips': request(scenarioDateSchema).replies<LinkedTrip[]>(),
  /** Answers an alert's `undecided`. `done` and `skip` also mark the trips' tasks as done or cancelled. */
  'link-decide': request(
    z.strictObject({ trips: ids, decision: z.enum(['send', 'skip', 'done']), operator: textSchema }),
  ).replies<LinkState>(),
  'link-dismiss': request(z.strictObject({ alert: z.string().max(1000) })).replies<LinkState>(),
  'link-corrections': request(z.strictObject({ scenarioId: recordIdSchema })).replies<Correction[]>(),
  /** Saves them in the scenario's draft, and replies with the corrections that remain. */
  'link-adopt': request(z.strictObject({ scenarioId: recordIdSchema, corrections: ids })).replies<
    Correction[]
  >(),
}

export interface LinkEvents {
  /** A few times a second at most. */
  'link-changed': LinkState
  'link-trips-changed': ScenarioDate
}
