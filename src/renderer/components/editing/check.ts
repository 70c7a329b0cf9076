import { demandByHour, type HourDemand } from '../../../shared/editing/demand.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { reviewDay, reviewDraft } from '../../../shared/editing/review.ts'
import { isError, type Problem } from '../../../shared/problem.ts'

export interface CheckRequest {
  draft: Draft
  date: string
}

export interface CheckResult {
  /** The draft's own and the date's shortages, errors first. */
  problems: Problem[]
  /** Of the tasks without errors. Absent while the fleet or site has one. */
  demand?: { hours: HourDemand[]; trips: number; tasksLeftOut: number }
}

export function check({ draft, date }: CheckRequest): CheckResult {
  const review = reviewDraft(draft)
  const { day, shortages } = reviewDay(draft, review, date)
  const all = [...review.problems, ...shortages]
  return {
    problems: [...all.filter(isError), ...all.filter((problem) => !isError(problem))],
    demand: day && {
      hours: demandByHour(day),
      trips: day.jobs.length,
      tasksLeftOut: draft.tasks.length - day.scenario.tasks.length,
    },
  }
}
