import type { Argument } from '../../../../shared/api.ts'
import type { Run, RunEnding } from '../../../../shared/api/runs.ts'
import { Refusal } from '../../../../shared/problem.ts'
import { listen, send } from '../../../api/client.ts'

/** Starts a search and waits for its run. Undefined where it was called off before it began. */
export async function search(order: Argument<'runs-start'>): Promise<Run | undefined> {
  // Listening comes first: the end of a short search can arrive before the reply that names it.
  const ended = Promise.withResolvers<RunEnding>()
  const stopListening = listen('run-ended', ({ job, ...ending }) => {
    if (!job.replayOf && job.scenarioId === order.scenarioId && job.date === order.date) ended.resolve(ending)
  })
  try {
    const { id } = await send('runs-start', order)
    const ending = await ended.promise
    if (ending.status === 'failed') throw new Refusal(ending.failure.problems)
    return ending.status === 'stored' ? await send('runs-get', { id }) : undefined
  } finally {
    stopListening()
  }
}
