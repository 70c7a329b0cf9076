import type { Problem } from '../problem.ts'
import { z } from '../zod.ts'
import { nothing, recordIdSchema, request, type Instant } from './contract.ts'

export const BACKUP_KINDS = ['daily', 'manual', 'migration', 'restore'] as const
/** `migration` and `restore` hold the data as it was just before one. */
export type BackupKind = (typeof BACKUP_KINDS)[number]

export interface Backup {
  name: string
  kind: BackupKind
  createdAt: Instant
  bytes: number
}

export interface StorageStatus {
  /**
   * Unless `ready`, only this slice and `settings-get` answer. `damaged`: restore a backup or start
   * afresh. `newer`: update WardHive. `unavailable` (locked, read-only, full): mend it and retry.
   */
  state: 'ready' | 'damaged' | 'newer' | 'unavailable'
  /** Why it is not ready; when it is, a warning that the last automatic backup failed. */
  problem: Problem | null
  dataFolder: string
  bytes: number
  /** The newest first. Each passed an integrity check when it was made. */
  backups: Backup[]
}

/** Years of history outgrow one message, so backups cross in pieces of at most this size. */
export const BACKUP_PIECE_BYTES = 4 * 1024 * 1024

const backupName = z.string().max(200)
const offset = z.int().min(0)

export const storageRequests = {
  'storage-status': request(nothing).replies<StorageStatus>(),
  'storage-retry': request(nothing).replies<StorageStatus>(),
  /** After damage: an empty database. The damaged one stays where it was set aside. */
  'storage-start-afresh': request(nothing).replies<StorageStatus>(),
  'backups-create': request(nothing).replies<Backup>(),
  /** One piece of a backup, for saving it elsewhere. */
  'backups-read': request(z.strictObject({ name: backupName, offset })).replies<{ base64: string }>(),
  /** One piece of a backup from elsewhere, in order. The first has no `upload`, and is given one. */
  'backups-upload': request(
    z.strictObject({ upload: recordIdSchema.optional(), base64: z.string() }),
  ).replies<{ upload: string }>(),
  /** Checks the backup, backs up what it replaces, and then replaces it. */
  'backups-restore': request(
    z.union([z.strictObject({ name: backupName }), z.strictObject({ upload: recordIdSchema })]),
  ).replies<StorageStatus>(),
}

export interface StorageEvents {
  /** When `replaced`, all that a page has loaded is out of date. */
  'storage-changed': { status: StorageStatus; replaced: boolean }
}
