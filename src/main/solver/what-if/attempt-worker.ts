import { parentPort } from 'node:worker_threads'
import { attempt, type Attempt } from './attempt.ts'

parentPort?.on('message', (asked: Attempt) => parentPort?.postMessage(attempt(asked)))
