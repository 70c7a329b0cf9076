// A table as the import dialog shows it.
import { createHash } from 'node:crypto'
import type { ImportProblem, TablePreview } from '../../../shared/api/exchange.ts'
import type { CellContext } from '../../../shared/cells/codec.ts'
import { squash } from '../../../shared/cells/text.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { REPEATABLE_ROLES, stationColumn } from '../roster/columns.ts'
import { columnLetter } from '../sheets/sheet.ts'
import { columnsOf, type Layout } from './layout.ts'
import type { Table } from './table.ts'

const PREVIEW_ROWS = 100
const PREVIEW_CELL_LENGTH = 300

export function previewOf(
  layout: Layout,
  table: Table | undefined,
  problems: ImportProblem[],
  draft: Draft,
  context: CellContext,
): TablePreview {
  const troubled = new Set(
    problems.flatMap(({ cell }) => (cell?.table === table?.index ? (cell?.row ?? []) : [])),
  )
  const held = new Set(table?.rows.map(({ number }) => number))
  const shown = [
    ...layout.rows.slice(0, PREVIEW_ROWS),
    ...layout.rows
      .slice(PREVIEW_ROWS)
      .filter(({ number }) => troubled.has(number))
      .slice(0, PREVIEW_ROWS),
  ]
  const perStation = layout.kind === 'tasks' ? draft.stations.map(({ id }) => stationColumn(id)) : []
  const choices = [...(layout.kind ? columnsOf(layout.kind) : []), ...perStation]
  const short = (text = '') => text.slice(0, PREVIEW_CELL_LENGTH)
  return {
    name: layout.sheet.name,
    kind: layout.kind,
    headerRow: layout.headerRow,
    columns: layout.headers.map((header, at) => ({
      letter: columnLetter(at),
      header: short(header),
      field: table?.columns[at]?.field ?? null,
    })),
    choices: choices.map(({ field, header, required }) => ({
      field,
      label: header,
      required,
      repeatable: REPEATABLE_ROLES.includes(field),
    })),
    rows: shown.map((row) => ({
      number: row.number,
      cells: layout.headers.map((_, at) => short(row.cells[at])),
      read: layout.headers.map((_, at) =>
        held.has(row.number)
          ? short(table?.columns[at]?.write(table.readCell(row, at, context).value, context))
          : '',
      ),
    })),
    rowCount: held.size,
  }
}

/** The same for next week's file: its sheets and headers, without the numbers that may date them. */
export function shapeOf(layouts: Layout[]): string {
  const parts = layouts.map(({ sheet, headerRow, headers }) => [
    layouts.length > 1 ? sheet.name : '',
    headerRow,
    (headerRow ? headers : sheet.rows[0].cells).map((header) => squash(header).replace(/\d/g, '')),
  ])
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)
}
