import AdmZip from 'adm-zip'
import { sum } from '../../../shared/collections.ts'
import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import { FILE_LIMITS } from '../limits.ts'
import { decodeText, wideEncoding } from '../text.ts'

/** Case and the kind of slash vary by writer. Without slashes, the library also skips listing every folder of every name. */
const keyOf = (path: string): string => path.toLowerCase().replace(/[\\/]/g, '|')

const tooLarge = (): never =>
  refuse(message('import.zipTooLarge', { megabytes: FILE_LIMITS.unzippedBytes / 2 ** 20 }))

/** The XML files of a workbook. The library checks each against its checksum, and stops at its declared size. */
export class ZipArchive {
  private readonly entries: Map<string, AdmZip.IZipEntry>

  constructor(bytes: Uint8Array) {
    const zip = new AdmZip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), {
      decoder: {
        encode: (name) => Buffer.from(name),
        decode: (name) => keyOf(name.toString('utf8', 0, 500)),
      },
    })
    if (zip.getEntryCount() > FILE_LIMITS.zipEntries) tooLarge()
    const parts = zip.getEntries().filter(({ entryName }) => /\.(xml|rels)$/.test(entryName))
    if (
      sum(parts.map(({ header }) => Math.max(header.size, header.compressedSize))) > FILE_LIMITS.unzippedBytes
    )
      tooLarge()
    this.entries = new Map(parts.map((entry) => [entry.entryName, entry]))
  }

  has(path: string): boolean {
    return this.entries.has(keyOf(path))
  }

  /** Each file can be taken once, however many others point at it. */
  take(path: string): string {
    const bytes = this.entries.get(keyOf(path))?.getData() ?? refuse(message('import.damagedWorkbook'))
    this.entries.delete(keyOf(path))
    return decodeText(bytes, wideEncoding(bytes) ?? 'utf-8')
  }
}
