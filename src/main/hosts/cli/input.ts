import { message } from '../../../shared/messages/index.ts'
import { offeredPlans, parseFront, type Front, type Plan } from '../../../shared/model/front.ts'
import type { Scenario } from '../../../shared/model/scenario.ts'
import { validateScenario } from '../../../shared/model/validate.ts'
import { refuse, Refusal, type Problem } from '../../../shared/problem.ts'
import { readDocument } from '../../services/batch.ts'
import { readBytes } from '../files.ts'
import { noteProblems } from './output.ts'

export const inFile = <Kind extends Problem>(path: string, problems: readonly Kind[]): Kind[] =>
  problems.map((problem) => {
    const { place } = problem
    return { ...problem, place: place ? `${path}: ${place}` : path }
  })

/** Reads a JSON file through `parse`; a refusal names the file. */
export async function readJsonFile<Result>(path: string, parse: (raw: unknown) => Result): Promise<Result> {
  const bytes = await readBytes(path)
  try {
    return parse(readDocument(bytes))
  } catch (failure) {
    throw failure instanceof Refusal ? new Refusal(inFile(path, failure.problems)) : failure
  }
}

/** Warnings are printed on standard error. */
export async function readScenario(path: string): Promise<Scenario> {
  const { scenario, problems } = await readJsonFile(path, validateScenario)
  if (!scenario) throw new Refusal(inFile(path, problems))
  noteProblems(inFile(path, problems))
  return scenario
}

export const readFront = (path: string): Promise<Front> => readJsonFile(path, parseFront)

/** The plan that `--plan` names. Where the front has only a partial plan, that is plan 1. */
export function planNumbered(front: Front, number: number): Plan {
  const plans = offeredPlans(front)
  return (
    plans[number - 1] ??
    refuse(message('host.noSuchPlan', { number, count: plans.length }), { place: '--plan' })
  )
}
