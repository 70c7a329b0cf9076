import { quieterStart } from '../../../shared/editing/day-start.ts'
import { demandByHour, type HourDemand } from '../../../shared/editing/demand.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { reviewDay, reviewDraft } from '../../../shared/editing/review.ts'
import { editorProblems } from '../../../shared/editing/set-up.ts'
import { isError, type Problem } from '../../../shared/problem.ts'

export interface CheckRequest {
  draft: Draft
  date: string
}

export interface CheckResult {
  /** The draft's own and the date's shortages, errors first. */
  problems: Problem[]
  /** Of the tasks without errors. Absent while the fleet or site has one. */
  demand?: { hours: HourDemand[]; trips: number; tasksLeftOut: number; isChained: boolean }
  /** Where the day's end cuts work short, a start that would cut less. */
  quieterStart?: string
}

const CUT_SHORT = ['scenario.windowCut', 'scenario.repeatCut', 'shortage.noTime', 'shortage.dropAfterDay']

export function check({ draft, date }: CheckRequest): CheckResult {
  const review = reviewDraft(draft)
  const { day, shortages } = reviewDay(draft, review, date)
  const all = editorProblems(draft, review.problems, shortages)
  return {
    problems: [...all.filter(isError), ...all.filter((problem) => !isError(problem))],
    demand: day && {
      hours: demandByHour(day),
      trips: day.jobs.length,
      tasksLeftOut: draft.tasks.length - day.scenario.tasks.length,
      isChained: !!day.chaining && day.jobs.some(({ task }) => task.stops),
    },
    quieterStart: day && all.some(({ code }) => CUT_SHORT.includes(code)) ? quieterStart(day) : undefined,
  }
}
