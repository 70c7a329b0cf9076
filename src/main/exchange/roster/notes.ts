// What is said beside a run: in notes, in comments, in its name and in a column of statuses.
import type { CellContext } from '../../../shared/cells/codec.ts'
import { fold, tidy } from '../../../shared/cells/text.ts'
import { message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { markOf } from './marks.ts'
import { mentionsSchedule, readPhrase } from './phrases.ts'
import { addFact, textOf, type Fact, type Run, type Step } from './run.ts'

/** All that a note may settle. A time or a place in one may be about anything. */
const NOTE_FIELDS = [
  'days',
  'dates',
  'skipDates',
  'everyMinutes',
  'until',
  'timesADay',
  'timesAWeek',
  'stopped',
]

function readNote(run: Run, note: Fact, context: CellContext): boolean {
  const { facts, isWhole } = readPhrase(note.text, context)
  const fields = Object.keys(facts)
  const isUsable = (field: string) => NOTE_FIELDS.includes(field) && (field === 'days' || !textOf(run, field))
  // A bare date may be when the row was last changed.
  if (
    !isWhole ||
    !fields.every(isUsable) ||
    (facts.dates && !/\d{4}.*only|(only|仅|限).*\d{4}/i.test(note.text))
  )
    return false
  // Cancelled work has a question of its own.
  if (fields.join() === 'stopped' || run.table.ask('notes', note, { value: quote(note.text) }) === 'apply')
    for (const field of fields) addFact(run, field, { ...note, text: facts[field] }, context)
  return true
}

/** A note is followed where all of it is understood. Otherwise the user hears of each one that may matter. */
export const readNotes: Step = (runs, { context }) => {
  for (const run of runs) {
    const { table, row } = run
    table.columns.forEach((column, at) => {
      const note = { text: tidy(row.cells[at] ?? ''), row: row.number, column: at }
      if (column?.field !== 'notes' || !note.text || readNote(run, note, context)) return
      const params = { header: quote(table.layout.headers[at]), value: quote(note.text) }
      const isRemark = mentionsSchedule(note.text, context) && !readPhrase(note.text, context).isWhole
      if (isRemark) table.warn(message('rosters.noteIgnored', params), note)
      else if (
        !/note|remark|comment|备注|说明/.test(fold(params.header)) ||
        mentionsSchedule(note.text, context)
      )
        table.warnOnce(`column ${at}`, message('rosters.columnIgnored', params), note)
    })
  }
  return runs
}

/** A comment on a cell, and a column that its author has hidden, are easy to forget. */
export const warnOfUnseen: Step = (runs, { context }) => {
  for (const table of new Set(runs.map((run) => run.table))) {
    const { sheet, headers, headerRow } = table.layout
    const numbers = new Set(sheet.rows.map(({ number }) => number))
    for (const { text, ...at } of sheet.comments ?? [])
      if (numbers.has(at.row) && mentionsSchedule(text.slice(0, 300), context))
        table.warn(message('rosters.noteIgnored', { value: quote(text) }), at)
    for (const column of new Set(sheet.hiddenColumns))
      if (table.columns[column] && table.rows.some(({ cells }) => cells[column]))
        table.warn(message('rosters.hiddenColumn', { header: quote(headers[column]) }), {
          row: headerRow,
          column,
        })
  }
  return runs
}

/** “Linen (Mondays only)” is a note too. “Sunday lunch” may be, so the user is told if it would run daily. */
export const readNames: Step = (runs, { context }) => {
  for (const run of runs.filter(({ table }) => !table.isTemplate))
    for (const name of [run.facts.get('id'), run.facts.get('name')]) {
      if (!name?.text) continue
      const [, aside] = /(?:[(（]| - )([^()（）]+)[)）]?$/.exec(name.text) ?? []
      if (aside && readNote(run, { ...name, text: aside }, context)) continue
      if (
        !/day|mon|tue|wed|thu|fri|sat|sun|week|month|fortn|hour|cancel|[周星每隔]|取消|暂停|停用/i.test(
          name.text,
        )
      )
        continue
      const { days = '', timesAWeek, everyMinutes, stopped } = readPhrase(name.text, context).facts
      const isRare =
        timesAWeek ||
        /monthly|fortnight|每月|隔[周日天]/i.test(name.text) ||
        (days && !/daily|every|每[天日]/i.test(days))
      const isDaily = !textOf(run, 'days') && !textOf(run, 'dates')
      if (stopped || (isRare && isDaily) || (everyMinutes && !textOf(run, 'everyMinutes')))
        run.table.warn(message('rosters.noteIgnored', { value: quote(name.text) }), name)
    }
  return runs
}

/** Cancelled work, and work on request, has no place in a plan. */
export const dropStopped: Step = (runs, { context }) =>
  runs.filter((run) => {
    const active = run.facts.get('active')
    const status = active?.text ?? ''
    const isOff = markOf(status) === 'no' || (status !== '' && readPhrase(status, context).facts.stopped)
    if (status && !isOff && !['yes', 'tick'].includes(markOf(status) ?? ''))
      run.table.warnOnce(`status ${status}`, message('rosters.noteIgnored', { value: quote(status) }), active)
    const reason = isOff ? active : run.facts.get('stopped')
    if (!reason) return true
    const isKept = run.table.ask('stopped', reason, { value: quote(reason.text) }) === 'read'
    if (!isKept)
      run.table.warn(message('rosters.rowStopped', { value: quote(reason.text) }), { row: run.row.number })
    return isKept
  })
