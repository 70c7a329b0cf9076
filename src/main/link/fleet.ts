// What the core asks of a protocol. Each command may be repeated at will: it does only what is still to do.
import type { FoundRobot } from '../../shared/api/link.ts'
import type { Hindrance, SensedRobot } from '../../shared/link/sensed.ts'
import type { HandOverSettings } from '../../shared/hand-over/settings.ts'
import type { OrderRecord } from '../../shared/link/records.ts'
import type { Credentials, FleetSettings } from '../../shared/link/settings.ts'
import type { Message } from '../../shared/messages/index.ts'
import type { Instant } from '../../shared/model/clock.ts'
import type { Order } from './orders.ts'

/** VDA 5050 has a robot report at least every 30 s. */
export const SILENCE_MS = 40_000
export const MOST_MESSAGE_BYTES = 2 ** 20

/** A robot's last word. */
export interface Report extends Pick<SensedRobot, 'position' | 'place' | 'charge' | 'errors'> {
  /** It has nothing left to do. */
  isIdle: boolean
  isDriving: boolean
  isCharging: boolean
  hindrance?: Hindrance
  /** The order that it has, or had last. */
  order: string
}

export type StepStatus = 'running' | 'finished' | 'failed'

export type Progress =
  /** It never reached the robot, so sending it repeats nothing. */
  | { phase: 'absent' }
  /** An answer is awaited. */
  | { phase: 'pending' }
  /** It may have reached the robot, which shows no sign of it. */
  | { phase: 'lost' }
  | { phase: 'refused'; why: string }
  | { phase: 'running' | 'ended'; steps: Map<string, StepStatus>; reference?: string }

export interface RemoteRobot {
  readonly report?: Report
  /** Whether the report may be acted on: it came since the last break in the link, and not long ago. */
  readonly isCurrent: boolean
  /** It is offline, or has had time enough to speak. */
  readonly isSilent: boolean
  /** `isAt` says whether the robot stands at a place of the map. */
  progressOf(record: OrderRecord, isAt: (place: string) => boolean): Progress
  /** Asks for a report, if one is needed. */
  prompt(isUnderWay: boolean): void
  /** Gets the order to the robot, and releases the work whose window has opened by `now`. */
  advance(order: Order, record: OrderRecord, now: Instant): void
  cancel(record: OrderRecord): void
  startCharging(): void
}

export interface Fleet {
  readonly isConnected: boolean
  /** Why it is not connected, once that is known. */
  readonly problem?: Message
  /** By our robots' ids. */
  readonly robots: ReadonlyMap<string, RemoteRobot>
  /** Stops trusting every report so far, as after a sleep. */
  doubt(): void
  close(): Promise<void>
}

export interface FleetListener {
  heard(robot: string): void
  /** Someone else has sent this robot an order. */
  rival(robot: string): void
  ignored(why: 'malformed' | 'oversized' | 'stale' | 'unknown robot', source: string): void
}

export interface FleetAccess {
  settings: FleetSettings
  credentials?: Credentials
  names: HandOverSettings
  /** Our robots' ids. */
  robots: string[]
}

/** What each protocol's folder exports. */
export interface Protocol {
  connect(access: FleetAccess, listener: FleetListener): Fleet
  /** Every robot at the address. Refuses, saying why, where it cannot connect. */
  survey(access: FleetAccess, signal: AbortSignal): Promise<FoundRobot[]>
}

const MOST_TEXT = 200

/** A robot's words, cut to one short line. */
export const plainText = (text: string): string =>
  text
    .slice(0, MOST_TEXT)
    .replace(/[\p{Cc}\p{Bidi_Control}]+/gu, ' ')
    .toWellFormed()
    .trim()
