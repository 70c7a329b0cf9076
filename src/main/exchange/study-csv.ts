import Papa from 'papaparse'
import { runTable, summaryTables } from '../../shared/analysis/study-tables.ts'
import type { Study } from '../../shared/analysis/study.ts'

/** Every figure of every table on a line of its own, unrounded. The mark at the start tells Excel that it is UTF-8. */
export function studyCsv(study: Study): string {
  const data = [...summaryTables(study), runTable(study)].flatMap(({ title, head, rows }) =>
    rows.flatMap(({ label, figures }) =>
      figures.map((figure, column) => [title, label, head[column + 1], figure]),
    ),
  )
  return `\uFEFF${Papa.unparse({ fields: ['Table', 'Row', 'Measure', 'Value'], data })}\r\n`
}
