import type { Backup, StorageStatus } from '../../shared/api/storage.ts'
import { message } from '../../shared/messages/index.ts'
import { error, refuse, warning, type Problem } from '../../shared/problem.ts'
import type { DataFolder, Unusable } from '../store/data-folder.ts'
import { storageErrorOf } from '../store/storage-errors.ts'
import type { Environment } from './context.ts'
import { openSession, type Session } from './session.ts'

/** A console runs for months and its PC sleeps, so we keep asking whether today has its backup. */
const BACKUP_CHECK_MS = 15 * 60_000
const CLOSED: Unusable = { state: 'unavailable', why: message('store.closed') }

const sameDay = (a: number, b: number): boolean => new Date(a).toDateString() === new Date(b).toDateString()

/** Opens, backs up, replaces and closes the database, one such step at a time. */
export class StorageManager {
  readonly folder: DataFolder
  private readonly environment: Environment
  private readonly timer = setInterval(() => this.backUpDaily(), BACKUP_CHECK_MS).unref()
  private current: Session | Unusable = CLOSED
  private backupWarning: Problem | null = null
  private lastStep: Promise<unknown> = Promise.resolve()

  constructor(folder: DataFolder, environment: Environment) {
    this.folder = folder
    this.environment = environment
  }

  get isReady(): boolean {
    return 'handlers' in this.current
  }

  /** Refuses, saying why, while the database cannot be used. */
  get session(): Session {
    return 'handlers' in this.current ? this.current : refuse(this.current.why)
  }

  status(): StorageStatus {
    const { current, folder } = this
    const condition =
      'handlers' in current
        ? { state: 'ready' as const, problem: this.backupWarning }
        : { state: current.state, problem: error(current.why) }
    return { ...condition, dataFolder: folder.path, bytes: folder.bytes, backups: folder.backups.list() }
  }

  async open(options?: { afresh: boolean }): Promise<StorageStatus> {
    await this.enqueue(async () => {
      if (!this.isReady) await this.connect(options)
    })
    this.backUpDaily()
    return this.status()
  }

  backUp(): Promise<Backup> {
    return this.enqueue(async () => {
      if ('why' in this.current) refuse(this.current.why)
      const backup = await this.folder.backUp('manual')
      this.announce()
      return backup
    })
  }

  restore(backupPath: string): Promise<StorageStatus> {
    return this.enqueue(async () => {
      if ('why' in this.current && this.current.state !== 'damaged') refuse(this.current.why)
      const staged = await this.folder.stage(backupPath)
      await this.disconnect()
      try {
        await this.folder.replaceWith(staged)
        this.environment.log('info', 'A backup was restored')
      } finally {
        await this.connect()
      }
      return this.status()
    })
  }

  /** For damage that shows while the database is in use: nothing more may be written to it. */
  quarantine(): void {
    const damaged = this.current
    this.enqueueInBackground(async () => {
      if (this.current !== damaged || !this.isReady) return
      await this.disconnect()
      this.switchTo(this.folder.setAside())
    })
  }

  close(): Promise<void> {
    clearInterval(this.timer)
    // A session that began with nothing to back up may end before the timer fires.
    this.backUpDaily()
    return this.enqueue(async () => {
      await this.disconnect()
      this.folder.release()
    })
  }

  closeAtOnce(): void {
    clearInterval(this.timer)
    if ('handlers' in this.current) this.current.closeAtOnce()
    this.current = CLOSED
    this.folder.release()
  }

  private backUpDaily(): void {
    const { folder, environment } = this
    const isTodays = ({ kind, createdAt }: Backup) =>
      kind === 'daily' && sameDay(createdAt, environment.now())
    this.enqueueInBackground(async () => {
      if (!this.isReady || folder.backups.list().some(isTodays)) return
      if (this.session.context.store.scenarios.list().length === 0) return
      try {
        await folder.backUp('daily')
        this.backupWarning = null
      } catch (thrown) {
        if (storageErrorOf(thrown) === 'damaged') throw thrown
        environment.log('warn', `The daily backup failed: ${String(thrown)}`)
        this.backupWarning = warning(message('store.backupFailed', { folder: folder.path }))
      }
      this.announce()
    })
  }

  private async connect(options?: { afresh: boolean }): Promise<void> {
    const opened = await this.folder.open(options)
    this.switchTo('why' in opened ? opened : openSession(opened, this.environment))
  }

  private async disconnect(): Promise<void> {
    const { current } = this
    this.current = CLOSED
    if ('handlers' in current) await current.close()
  }

  private switchTo(next: Session | Unusable): void {
    this.current = next
    if ('why' in next)
      this.environment.log('error', `The database is ${next.state}: ${JSON.stringify(next.why)}`)
    this.announce(this.isReady)
  }

  private announce(replaced = false): void {
    this.environment.emit('storage-changed', { status: this.status(), replaced })
  }

  private enqueue<Result>(step: () => Promise<Result>): Promise<Result> {
    const result = this.lastStep.then(step)
    this.lastStep = Promise.allSettled([result])
    return result
  }

  private enqueueInBackground(step: () => Promise<void>): void {
    this.enqueue(step).catch(this.environment.failureOf)
  }
}
