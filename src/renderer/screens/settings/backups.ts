import { BACKUP_PIECE_BYTES, type Backup } from '../../../shared/api/storage.ts'
import { fromBase64, toBase64 } from '../../../shared/base64.ts'
import { range } from '../../../shared/collections.ts'
import { send } from '../../api/client.ts'

const offsets = (bytes: number): number[] =>
  range(Math.max(1, Math.ceil(bytes / BACKUP_PIECE_BYTES))).map((piece) => piece * BACKUP_PIECE_BYTES)

export async function readBackup({ name, bytes }: Backup): Promise<Blob> {
  const pieces: Blob[] = []
  for (const offset of offsets(bytes)) {
    const { base64 } = await send('backups-read', { name, offset })
    pieces.push(new Blob([fromBase64(base64)]))
  }
  return new Blob(pieces)
}

export async function restoreFromFile(file: File): Promise<void> {
  let upload: string | undefined
  for (const offset of offsets(file.size)) {
    const piece = await file.slice(offset, offset + BACKUP_PIECE_BYTES).arrayBuffer()
    upload = (await send('backups-upload', { upload, base64: toBase64(new Uint8Array(piece)) })).upload
  }
  if (upload) await send('backups-restore', { upload })
}
