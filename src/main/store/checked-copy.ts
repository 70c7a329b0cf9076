import { once } from 'node:events'
import { open, rm } from 'node:fs/promises'
import type { CopyOrder, CopyResult } from './copy-worker.ts'
import startCopyWorker from './copy-worker.ts?nodeWorker'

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
    const [result]: CopyResult[] = await once(startCopyWorker({ workerData: order }), 'message')
    if ('code' in result) throw Object.assign(new Error(result.text), { code: result.code })
    await flush(order.to)
    return result.version
  } catch (thrown) {
    await rm(order.to, { force: true })
    throw thrown
  }
}
