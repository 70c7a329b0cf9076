import { amendmentsSchema, type Amendments, type DaySource } from '../model/amendments.ts'
import { planSchema, type Plan } from '../model/front.ts'
import { LIMITS } from '../model/limits.ts'
import type { Objectives } from '../model/pareto.ts'
import { textSchema } from '../model/scenario.ts'
import type { Dropped } from '../operations/day-so-far.ts'
import type { Problem } from '../problem.ts'
import { z } from '../zod.ts'
import { byRecordId, recordIdSchema, request, scenarioDateSchema, type Instant } from './contract.ts'

/**
 * A `plan` is judged against the scenario as it is now. A `call` or `replan` changes a day under way,
 * and is judged against the revision of the current dispatch. Once the day has begun, a plan is first joined to
 * what has happened, unless it is a change whose own amendments have an `at`.
 */
const DISPATCH_KINDS = ['plan', 'call', 'replan'] as const
export type DispatchKind = (typeof DISPATCH_KINDS)[number]

export interface DispatchSummary extends Objectives {
  id: string
  scenarioId: string
  revisionId: string
  fingerprint: string
  date: string
  /** From 1, within the scenario and date. The highest is current. */
  sequence: number
  kind: DispatchKind
  operator: string
  note: string
  /** Why it replaced the one before; empty for the first. */
  reason: string
  supersedes: string | null
  supersededBy: string | null
  runId: string | null
  /** Whether the plan is none of its run's. */
  edited: boolean
  trips: number
  leftOut: number
  dispatchedAt: Instant
}

/** Exactly as it was sent, so `dayOf(dispatch)` is its day. The plan's `unassigned` were acknowledged. */
export interface Dispatch extends DispatchSummary, DaySource {
  plan: Plan
}

const proposalSchema = scenarioDateSchema.extend({
  kind: z.enum(DISPATCH_KINDS),
  plan: planSchema,
  amendments: amendmentsSchema.optional(),
})

const orderSchema = proposalSchema.extend({
  runId: recordIdSchema.optional(),
  operator: textSchema,
  note: z.string().max(LIMITS.entries).optional(),
  /** The id of every task that the plan leaves out, and of all that the check lists as `dropped`. */
  acknowledged: z.array(z.string()).max(LIMITS.jobs).optional(),
  /** Required where there is a current dispatch, and must name it. */
  supersedes: z.strictObject({ id: recordIdSchema, reason: z.string().max(LIMITS.entries) }).optional(),
})

export type DispatchProposal = z.infer<typeof proposalSchema>
export type DispatchOrder = z.infer<typeof orderSchema>

export interface DispatchCheck {
  /** Errors are broken rules, and stop the dispatch. Warnings are cover that falls short, and set-up in mid-day. */
  problems: Problem[]
  /** The plan as it would be stored: figures recomputed, and every task left out in `unassigned`. */
  plan: Plan
  /** As they would be stored, with what has happened on the day. */
  amendments?: Amendments
  leftOut: { task: string; label: string }[]
  /** What has happened and could not be kept, since the scenario has changed. */
  dropped: Dropped[]
  current: DispatchSummary | null
}

export const dispatchRequests = {
  /** What dispatching would meet, with nothing written. */
  'dispatches-check': request(proposalSchema).replies<DispatchCheck>(),
  /** On disk before it replies. The same order sent twice gives the same dispatch. */
  'dispatches-create': request(orderSchema).replies<Dispatch>(),
  'dispatches-get': request(byRecordId).replies<Dispatch>(),
  'dispatches-current': request(scenarioDateSchema).replies<Dispatch | null>(),
  /** The current dispatch of the latest date before this one. */
  'dispatches-previous': request(scenarioDateSchema).replies<Dispatch | null>(),
  /** Every dispatch of a scenario and date, the first first. */
  'dispatches-chain': request(scenarioDateSchema).replies<DispatchSummary[]>(),
}

export interface DispatchEvents {
  'dispatch-created': DispatchSummary
}
