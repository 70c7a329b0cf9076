import { parentPort, workerData } from 'node:worker_threads'
import { Refusal } from '../../shared/problem.ts'
import { previewImport } from './import.ts'

try {
  parentPort?.postMessage({ preview: previewImport(...(workerData as Parameters<typeof previewImport>)) })
} catch (failure) {
  if (!(failure instanceof Refusal)) throw failure
  parentPort?.postMessage({ problems: failure.problems })
}
