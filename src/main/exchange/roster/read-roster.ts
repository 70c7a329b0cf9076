// A ward's roster, however it is laid out, as tasks. Each step takes the runs that the one before it left.
import type { CellContext } from '../../../shared/cells/codec.ts'
import { COLUMNS } from '../../../shared/cells/columns.ts'
import { Directory, type Named } from '../../../shared/cells/directory.ts'
import { idMaker } from '../../../shared/editing/draft.ts'
import { error } from '../../../shared/problem.ts'
import type { Entry, Table } from '../tables/table.ts'
import { stationOfField } from './columns.ts'
import { spreadDateSpans } from './date-spans.ts'
import { checkTimesAWeek, joinDays, settleDateOrder, settleDayNumbers, settleSmallHours } from './days.ts'
import { settleEnds } from './ends.ts'
import { readHeadings } from './headings.ts'
import { checkTimesADay, settleBareFrequencies, settleRepeats } from './repeats.ts'
import { dropStopped, readNames, readNotes, warnOfUnseen } from './notes.ts'
import { closeOpenStarts, readOpenEnds, standInDeadlines, startBeforeDeadlines } from './open-windows.ts'
import { runsOf, sortOutCells, splitClauses } from './rows.ts'
import { checkRunCount, readAs, valueOf, type Run, type RosterContext, type Step } from './run.ts'
import { settleSeldom } from './seldom.ts'
import { splitTimes } from './times.ts'
import { spreadTimetables } from './timetable.ts'
import {
  askForMinutes,
  findModules,
  matchKindsOfWork,
  settleClockLengths,
  settleLengthRanges,
  settlePlaces,
} from './work.ts'

const STEPS: Step[] = [
  // Gather what is said of each run, wherever it is said.
  splitClauses,
  sortOutCells,
  settleDayNumbers,
  readHeadings,
  readNotes,
  warnOfUnseen,
  spreadTimetables,
  readNames,
  dropStopped,
  // When it runs.
  settleSeldom,
  settleDateOrder,
  spreadDateSpans,
  settleBareFrequencies,
  readOpenEnds,
  standInDeadlines,
  splitTimes,
  checkTimesADay,
  checkTimesAWeek,
  settleSmallHours,
  settleLengthRanges,
  settleClockLengths,
  startBeforeDeadlines,
  closeOpenStarts,
  settleEnds,
  settleRepeats,
  // What it is, and where.
  askForMinutes,
  matchKindsOfWork,
  findModules,
  settlePlaces,
  joinDays,
]

const TASK_FIELDS = new Set<string>(COLUMNS.tasks.map(({ field }) => field))

function entryOf({ table, row, facts }: Run, context: CellContext): Entry {
  const entry: Entry = { table, row, fields: {}, unread: {}, sources: {} }
  const byStation: [string, unknown][] = []
  for (const [role, fact] of facts) {
    const station = stationOfField(role)
    const field = station === undefined ? role : 'workload'
    if (!TASK_FIELDS.has(field)) continue
    const { value, problem } = fact.problem
      ? { value: undefined, problem: fact.problem }
      : readAs(role, fact.text, context)
    if (fact.text || !entry.sources[field]) entry.sources[field] = fact
    if (station === undefined) entry.fields[field] = value
    else if (value !== undefined) byStation.push([station, value])
    if (!problem) continue
    entry.unread[field] = fact.text
    table.report(error, problem, fact)
  }
  if (byStation.length) entry.fields.workload = Object.fromEntries(byStation)
  return entry
}

/** Names serve as ids, and a name that comes again gets a number. Only a column of real ids may not repeat itself. */
function giveIds(entries: Entry[], taken: string[]): void {
  const wanted = entries.map(({ fields }) => (fields.id ?? fields.name) as string | undefined)
  const fresh = idMaker([...taken, ...wanted.filter((id) => id !== undefined)])
  const numbered = idMaker(wanted.filter((id) => id !== undefined))
  const holders = new Map<string, Entry>()
  entries.forEach((entry, at) => {
    const { table, row, fields } = entry
    const id = wanted[at]
    if (id === undefined || ('id' in fields && fields.id === undefined && table.isTemplate))
      return void (fields.id = 'id' in fields ? '' : fresh('T1'))
    const holder = holders.get(id)
    const isSlip =
      table.hasOwnIds && holder?.table === table && holder.row !== row && table.headings.size === 0
    if (!holder) holders.set(id, entry)
    if (holder && !isSlip) Object.assign(fields, { id: numbered(`${id}-2`), name: fields.name ?? id })
    else if (fields.id === undefined) Object.assign(fields, { id, name: undefined })
  })
}

/** `kept` are the tasks that stay, which a row of the same id updates. */
export function readRoster(tables: Table[], known: Omit<RosterContext, 'isUpdate'>, kept: Named[]): Entry[] {
  const { context } = known
  const ids = new Directory(kept.map(({ id }) => ({ id })))
  const isUpdate = (run: Run) =>
    ids.find(valueOf(run, 'id', context) ?? valueOf(run, 'name', context) ?? '').length > 0
  const rows = tables.flatMap((table) => runsOf(table, context))
  const runs = STEPS.reduce((sofar, step) => step(sofar, { ...known, isUpdate }), rows)
  checkRunCount(runs.length)
  const entries = runs.map((run) => entryOf(run, context))
  giveIds(
    entries,
    kept.map(({ id }) => id),
  )
  return entries
}
