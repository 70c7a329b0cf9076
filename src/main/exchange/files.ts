// WardHive's own JSON files. Each reader returns a result or throws a Refusal.
import { message } from '../../shared/messages/index.ts'
import { parseFront, type Front } from '../../shared/model/front.ts'
import { LIMITS } from '../../shared/model/limits.ts'
import { taskSchema, type Scenario, type Task } from '../../shared/model/scenario.ts'
import { isRecord, overlongList, shapeProblems } from '../../shared/model/shape-problems.ts'
import { validateScenario } from '../../shared/model/validate.ts'
import { Refusal, refuse, type Problem } from '../../shared/problem.ts'
import { z } from '../../shared/zod.ts'
import { readJson, writeJson } from './json.ts'

export function readScenarioFile(bytes: Uint8Array): { scenario: Scenario; warnings: Problem[] } {
  const { scenario, problems } = validateScenario(readJson(bytes))
  if (!scenario) throw new Refusal(problems)
  return { scenario, warnings: problems }
}

export const readFrontFile = (bytes: Uint8Array): Front => parseFront(readJson(bytes))

const tasksSchema = z.object({ tasks: z.array(taskSchema).max(LIMITS.tasks) })

/** A list of tasks, one task, or an object with `tasks`. What they refer to is for the caller to check. */
export function readTasksFile(bytes: Uint8Array): Task[] {
  const found = readJson(bytes)
  if (typeof found !== 'object' || found === null) refuse(message('import.notTasks'))
  const raw = isRecord(found) && 'tasks' in found ? found : { tasks: [found].flat() }
  const overlong = overlongList(tasksSchema, raw)
  if (overlong) throw new Refusal([overlong])
  const parsed = tasksSchema.safeParse(raw)
  if (!parsed.success) throw new Refusal(shapeProblems(tasksSchema, raw, parsed.error))
  return parsed.data.tasks
}

export const writeScenarioFile = (scenario: Scenario): string => writeJson(scenario)

export const writeFrontFile = (front: Front): string => writeJson(front)
