// A draft's fields, values and places in the words that its screens use.
import { columnOf } from '../../shared/editing/cells.ts'
import type { Difference } from '../../shared/editing/differences.ts'
import { TABLE_KINDS, type Draft, type DraftRow } from '../../shared/editing/draft.ts'
import { labelOf } from '../../shared/model/scenario.ts'
import { moduleName } from '../../shared/module-looks.ts'
import { Refusal, type Path } from '../../shared/problem.ts'
import type { Column } from '../../shared/typed/column.ts'
import { cellContext } from '../../shared/typed/references.ts'
import { formatList, formatMessage } from '../common/format.ts'
import { i18n, language, t } from '../i18n.ts'

const MOST_NAMED = 5

export const tableKindOf = (part: unknown) => TABLE_KINDS.find((kind) => kind === part)

function columnAt(part: unknown, field: string): Column | undefined {
  const kind = tableKindOf(part)
  return kind && columnOf(kind, field)
}

export function fieldLabel(part: unknown, field: string): string {
  const key = `editing.fields.${field}`
  return columnAt(part, field)?.header[language()] ?? (i18n.global.te(key) ? t(key) : field)
}

export function valueLabel(part: unknown, field: string, value: unknown): string {
  const column = columnAt(part, field)
  if (value === undefined) return t('editing.unset')
  if (typeof value === 'string' && field !== 'priority') return value
  if (column) return column.write(value, cellContext({}, language()))
  if (typeof value === 'boolean') return t(value ? 'editing.yes' : 'editing.no')
  return String(value)
}

export const rowLabel = (part: unknown, row: DraftRow): string =>
  part === 'modules' ? moduleName(row, language()) : labelOf(row)

/** "Tasks › T3 › Latest" */
export function placeOf(draft: Draft, path: Path): string {
  const [part, index, field] = path[0] === 'site' ? path.slice(1) : path
  const list: unknown = Reflect.get(path[0] === 'site' ? (draft.site ?? {}) : draft, part ?? '')
  if (!Array.isArray(list)) return part === undefined ? '' : fieldLabel('settings', String(part))
  const row = list[Number(index)]
  const label = row && ('id' in row ? rowLabel(part, row) : `${row.from} – ${row.to}`)
  const heading = field === undefined || field === 'id' ? '' : fieldLabel(part, String(field))
  return [t(`editing.parts.${part}`), label, heading].filter(Boolean).join(' › ')
}

export const placeOfDifference = ({ part, label }: Difference): string =>
  [t(`editing.parts.${part}`), label].filter(Boolean).join(' › ')

/** "A, B, C, D, E and 7 more" */
export function nameSome(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED
  return formatList(rest > 1 ? [...names.slice(0, MOST_NAMED), t('editing.more', { count: rest })] : names)
}

export const failureText = (failure: Error): string =>
  failure instanceof Refusal ? failure.problems.map(formatMessage).join(' ') : t('editing.noAnswer')
