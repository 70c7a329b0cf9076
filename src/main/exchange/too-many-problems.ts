// Validation reports every problem at once. A large file can hold millions, so it is first tried piece by piece.
import { message } from '../../shared/messages/index.ts'
import { LIMITS } from '../../shared/model/limits.ts'
import { isRecord, overlongList, shapeProblems } from '../../shared/model/shape-problems.ts'
import { error, Refusal, type Path } from '../../shared/problem.ts'
import { z } from '../../shared/zod.ts'

const PIECE_VALUES = 20_000
const MOST_ISSUES = 5000
const SHOWN_PROBLEMS = 100

/** What is left of `budget` after counting the values; it stops counting below zero. */
function spend(value: unknown, budget: number): number {
  if (typeof value !== 'object' || value === null) return budget - 1
  let left = budget - 1
  for (const part of Array.isArray(value) ? value : Object.values(value)) {
    if (left < 0) break
    left = spend(part, left)
  }
  return left
}

const isSmall = (value: unknown): boolean => spend(value, PIECE_VALUES) >= 0

function* issuesOf(schema: z.core.$ZodType, value: unknown, path: Path): Generator<z.core.$ZodIssue> {
  if (isSmall(value)) {
    for (const issue of z.safeParse(schema, value).error?.issues ?? [])
      yield { ...issue, path: [...path, ...issue.path] }
  } else if (schema instanceof z.ZodOptional) yield* issuesOf(schema.unwrap(), value, path)
  else if (schema instanceof z.ZodArray && Array.isArray(value)) {
    const overlong = value.length > LIMITS.entries && overlongList(schema, value, path)
    if (overlong) throw new Refusal([overlong])
    for (const [index, item] of value.entries()) yield* issuesOf(schema.element, item, [...path, index])
  } else if (schema instanceof z.ZodObject && isRecord(value)) {
    for (const [key, field] of Object.entries(schema.shape))
      yield* issuesOf(field, value[key], [...path, key])
  }
}

/** Refuses, with its first problems, a file that has too many to list. */
export function refuseTooManyProblems(schema: z.ZodType, raw: unknown): void {
  if (isSmall(raw)) return
  const issues: z.core.$ZodIssue[] = []
  let count = 0
  for (const issue of issuesOf(schema, raw, [])) {
    if (count < SHOWN_PROBLEMS) issues.push(issue)
    count += issue.code === 'unrecognized_keys' ? issue.keys.length : 1
    if (count <= MOST_ISSUES) continue
    const shown = shapeProblems(schema, raw, new z.ZodError(issues)).slice(0, SHOWN_PROBLEMS)
    throw new Refusal([...shown, error(message('import.thousandsMore'))])
  }
}
