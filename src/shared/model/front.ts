// Plans and the front file. Fields that we do not know are let through: other programs write these files too.
import { say, type Message } from '../messages/index.ts'
import { Refusal } from '../problem.ts'
import { z } from '../zod.ts'
import { amendmentsSchema, type DaySource } from './amendments.ts'
import { LIMITS } from './limits.ts'
import { pinsSchema } from './pins.ts'
import { plannedTripSchema } from './planned-trips.ts'
import { clockSchema, dateSchema, idSchema, type Scenario } from './scenario.ts'
import { headerProblem, overlongList, shapeProblems } from './shape-problems.ts'

export const FRONT_FORMAT = 'wardhive-front'
/** The newest. A front has the version of its scenario. */
export const FRONT_VERSION = 2
export const ALGORITHMS = ['hive', 'ibba', 'bba', 'nsga2', 'spea2'] as const
export type Algorithm = (typeof ALGORITHMS)[number]

export const OPTION_NAMES = ['leanest', 'balanced', 'mostPrepared'] as const

const params = z.record(z.string(), z.union([z.string(), z.number()]))
/** Beside the English words, the message that they came from, so that a console can translate them. */
const worded = { code: z.string().optional(), params: params.optional() }

/** Other programs may give a cause as bare words. */
const causeSchema = z.preprocess(
  (cause) => (typeof cause === 'string' ? { text: cause } : cause),
  z.object({ text: z.string(), ...worded }),
)

const robotPlanSchema = z.object({
  id: idSchema,
  station: idSchema,
  modules: z.array(idSchema).max(LIMITS.entries),
  trips: z.array(plannedTripSchema).max(LIMITS.jobs),
})

export const planSchema = z.object({
  workload: z.number(),
  reserveMinutes: z.number(),
  /** Only where the scenario plans for calls. */
  missedCalls: z.number().optional(),
  /** Proven: no valid plan with at least this reserve has less workload. */
  workloadBound: z.number().optional(),
  /** Only where simulation has moved a named option from where the figures alone would put it. */
  namedAs: z.array(z.enum(OPTION_NAMES)).optional(),
  /** After a re-plan: how many trips that could have stayed were moved, and whether no plan moves fewer. */
  moved: z.int().optional(),
  leastDisruptive: z.boolean().optional(),
  robots: z.array(robotPlanSchema).max(LIMITS.robots),
  /** Only in a partial plan. */
  unassigned: z.array(z.object({ task: z.string(), reason: z.string(), ...worded })).optional(),
  uncovered: z
    .array(
      z.object({ module: idSchema, from: clockSchema, to: clockSchema, robots: z.int(), ready: z.int() }),
    )
    .optional(),
})

export const frontSchema = z.object({
  format: z.literal(FRONT_FORMAT),
  version: z.literal([1, FRONT_VERSION]),
  date: dateSchema,
  algorithm: z.string().optional(),
  seed: z.union([z.string(), z.number()]).optional(),
  /** With the seed, the effort, threads, parameters, pins and starting plans replay the run. */
  effort: z.int().optional(),
  threads: z.int().optional(),
  parameters: params.optional(),
  productVersion: z.string().optional(),
  pins: pinsSchema.optional(),
  amendments: amendmentsSchema.optional(),
  /** `impossible` is proven; `notFound` only means that no complete plan turned up in the time. */
  outcome: z.enum(['complete', 'impossible', 'notFound']).optional(),
  plans: z.array(planSchema).max(LIMITS.entries),
  partial: planSchema.optional(),
  causes: z.array(causeSchema).optional(),
})

export type Front = z.infer<typeof frontSchema>
export type Plan = z.infer<typeof planSchema>
export type RobotPlan = z.infer<typeof robotPlanSchema>
/** A plan without its figures. */
export type Assignment = { robots: readonly RobotPlan[] }
export type Unassigned = NonNullable<Plan['unassigned']>[number]
export type Cause = NonNullable<Front['causes']>[number]

export interface PlannedDay extends DaySource {
  plan: Plan
}

/** The day that a front file was made for. */
export const sourceOf = (scenario: Scenario, { date, amendments }: Front): DaySource => ({
  scenario,
  date,
  amendments,
})

export const unassignedFor = (task: string, why: Message): Unassigned => ({ task, reason: say(why), ...why })

export const causeFor = (why: Message): Cause => ({ text: say(why), ...why })

/** The message behind a reason or cause; the words themselves where another program wrote it. */
export function messageOf(worded: Unassigned | Cause): Message {
  if (worded.code) return { code: worded.code, params: worded.params ?? {} }
  return { code: 'scenario.verbatim', params: { text: 'reason' in worded ? worded.reason : worded.text } }
}

/** The plans on offer: the front, or else the best partial plan. */
export const offeredPlans = ({ plans, partial }: Pick<Front, 'plans' | 'partial'>): Plan[] =>
  plans.length === 0 && partial ? [partial] : plans

export function parseFront(raw: unknown): Front {
  const fatal = headerProblem(raw, FRONT_FORMAT, FRONT_VERSION) ?? overlongList(frontSchema, raw)
  if (fatal) throw new Refusal([fatal])
  const parsed = frontSchema.safeParse(raw)
  if (!parsed.success) throw new Refusal(shapeProblems(frontSchema, raw, parsed.error))
  return parsed.data
}
