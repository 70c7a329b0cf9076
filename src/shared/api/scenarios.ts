import { TABLE_KINDS } from '../cells/columns.ts'
import type { Draft } from '../editing/draft.ts'
import { OBJECTIVES, textSchema, type Scenario } from '../model/scenario.ts'
import { isRecord } from '../model/shape-problems.ts'
import { LANGUAGES } from '../messages/index.ts'
import type { Problem } from '../problem.ts'
import { z } from '../zod.ts'
import {
  byRecordId,
  fileSchema,
  nothing,
  recordIdSchema,
  request,
  type FileData,
  type Instant,
} from './contract.ts'

const isRows = (rows: unknown): boolean =>
  Array.isArray(rows) && rows.every((row) => isRecord(row) && typeof row.id === 'string')

/** Only the outline that editors rely on. `validateScenario` says what a draft still lacks. */
const draftSchema = z.custom<Draft>(
  (value) => isRecord(value) && TABLE_KINDS.every((kind) => isRows(value[kind])),
  { params: { code: 'store.notDraft' } },
)

export interface ScenarioCounts {
  tasks: number
  robots: number
  stations: number
  modules: number
  locations: number
}

export const countsOf = (draft: Draft): ScenarioCounts => ({
  tasks: draft.tasks.length,
  robots: draft.robots.length,
  stations: draft.stations.length,
  modules: draft.modules.length,
  locations: draft.site?.locations?.length ?? 0,
})

export interface ScenarioSummary {
  id: string
  name: string
  counts: ScenarioCounts
  /** Whether the draft is a scenario with no errors. */
  valid: boolean
  archived: boolean
  /** Goes up with every save of the draft. */
  version: number
  /** Equal for equal content. A run or dispatch with another fingerprint is stale. */
  fingerprint: string
  createdAt: Instant
  updatedAt: Instant
}

export interface ScenarioRecord extends ScenarioSummary {
  draft: Draft
}

export interface OpenedFile extends ScenarioRecord {
  /** About how the file was read. Those about what it holds show in the editors. */
  warnings: Problem[]
}

export const SAMPLE_IDS = ['ward', 'clinic', 'hospital', 'chained'] as const
export type SampleId = (typeof SAMPLE_IDS)[number]

export interface SampleSummary {
  id: SampleId
  name: string
  description: string
  counts: ScenarioCounts
}

/**
 * A valid draft is kept as a revision when it is created, optimised, dispatched or restored, when a
 * checkpoint is asked for, and before an edit that comes ten minutes or more after the last revision.
 */
export type RevisionCause = 'created' | 'edited' | 'checkpoint' | 'optimised' | 'dispatched' | 'restored'

export interface RevisionSummary {
  id: string
  scenarioId: string
  /** From 1, within the scenario. */
  number: number
  cause: RevisionCause
  counts: ScenarioCounts
  fingerprint: string
  createdAt: Instant
}

export interface Revision extends RevisionSummary {
  scenario: Scenario
}

/** Where another window saved first, nothing is written and its work comes back. */
export type DraftSaved =
  { saved: true; scenario: ScenarioSummary } | { saved: false; current: ScenarioRecord }

const name = textSchema.trim().min(1)

export const scenarioRequests = {
  /** Archived ones too, the latest edited first. */
  'scenarios-list': request(nothing).replies<ScenarioSummary[]>(),
  'scenarios-get': request(byRecordId).replies<ScenarioRecord>(),
  /** Empty, with the four default module types, unless a draft is given. `planFor` applies where the draft does not say. */
  'scenarios-create': request(
    z.strictObject({ name, draft: draftSchema.optional(), planFor: z.enum(OBJECTIVES).optional() }),
  ).replies<ScenarioRecord>(),
  'scenarios-duplicate': request(byRecordId.extend({ name })).replies<ScenarioRecord>(),
  'scenarios-archive': request(byRecordId.extend({ archived: z.boolean() })).replies<ScenarioSummary>(),
  'scenarios-open-file': request(fileSchema).replies<OpenedFile>(),
  /** A scenario file for the host to write. A draft with errors is refused: it could not be opened again. */
  'scenarios-save-file': request(byRecordId).replies<FileData>(),
  'samples-list': request(nothing).replies<SampleSummary[]>(),
  /** Its tasks, places and robots are named in `language`, or else in English. */
  'samples-open': request(
    z.strictObject({ id: z.enum(SAMPLE_IDS), name: name.optional(), language: z.enum(LANGUAGES).optional() }),
  ).replies<ScenarioRecord>(),
  'drafts-save': request(
    byRecordId.extend({
      draft: draftSchema,
      expectedVersion: z.int(),
      /** Comes back in `scenario-changed`, so that a window can tell its own saves from others'. */
      origin: recordIdSchema.optional(),
    }),
  ).replies<DraftSaved>(),
  /** The newest first. */
  'revisions-list': request(z.strictObject({ scenarioId: recordIdSchema })).replies<RevisionSummary[]>(),
  'revisions-get': request(byRecordId).replies<Revision>(),
  /** Keeps the draft as it is now, as before an import. Null where it has errors. */
  'revisions-checkpoint': request(
    z.strictObject({ scenarioId: recordIdSchema }),
  ).replies<RevisionSummary | null>(),
  /** Makes a revision the draft. The draft that it replaces is kept first, if valid. */
  'revisions-restore': request(byRecordId.extend({ expectedVersion: z.int() })).replies<DraftSaved>(),
}

export interface ScenarioEvents {
  /** Created, saved, archived or restored. */
  'scenario-changed': { scenario: ScenarioSummary; origin?: string }
}
