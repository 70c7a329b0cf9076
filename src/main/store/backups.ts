import { mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Instant } from '../../shared/api/contract.ts'
import { BACKUP_KINDS, type Backup, type BackupKind } from '../../shared/api/storage.ts'
import { message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'
import { checkedCopy } from './checked-copy.ts'

/** Each kind rotates by itself, so that a run of manual backups never pushes out the daily ones. */
const KEPT: Record<BackupKind, number> = { daily: 7, manual: 5, migration: 3, restore: 3 }
const NAME = /^wardhive-(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d)Z-([a-z]+)\.db$/

/** UTC, with no colons, which Windows forbids in a name. */
export const stampOf = (at: Instant): string => new Date(at).toISOString().replace(/:|\.\d+/g, '')

/** A folder of whole copies of the database. A file gets its name only once it is checked and flushed. */
export class Backups {
  private readonly folder: string

  constructor(folder: string) {
    this.folder = folder
  }

  /** The newest first. */
  list(): Backup[] {
    try {
      const backups = readdirSync(this.folder).flatMap((name) => this.describe(name) ?? [])
      return backups.sort((a, b) => b.createdAt - a.createdAt)
    } catch {
      // A folder that is missing or closed to us has none to offer, and must not stop the console opening.
      return []
    }
  }

  pathOf(name: string): string {
    if (!this.describe(name)) refuse(message('store.noSuchBackup'))
    return join(this.folder, name)
  }

  async take(from: string, kind: BackupKind, at: Instant): Promise<Backup> {
    mkdirSync(this.folder, { recursive: true })
    const unfinished = join(this.folder, 'unfinished')
    for (const suffix of ['', '-journal']) rmSync(unfinished + suffix, { force: true })
    await checkedCopy({ from, to: unfinished })
    const name = `wardhive-${stampOf(at)}-${kind}.db`
    renameSync(unfinished, join(this.folder, name))
    // The new one is spared by name: after the clock was put back, it is not the latest by time.
    const others = this.list().filter((backup) => backup.kind === kind && backup.name !== name)
    for (const old of others.slice(KEPT[kind] - 1)) rmSync(join(this.folder, old.name))
    return this.describe(name) ?? refuse(message('store.noSuchBackup'))
  }

  private describe(name: string): Backup | undefined {
    const [, date, hour, minute, second, label] = NAME.exec(name) ?? []
    const kind = BACKUP_KINDS.find((known) => known === label)
    const file = kind && statSync(join(this.folder, name), { throwIfNoEntry: false })
    const createdAt = Date.parse(`${date}T${hour}:${minute}:${second}Z`)
    return kind && file && createdAt ? { name, kind, createdAt, bytes: file.size } : undefined
  }
}
