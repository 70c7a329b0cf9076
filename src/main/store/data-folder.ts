// The files in the user's data folder, and the rules that keep any of them from being lost.
import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Instant } from '../../shared/api/contract.ts'
import type { Backup, BackupKind, StorageStatus } from '../../shared/api/storage.ts'
import { message, type Message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'
import { Backups, stampOf } from './backups.ts'
import { checkedCopy } from './checked-copy.ts'
import {
  isBlank,
  isIntact,
  isOurs,
  migrate,
  openForWriting,
  reading,
  schemaVersion,
  takeLock,
  type Database,
} from './database.ts'
import { MIGRATIONS } from './migrations/index.ts'
import { carryOverRates } from './rates-section.ts'
import { Store } from './store.ts'
import { describeStorageError, storageErrorOf } from './storage-errors.ts'

const DATABASE = 'wardhive.db'
/** The database comes last, so that a move cut short never leaves its log for a new database to find. */
const DATABASE_FILES = ['-journal', '-shm', '-wal', ''].map((suffix) => DATABASE + suffix)
/** A larger database would delay the start; it is checked in the background, by its daily backup. */
const CHECKED_AT_START_BYTES = 32 * 1024 * 1024

export interface Unusable {
  state: Exclude<StorageStatus['state'], 'ready'>
  why: Message
}

const sizeOf = (path: string): number => (existsSync(path) ? statSync(path).size : 0)

export class DataFolder {
  readonly path: string
  readonly backups: Backups
  private readonly databasePath: string
  private readonly damagedFolder: string
  private readonly scratchFolder: string
  private readonly now: () => Instant
  private readonly migrations: readonly string[]
  private lock?: Database

  constructor(path: string, now: () => Instant, migrations = MIGRATIONS) {
    this.path = resolve(path)
    this.backups = new Backups(join(this.path, 'backups'))
    this.databasePath = join(this.path, DATABASE)
    this.damagedFolder = join(this.path, 'damaged')
    this.scratchFolder = join(this.path, 'scratch')
    this.now = now
    this.migrations = migrations
  }

  get bytes(): number {
    return sizeOf(this.databasePath) + sizeOf(`${this.databasePath}-wal`)
  }

  /** Where there once was a database, an empty one is made only when asked for `afresh`. */
  async open({ afresh = false } = {}): Promise<Store | Unusable> {
    try {
      if (!this.tryLock()) return { state: 'unavailable', why: message('store.inUse', { folder: this.path }) }
      const version = this.inspect()
      if (version === 'damaged') return this.setAside()
      if (version > this.migrations.length) {
        return { state: 'newer', why: message('store.newerDatabase', { folder: this.path }) }
      }
      const hadData = existsSync(this.damagedFolder) || this.backups.list().length > 0
      if (version === 0 && hadData && !afresh) return this.lost()
      if (version > 0 && version < this.migrations.length) await this.backUp('migration')
      return this.connect()
    } catch (thrown) {
      return storageErrorOf(thrown) === 'damaged' ? this.setAside() : this.unavailable(thrown)
    }
  }

  /** Moves the closed database and its log to a folder of their own, where nothing overwrites them. */
  setAside(): Unusable {
    try {
      mkdirSync(this.damagedFolder, { recursive: true })
      const aside = mkdtempSync(join(this.damagedFolder, `${stampOf(this.now())}-`))
      for (const file of DATABASE_FILES) {
        if (existsSync(join(this.path, file))) renameSync(join(this.path, file), join(aside, file))
      }
      return this.lost()
    } catch (thrown) {
      return this.unavailable(thrown)
    }
  }

  backUp(kind: BackupKind): Promise<Backup> {
    return this.backups.take(this.databasePath, kind, this.now())
  }

  /** A new path for a temporary file. Whatever is left there is cleared at the next start. */
  scratchFile(): string {
    mkdirSync(this.scratchFolder, { recursive: true })
    return join(this.scratchFolder, randomUUID())
  }

  /** A checked copy of a backup, ready for `replaceWith`. */
  async stage(backupPath: string): Promise<string> {
    const staged = this.scratchFile()
    const version = await checkedCopy({ from: backupPath, to: staged }).catch((thrown: unknown) => {
      if (storageErrorOf(thrown) === 'damaged') refuse(message('store.badBackup'))
      throw thrown
    })
    if (version <= this.migrations.length) return staged
    rmSync(staged)
    return refuse(message('store.newerBackup'))
  }

  /** The database must be closed. It is backed up first, or set aside if it turns out to be damaged. */
  async replaceWith(staged: string): Promise<void> {
    if (sizeOf(this.databasePath) > 0) {
      await this.backUp('restore').catch((thrown: unknown) => {
        if (storageErrorOf(thrown) !== 'damaged' || this.setAside().state !== 'damaged') throw thrown
      })
    }
    for (const log of DATABASE_FILES.slice(0, -1)) rmSync(join(this.path, log), { force: true })
    renameSync(staged, this.databasePath)
  }

  release(): void {
    this.lock?.close()
    this.lock = undefined
  }

  /** One process at a time: another would miss our events, and a restore would pull its file away. */
  private tryLock(): boolean {
    if (this.lock) return true
    mkdirSync(this.path, { recursive: true })
    try {
      this.lock = takeLock(join(this.path, 'wardhive.lock'))
    } catch (thrown) {
      if (storageErrorOf(thrown) === 'locked') return false
      // It is the lock file that failed, so this must not pass for damage to the database.
      throw Object.assign(new Error('The lock cannot be taken', { cause: thrown }), { code: 'EACCES' })
    }
    rmSync(this.scratchFolder, { recursive: true, force: true })
    return true
  }

  /** The schema version, 0 for no database, read without writing a byte of it. */
  private inspect(): number | 'damaged' {
    const bytes = sizeOf(this.databasePath)
    if (bytes === 0) return sizeOf(`${this.databasePath}-wal`) > 0 ? 'damaged' : 0
    return reading(this.databasePath, (database) => {
      const version = schemaVersion(database)
      if (!isOurs(database)) return isBlank(database) ? 0 : 'damaged'
      if (version > this.migrations.length || bytes > CHECKED_AT_START_BYTES) return version
      return isIntact(database) ? version : 'damaged'
    })
  }

  private connect(): Store {
    const database = openForWriting(this.databasePath)
    try {
      migrate(database, this.migrations)
      const store = new Store(database)
      carryOverRates(store)
      return store
    } catch (thrown) {
      database.close()
      throw thrown
    }
  }

  private lost(): Unusable {
    const why = existsSync(this.damagedFolder)
      ? message('store.setAside', { folder: this.damagedFolder })
      : message('store.missing', { folder: this.path })
    return { state: 'damaged', why }
  }

  private unavailable(thrown: unknown): Unusable {
    const storageError = storageErrorOf(thrown)
    const why = storageError
      ? describeStorageError(storageError, this.path)
      : message('store.cannotOpen', { folder: this.path, cause: String(thrown) })
    return { state: 'unavailable', why }
  }
}
