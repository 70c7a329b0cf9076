import { safeFileName } from '../../../shared/file-names.ts'
import { FORMATS, type HandOverFormat } from '../../../shared/hand-over/formats.ts'
import type { HandOverSettings } from '../../../shared/hand-over/settings.ts'
import { message, say, type Language } from '../../../shared/messages/index.ts'
import type { Problem } from '../../../shared/problem.ts'
import { prepareHandOver, type HandOver, type HandOverSource } from './hand-over.ts'

export interface ExportOptions {
  format: HandOverFormat
  language: Language
  settings: HandOverSettings
}

export interface Written {
  content: string | Uint8Array
  /** How many of each are in the file, where that is not all. */
  trips?: number
  withdrawn?: number
  warnings?: Problem[]
}

/** What each file in formats/ exports as `write`. */
export type Writer = (handOver: HandOver, options: ExportOptions) => Written | Promise<Written>

/** The scenario's name is cut first, so that the date and the dispatch's number always show. */
function fileNameOf(
  { scenario, date, dispatch, changesSince }: HandOverSource,
  extension: string,
  language: Language,
): string {
  const parts = [
    Array.from(scenario.name ?? '')
      .slice(0, 30)
      .join(''),
    date,
    dispatch && dispatch.sequence > 1 && `v${dispatch.sequence}`,
    changesSince && say(message('sheet.changesOnly'), language),
  ]
  return safeFileName(parts.filter(Boolean).join(' '), extension)
}

export async function exportPlan(source: HandOverSource, options: ExportOptions) {
  const { format, language } = options
  const handOver = prepareHandOver(source)
  const { write }: { write: Writer } = await import(`./formats/${format}.ts`)
  const { content, trips, withdrawn, warnings = [] } = await write(handOver, options)
  return {
    name: fileNameOf(source, FORMATS[format].extension, language),
    content,
    trips: trips ?? handOver.trips.length,
    withdrawn: withdrawn ?? handOver.withdrawn.length,
    warnings: [...warnings, ...handOver.warnings],
  }
}
