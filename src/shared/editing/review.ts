import { message, type Message } from '../messages/index.ts'
import { compileDay, type Day } from '../model/day.ts'
import { locate, quote } from '../model/shape-problems.ts'
import { findShortages } from '../shortages/index.ts'
import { validateScenario, type Validation } from '../model/validate.ts'
import { error, isError, warning, type Path, type Problem } from '../problem.ts'
import { fieldAt, pathTo, setValueAt } from '../cells/fields.ts'
import { cellContext } from '../cells/references.ts'
import { columnOf, readCell, type CellText } from './cells.ts'
import { TABLE_KINDS, type TableKind } from '../cells/columns.ts'
import { rowsOf, type Draft, type DraftRow } from './draft.ts'

/** Names the cell that a path leads into. A whole row's problem shows at its id. */
export const cellKey = (path: Path = []): string =>
  [path[0], path[1], fieldAt(path.slice(2)) ?? 'id'].join('/')

function unreadProblems(draft: Draft): Problem[] {
  const context = cellContext(draft)
  return TABLE_KINDS.flatMap((kind) =>
    rowsOf(draft, kind).flatMap(({ unread = {} }, index) =>
      Object.entries(unread).map(([field, text]) => {
        const problem =
          columnOf(kind, field) && readCell(draft, kind, { index, field, text }, context).problem
        const why = problem ?? message('editing.unconfirmed', { value: quote(text) })
        return error(why, locate(draft, [kind, index, ...pathTo(field)]))
      }),
    ),
  )
}

/** Data sheets give hours, and no battery lasts or fills in so few minutes. */
const FEW_MINUTES = { runMinutes: 24, chargeMinutes: 8 } as const

const hoursTakenAsMinutes = (draft: Draft): Problem[] =>
  draft.robots.flatMap(({ battery }, index) =>
    (['runMinutes', 'chargeMinutes'] as const).flatMap((field) => {
      const n = battery?.[field]
      if (!n || n > FEW_MINUTES[field]) return []
      return warning(message('editing.fewMinutes', { n }), locate(draft, ['robots', index, 'battery', field]))
    }),
  )

const readPart = ({ unread, ...row }: DraftRow): DraftRow => row

const withoutUnread = (draft: Draft) => ({
  ...draft,
  ...Object.fromEntries(TABLE_KINDS.map((kind) => [kind, rowsOf(draft, kind).map(readPart)])),
})

/** Every problem of a draft, and the scenario that it is where none is an error. */
export function reviewDraft(draft: Draft): Validation {
  const unread = unreadProblems(draft)
  const doubts = hoursTakenAsMinutes(draft)
  if (unread.length === 0) {
    const { scenario, problems } = validateScenario(draft)
    return { scenario, problems: [...problems, ...doubts] }
  }
  const explained = new Set(unread.map(({ path }) => cellKey(path)))
  const { problems } = validateScenario(withoutUnread(draft))
  return { problems: [...unread, ...problems.filter(({ path }) => !explained.has(cellKey(path))), ...doubts] }
}

/** What would be wrong with a cell if it held this text. Only its own row is checked, so it keeps up with typing. */
export function reviewCell(draft: Draft, kind: TableKind, cell: CellText): Message | undefined {
  const { index, field } = cell
  const { value, problem } = readCell(draft, kind, cell, cellContext(draft))
  if (problem || value === undefined) return problem
  const rows = rowsOf(draft, kind)
  const others = kind === 'tasks' ? [] : rows.toSpliced(index, 1)
  const locations = field === 'stops' || field === 'location' ? (draft.site?.locations ?? []) : []
  const excerpt = { ...draft, tasks: [], site: { locations, links: [] } }
  const row = { ...rows.at(index) }
  setValueAt(row, field, value)
  const { problems } = validateScenario({ ...excerpt, [kind]: [row, ...others] })
  return problems.find((found) => isError(found) && cellKey(found.path) === cellKey([kind, 0, field]))
}

export interface DayReview {
  day?: Day
  shortages: Problem[]
}

/** A date's day and its shortages. Faulty tasks are left out, so that one bad cell does not blank them. */
export function reviewDay(draft: Draft, review: Validation, date: string): DayReview {
  const faulty = new Set(review.problems.filter(isError).map(({ path }) => path?.[0] === 'tasks' && path[1]))
  const kept = [...draft.tasks.keys()].filter((index) => !faulty.has(index))
  const scenario =
    review.scenario ?? validateScenario({ ...draft, tasks: kept.map((index) => draft.tasks[index]) }).scenario
  if (!scenario) return { shortages: [] }
  const day = compileDay(scenario, date)
  const shortages = findShortages(day).map((shortage) => {
    const [part, index, ...rest] = shortage.path ?? []
    if (part !== 'tasks' || typeof index !== 'number') return shortage
    return { ...shortage, ...locate(draft, [part, kept[index], ...rest]) }
  })
  return { day, shortages }
}
