import { joinRows } from '../../../shared/cells/delimited.ts'

/** The mark is what makes Excel read UTF-8, on a Chinese system too. */
export const writeCsv = (rows: (string | number)[][]): string =>
  `\ufeff${joinRows(
    rows.map((row) => row.map(String)),
    ',',
  )}`
