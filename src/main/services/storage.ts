import { randomUUID } from 'node:crypto'
import { appendFile, open, rm } from 'node:fs/promises'
import { BACKUP_PIECE_BYTES, type storageRequests } from '../../shared/api/storage.ts'
import { message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'
import type { Handlers } from './context.ts'
import type { StorageManager } from './storage-manager.ts'

async function readPiece(path: string, position: number): Promise<Buffer> {
  const file = await open(path)
  const buffer = Buffer.alloc(BACKUP_PIECE_BYTES)
  const { bytesRead } = await file.read({ buffer, position }).finally(() => file.close())
  return buffer.subarray(0, bytesRead)
}

/** The one service that also answers while the database cannot be used. */
export function storageService(storage: StorageManager): Handlers<typeof storageRequests> {
  const { folder } = storage
  const uploads = new Map<string, string>()
  const uploadPath = (upload: string): string => uploads.get(upload) ?? refuse(message('store.noSuchBackup'))

  function beginUpload(): string {
    const upload = randomUUID()
    uploads.set(upload, folder.scratchFile())
    return upload
  }

  return {
    'storage-status': () => storage.status(),
    'storage-retry': () => storage.open(),
    'storage-start-afresh': () => storage.open({ afresh: true }),
    'backups-create': () => storage.backUp(),
    'backups-read': async ({ name, offset }) => {
      const piece = await readPiece(folder.backups.pathOf(name), offset)
      return { base64: piece.toString('base64') }
    },
    'backups-upload': async ({ upload = beginUpload(), base64 }) => {
      await appendFile(uploadPath(upload), Buffer.from(base64, 'base64'))
      return { upload }
    },
    'backups-restore': async (source) => {
      if ('name' in source) return storage.restore(folder.backups.pathOf(source.name))
      const path = uploadPath(source.upload)
      uploads.delete(source.upload)
      return storage.restore(path).finally(() => rm(path, { force: true }))
    },
  }
}
