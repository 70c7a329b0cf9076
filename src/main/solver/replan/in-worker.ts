import { once } from 'node:events'
import type { Front } from '../../../shared/model/front.ts'
import type { Disruption, Situation } from '../../../shared/operations/disruption.ts'
import { Refusal, type Problem } from '../../../shared/problem.ts'
import startWorker from './worker.ts?nodeWorker'

export interface ReplanQuestion {
  situation: Situation
  disruption: Disruption
}

export type ReplanAnswer = { front: Front } | { problems: Problem[] }

/** `replan` on a thread of its own, so that the console stays alive meanwhile. */
export async function replanInWorker(question: ReplanQuestion, signal?: AbortSignal): Promise<Front> {
  const worker = startWorker({ workerData: question })
  try {
    const [answer] = (await once(worker, 'message', { signal })) as [ReplanAnswer]
    if ('problems' in answer) throw new Refusal(answer.problems)
    return answer.front
  } finally {
    await worker.terminate()
  }
}
