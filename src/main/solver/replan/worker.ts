import { parentPort, workerData } from 'node:worker_threads'
import { Refusal } from '../../../shared/problem.ts'
import type { ReplanAnswer, ReplanQuestion } from './in-worker.ts'
import { replan } from './replan.ts'

function answer({ situation, disruption }: ReplanQuestion): ReplanAnswer {
  try {
    return { front: replan(situation, disruption) }
  } catch (failure) {
    if (failure instanceof Refusal) return { problems: failure.problems }
    throw failure
  }
}

parentPort?.postMessage(answer(workerData))
