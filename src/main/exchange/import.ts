// Any file or pasted text into a draft: what it is, what it would change, and what is wrong with it.
import type {
  ImportChange,
  ImportOptions,
  ImportPreview,
  ImportProblem,
  Week,
} from '../../shared/api/exchange.ts'
import { differences } from '../../shared/editing/differences.ts'
import { EMPTY_DRAFT, type Draft } from '../../shared/editing/draft.ts'
import { reviewDraft } from '../../shared/editing/review.ts'
import { message } from '../../shared/messages/index.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import { parseScenario } from '../../shared/model/validate.ts'
import { error, isError, Refusal, refuse, warning, type Problem } from '../../shared/problem.ts'
import { usualModules, withStandInFleet } from './implied.ts'
import { importMap, looksLikeJson } from './map/import-map.ts'
import { refuseOtherFile } from './other-files.ts'
import { readDelimited } from './sheets/csv.ts'
import { isWorkbook, readWorkbook } from './sheets/read-workbook.ts'
import type { Sheet } from './sheets/sheet.ts'
import { importTables, type TablesOptions } from './tables/import-tables.ts'
import { questionProblems } from './tables/questions.ts'
import { checkFileSize, decodeText, detectEncoding, encodingWarnings } from './text.ts'
import { importTravelTimes } from './travel-times.ts'

export type ImportSource = { name: string; bytes: Uint8Array } | { text: string }

type Found = Omit<ImportPreview, 'changes'> & { name?: string }

const MOST_PROBLEMS = 500

const readSheets = (sheets: Sheet[], base: Draft, options: TablesOptions): Found =>
  importTravelTimes(sheets, base) ?? importTables(sheets, base, options)

function readText(text: string, name: string, base: Draft, options: TablesOptions): Found {
  checkFileSize(text.length)
  if (!/\S/.test(text)) refuse(message('import.emptyFile'))
  if (/\.ya?ml$/i.test(name) || /^levels:/m.test(text) || looksLikeJson(text))
    return { ...importMap(text, base, options.map), tables: [] }
  return readSheets([readDelimited(text)], base, options)
}

/** A file is known by what is in it, since spreadsheets get saved under any extension. */
function read(source: ImportSource, base: Draft, options: TablesOptions): Found {
  if ('text' in source) return readText(source.text, '', base, options)
  const { name, bytes } = source
  checkFileSize(bytes.length)
  if (isWorkbook(bytes)) return readSheets(readWorkbook(bytes), base, options)
  refuseOtherFile(bytes)
  const encoding = options.encoding ?? detectEncoding(bytes)
  const found = readText(decodeText(bytes, encoding), name, base, options)
  return {
    ...found,
    encoding,
    problems: [...found.problems, ...(options.encoding ? [] : encodingWarnings(bytes))],
  }
}

function shortList(problems: ImportProblem[]): ImportProblem[] {
  const order = ({ cell }: ImportProblem) =>
    cell ? cell.table * 2 ** 32 + (cell.row ?? 0) * 2 ** 8 + (cell.column ?? 0) : 2 ** 50
  const sorted = problems.toSorted((a, b) => Number(isError(b)) - Number(isError(a)) || order(a) - order(b))
  const count = sorted.length - MOST_PROBLEMS
  if (count <= 0) return sorted
  const level = isError(sorted[MOST_PROBLEMS]) ? error : warning
  return [...sorted.slice(0, MOST_PROBLEMS), level(message('import.moreProblems', { count }))]
}

/** Without those that the draft had anyway, which are not the file's doing. */
function newProblems(problems: ImportProblem[], base: Draft): ImportProblem[] {
  const identity = ({ code, place }: Problem) => `${code} ${place}`
  const old = new Set(reviewDraft(base).problems.map(identity))
  return problems.filter((problem) => problem.cell || !old.has(identity(problem)))
}

function changesOf(before: Draft, after: Draft): ImportChange[] {
  return [...Map.groupBy(differences(before, after), ({ part }) => part)].map(([kind, found]) => {
    const count = (wanted: string) => found.filter(({ change }) => change === wanted).length
    return { kind, added: count('added'), changed: count('changed'), removed: count('removed') }
  })
}

export function previewImport(source: ImportSource, base: Draft, options: ImportOptions = {}): ImportPreview {
  const { name, problems, ...found } = read(source, base, options)
  const changes = found.draft ? changesOf(base, found.draft) : []
  return { ...found, changes, problems: shortList(newProblems(problems, base)) }
}

export interface Imported {
  scenario: Scenario
  isMap: boolean
  changes: ImportChange[]
  warnings: Problem[]
  week?: Week
}

/** All or nothing: a valid scenario, or a refusal. Without `into`, the scenario is a new one. */
export function importScenario(
  source: { name: string; bytes: Uint8Array },
  into: Scenario | undefined,
  options: ImportOptions = {},
): Imported {
  const base = into ?? EMPTY_DRAFT
  const found = read(source, base, { ...options, fromNothing: !into })
  const { draft, tables, map, name, week, questions = [] } = found
  // A question that is open is reported with its flag.
  const problems = [
    ...questionProblems(questions, options.answers),
    ...found.problems.filter(({ code }) => code !== 'rosters.needsAnswer'),
  ]
  if (!into && !draft?.site && draft?.tasks.some(({ stops }) => stops)) refuse(message('import.stopsNeedMap'))
  if (!draft || problems.some(isError)) throw new Refusal(shortList(problems))

  // A workbook with a sheet for the scenario itself is a whole scenario, and is left as it is.
  const isWhole = into || tables.some(({ kind }) => kind === 'settings')
  const title = name || source.name.replace(/(\.building)?\.\w+$/, '')
  const valid = parseScenario(
    isWhole
      ? draft
      : { ...draft, name: title, modules: tables.length === 0 ? usualModules(draft) : draft.modules },
  )
  const given = new Set(tables.map(({ kind, rowCount }) => (rowCount > 0 ? kind : null)))
  const { scenario, notes } = isWhole ? { scenario: valid, notes: [] } : withStandInFleet(valid, given)
  const warnings = shortList([...problems, ...notes])
  return { scenario, isMap: map !== undefined, changes: changesOf(base, scenario), warnings, week }
}
