// Excel's old .xls, through SheetJS.
import { read, type CellObject } from '@e965/xlsx'
import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import { FILE_LIMITS } from '../limits.ts'
import { formatOf } from './number-formats.ts'
import { SheetBuilder, type Sheet } from './sheet.ts'

function textOf({ t: type, v: value, w: shown, z: format }: CellObject, firstSerial: number): string {
  if (typeof value === 'number' && type === 'n') return formatOf(String(format ?? ''), firstSerial)(value)
  return type === 'e' ? (shown ?? '#N/A') : String(value ?? '')
}

export function readXls(bytes: Uint8Array): Sheet[] {
  if (bytes.length > FILE_LIMITS.xlsBytes)
    refuse(message('import.xlsTooLarge', { megabytes: FILE_LIMITS.xlsBytes / 2 ** 20 }))
  // `cellStyles` is what makes it say which rows are hidden.
  const book = read(bytes, { type: 'array', dense: true, cellNF: true, cellStyles: true })
  const firstSerial = book.Workbook?.WBProps?.date1904 ? 1462 : 0
  const builder = new SheetBuilder()
  book.SheetNames.forEach((name, index) => {
    const isHidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden)
    builder.startSheet(name, isHidden)
    if (isHidden) return
    const {
      '!data': rows = [],
      '!rows': looks = [],
      '!cols': columns = [],
      '!merges': merges = [],
    } = book.Sheets[name] ?? {}
    rows.forEach((cells: CellObject[], row: number) =>
      cells.forEach((cell, column) => {
        builder.add(row + 1, column, textOf(cell, firstSerial), { isHidden: looks[row]?.hidden })
        for (const { t: text } of cell.c ?? []) builder.comment({ row: row + 1, column }, text)
      }),
    )
    columns.forEach(({ hidden }, at) => hidden && builder.hideColumns(at, at))
    for (const { s, e } of merges) builder.merge({ row: s.r + 1, column: s.c }, { row: e.r + 1, column: e.c })
  })
  return builder.finish()
}
