// What can be asked about a fleet, and what comes back.
import type { Objectives } from '../model/pareto.ts'
import { dateSchema } from '../model/scenario.ts'
import { z } from '../zod.ts'
import type { Change } from './changes.ts'

/** One more or one fewer of each thing, or the fewest robots that will do. */
export const ASKS = ['changes', 'smallestFleet'] as const
/** Calls come at random, so no fleet answers them all. */
export const MOST_AT_ONCE_PERCENT = 99

export const questionSchema = z.strictObject({
  ask: z.enum(ASKS),
  date: dateSchema,
  /** The seven days from the date. */
  week: z.boolean().optional(),
  moreWorkPercent: z.int().min(0).max(100).optional(),
  /** The calls that the smallest fleet must answer at once. It is ignored where no calls are expected. */
  atOncePercent: z.int().min(0).max(MOST_AT_ONCE_PERCENT).optional(),
  seconds: z.number().positive().max(86_400).optional(),
  /** A budget in work, so that an answer repeats under any load. */
  effort: z.int().min(1).optional(),
})

export type Question = z.infer<typeof questionSchema>

/** What keeps a fleet from doing the roster, the gravest first. Over a week, these are totals. */
export interface Shortfall {
  robotsWithoutDock: number
  tasksLeftOut: number
  /** Robot-minutes below the minimum cover. */
  minutesUncovered: number
}

/** The best that was found for one fleet. Over a week, the figures are those of the average day. */
export interface FleetResult {
  shortfall: Shortfall
  /** The dates on which it falls short. */
  shortOn: string[]
  /** Whether the shortfall is proven. Otherwise a longer search could still find a complete plan. */
  impossible: boolean
  /** It was searched too briefly to say that it can do no better. */
  hurried?: boolean
  /** Only if every day has a complete plan. */
  ends?: { leanest: Objectives; mostPrepared: Objectives }
  /** The share of calls that its most prepared plans answer at once in simulation, where that was asked. */
  atOnce?: number
}

/** Above zero is better: minutes of work saved, and ready minutes gained or calls that no longer wait. */
export interface Gain {
  work: number
  readiness: number
}

export type Verdict = 'better' | 'worse' | 'same' | 'tooSmall' | 'notTried'

export interface Tried {
  /** What is asked about, then whatever comes with it. */
  changes: Change[]
  /** Absent if the time ran out first. */
  outcome?: FleetResult
}

export interface Alternative extends Tried {
  verdict: Verdict
  /** For a robot that would find no module in stock: the same with modules, if that clearly does more. */
  equipped?: Required<Tried>
}

interface Findings {
  dates: string[]
  /** On the average day. Zero where the figures are about the reserve. */
  expectedCalls: number
  stopped: boolean
  /** The present fleet. Absent only if it was stopped at once. */
  base?: FleetResult
  /** The present fleet with no more work, where more was asked about. */
  asRostered?: FleetResult
}

export interface RankedChanges extends Findings {
  ask: 'changes'
  /** A gain or loss up to this much could be the search's luck. */
  noise: Gain
  /** Additions, the most useful first; then removals, the least missed first. */
  alternatives: Alternative[]
}

export interface SmallestFleet extends Findings, Tried {
  ask: 'smallestFleet'
  /** Otherwise no fleet that was tried is enough, and this one came closest. */
  enough: boolean
  /** The best fleet tried with one robot fewer. */
  oneFewer?: FleetResult
}

export type WhatIfAnswer = RankedChanges | SmallestFleet
