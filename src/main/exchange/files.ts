// WardHive's own JSON files. Each reader returns a result or throws a Refusal.
import { message } from '../../shared/messages/index.ts'
import { FRONT_FORMAT, FRONT_VERSION, frontSchema, parseFront, type Front } from '../../shared/model/front.ts'
import { LIMITS } from '../../shared/model/limits.ts'
import {
  SCENARIO_FORMAT,
  SCENARIO_VERSION,
  scenarioSchema,
  addedTaskSchema,
  type Scenario,
  type Task,
} from '../../shared/model/scenario.ts'
import { headerProblem, isRecord, overlongList, shapeProblems } from '../../shared/model/shape-problems.ts'
import { validateScenario } from '../../shared/model/validate.ts'
import { Refusal, refuse, type Problem } from '../../shared/problem.ts'
import { z } from '../../shared/zod.ts'
import { refuseTooManyProblems } from './too-many-problems.ts'
import { readJson, writeJson } from './json.ts'
import { encodingWarnings } from './text.ts'

/** The JSON of a file of this format, small enough in its faults to be validated whole. */
function readDocument(bytes: Uint8Array, schema: z.ZodType, format: string, version: number): unknown {
  const raw = readJson(bytes)
  if (!headerProblem(raw, format, version)) refuseTooManyProblems(schema, raw)
  return raw
}

export function readScenarioFile(bytes: Uint8Array): { scenario: Scenario; warnings: Problem[] } {
  const raw = readDocument(bytes, scenarioSchema, SCENARIO_FORMAT, SCENARIO_VERSION)
  const { scenario, problems } = validateScenario(raw)
  const all = [...problems, ...encodingWarnings(bytes)]
  if (!scenario) throw new Refusal(all)
  return { scenario, warnings: all }
}

/** Other programs write null for what they leave out, such as `partial`. */
const withoutNulls = (raw: unknown): unknown =>
  isRecord(raw) ? Object.fromEntries(Object.entries(raw).filter(([, value]) => value !== null)) : raw

export const readFrontFile = (bytes: Uint8Array): Front =>
  parseFront(withoutNulls(readDocument(bytes, frontSchema, FRONT_FORMAT, FRONT_VERSION)))

const tasksSchema = z.object({ tasks: z.array(addedTaskSchema).max(LIMITS.tasks) })

/** A list of tasks, one task, or an object with `tasks`. What they refer to is for the caller to check. */
export function readTasksFile(bytes: Uint8Array): Task[] {
  const found = readJson(bytes)
  if (typeof found !== 'object' || found === null) refuse(message('import.notTasks'))
  const raw = isRecord(found) && 'tasks' in found ? found : { tasks: [found].flat() }
  const overlong = overlongList(tasksSchema, raw)
  if (overlong) throw new Refusal([overlong])
  refuseTooManyProblems(tasksSchema, raw)
  const parsed = tasksSchema.safeParse(raw)
  if (!parsed.success) throw new Refusal(shapeProblems(tasksSchema, raw, parsed.error))
  return parsed.data.tasks
}

export const writeScenarioFile = (scenario: Scenario): string => writeJson(scenario)
