import type { Outcome } from './api/contract.ts'
import { describeProblem, Refusal, type Problem } from './problem.ts'

/** A fault in main, rebuilt on the caller's side. Its stack is in the log. */
export class Fault extends Error {
  readonly problems: Problem[]

  constructor(problems: Problem[]) {
    super(problems.map((problem) => describeProblem(problem)).join('\n'))
    this.name = 'Fault'
    this.problems = problems
  }
}

/** The value in an `Outcome`'s text. A failure is thrown. */
export function valueOf<Value>(text: string): Value {
  const outcome: Outcome<Value> = JSON.parse(text)
  if (outcome.ok) return outcome.value
  throw outcome.kind === 'refusal' ? new Refusal(outcome.problems) : new Fault(outcome.problems)
}
