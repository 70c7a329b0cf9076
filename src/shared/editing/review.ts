import { message } from '../messages/index.ts'
import type { Scenario } from '../model/scenario.ts'
import { locate, quote } from '../model/shape-problems.ts'
import { validateScenario, type Validation } from '../model/validate.ts'
import { error, isError, type Path, type Problem } from '../problem.ts'
import { cellContext } from '../typed/references.ts'
import { columnOf, readCell } from './cells.ts'
import { rowsOf, TABLE_KINDS, type Draft, type DraftRow } from './draft.ts'

/** Names the cell that a path leads into. */
export const cellKey = (path: Path = []): string => path.slice(0, 3).join('/')

function unreadProblems(draft: Draft): Problem[] {
  const context = cellContext(draft)
  return TABLE_KINDS.flatMap((kind) =>
    rowsOf(draft, kind).flatMap(({ unread = {} }, index) =>
      Object.entries(unread).map(([field, text]) => {
        const problem =
          columnOf(kind, field) && readCell(draft, kind, { index, field, text }, context).problem
        const why = problem ?? message('editing.unconfirmed', { value: quote(text) })
        return error(why, locate(draft, [kind, index, field]))
      }),
    ),
  )
}

const readPart = ({ unread, ...row }: DraftRow): DraftRow => row

const withoutUnread = (draft: Draft) => ({
  ...draft,
  ...Object.fromEntries(TABLE_KINDS.map((kind) => [kind, rowsOf(draft, kind).map(readPart)])),
})

/** Every problem of a draft, and the scenario that it is where none is an error. */
export function reviewDraft(draft: Draft): Validation {
  const unread = unreadProblems(draft)
  if (unread.length === 0) return validateScenario(draft)
  const explained = new Set(unread.map(({ path }) => cellKey(path)))
  const { problems } = validateScenario(withoutUnread(draft))
  return { problems: [...unread, ...problems.filter(({ path }) => !explained.has(cellKey(path)))] }
}

export interface SoundPart {
  scenario: Scenario
  /** Where each of its tasks stands in the draft. */
  taskIndexes: number[]
}

/** The draft without its faulty tasks, so that one bad cell does not blank the day's figures. */
export function soundPart(draft: Draft, review: Validation): SoundPart | undefined {
  const faulty = new Set(review.problems.filter(isError).map(({ path }) => path?.[0] === 'tasks' && path[1]))
  const taskIndexes = [...draft.tasks.keys()].filter((index) => !faulty.has(index))
  const tasks = taskIndexes.map((index) => draft.tasks[index])
  const scenario = review.scenario ?? validateScenario({ ...draft, tasks }).scenario
  return scenario && { scenario, taskIndexes }
}
