// Copying and checking years of history takes seconds, which the window must not feel.
import { parentPort, workerData } from 'node:worker_threads'
import { isIntact, isOurs, reading, schemaVersion } from './database.ts'

export interface CopyOrder {
  from: string
  to: string
}

export type CopyResult = { version: number } | { code: string; text: string }

function copy({ from, to }: CopyOrder): CopyResult {
  if (!reading(from, isOurs)) return { code: 'SQLITE_NOTADB', text: 'not a WardHive database' }
  reading(from, (source) => source.prepare('VACUUM INTO ?').run(to))
  if (reading(to, isIntact)) return { version: reading(to, schemaVersion) }
  // A bad copy of a sound database is the disk's doing, and no reason to set the database aside.
  return { code: reading(from, isIntact) ? 'EIO' : 'SQLITE_CORRUPT', text: 'the integrity check failed' }
}

try {
  parentPort?.postMessage(copy(workerData))
} catch (thrown) {
  // SQLite's errors lose their code on the way out of a thread.
  if (!(thrown instanceof Error && 'code' in thrown)) throw thrown
  parentPort?.postMessage({ code: String(thrown.code), text: thrown.message } satisfies CopyResult)
}
