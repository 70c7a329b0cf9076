// Reads a zip archive's directory itself, so that zlib can be told how much it may expand, and checksums checked.
import { crc32, inflateRawSync } from 'node:zlib'
import { sum } from '../../../shared/collections.ts'
import { message } from '../../../shared/messages/index.ts'
import { Refusal, refuse } from '../../../shared/problem.ts'
import { FILE_LIMITS } from '../limits.ts'

interface Entry {
  name: string
  isDeflated: boolean
  checksum: number
  size: number
  packedSize: number
  offset: number
}

const DIRECTORY_END = 'PK\x05\x06'
const DIRECTORY_END_64 = 'PK\x06\x06'
const DIRECTORY_ENTRY = 0x02014b50
/** In a 32-bit field: the value is in the Zip64 record. */
const ELSEWHERE = 0xffffffff

const damaged = (): never => refuse(message('import.damagedWorkbook'))
const tooLarge = (): never =>
  refuse(message('import.zipTooLarge', { megabytes: FILE_LIMITS.unzippedBytes / 2 ** 20 }))

function zip64Record(extra: Buffer): Buffer {
  let at = 0
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2)
  return extra.subarray(at + 4)
}

/** The entry at `at`, and where the next begins. */
function readEntry(zip: Buffer, at: number): [Entry, number] {
  const nameEnd = at + 46 + zip.readUInt16LE(at + 28)
  const extraEnd = nameEnd + zip.readUInt16LE(at + 30)
  let widened = 0
  const [size, packedSize, offset] = [24, 20, 42].map((field) => {
    const value = zip.readUInt32LE(at + field)
    return value === ELSEWHERE
      ? Number(zip64Record(zip.subarray(nameEnd, extraEnd)).readBigUInt64LE(8 * widened++))
      : value
  })
  const name = zip
    .toString('utf8', at + 46, nameEnd)
    .replaceAll('\\', '/')
    .toLowerCase()
  const entry = {
    name,
    isDeflated: zip.readUInt16LE(at + 10) === 8,
    checksum: zip.readUInt32LE(at + 16),
    size,
    packedSize,
    offset,
  }
  return [entry, extraEnd + zip.readUInt16LE(at + 32)]
}

function readDirectory(zip: Buffer): Entry[] {
  const end = zip.lastIndexOf(DIRECTORY_END)
  if (end < 0) damaged()
  let at = zip.readUInt32LE(end + 16)
  if (at === ELSEWHERE) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(DIRECTORY_END_64) + 48))
  const entries: Entry[] = []
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const [entry, next] = readEntry(zip, at)
    if (entries.push(entry) > FILE_LIMITS.zipEntries) tooLarge()
    at = next
  }
  return entries
}

/** An entry that is larger than it says stops at the size that it said. */
function extract(zip: Buffer, { isDeflated, checksum, size, packedSize, offset }: Entry): Buffer {
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28)
  const packed = zip.subarray(start, start + packedSize)
  const content = isDeflated ? inflateRawSync(packed, { maxOutputLength: size + 1 }) : packed
  return content.length === size && crc32(content) === checksum ? content : damaged()
}

/** The wanted files of an archive, by their names in lower case. */
export function unzip(bytes: Uint8Array, wanted: RegExp): Map<string, Buffer> {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  try {
    const entries = readDirectory(zip).filter(({ name }) => wanted.test(name))
    if (sum(entries.map(({ size, packedSize }) => Math.max(size, packedSize))) > FILE_LIMITS.unzippedBytes)
      tooLarge()
    return new Map(entries.map((entry) => [entry.name, extract(zip, entry)]))
  } catch (failure) {
    // Anything else is a read past the end, or a stream that zlib cannot follow.
    if (failure instanceof Refusal) throw failure
    return damaged()
  }
}
