import { once } from 'node:events'
import { Refusal } from '../../shared/problem.ts'
import type { Readers } from './import-worker.ts'
import startWorker from './import-worker.ts?nodeWorker'

/** A reader in a thread of its own, since a large map or workbook takes seconds. */
export async function readInThread<Name extends keyof Readers>(
  reader: Name,
  request: Parameters<Readers[Name]>,
  signal: AbortSignal,
): Promise<ReturnType<Readers[Name]>> {
  const worker = startWorker({ workerData: { reader, request } })
  try {
    const [{ found, problems }] = await once(worker, 'message', { signal })
    if (problems) throw new Refusal(problems)
    return found
  } finally {
    void worker.terminate()
  }
}
