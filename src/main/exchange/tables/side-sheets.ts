// A ward's workbook also holds contacts, changes and last year's roster. Their headers can look like a table's.
import { columnsOf, kindNamed, type Layout } from './layout.ts'

const SET_ASIDE =
  /\b(old|archived?|copy|backup|draft|changes?|log|history|examples?|previous)\b|旧|备份|草稿|变更|历史|示例|副本|作废/i

export interface Matched {
  layout: Layout
  fields: (string | undefined)[]
}

const has = ({ fields }: Matched, pattern: RegExp): boolean =>
  fields.some((field) => field && pattern.test(field))

const hasTimes = (table: Matched) => has(table, /^(earliest|window|timetable)$/)
const isFullRoster = (table: Matched) =>
  table.layout.kind === 'tasks' &&
  hasTimes(table) &&
  has(table, /^(module|workload|serviceMinutes|timetable|end)/)

function standsAlone(table: Matched, all: Matched[]): boolean {
  const { kind, sheet } = table.layout
  const rosters = all.filter(isFullRoster)
  if (kind === null || kindNamed(sheet.name) === kind) return true
  if (kind === 'tasks' && SET_ASIDE.test(sheet.name))
    return rosters.every(({ layout }) => SET_ASIDE.test(layout.sheet.name))
  if (kind === 'tasks') return rosters.length > 0 ? isFullRoster(table) : hasTimes(table)
  if (kind === 'locations') return has(table, /^x$/) || all.some(({ layout }) => layout.kind === 'links')
  if (kind === 'links' || kind === 'settings') return has(table, /^(seconds|name)$/)
  return columnsOf(kind).some(
    ({ field, required }) => required && field !== 'id' && table.fields.includes(field),
  )
}

/** The tables that are too unlike their kind to be read beside the others. */
export function sideSheets(all: Matched[]): Layout[] {
  const known = all.filter(({ layout }) => layout.kind !== null)
  const aside = known.filter((table) => !standsAlone(table, known))
  return aside.length < known.length ? aside.map(({ layout }) => layout) : []
}
