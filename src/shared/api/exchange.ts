import type { DraftPart } from '../editing/differences.ts'
import type { Draft } from '../editing/draft.ts'
import { HAND_OVER_FORMATS } from '../hand-over/formats.ts'
import { LANGUAGES, type Language, type Message } from '../messages/index.ts'
import { LIMITS } from '../model/limits.ts'
import { textSchema } from '../model/scenario.ts'
import type { Problem } from '../problem.ts'
import { ENCODINGS, type Encoding } from '../cells/encodings.ts'
import { SHEET_KINDS, type SheetKind } from '../cells/sheets.ts'
import { z } from '../zod.ts'
import { fileSchema, recordIdSchema, request, type FileData } from './contract.ts'

export const IMPORT_EXTENSIONS = '.xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt,.yaml,.yml,.json,.lif'

export const mapSettingsSchema = z.strictObject({
  /** Metres a second, where a lane sets no lower limit. */
  speed: z.number().min(0.01).max(10),
  /** For calling, entering and leaving a lift: once a ride. */
  liftWaitSeconds: z.number().min(0).max(3600),
  /** From one level to the next. */
  liftRideSeconds: z.number().min(0).max(3600),
  /** The capacity of a station that is made from a charger. */
  docks: z.int().min(1).max(LIMITS.robots),
})

export type MapSettings = z.infer<typeof mapSettingsSchema>

export const DEFAULT_MAP_SETTINGS: MapSettings = {
  speed: 0.5,
  liftWaitSeconds: 60,
  liftRideSeconds: 10,
  docks: 1,
}

/** What the user says about one table. Whatever is left out is detected. */
const tableChoiceSchema = z.strictObject({
  /** Null leaves the table out. */
  kind: z.enum(SHEET_KINDS).nullable().optional(),
  /** Counted from 1; 0 where there is none. */
  headerRow: z.int().min(0).optional(),
  /** By column, one of the table's `choices`; null leaves the column out. */
  fields: z.array(z.string().nullable()).max(LIMITS.entries).optional(),
})

export const importOptionsSchema = z.strictObject({
  /** What a lone table holds, where its headers do not say. */
  kind: z.enum(SHEET_KINDS).optional(),
  /** `replace`, the default: a table replaces its kind. `merge`: it updates the rows whose ids it has, and adds the rest. */
  mode: z.enum(['replace', 'merge']).optional(),
  encoding: z.enum(ENCODINGS).optional(),
  /** In the order of the preview's tables. */
  tables: z.array(tableChoiceSchema.nullable()).max(LIMITS.entries).optional(),
  /** Fields by header, in every table. */
  headers: z
    .array(z.tuple([textSchema, textSchema.nullable()]))
    .max(LIMITS.entries)
    .optional(),
  /** The only sheets to read, by name or number. */
  sheets: z.array(textSchema).max(LIMITS.entries).optional(),
  /** By the ids of the preview's questions. */
  answers: z.record(textSchema, textSchema).optional(),
  map: mapSettingsSchema
    .extend({ graph: z.int().min(0) })
    .partial()
    .optional(),
  /** Of the rows as they were understood. */
  language: z.enum(LANGUAGES).optional(),
})

export type TableChoice = z.infer<typeof tableChoiceSchema>
export type ImportOptions = z.infer<typeof importOptionsSchema>

export interface ImportProblem extends Problem {
  /** `table` and `column` are indexes into the preview; `row` is a row's `number`. */
  cell?: { table: number; row?: number; column?: number }
}

export interface TablePreview {
  /** The sheet's name; empty for text. */
  name: string
  kind: SheetKind | null
  headerRow: number
  columns: { letter: string; header: string; field: string | null }[]
  /** What a column of this kind can be matched to. */
  choices: { field: string; label: Record<Language, string>; required: boolean; repeatable: boolean }[]
  /** The first rows and those with problems: `cells` as in the file, `read` as they were understood. */
  rows: { number: number; cells: string[]; read: string[] }[]
  rowCount: number
}

/** Something that a file leaves open. `place` and `cell` are where it first comes up. */
export interface ImportQuestion extends Pick<ImportProblem, 'place' | 'cell'> {
  id: string
  text: Message
  choices: { answer: string; label: Message }[]
  /** What holds without an answer. Where nothing is safe to assume, the cells concerned are errors. */
  otherwise?: string
  answer?: string
}

/** Tasks that differ only in when they run. */
export interface WeekRow {
  name: string
  module?: string
  stops: string[]
  /** Of the whole trip or, with stops, spent at them. */
  minutes?: number
  /** From Monday to Sunday, such as `08:00–08:30`. `02:00 +1` is on the next date. */
  times: string[][]
  /** For tasks that run on given dates only. */
  dated?: { dates: string[]; times: string[] }
  /** Whether a cell that says when could not be read. */
  isUnclear: boolean
}

export interface Week {
  rows: WeekRow[]
  moreRows: number
  /** From Monday to Sunday, counting each repeat. */
  jobs: number[]
}

export interface MapPreview {
  graph: number
  /** In a LIF layout each is a type of vehicle, and has its name. */
  graphs: { graph: number; name?: string; lanes: number }[]
  levels: string[]
  places: number
  lifts: string[]
  chargers: string[]
}

/** A place of a table of minutes. */
export interface MinutesRow {
  name: string
  /** Whether the site lacked it. */
  isNew: boolean
  /** To the place of each row; empty or a dash where there is no direct way. */
  minutes: string[]
}

export interface ImportChange {
  kind: DraftPart
  added: number
  changed: number
  removed: number
}

export interface ImportPreview {
  /** Only for text files. */
  encoding?: Encoding
  /** Empty for a map. */
  tables: TablePreview[]
  map?: MapPreview
  minutes?: MinutesRow[]
  questions?: ImportQuestion[]
  /** Of the tasks in the file. */
  week?: Week
  /** The same for files with the same sheets and headers, so that answers can be remembered. */
  shape?: string
  /** Only the kinds in which something changes. */
  changes: ImportChange[]
  /** Errors first; a long list is cut short, and says so. */
  problems: ImportProblem[]
  /**
   * What accepting makes of the draft. It may come with errors, to be mended in the editors: cells that could
   * not be read are kept in it as typed. Null where there is nothing that could be accepted.
   */
  draft: Draft | null
}

const rows = (most: number) => z.array(z.looseObject({ id: z.string() })).max(most)
const draftOutline = z.looseObject({
  tasks: rows(LIMITS.tasks),
  robots: rows(LIMITS.tasks),
  modules: rows(LIMITS.tasks),
  stations: rows(LIMITS.tasks),
  site: z.looseObject({ locations: rows(LIMITS.locations), links: z.array(z.looseObject({})) }).optional(),
})
const draftSchema = z.custom<Draft>((value) => draftOutline.safeParse(value).success)
const language = z.enum(LANGUAGES)

export const exchangeRequests = {
  /** Changes nothing: to accept, put the preview's draft in place of the one sent. Ask again after each correction. */
  'import-preview': request(
    z.strictObject({
      source: z.union([fileSchema, z.strictObject({ text: z.string() })]),
      draft: draftSchema,
      options: importOptionsSchema.optional(),
    }),
  ).replies<ImportPreview>(),
  /** An empty workbook with the headers, and a sheet that explains them. */
  'export-template': request(z.strictObject({ language })).replies<FileData>(),
  /** A workbook that imports as the same scenario. */
  'export-workbook': request(z.strictObject({ draft: draftSchema, language })).replies<FileData>(),
  /** With the scenario's `handOver` settings. `changesSince` is the sequence of an earlier dispatch that day. */
  'export-dispatch': request(
    z.strictObject({
      id: recordIdSchema,
      format: z.enum(HAND_OVER_FORMATS),
      language,
      changesSince: z.int().min(1).optional(),
    }),
  ).replies<{ file: FileData; warnings: Problem[] }>(),
}
