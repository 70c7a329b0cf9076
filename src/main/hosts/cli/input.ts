import { message } from '../../../shared/messages/index.ts'
import { offeredPlans, type Front, type Plan } from '../../../shared/model/front.ts'
import type { Scenario, Task } from '../../../shared/model/scenario.ts'
import { refuse, Refusal, type Problem } from '../../../shared/problem.ts'
import { encodingWarnings, readFrontFile, readScenarioFile, readTasksFile } from '../../services/batch.ts'
import { readBytes } from '../files.ts'
import { noteProblems } from './output.ts'

export const inFile = <Kind extends Problem>(path: string, problems: readonly Kind[]): Kind[] =>
  problems.map((problem) => {
    const { place } = problem
    return { ...problem, place: place ? `${path}: ${place}` : path }
  })

/** A refusal names the file. */
export async function readWith<Result>(path: string, read: (bytes: Uint8Array) => Result): Promise<Result> {
  const bytes = await readBytes(path)
  try {
    return read(bytes)
  } catch (failure) {
    throw failure instanceof Refusal ? new Refusal(inFile(path, failure.problems)) : failure
  }
}

/** Warnings are printed on standard error. */
export async function readScenario(path: string): Promise<Scenario> {
  const { scenario, warnings } = await readWith(path, readScenarioFile)
  noteProblems(inFile(path, warnings))
  return scenario
}

export const readTasks = (path: string): Promise<Task[]> =>
  readWith(path, (bytes) => {
    const tasks = readTasksFile(bytes)
    noteProblems(inFile(path, encodingWarnings(bytes)))
    return tasks
  })

export const readFront = (path: string): Promise<Front> => readWith(path, readFrontFile)

/** The plan that `--plan` names. Where the front has only a partial plan, that is plan 1. */
export function planNumbered(front: Front, number: number): Plan {
  const plans = offeredPlans(front)
  return (
    plans[number - 1] ??
    refuse(message('host.noSuchPlan', { number, count: plans.length }), { place: '--plan' })
  )
}
