import { parentPort, workerData } from 'node:worker_threads'
import { Refusal } from '../../shared/problem.ts'
import { readCallLog } from './call-log.ts'
import { previewImport } from './import.ts'

const READERS = { previewImport, readCallLog }
export type Readers = typeof READERS

try {
  const { reader, request } = workerData as { reader: keyof Readers; request: [never, never, never] }
  parentPort?.postMessage({ found: READERS[reader](...request) })
} catch (failure) {
  if (!(failure instanceof Refusal)) throw failure
  parentPort?.postMessage({ problems: failure.problems })
}
