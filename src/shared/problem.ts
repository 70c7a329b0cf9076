import { say, type Language, type Message } from './messages/index.ts'

export type Path = (string | number)[]

/** Something wrong with what a user gave us. Its message holds the cause and the remedy. */
export interface Problem extends Message {
  severity: 'error' | 'warning'
  /** Where, for people and in no language: `tasks[2] (T3).latest`, `Tasks!C4`, `roster.csv:12`. */
  place?: string
  /** Where in the scenario, for editors. */
  path?: Path
}

export type Where = Pick<Problem, 'place' | 'path'>

export const error = (what: Message, where: Where = {}): Problem => ({ ...what, severity: 'error', ...where })

export const warning = (what: Message, where: Where = {}): Problem => ({
  ...what,
  severity: 'warning',
  ...where,
})

export const isError = (problem: Problem): boolean => problem.severity === 'error'

export function describeProblem(problem: Problem, language: Language = 'en'): string {
  return problem.place ? `${problem.place}: ${say(problem, language)}` : say(problem, language)
}

/** An expected failure that the user can put right. Any other exception is a fault of ours. */
export class Refusal extends Error {
  readonly problems: Problem[]

  constructor(problems: Problem[]) {
    super(problems.map((problem) => describeProblem(problem)).join('\n'))
    this.name = 'Refusal'
    this.problems = problems
  }
}

export function refuse(what: Message, where?: Where): never {
  throw new Refusal([error(what, where)])
}
