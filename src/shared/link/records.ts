// What the link has sent for a trip, and what the robot made of it. Its times are real unless they say `planned`.
import type { Message } from '../messages/index.ts'
import type { Instant } from '../model/clock.ts'
import type { VisitKind } from '../model/jobs.ts'

export type OrderState =
  /** Not with the robot: it was called back before it arrived, or the operator has asked for it. */
  | 'waiting'
  /** Written down and on its way; the robot has not yet shown it. */
  | 'sent'
  | 'running'
  | 'done'
  | 'failed'
  /** Cancelled, because the plan changed. */
  | 'withdrawn'
  /** The operator chose not to send it. */
  | 'skipped'
  /** The robot has forgotten it or gone on to something else, so only a person can say whether it was done. */
  | 'unknown'

/** One piece of work at one place. */
export interface StepRecord {
  id: string
  task: string
  kind: VisitKind
  /** Which of the task's stops this is, from 0. */
  stop: number
  place: string
  /** Its work is held until its window `opens`. */
  planned: { opens: Instant; starts: Instant; ends: Instant }
  arrivedAt?: Instant
  startedAt?: Instant
  endedAt?: Instant
  failed?: boolean
  /** It was done before the order was sent again, and is no part of it now. */
  isFromBefore?: boolean
}

export interface OrderRecord {
  /** The trip's id, as in exports. */
  id: string
  date: string
  robot: string
  dock: string
  state: OrderState
  /** `overrun` is the minutes of delay that these times already allow for. */
  planned: { leaves: Instant; returns: Instant; overrun: number }
  /** None for an order that only brings the robot home. */
  steps: StepRecord[]
  /** Where the robot stood, if not at its dock. */
  from?: { place: string; position?: { x: number; y: number } }
  /** When the operator said to send it, overdue as it was. */
  approvedAt?: Instant
  sentAt?: Instant
  startedAt?: Instant
  endedAt?: Instant
  /** In per cent, as the robot set off and as it ended. */
  charge?: { left: number; back?: number }
  /** The link was not listening all the while, so some times may be later than the truth. */
  hasGap?: boolean
  /** Why it failed, or is unknown. */
  reason?: Message
  /** The order that the robot showed when this one was sent. */
  before?: string
  /** The fleet manager's own id for it. */
  reference?: string
}

export const isOpen = ({ state }: OrderRecord): boolean => state === 'sent' || state === 'running'

export const isFinished = (step: StepRecord): boolean => step.endedAt !== undefined && !step.failed

export const isInHand = (step: StepRecord): boolean =>
  step.startedAt !== undefined && step.endedAt === undefined

export const tasksOf = (steps: readonly StepRecord[]): string[] => [...new Set(steps.map(({ task }) => task))]

/** The tasks of which some step was not finished. */
export const undoneTasks = ({ steps }: OrderRecord): string[] =>
  tasksOf(steps.filter((step) => !isFinished(step)))
