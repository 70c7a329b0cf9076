// What SQLite's and the file system's error codes mean for the person at the desk.
import { message, type Message } from '../../shared/messages/index.ts'
import { systemCode } from '../../shared/system-code.ts'

const KINDS = [
  [/^SQLITE_(CORRUPT|NOTADB)/, 'damaged'],
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/, 'full'],
  [/^(SQLITE_(BUSY|LOCKED)|EBUSY)/, 'locked'],
  [/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS|ENOTDIR|EEXIST)/, 'readOnly'],
  [/^(SQLITE_IOERR|EIO)/, 'diskFailed'],
] as const

export type StorageErrorKind = (typeof KINDS)[number][1]

export function storageErrorOf(thrown: unknown): StorageErrorKind | undefined {
  const code = systemCode(thrown) ?? ''
  return KINDS.find(([pattern]) => pattern.test(code))?.[1]
}

export const describeStorageError = (kind: StorageErrorKind, folder: string): Message =>
  message(`store.${kind}`, { folder })
