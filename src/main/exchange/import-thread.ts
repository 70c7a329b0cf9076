import { once } from 'node:events'
import type { ImportPreview } from '../../shared/api/exchange.ts'
import { Refusal } from '../../shared/problem.ts'
import startWorker from './import-worker.ts?nodeWorker'
import type { previewImport } from './import.ts'

/** `previewImport` in a thread of its own, since a large map or workbook takes seconds. */
export async function previewInThread(
  request: Parameters<typeof previewImport>,
  signal: AbortSignal,
): Promise<ImportPreview> {
  const worker = startWorker({ workerData: request })
  try {
    const [{ preview, problems }] = await once(worker, 'message', { signal })
    if (problems) throw new Refusal(problems)
    return preview
  } finally {
    void worker.terminate()
  }
}
