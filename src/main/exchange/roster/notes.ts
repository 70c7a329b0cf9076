// What is said beside a run: in notes, in comments, in its name and in a column of statuses.
import type { CellContext } from '../../../shared/cells/codec.ts'
import { fold, tidy } from '../../../shared/cells/text.ts'
import { message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import type { Table } from '../tables/table.ts'
import { hasLengthColumn } from './ends.ts'
import { markOf } from './marks.ts'
import { mentionsSchedule, mentionsTime, readLabel, readPhrase } from './phrases.ts'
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
/** A longer note may well speak of something else that happens monthly. */
const SHORT_NOTE = 40

function readNote(run: Run, note: Fact, context: CellContext): boolean {
  const { facts, isWhole } = readPhrase(note.text, context)
  const fields = Object.keys(facts)
  if (facts.seldom && note.text.length <= SHORT_NOTE) {
    run.facts.set('seldom', note)
    if (facts.days && !textOf(run, 'days')) run.facts.set('days', { ...note, text: facts.days })
    return true
  }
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

const WEEKEND = /^(sat|sun|week ?end|周[末六日]|双休)/i

/** Some cells mean nothing without their header: a tick under Monthly, a No under “Weekends?”, an A under Week. */
function noteReader(table: Table, column: number, context: CellContext): (text: string) => string {
  const { layout, rows } = table
  const header = layout.headers[column].replace(/[?？]|是否|^incl\w*\.? /gi, '')
  if (/^(week|周次)$/.test(fold(header))) return (text) => text.replace(/^[a-d1-4]$/i, 'Week $&')
  const label = readLabel(header, context)
  const marks = label ? rows.flatMap(({ cells }) => (cells[column] ? [markOf(cells[column])] : [])) : []
  if (!label || marks.includes(undefined)) return (text) => text
  const yes = (['tick', 'yes'] as const).some((mark) => marks.includes(mark)) ? /tick|yes/ : /cross/
  const isMarked = (text: string) => yes.test(markOf(text) ?? '')
  if (!label.days || /only|daily|[仅限]|每[天日]/i.test(header))
    return (text) => (isMarked(text) ? header : '')
  // “Weekends: yes” adds to the working week, where “Weekends only” takes its place.
  if (!WEEKEND.test(label.days) || table.columnOf('days') >= 0) return (text) => text
  return (text) => (isMarked(text) ? '' : `not ${label.days}`)
}

/** A note is followed where all of it is understood. Otherwise the user hears of each one that may matter. */
export const readNotes: Step = (runs, { context }) => {
  for (const [table, own] of Map.groupBy(runs, (run) => run.table))
    table.columns.forEach((column, at) => {
      if (column?.field !== 'notes') return
      const noteIn = noteReader(table, at, context)
      for (const run of own) {
        const { row } = run
        const text = noteIn(tidy(row.cells[at] ?? ''))
        const note = { text, row: row.number, column: at }
        if (!text || readNote(run, note, context)) continue
        const params = { header: quote(table.layout.headers[at]), value: quote(note.text) }
        const isRemark = mentionsSchedule(note.text, context) && !readPhrase(note.text, context).isWhole
        if (isRemark) table.warn(message('rosters.noteIgnored', params), note)
        else if (
          !/note|remark|comment|备注|说明/.test(fold(params.header)) ||
          mentionsSchedule(note.text, context)
        )
          table.warnOnce(`column ${at}`, message('rosters.columnIgnored', params), note)
      }
    })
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
      const length = aside && readLabel(aside, context)
      if (length && Object.keys(length).join() === 'workload' && !hasLengthColumn(run))
        run.facts.set('workload', { ...name, text: length.workload })
      if (aside && readNote(run, { ...name, text: aside }, context)) continue
      if (!mentionsTime(name.text)) continue
      const { days = '', timesAWeek, everyMinutes, stopped, seldom } = readPhrase(name.text, context).facts
      if (seldom) run.facts.set('seldom', name)
      const isRare = timesAWeek || (days && !/daily|every|每[天日]/i.test(days))
      const isDaily = !textOf(run, 'days') && !textOf(run, 'dates')
      if (stopped || (isRare && isDaily && !seldom) || (everyMinutes && !textOf(run, 'everyMinutes')))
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
