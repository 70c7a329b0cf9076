// One sheet may hold several tables, or one that lies on its side.
import type { CellContext } from '../../../shared/cells/codec.ts'
import { matchHeaders } from '../../../shared/cells/headers.ts'
import { fold } from '../../../shared/cells/text.ts'
import { range } from '../../../shared/collections.ts'
import { FILE_LIMITS } from '../limits.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { Layout } from '../tables/layout.ts'
import { ROSTER_COLUMNS } from './columns.ts'
import { labelsOf, namesFields } from './header.ts'

/** Far stricter than `looseFit`, since every row of data is tried. */
function isSurelyHeader(cells: string[], context: CellContext): boolean {
  const [first = '', second] = cells.filter(Boolean)
  if (!second || /\d/.test(first) || !matchHeaders([first], ROSTER_COLUMNS)[0]) return false
  const [labels, named] = [labelsOf(cells, context), namesFields(cells)]
  const others = cells.filter((cell, at) => cell && !labels[at] && !named[at])
  const sure = matchHeaders(cells, ROSTER_COLUMNS).filter((field, at) => field || labels[at]?.days)
  return sure.length > 2 && others.length <= cells.length / 4 && !others.some((cell) => /\d/.test(cell))
}

const [MOST_TABLES, MOST_ACROSS] = [50, 14]

/** Tables one under another. Each takes along the heading above its header. */
function splitDown(sheet: Sheet, headerCells: string[][], context: CellContext): Sheet[] {
  const { rows } = sheet
  const keyOf = (cells: string[]) => cells.map(fold).join()
  const starts = [0]
  let header = headerCells.map(keyOf)
  for (
    let at = rows.findIndex(({ cells }) => cells === headerCells.at(-1)) + 1;
    at > 0 && at < rows.length;
    at++
  ) {
    const { cells } = rows[at]
    if (starts.length === MOST_TABLES || !isSurelyHeader(cells, context) || header.includes(keyOf(cells)))
      continue
    starts.push(rows[at - 1].cells.filter(Boolean).length === 1 ? at - 1 : at)
    header = [keyOf(cells)]
  }
  return starts.map((start, index) => ({ ...sheet, rows: rows.slice(start, starts[index + 1]) }))
}

/** Tables side by side repeat their headers. Each keeps its own columns, so that cells keep their addresses. */
function splitAcross(sheet: Sheet, header: string[]): Sheet[] {
  const texts = header.map(fold)
  const first = texts.findIndex(Boolean)
  const starts = range(texts.length).filter((at) =>
    [0, 1].every((step) => texts[at + step] === texts[first + step]),
  )
  if (
    starts.length < 2 ||
    texts[first] === texts[first + 1] ||
    !texts[first + 1] ||
    starts.length > MOST_ACROSS
  )
    return [sheet]
  return starts.map((start, index) => ({
    ...sheet,
    rows: sheet.rows
      .map((row) => ({
        ...row,
        cells: row.cells.slice(0, starts[index + 1]).map((cell, at) => (at < start ? '' : cell)),
      }))
      .filter(({ cells }) => cells.some(Boolean)),
  }))
}

export function blocksOf({ sheet, headers, headerCells }: Layout, context: CellContext): Sheet[] {
  const across = splitAcross(sheet, headers)
  return across.length > 1 ? across : splitDown(sheet, headerCells, context)
}

/** A roster with its fields down the side, and a column for each task, is turned. */
export function upright(sheet: Sheet, context: CellContext): Sheet {
  const { rows } = sheet
  const last = rows.at(-1)?.number ?? 0
  // “Days, Mon, Tue, Sat” may be a timetable's header, but also one field of three tasks.
  const isHeader = (cells: string[]) =>
    isSurelyHeader(cells, context) && matchHeaders(cells, ROSTER_COLUMNS).filter(Boolean).length > 1
  if (last > FILE_LIMITS.columns || rows.some(({ cells }) => isHeader(cells))) return sheet
  const byNumber = new Map(rows.map(({ number, cells }) => [number, cells]))
  const columnAt = (at: number) => range(last).map((row) => byNumber.get(row + 1)?.[at] ?? '')
  const fields = matchHeaders(columnAt(0), ROSTER_COLUMNS)
  if (!isSurelyHeader(columnAt(0), context) || !fields.includes('earliest')) return sheet
  const width = Math.max(...rows.map(({ cells }) => cells.length))
  const turned = range(width).map((at) => ({ number: at + 1, cells: columnAt(at) }))
  // Beside the tasks' names, the corner is often left empty.
  if (!fields.includes('id') && !fields.includes('name')) turned[0].cells[rows[0].number - 1] ||= 'Task'
  return { ...sheet, isTurned: true, rows: turned.filter(({ cells }) => cells.some(Boolean)) }
}
