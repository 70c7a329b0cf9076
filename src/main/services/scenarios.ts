import type { FileData } from '../../shared/api/contract.ts'
import {
  countsOf,
  SAMPLE_IDS,
  type DraftSaved,
  type OpenedFile,
  type Revision,
  type RevisionCause,
  type ScenarioRecord,
  type scenarioRequests,
  type ScenarioSummary,
} from '../../shared/api/scenarios.ts'
import { required } from '../../shared/collections.ts'
import { EMPTY_DRAFT, type Draft } from '../../shared/editing/draft.ts'
import { parseScenario } from '../../shared/model/validate.ts'
import { safeFileName } from '../../shared/file-names.ts'
import { DEFAULT_MODULE_IDS } from '../../shared/messages/module-names.ts'
import { readScenarioFile, writeScenarioFile } from '../exchange/files.ts'
import type { Context, Service } from './context.ts'
import { bytesOf, fileOf } from './file-data.ts'
import { sampleIn } from './samples.ts'

/** Autosave writes every few seconds; this keeps a sitting's work as a few revisions, not thousands. */
const REVISION_INTERVAL_MS = 10 * 60_000

const STARTER: Draft = {
  ...EMPTY_DRAFT,
  modules: DEFAULT_MODULE_IDS.map((id) => ({ id, stock: 2, carryWorkload: 15 })),
}

/** The scenario as it is now, as a revision. A draft with errors is refused with all of them. */
export function currentRevision({ store, now }: Context, scenarioId: string, cause: RevisionCause): Revision {
  const scenario = parseScenario(store.scenarios.get(scenarioId).draft)
  return { ...required(store.revisions.keep(scenarioId, cause, now())), scenario }
}

function announce({ emit }: Context, scenario: ScenarioSummary, origin?: string): ScenarioSummary {
  emit('scenario-changed', { scenario, origin })
  return scenario
}

function create(context: Context, draft: Draft, name: string, settingsFrom?: string): ScenarioRecord {
  const { store, now } = context
  const record = store.transaction(() => {
    const added = store.scenarios.add({ ...draft, name }, now())
    store.revisions.keep(added.id, 'created', now())
    if (settingsFrom) store.settings.copySections(settingsFrom, added.id)
    return added
  })
  announce(context, store.scenarios.summary(record.id))
  return record
}

/** Makes a change only if nobody else has saved since the caller last looked. */
function saveIfUnchanged(
  context: Context,
  { id, expectedVersion, origin }: { id: string; expectedVersion: number; origin?: string },
  save: () => void,
): DraftSaved {
  const { store } = context
  if (store.scenarios.summary(id).version !== expectedVersion) {
    return { saved: false, current: store.scenarios.get(id) }
  }
  store.transaction(save)
  return { saved: true, scenario: announce(context, store.scenarios.summary(id), origin) }
}

function openFile(context: Context, file: FileData): OpenedFile {
  const { scenario, warnings } = readScenarioFile(bytesOf(file))
  const record = create(context, scenario, scenario.name?.trim() || file.name.replace(/(?<=.)\.json$/i, ''))
  return { ...record, warnings: warnings.filter(({ code }) => code === 'import.encodingGuessed') }
}

export const scenarioService: Service<typeof scenarioRequests> = (context) => {
  const { store, now } = context
  const { scenarios, revisions } = store
  return {
    'scenarios-list': () => scenarios.list(),
    'scenarios-get': ({ id }) => scenarios.get(id),
    'scenarios-create': ({ name, draft = STARTER, planFor }) =>
      create(context, { ...(planFor && { planFor }), ...draft }, name),
    'scenarios-duplicate': ({ id, name }) => create(context, scenarios.get(id).draft, name, id),
    'scenarios-archive': ({ id, archived }) => announce(context, scenarios.setArchived(id, archived)),
    'scenarios-open-file': (file) => openFile(context, file),
    'scenarios-save-file': ({ id }) => {
      const { name, draft } = scenarios.get(id)
      return fileOf(safeFileName(name, 'json'), writeScenarioFile(parseScenario(draft)))
    },

    'samples-list': () =>
      SAMPLE_IDS.map((id) => {
        const sample = sampleIn(id)
        return {
          id,
          name: sample.name ?? id,
          description: sample.description ?? '',
          counts: countsOf(sample),
        }
      }),
    'samples-open': ({ id, name, language }) => {
      const sample = sampleIn(id, language)
      return create(context, sample, name ?? sample.name ?? id)
    },

    'drafts-save': ({ draft, ...target }) =>
      saveIfUnchanged(context, target, () => {
        const keptAt = revisions.latest(target.id)?.createdAt ?? -Infinity
        if (Math.abs(now() - keptAt) >= REVISION_INTERVAL_MS) revisions.keep(target.id, 'edited', now())
        scenarios.save(target.id, draft, now())
      }),

    'revisions-list': ({ scenarioId }) => revisions.list(scenarioId),
    'revisions-get': ({ id }) => revisions.get(id),
    'revisions-checkpoint': ({ scenarioId }) => revisions.keep(scenarioId, 'checkpoint', now()) ?? null,
    'revisions-restore': ({ id, expectedVersion }) => {
      const { scenarioId, scenario } = revisions.get(id)
      return saveIfUnchanged(context, { id: scenarioId, expectedVersion }, () => {
        revisions.keep(scenarioId, 'edited', now())
        scenarios.save(scenarioId, scenario, now())
        revisions.keep(scenarioId, 'restored', now())
      })
    },
  }
}
