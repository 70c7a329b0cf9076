// Copying and checking years of history takes seconds, which the window must not feel.
import { parentPort, workerData } from 'node:worker_threads'
import { copyAndCheck } from './copy.ts'

parentPort?.postMessage(copyAndCheck(workerData))
