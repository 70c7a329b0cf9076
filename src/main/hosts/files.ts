// Users' files, with the system's failures put in words.
import { randomUUID } from 'node:crypto'
import { constants, createReadStream } from 'node:fs'
import { access, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { fileTooLarge } from '../../shared/bridge.ts'
import { message, type Message } from '../../shared/messages/index.ts'
import { LIMITS } from '../../shared/model/limits.ts'
import { refuse } from '../../shared/problem.ts'
import { systemCode } from '../../shared/system-code.ts'

function explain(code: string, missing: Message): Message {
  if (['ENOENT', 'ENOTDIR'].includes(code)) return missing
  if (['EACCES', 'EPERM', 'EROFS', 'EBUSY'].includes(code)) return message('host.notAllowed')
  if (['ENOSPC', 'EDQUOT'].includes(code)) return message('host.diskFull')
  return code === 'EISDIR' ? message('host.isFolder') : message('host.fileFailed', { reason: code })
}

async function inWords<Result>(
  place: string,
  missing: Message,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work()
  } catch (failure) {
    const code = systemCode(failure)
    if (code === undefined) throw failure
    return refuse(explain(code, missing), { place })
  }
}

/** Reads no more than the limit, since a pipe or a device does not tell its size beforehand. */
export const readBytes = (path: string): Promise<Uint8Array> =>
  inWords(path, message('host.noSuchFile'), async () => {
    const bytes = Buffer.concat(await createReadStream(path, { end: LIMITS.fileBytes }).toArray())
    if (bytes.length > LIMITS.fileBytes) refuse(fileTooLarge(), { place: path })
    return bytes
  })

const existing = (path: string) => stat(path).catch(() => undefined)

/** Fails now, rather than after a long search, where `path` cannot be written or is one of `inputs`. */
export async function checkWritable(path?: string, inputs: (string | undefined)[] = []): Promise<void> {
  if (path === undefined) return
  await inWords(path, message('host.noSuchFolder'), async () => {
    const target = await existing(path)
    if (target?.isDirectory()) refuse(message('host.isFolder'), { place: path })
    await access(target ? path : join(dirname(path), './'), constants.W_OK)
    if (!target?.isFile()) return
    const sources = await Promise.all(inputs.filter((input) => input !== undefined).map(existing))
    if (sources.some((source) => source?.dev === target.dev && source.ino === target.ino))
      refuse(message('host.wouldOverwrite'), { place: path })
  })
}

/** The file holds either what it held before or all of `content`, whenever the process dies. */
export const writeAtomically = (path: string, content: string | Uint8Array): Promise<void> =>
  inWords(path, message('host.noSuchFolder'), async () => {
    const before = await existing(path)
    // A device or a pipe must be written to, not replaced.
    if (before && !before.isFile()) return writeFile(path, content)
    const target = before ? await realpath(path) : path
    const draft = join(dirname(target), `.wardhive-${randomUUID()}.tmp`)
    try {
      await writeFile(draft, content, { flush: true, mode: before?.mode })
      await rename(draft, target)
    } finally {
      await rm(draft, { force: true })
    }
  })
