import { Unzip, UnzipInflate, unzipSync } from 'fflate'
import { message } from '../../../shared/messages/index.ts'
import { Refusal, refuse } from '../../../shared/problem.ts'
import { FILE_LIMITS } from '../limits.ts'

/** Deflate expands at most about a thousandfold, so one piece cannot pass the limit by much. */
const PIECE_BYTES = 8192

function checkBulk(entries: number, bytes: number): void {
  if (entries > FILE_LIMITS.zipEntries || bytes > FILE_LIMITS.unzippedBytes)
    refuse(message('import.zipTooLarge', { megabytes: FILE_LIMITS.unzippedBytes / 2 ** 20 }))
}

function checkDeclaredSizes(zip: Uint8Array, wanted: RegExp): void {
  let [entries, bytes] = [0, 0]
  unzipSync(zip, {
    filter({ name, originalSize }) {
      checkBulk(++entries, (bytes += wanted.test(name) ? originalSize : 0))
      return false
    },
  })
}

/** Declared sizes may lie, so what comes out is counted too. */
function inflate(zip: Uint8Array, wanted: RegExp): Map<string, Buffer> {
  const files = new Map<string, Buffer>()
  let [entries, bytes] = [0, 0]
  const archive = new Unzip((file) => {
    checkBulk(++entries, bytes)
    if (!wanted.test(file.name)) return
    const pieces: Uint8Array[] = []
    file.ondata = (failure, piece, last) => {
      if (failure) throw failure
      checkBulk(entries, (bytes += piece.length))
      pieces.push(piece)
      if (last) files.set(file.name.replaceAll('\\', '/').toLowerCase(), Buffer.concat(pieces.splice(0)))
    }
    file.start()
  })
  archive.register(UnzipInflate)
  for (let at = 0; at < zip.length; at += PIECE_BYTES)
    archive.push(zip.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= zip.length)
  return files
}

/** The wanted files of an archive, by their names in lower case. */
export function unzip(zip: Uint8Array, wanted: RegExp): Map<string, Buffer> {
  try {
    checkDeclaredSizes(zip, wanted)
    return inflate(zip, wanted)
  } catch (failure) {
    if (failure instanceof Refusal) throw failure
    return refuse(message('import.damagedWorkbook'))
  }
}
