import { existsSync } from 'node:fs'
import Sqlite from 'better-sqlite3'

export type Database = Sqlite.Database

/** "WHIV": tells our files from other programs' SQLite files. */
const APPLICATION_ID = 0x57484956
/** Waiting for a lock stalls the window, so we soon give up and say so. */
const LOCK_WAIT_MS = 400

export function openForWriting(path: string): Database {
  const database = new Sqlite(path, { timeout: LOCK_WAIT_MS })
  try {
    database.pragma('journal_mode = WAL')
    // A commit is flushed to the disk before it returns, so what was confirmed survives a power cut.
    database.pragma('synchronous = FULL')
    database.pragma('foreign_keys = ON')
    return database
  } catch (thrown) {
    database.close()
    throw thrown
  }
}

/** Looks into a file without changing it. */
export function reading<Result>(path: string, read: (database: Database) => Result): Result {
  // A crash while it was first being opened leaves a journal, which only a writer can roll back.
  const readonly = !existsSync(`${path}-journal`)
  const database = new Sqlite(path, { readonly, fileMustExist: true, timeout: LOCK_WAIT_MS })
  try {
    return read(database)
  } finally {
    database.close()
  }
}

/** Held until it is closed or the process dies, however it dies. */
export function takeLock(path: string): Database {
  const lock = new Sqlite(path, { timeout: LOCK_WAIT_MS })
  try {
    lock.pragma('journal_mode = MEMORY')
    return lock.exec('BEGIN EXCLUSIVE')
  } catch (thrown) {
    lock.close()
    throw thrown
  }
}

export const schemaVersion = (database: Database): number =>
  Number(database.pragma('user_version', { simple: true }))

export const isOurs = (database: Database): boolean =>
  database.pragma('application_id', { simple: true }) === APPLICATION_ID

export const isBlank = (database: Database): boolean =>
  database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined

export const isIntact = (database: Database): boolean =>
  database.pragma('integrity_check(1)', { simple: true }) === 'ok'

/** All pending migrations or none: a crash half way leaves the database as it was. */
export function migrate(database: Database, migrations: readonly string[]): void {
  const pending = migrations.slice(schemaVersion(database))
  if (pending.length === 0) return
  database
    .transaction(() => {
      for (const migration of pending) database.exec(migration)
      database.pragma(`application_id = ${APPLICATION_ID}`)
      database.pragma(`user_version = ${migrations.length}`)
    })
    .immediate()
}
