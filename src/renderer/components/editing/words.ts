// A draft's fields, values and places in the words that its screens use.
import type { Difference, DraftPart } from '../../../shared/editing/differences.ts'
import type { Draft, DraftRow } from '../../../shared/editing/draft.ts'
import { labelOf } from '../../../shared/model/scenario.ts'
import { moduleName } from '../../../shared/messages/module-names.ts'
import { Fault } from '../../../shared/outcome.ts'
import { Refusal, type Path } from '../../../shared/problem.ts'
import type { Column } from '../../../shared/cells/column.ts'
import { fieldAt } from '../../../shared/cells/fields.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import { SHEET_COLUMNS, SHEET_KINDS, SHEET_NAMES, type SheetKind } from '../../../shared/cells/sheets.ts'
import { formatList, formatMessage } from '../common/format.ts'
import { language, t } from '../../i18n.ts'

const MOST_NAMED = 5
const MODULE_FIELDS = ['module', 'fits', 'excludes']

const moduleLabel = (id: unknown): string => moduleName({ id: String(id) }, language())

export const partLabel = (part: DraftPart): string =>
  part === 'floorPlans' ? t('site.plan.several') : SHEET_NAMES[part][language()]

const columnAt = (part: DraftPart, field: unknown): Column | undefined =>
  part === 'floorPlans' ? undefined : SHEET_COLUMNS[part].find((column) => column.field === field)

export const fieldLabel = (part: DraftPart, field: string): string =>
  columnAt(part, field)?.header[language()] ?? field

export function valueLabel(part: DraftPart, field: string, value: unknown): string {
  const column = columnAt(part, field)
  if (value === undefined) return t('editing.unset')
  if (MODULE_FIELDS.includes(field)) return [value].flat().map(moduleLabel).join(', ')
  // Text that could not be read is no value that its column could write.
  if (!column || (typeof value === 'string' && field !== 'priority' && field !== 'planFor'))
    return String(value)
  return column.write(value, cellContext({}, language()))
}

export const rowLabel = (part: SheetKind, row: DraftRow): string =>
  part === 'modules' ? moduleName(row, language()) : labelOf(row)

const trail = (...steps: string[]): string => steps.filter(Boolean).join(' › ')

/** "Tasks › T3 › Latest start" */
export function placeOf(draft: Draft, path: Path): string {
  const [first, index, ...within] = path[0] === 'site' ? path.slice(1) : path
  const field = fieldAt(within)
  const part = SHEET_KINDS.find((kind) => kind === first)
  if (!part) return first === undefined ? '' : fieldLabel('settings', String(first))
  const row = Reflect.get({ ...draft, ...draft.site }, part)?.[Number(index)]
  const label = row && (part === 'links' ? `${row.from} – ${row.to}` : rowLabel(part, row))
  const heading = field === undefined || field === 'id' ? '' : fieldLabel(part, field)
  return trail(partLabel(part), label, heading)
}

export const placeOfDifference = ({ part, label }: Difference): string =>
  trail(partLabel(part), part === 'modules' ? moduleLabel(label) : label)

/** "A, B, C, D, E and 7 more" */
export function nameSome(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED
  return formatList(rest > 1 ? [...names.slice(0, MOST_NAMED), t('editing.more', { count: rest })] : names)
}

export const failureText = (failure: Error): string =>
  failure instanceof Refusal || failure instanceof Fault
    ? failure.problems.map(formatMessage).join(' ')
    : t('editing.noAnswer')
