// Any workbook as its sheets, with each cell as the text that it means.
import { message } from '../../../shared/messages/index.ts'
import { Refusal, refuse } from '../../../shared/problem.ts'
import { startsWith, ZIP_MARK } from '../text.ts'
import { readOds } from './ods.ts'
import type { Sheet } from './sheet.ts'
import { readXls } from './xls.ts'
import { readXlsx } from './xlsx.ts'
import { ZipArchive } from './zip.ts'

const XLS_MARK = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]

/** By what is in the file, since spreadsheets get saved under any extension. */
export const isWorkbook = (bytes: Uint8Array): boolean =>
  startsWith(bytes, ...ZIP_MARK) || startsWith(bytes, ...XLS_MARK)

function readZipped(archive: ZipArchive): Sheet[] {
  if (archive.has('word/document.xml')) refuse(message('import.otherFile.document', { type: 'Word' }))
  if (archive.has('ppt/presentation.xml'))
    refuse(message('import.otherFile.document', { type: 'PowerPoint' }))
  if (archive.has('_rels/.rels')) return readXlsx(archive)
  return archive.has('content.xml')
    ? readOds(archive)
    : refuse(message('import.otherFile.archive', { type: 'ZIP' }))
}

export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const isZip = startsWith(bytes, ...ZIP_MARK)
  try {
    return isZip ? readZipped(new ZipArchive(bytes)) : readXls(bytes)
  } catch (failure) {
    // The libraries throw plain errors at whatever they cannot follow.
    if (failure instanceof Refusal) throw failure
    return refuse(message(isZip ? 'import.damagedWorkbook' : 'import.notXlsx'))
  }
}
