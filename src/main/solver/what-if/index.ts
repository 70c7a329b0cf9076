import { canonicalJson } from '../../../shared/canonical-json.ts'
import { range, sum } from '../../../shared/collections.ts'
import { hasRates } from '../../../shared/model/call-rates.ts'
import { addDays, WEEKDAYS } from '../../../shared/model/clock.ts'
import { compileDay } from '../../../shared/model/day.ts'
import type { Plan } from '../../../shared/model/front.ts'
import type { Scenario } from '../../../shared/model/scenario.ts'
import { expectedCalls } from '../../../shared/rates/forecast.ts'
import type { WhatIfAnswer, Question } from '../../../shared/what-if/answer.ts'
import { withMoreWork } from '../../../shared/what-if/more-work.ts'
import { defaultThreads } from '../solve.ts'
import type { Budget } from './attempt.ts'
import { rankChanges } from './rank-changes.ts'
import { Searches } from './searches.ts'
import { smallestFleet } from './smallest-fleet.ts'
import { Trial, type LikeDays } from './trial.ts'

export interface WhatIfControls {
  /** The present plans of a date, if it has been optimised. */
  plansOn?: (date: string) => Plan[]
  /** Aborting ends the searches and answers from what they found. */
  signal?: AbortSignal
  /** From 0 to 1. */
  onProgress?: (share: number) => void
  threads?: number
}

/** With no budget, a question gets time by the size of its days. The least leaves a busy computer time to start its threads. */
const DEFAULT_SECONDS = { aJob: 0.25, least: 10, most: 50 }
/** The present fleet is searched in stretches, between which its threads share what they have found. */
const BASE_SHARES = [0.01, 0.06, 0.07, 0.06]
const AS_ROSTERED_SHARE = 0.06
const PROGRESS_EVERY_MS = 200

function likeDaysOf(scenario: Scenario, dates: string[], moreWorkPercent = 0): LikeDays[] {
  const groups = Map.groupBy(dates, (date) => {
    const { jobs, modules } = compileDay(scenario, date)
    return canonicalJson([
      jobs.map(({ id }) => id),
      modules.map(({ callRates }) => callRates && [...callRates]),
    ])
  })
  return [...groups.values()].map((dates) => {
    const [date] = dates
    const grown = withMoreWork(scenario, date, moreWorkPercent)
    const calls = scenario.planFor === 'calls' ? expectedCalls(compileDay(grown, date)) : 0
    return { scenario: grown, date, dates, expectedCalls: calls }
  })
}

function budgetFor({ seconds, effort }: Question, days: LikeDays[], began: number): Budget {
  if (effort !== undefined) return { effort }
  const { aJob, least, most } = DEFAULT_SECONDS
  const jobs = () => sum(days.map(({ scenario, date }) => compileDay(scenario, date).jobs.length))
  const allowed = seconds ?? Math.min(most, Math.max(least, aJob * jobs()))
  return { milliseconds: Math.max(1, 1000 * allowed - (performance.now() - began)) }
}

/** With no rates there are no calls to plan for; with them, a share of calls can only be met by planning for it. */
function plannedAsAsked(scenario: Scenario, { ask }: Question): Scenario {
  if (!scenario.modules.some(hasRates)) return { ...scenario, planFor: 'reserve' }
  return ask === 'smallestFleet' ? { ...scenario, planFor: 'calls' } : scenario
}

export async function whatIf(
  given: Scenario,
  question: Question,
  controls: WhatIfControls = {},
): Promise<WhatIfAnswer> {
  const began = performance.now()
  const { plansOn = () => [], signal, onProgress, threads = defaultThreads() } = controls
  const { ask, date, week, moreWorkPercent, atOncePercent = 0 } = question
  const scenario = plannedAsAsked(given, question)
  const dates = range(week ? WEEKDAYS.length : 1).map((offset) => addDays(date, offset))
  const days = likeDaysOf(scenario, dates, moreWorkPercent)
  const base = new Trial(days)
  const rostered = moreWorkPercent ? new Trial(likeDaysOf(scenario, dates)) : undefined
  const present = days.map(({ dates }) => {
    const plans = dates.map(plansOn).find(({ length }) => length > 0) ?? []
    return plans.filter((_, place) => place === 0 || place === plans.length - 1)
  })
  // The share of calls is measured only for the smallest fleet. With no calls, any complete plan is enough for that.
  const until = ask === 'changes' ? undefined : scenario.planFor === 'calls' ? Infinity : 0

  const searches = new Searches(budgetFor(question, days, began), threads, signal)
  const ticking = setInterval(() => onProgress?.(searches.spent), PROGRESS_EVERY_MS)
  try {
    for (const [stretch, part] of BASE_SHARES.entries())
      await searches.round([{ trial: base, startFrom: (day) => (stretch ? [] : present[day]) }], part, until)
    if (rostered) {
      const startFrom = (day: number) => [...present[day], ...base.plansFor(day)]
      await searches.round([{ trial: rostered, startFrom }], AS_ROSTERED_SHARE, until)
    }
    const found =
      ask === 'changes'
        ? { ask, ...(await rankChanges(base, searches)) }
        : { ask, ...(await smallestFleet(base, searches, atOncePercent / 100)) }
    return {
      ...found,
      dates,
      expectedCalls: sum(days.map((like) => like.expectedCalls * like.dates.length)) / dates.length,
      stopped: signal?.aborted ?? false,
      base: base.outcome,
      asRostered: rostered?.outcome,
    }
  } finally {
    clearInterval(ticking)
    searches.close()
  }
}
