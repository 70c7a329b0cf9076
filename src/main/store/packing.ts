import { createHash } from 'node:crypto'
import { promisify } from 'node:util'
import { gunzipSync, gzip, gzipSync } from 'node:zlib'
import { canonicalJson } from '../../shared/canonical-json.ts'
import { message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'

/** Gzip, for its checksum: SQLite's own checks do not look inside values. */
export const pack = (value: unknown): Buffer => gzipSync(JSON.stringify(value))

/** For values large enough to stall the window. */
export const packInBackground = (value: unknown): Promise<Buffer> => promisify(gzip)(JSON.stringify(value))

export function unpack(packed: Buffer): unknown {
  try {
    return JSON.parse(gunzipSync(packed).toString())
  } catch {
    return refuse(message('store.unreadableRecord'))
  }
}

/** Equal for equal JSON, whatever the order of its keys. */
export const fingerprintOf = (value: unknown): string =>
  createHash('sha256').update(canonicalJson(value)).digest('hex').slice(0, 32)
