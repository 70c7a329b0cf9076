import { message } from '../messages/index.ts'
import { error, isError, Refusal, type Problem } from '../problem.ts'
import { DayClock } from './clock.ts'
import { consistencyProblems } from './consistency.ts'
import { LIMITS } from './limits.ts'
import { busiestDayJobs } from './recurrence.ts'
import { SCENARIO_FORMAT, SCENARIO_VERSION, scenarioSchema, versionOf, type Scenario } from './scenario.ts'
import { headerProblem, isRecord, locate, overlongList, shapeProblems } from './shape-problems.ts'

export interface Validation {
  /** Present when no problem is an error. */
  scenario?: Scenario
  problems: Problem[]
}

/** Every problem of a would-be scenario at once. */
export function validateScenario(raw: unknown): Validation {
  const fatal = headerProblem(raw, SCENARIO_FORMAT, SCENARIO_VERSION) ?? overlongList(scenarioSchema, raw)
  if (fatal) return { problems: [fatal] }

  const parsed = scenarioSchema.safeParse(raw)
  if (parsed.success) {
    const jobs = busiestDayJobs(parsed.data.tasks, new DayClock(parsed.data.dayStart))
    const tooMany = message('scenario.tooManyJobs', { jobs, most: LIMITS.jobs })
    if (jobs > LIMITS.jobs) return { problems: [error(tooMany, locate(raw, ['tasks']))] }
  }
  const problems = [
    ...(parsed.success ? [] : shapeProblems(scenarioSchema, raw, parsed.error)),
    ...(isRecord(raw) ? consistencyProblems(raw) : []),
  ]
  if (!parsed.success || problems.some(isError)) return { problems }
  return { scenario: { ...parsed.data, version: versionOf(parsed.data) }, problems }
}

export function parseScenario(raw: unknown): Scenario {
  const { scenario, problems } = validateScenario(raw)
  if (!scenario) throw new Refusal(problems)
  return scenario
}
