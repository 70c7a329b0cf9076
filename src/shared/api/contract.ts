// What the slices of the contract are made of.
import { LIMITS } from '../model/limits.ts'
import { dateSchema, textSchema } from '../model/scenario.ts'
import type { Problem } from '../problem.ts'
import { z } from '../zod.ts'

export interface Request<Argument extends z.ZodType = z.ZodType, Reply = unknown> {
  argument: Argument
  /** Never set: it only carries the type. */
  reply?: Reply
}

/** `request(schema).replies<Reply>()`. Both must be JSON; a request with nothing to say replies null. */
export const request = <Argument extends z.ZodType>(argument: Argument) => ({
  replies: <Reply>(): Request<Argument, Reply> => ({ argument }),
})

export type ReplyOf<Of> = Of extends Request<z.ZodType, infer Reply> ? Reply : never

/** A `refusal` is the user's to put right; a `fault` is ours, and is in the log. */
export interface Failure {
  kind: 'refusal' | 'fault'
  problems: Problem[]
}

export type Outcome<Value = unknown> = { ok: true; value: Value } | ({ ok: false } & Failure)

export type { Instant } from '../model/clock.ts'

/** The argument of a request that takes none. */
export const nothing = z.undefined().optional()
export const recordIdSchema = z.string().min(1).max(64)
export const byRecordId = z.strictObject({ id: recordIdSchema })
export const scenarioDateSchema = z.strictObject({ scenarioId: recordIdSchema, date: dateSchema })
export type ScenarioDate = z.infer<typeof scenarioDateSchema>

/** The longest request text that main reads: the largest file as base64, and room to spare. */
export const MAX_REQUEST_LENGTH = Math.ceil(LIMITS.fileBytes * 1.5)

/** A file's bytes, in either direction. */
export const fileSchema = z.strictObject({ name: textSchema, base64: z.string() })
export type FileData = z.infer<typeof fileSchema>
