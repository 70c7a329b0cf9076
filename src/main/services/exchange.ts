import type { exchangeRequests } from '../../shared/api/exchange.ts'
import { safeFileName } from '../../shared/file-names.ts'
import { HAND_OVER_SECTION, handOverSettings } from '../../shared/hand-over/settings.ts'
import { message, say } from '../../shared/messages/index.ts'
import { readInThread } from '../exchange/import-thread.ts'
import type { Context, Service } from './context.ts'
import { exportPlan, writeTemplate, writeWorkbook, type HandOverSource } from './exchange-batch.ts'
import { bytesOf, fileOf } from './file-data.ts'

export function handOverSourceOf({ store: { dispatches } }: Context, id: string): HandOverSource {
  const dispatch = dispatches.get(id)
  const earlier = dispatches.chain(dispatch).filter(({ sequence }) => sequence < dispatch.sequence)
  return {
    ...dispatch,
    dispatch,
    identity: dispatch.scenarioId,
    superseded: earlier.map((summary) => dispatches.get(summary.id)),
    previous: dispatches.previous(dispatch) ?? undefined,
  }
}

export const exchangeService: Service<typeof exchangeRequests> = (context) => ({
  'import-preview'({ source, draft, options }) {
    const given = 'text' in source ? source : { name: source.name, bytes: bytesOf(source) }
    return readInThread('previewImport', [given, draft, options], context.closing)
  },

  'export-template': async ({ language }) =>
    fileOf(safeFileName(say(message('template.title'), language), 'xlsx'), await writeTemplate(language)),

  'export-workbook': async ({ draft, language }) =>
    fileOf(safeFileName(draft.name ?? '', 'xlsx'), await writeWorkbook(draft, language)),

  async 'export-dispatch'({ id, format, language, changesSince }) {
    const source = { ...handOverSourceOf(context, id), changesSince }
    const stored = context.store.settings.section({ section: HAND_OVER_SECTION, scenarioId: source.identity })
    const { name, content, warnings } = await exportPlan(source, {
      format,
      language,
      settings: handOverSettings(stored),
    })
    return { file: fileOf(name, content), warnings }
  },
})
