// A scenario as a workbook, and the empty one to start from.
import { TABLE_KINDS } from '../../../shared/cells/columns.ts'
import type { Draft, DraftRow } from '../../../shared/editing/draft.ts'
import { LANGUAGES, message, say, type Language } from '../../../shared/messages/index.ts'
import type { CellContext } from '../../../shared/cells/codec.ts'
import { valueAt } from '../../../shared/cells/fields.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import { SHEET_COLUMNS, SHEET_NAMES, type SheetKind } from '../../../shared/cells/sheets.ts'
import { wallFields } from './apply.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { writeXlsx, type Grid } from '../sheets/write-xlsx.ts'

/** A spreadsheet keeps 15 digits of a number; one with more is written as text. */
const fitsCell = (value: unknown): value is number =>
  typeof value === 'number' && Number(value.toPrecision(15)) === value

function gridOf(kind: SheetKind, items: object[], context: CellContext): Grid {
  const columns = SHEET_COLUMNS[kind].filter(({ field }) => field !== '$schema' || '$schema' in items[0])
  const cells = (item: object) =>
    columns.map((column) => {
      const value = valueAt(item, column.field)
      return (
        (item as DraftRow).unread?.[column.field] ?? (fitsCell(value) ? value : column.write(value, context))
      )
    })
  const { language } = context
  return {
    name: SHEET_NAMES[kind][language],
    rows: [columns.map(({ header }) => header[language]), ...items.map(cells)],
  }
}

export function writeWorkbook(draft: Draft, language: Language): Promise<Uint8Array> {
  const context = cellContext(draft, language)
  const { site } = draft
  const parts: [SheetKind, object[] | undefined][] = [
    ...TABLE_KINDS.map((kind): [SheetKind, object[]] => [kind, draft[kind]]),
    ['settings', [{ ...draft, chaining: draft.chaining ?? false }]],
    ['locations', site?.locations],
    ['links', site?.links],
    ['walls', site?.walls?.map(wallFields)],
  ]
  return writeXlsx(parts.flatMap(([kind, items]) => (items ? gridOf(kind, items, context) : [])))
}

/** Every field once, though no real task has them all. */
const EXAMPLES: Record<(typeof TABLE_KINDS)[number], object> = {
  tasks: {
    id: 'meds',
    module: 'delivery',
    earliest: '08:00',
    latest: '08:30',
    workload: 25,
    stops: ['pharmacy', 'ward-5'],
    serviceMinutes: 10,
    load: 1,
    dropMinutes: 4,
    dropEarliest: '08:15',
    robot: 'R1',
    priority: 'high',
    finishBy: '09:00',
    repeat: { everyMinutes: 240, until: '20:00' },
    days: ['mon', 'tue', 'wed', 'thu', 'fri'],
    dates: ['2027-01-04', '2027-01-11'],
    skipDates: ['2027-01-06'],
  },
  robots: {
    id: 'R1',
    slots: 2,
    battery: { runMinutes: 360, chargeMinutes: 120, floorPercent: 20, startPercent: 80 },
    energy: 480,
    fits: ['delivery', 'cleaning'],
    station: 'S1',
    unavailable: [{ from: '12:00', to: '13:00' }],
  },
  modules: {
    id: 'delivery',
    stock: 3,
    carryWorkload: 10,
    capacity: 4,
    callMinutes: 20,
    excludes: ['cleaning'],
    cover: [{ from: '08:00', to: '18:00', robots: 1 }],
    callsPerHour: [0.5],
  },
  stations: { id: 'S1', capacity: 4, location: 'ward-5' },
}

const guideName = (language: Language): string => say(message('template.guide'), language)

export const isGuideSheet = ({ name }: Sheet): boolean =>
  LANGUAGES.some((language) => guideName(language) === name)

function guideGrid(context: CellContext): Grid {
  const { language } = context
  const word = (code: string) => say({ code: `template.${code}`, params: {} }, language)
  const rows = TABLE_KINDS.flatMap((kind) =>
    SHEET_COLUMNS[kind].map(({ field, header, required, write }) => [
      SHEET_NAMES[kind][language],
      header[language],
      required ? word('yes') : '',
      write(valueAt(EXAMPLES[kind], field), context),
      say({ code: `grid.hints.${kind}.${field}`, params: {} }, language),
    ]),
  )
  return {
    name: guideName(language),
    rows: [['sheet', 'column', 'required', 'example', 'meaning'].map(word), ...rows],
  }
}

/** Its tables have no example rows, which would replace the real fleet of someone who fills in only the tasks. */
export function writeTemplate(language: Language): Promise<Uint8Array> {
  const context = cellContext({}, language)
  return writeXlsx([...TABLE_KINDS.map((kind) => gridOf(kind, [], context)), guideGrid(context)])
}
