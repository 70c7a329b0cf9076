import { safeFileName } from '../../../shared/file-names.ts'
import type { HandOverFormat, HandOverSettings } from '../../../shared/hand-over/settings.ts'
import { message, say, type Language } from '../../../shared/messages/index.ts'
import type { Problem } from '../../../shared/problem.ts'
import { writeCalendar } from './calendar.ts'
import { prepareHandOver, type HandOver, type HandOverSource } from './hand-over.ts'
import { jsonLines, missionsOf } from './missions.ts'
import { rmfMessages } from './rmf.ts'
import { writeRunSheets } from './run-sheets.ts'
import { writeTripsCsv, writeTripsXlsx } from './spreadsheets.ts'
import { vdaMessages } from './vda5050.ts'

export interface ExportOptions {
  format: HandOverFormat
  language: Language
  settings: HandOverSettings
}

export interface Exported {
  name: string
  content: string | Uint8Array
  trips: number
  withdrawn: number
  warnings: Problem[]
}

const FOR_PEOPLE = { csv: writeTripsCsv, xlsx: writeTripsXlsx, html: writeRunSheets, ics: writeCalendar }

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

function forRobots(
  handOver: HandOver,
  format: 'rmf' | 'vda5050',
  settings: HandOverSettings,
): Omit<Exported, 'name'> {
  const found = missionsOf(handOver)
  const { entries, warnings } = (format === 'rmf' ? rmfMessages : vdaMessages)(handOver, found, settings)
  return {
    content: jsonLines(entries),
    trips: found.missions.length,
    withdrawn: found.withdrawn.length,
    warnings: [...found.warnings, ...warnings, ...handOver.warnings],
  }
}

export async function exportPlan(
  source: HandOverSource,
  { format, language, settings }: ExportOptions,
): Promise<Exported> {
  const handOver = prepareHandOver(source)
  if (format === 'rmf' || format === 'vda5050')
    return { name: fileNameOf(source, `${format}.json`, language), ...forRobots(handOver, format, settings) }
  const { trips, withdrawn, warnings } = handOver
  const content = await FOR_PEOPLE[format](handOver, language)
  return {
    name: fileNameOf(source, format, language),
    content,
    trips: trips.length,
    withdrawn: withdrawn.length,
    warnings,
  }
}
