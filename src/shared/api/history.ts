import { dateSchema, textSchema } from '../model/scenario.ts'
import { z } from '../zod.ts'
import { fileSchema, recordIdSchema, request, type Instant } from './contract.ts'
import type { DispatchSummary } from './dispatches.ts'
import type { Problem } from '../problem.ts'
import type { Forecast } from '../rates/forecast.ts'
import type { RateProposal } from '../rates/learning.ts'
import type { CallRates } from '../simulation/calls.ts'

export const ENTRY_TYPES = ['dispatch', 'run'] as const
export type EntryType = (typeof ENTRY_TYPES)[number]

/** `any` also looks in dates, notes and reasons. */
export const SEARCH_FIELDS = ['any', 'scenario', 'operator', 'robot', 'task'] as const
export type SearchField = (typeof SEARCH_FIELDS)[number]

export interface RunSummary {
  id: string
  scenarioId: string
  date: string
  startedAt: Instant
  stopped: boolean
  plans: number
  /** The two ends of the front; null where no complete plan was found. */
  leastWorkload: number | null
  mostReserve: number | null
  /** Only where the day was planned for calls. `mostReserve` is then that plan's reserve. */
  leastMissedCalls?: number
}

export type HistoryEntry = { scenarioName: string; timeZone?: string } & (
  ({ type: 'dispatch' } & DispatchSummary) | ({ type: 'run' } & RunSummary)
)

export interface CalendarDay {
  date: string
  dispatches: number
  runs: number
}

/** A day or a week. Figures are means over its dispatched days, each taken from its last dispatch. */
export interface TrendPoint {
  /** The day itself, or the week's Monday. */
  date: string
  days: number
  workload: number
  reserveMinutes: number
  /** In all. */
  calls: number
  answered: number
  atOnce: number
  /** The waits of all the calls that were answered, together. */
  waitMinutes: number
  lateTasks: number
  failedTasks: number
  /** What the first dispatch of each day expected, as means over the days that had call rates. */
  forecast?: Forecast
  /** In the order of `Trends.robots`: its workload as a share of its daily limit, or else of the day. Null where it was not in the fleet. */
  robotUse: (number | null)[]
  /** In the order of `Trends.modules`: minutes on trips. */
  moduleMinutes: (number | null)[]
}

export interface Trends {
  robots: string[]
  modules: string[]
  /** The earliest first. A day or week with no dispatch has none. */
  points: TrendPoint[]
}

export interface RecordedRates {
  /** Dispatched days that have begun: only on those could a call be recorded. */
  days: number
  calls: number
  rates: CallRates
}

export interface CallLogReading {
  proposal: RateProposal
  /** The planning days of the first call and the last. */
  from: string
  to: string
  /** The rows that could not be read, and why the first of them could not. */
  skipped: number
  problems: Problem[]
}

/** Both ends are included. */
const period = { from: dateSchema.optional(), to: dateSchema.optional() }
const scenarioPeriodSchema = z.strictObject({ scenarioId: recordIdSchema, ...period })

const filterSchema = z.strictObject({
  scenarioId: recordIdSchema.optional(),
  ...period,
  type: z.enum(ENTRY_TYPES).optional(),
  /** Every word must be found, in any case. */
  text: textSchema.optional(),
  field: z.enum(SEARCH_FIELDS).optional(),
})

export type ScenarioPeriod = z.infer<typeof scenarioPeriodSchema>
export type HistoryFilter = z.infer<typeof filterSchema>
export type TrendStep = 'day' | 'week'

export const historyRequests = {
  /** The latest planning date first, and within it the latest made. */
  'history-list': request(
    filterSchema.extend({ offset: z.int().min(0).default(0), limit: z.int().min(1).max(200).default(50) }),
  ).replies<{ entries: HistoryEntry[]; total: number }>(),
  'history-calendar': request(filterSchema).replies<CalendarDay[]>(),
  'history-trends': request(scenarioPeriodSchema.extend({ step: z.enum(['day', 'week']) })).replies<Trends>(),
  /** Exactly as recorded. */
  'history-call-rates': request(scenarioPeriodSchema).replies<RecordedRates>(),
  /** Smoothed, for every module type of the scenario. */
  'history-rate-proposal': request(scenarioPeriodSchema).replies<RateProposal>(),
  /** Proposes rates from a spreadsheet of calls, and changes nothing. */
  'history-call-log': request(
    z.strictObject({ scenarioId: recordIdSchema, file: fileSchema }),
  ).replies<CallLogReading>(),
}
