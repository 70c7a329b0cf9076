import { systemCode } from '../../shared/system-code.ts'
import { isIntact, isOurs, reading, schemaVersion } from './database.ts'

export interface CopyOrder {
  from: string
  to: string
}

/** A failure is data, since SQLite's errors lose their code on the way out of a thread. */
export type CopyResult = { version: number } | { code: string; text: string }

export function copyAndCheck({ from, to }: CopyOrder): CopyResult {
  try {
    if (!reading(from, isOurs)) return { code: 'SQLITE_NOTADB', text: 'not a WardHive database' }
    reading(from, (source) => source.prepare('VACUUM INTO ?').run(to))
    if (reading(to, isIntact)) return { version: reading(to, schemaVersion) }
    // A bad copy of a sound database is the disk's doing, and no reason to set the database aside.
    return { code: reading(from, isIntact) ? 'EIO' : 'SQLITE_CORRUPT', text: 'the integrity check failed' }
  } catch (thrown) {
    const code = systemCode(thrown)
    if (code === undefined) throw thrown
    return { code, text: String(thrown) }
  }
}
