import { runTable, summaryTables } from '../../shared/analysis/study-tables.ts'
import type { Study } from '../../shared/analysis/study.ts'
import { writeCsv } from './sheets/write-csv.ts'

/** Every figure of every table on a line of its own, unrounded. */
export function studyCsv(study: Study): string {
  const data = [...summaryTables(study), runTable(study)].flatMap(({ title, head, rows }) =>
    rows.flatMap(({ label, figures }) =>
      figures.map((figure, column) => [title, label, head[column + 1], figure ?? '']),
    ),
  )
  return writeCsv([['Table', 'Row', 'Measure', 'Value'], ...data])
}
