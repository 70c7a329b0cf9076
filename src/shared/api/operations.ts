// The day under way. Main's clock decides what "now" is, and every change names the dispatch that it was made to.
import { jobIdSchema, minutesSchema, type CarryOver } from '../model/amendments.ts'
import type { Front } from '../model/front.ts'
import { LIMITS } from '../model/limits.ts'
import { idSchema, textSchema } from '../model/scenario.ts'
import { callSchema, type Answer, type Call } from '../operations/calls.ts'
import { disruptionSchema } from '../operations/disruption.ts'
import { MARK_STATUSES, type TripMark } from '../operations/marks.ts'
import { z } from '../zod.ts'
import { recordIdSchema, request, scenarioDateSchema, type Instant, type ScenarioDate } from './contract.ts'
import type { Dispatch } from './dispatches.ts'

export interface RecordedCall extends Call {
  /** The dispatch that answered it, or else the one that was current. */
  dispatchId: string
  askedAt: Instant
  /** On the ward's wall clock. */
  askedTime: string
  /** Null where no robot was sent, or none does it in the end. */
  answer: Answer | null
  /** Only where a later dispatch changed the answer. */
  firstAnswer?: Answer
  operator: string
}

/** What was recorded on one planning day, the earliest first. */
export interface DayRecords {
  marks: TripMark[]
  calls: RecordedCall[]
  /** As it is now: the day may have been dispatched before the one before it ended. */
  carriedOver: CarryOver[]
}

/** Nothing is stored until one of the front's offered plans is accepted. */
export interface ReplanPreview {
  id: string
  front: Front
  /** The task that stands for the call, where the re-plan is to make room for one. */
  callTask?: string
  /** Robots that it also takes out of service: they report that they cannot work, and would have been given tasks. */
  alsoDown: string[]
}

const noteSchema = z.string().max(LIMITS.entries)
const onDispatch = z.strictObject({ dispatchId: recordIdSchema })
const callOnDispatch = onDispatch.extend({ call: callSchema, operator: textSchema })

export const operationsRequests = {
  'records-get': request(scenarioDateSchema).replies<DayRecords>(),
  'trips-mark': request(
    onDispatch.extend({
      task: jobIdSchema,
      status: z.enum(MARK_STATUSES),
      lateMinutes: minutesSchema.optional(),
      note: noteSchema.optional(),
      operator: textSchema,
    }),
  ).replies<TripMark>(),
  /** Marks all of the tasks, or none. Each keeps its note. */
  'trips-mark-all': request(
    onDispatch.extend({
      tasks: z.array(jobIdSchema).max(LIMITS.jobs),
      status: z.enum(['done', 'planned']),
      operator: textSchema,
    }),
  ).replies<TripMark[]>(),
  /** Sends the robot as soon as it is free, moving nothing else. */
  'calls-answer': request(callOnDispatch.extend({ robot: idSchema, reason: noteSchema })).replies<Dispatch>(),
  /** Records a call for which no robot is sent. */
  'calls-decline': request(callOnDispatch).replies<RecordedCall>(),
  'replans-preview': request(
    onDispatch.extend({ disruption: disruptionSchema, call: callSchema.optional() }),
  ).replies<ReplanPreview>(),
  /** Refused once the dispatch, its marks or the time have moved on. Accepting twice gives the same dispatch. */
  'replans-accept': request(
    z.strictObject({
      previewId: recordIdSchema,
      /** Among the front's offered plans, from 0. */
      plan: z.int().min(0),
      operator: textSchema,
      reason: noteSchema,
      /** Every task newly left out. Those that were left out before need no second acknowledgement. */
      acknowledged: z.array(jobIdSchema).max(LIMITS.jobs),
      /** Needed where the re-plan mounts a module: somebody will do that. */
      setUpConfirmed: z.boolean().optional(),
    }),
  ).replies<Dispatch>(),
}

export interface OperationsEvents {
  'records-changed': ScenarioDate
}
