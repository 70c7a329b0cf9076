import { z } from '../zod.ts'
import { ALGORITHMS, planSchema } from './front.ts'
import { LIMITS } from './limits.ts'
import type { Objectives } from './pareto.ts'
import { pinsSchema } from './pins.ts'
import { idSchema } from './scenario.ts'

export const DEFAULT_PLANS = 200
/** With no budget, a search ends when its front has settled, or else after this long. */
export const LONGEST_UNBUDGETED_SECONDS = 55

/** What a run's budget is spent on: the whole front, or the least workload alone. */
export const AIMS = ['front', 'leanest'] as const
export type Aim = (typeof AIMS)[number]

export const solveOptionsSchema = z.strictObject({
  algorithm: z.enum(ALGORITHMS).optional(),
  aim: z.enum(AIMS).optional(),
  seed: idSchema.optional(),
  seconds: z.number().positive().max(86_400).optional(),
  /** A budget in work, so that a run repeats under any load. */
  effort: z.int().min(1).optional(),
  threads: z.int().min(1).max(64).optional(),
  maxPlans: z.int().min(1).max(LIMITS.entries).optional(),
  pins: pinsSchema.optional(),
  /** Plans to start from. They may be for another date, or break rules: what still fits is kept. */
  startFrom: z.array(planSchema).max(LIMITS.entries).optional(),
})

export type SolveOptions = z.infer<typeof solveOptionsSchema>

export interface SolveProgress {
  seconds: number
  effort: number
  /** From 0 to 1; an estimate where the run has no budget. */
  share: number
  /** The front so far, in order of workload; empty until a complete plan is known. */
  points: Objectives[]
}
