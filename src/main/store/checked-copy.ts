import { once } from 'node:events'
import { open, rm, stat } from 'node:fs/promises'
import startCopyWorker from './copy-worker.ts?nodeWorker'
import { copyAndCheck, type CopyOrder, type CopyResult } from './copy.ts'

/** A smaller database is copied in less time than a thread takes to start. */
const WORTH_A_THREAD_BYTES = 1024 * 1024

async function copy(order: CopyOrder): Promise<CopyResult> {
  if ((await stat(order.from)).size < WORTH_A_THREAD_BYTES) return copyAndCheck(order)
  const [result] = await once(startCopyWorker({ workerData: order }), 'message')
  return result
}

async function flush(path: string): Promise<void> {
  const file = await open(path, 'r+')
  await file.sync().finally(() => file.close())
}

/**
 * Copies a database as it is at one instant, checks the copy and flushes it to the disk. Gives its
 * schema version. A copy that fails leaves no file.
 */
export async function checkedCopy(order: CopyOrder): Promise<number> {
  try {
    const result = await copy(order)
    if ('code' in result) throw Object.assign(new Error(result.text), { code: result.code })
    await flush(order.to)
    return result.version
  } catch (thrown) {
    await rm(order.to, { force: true })
    throw thrown
  }
}
