import type { Run, RunEnding, runRequests } from '../../shared/api/runs.ts'
import { message } from '../../shared/messages/index.ts'
import { dayOf } from '../../shared/timeline/day-of.ts'
import { offeredPlans, type Front } from '../../shared/model/front.ts'
import { Refusal, refuse } from '../../shared/problem.ts'
import { withCheckedOptions, withoutNames } from '../../shared/simulation/checked-options.ts'
import { solve } from '../solver/solve.ts'
import { fingerprintOf } from '../store/packing.ts'
import type { Context, Service } from './context.ts'
import { amendmentsForSearch } from './day-record.ts'
import { RunQueue, type Turn } from './run-queue.ts'
import { currentRevision } from './scenarios.ts'

type Order = Omit<Run, 'id' | 'front' | 'startedAt' | 'seconds' | 'stopped'>

async function search(context: Context, order: Order, { signal, onProgress }: Turn): Promise<Front> {
  const { scenario, date, amendments, options } = order
  try {
    return await solve({ scenario, date, amendments }, options, { signal, onProgress })
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown
    context.log('error', `A search failed: ${thrown instanceof Error ? thrown.stack : String(thrown)}`)
    return refuse(message('store.searchCrashed'))
  }
}

async function solveAndStore(context: Context, order: Order, turn: Turn): Promise<RunEnding> {
  const [startedAt, began] = [context.now(), performance.now()]
  const front = await search(context, order, turn)
  const seconds = (performance.now() - began) / 1000
  const stopped = turn.signal.aborted
  const plans = await withCheckedOptions(dayOf(order), front.plans, { hurried: stopped })
  await context.store.runs.add({
    ...order,
    id: turn.id,
    front: { ...front, plans },
    startedAt,
    seconds,
    stopped,
  })
  return { status: 'stored' }
}

async function replay(context: Context, run: Run, turn: Turn): Promise<RunEnding> {
  const { seed, effort, threads, productVersion } = run.front
  const options = { ...run.options, seconds: undefined, seed: String(seed), effort, threads }
  const plans = offeredPlans(await search(context, { ...run, options }, turn))
  if (turn.signal.aborted) return { status: 'cancelled' }
  const same = fingerprintOf(plans) === fingerprintOf(offeredPlans(run.front).map(withoutNames))
  return { status: 'replayed', same, plans: plans.length, productVersion }
}

export const runService: Service<typeof runRequests> = (context) => {
  const { runs } = context.store
  const queue = new RunQueue(context)
  return {
    'runs-start': (asked) => {
      const { scenarioId, date } = asked
      if (queue.jobs.some((job) => job.scenarioId === scenarioId && job.date === date && !job.replayOf)) {
        refuse(message('store.alreadyRunning', { date }))
      }
      const { id: revisionId, scenario, fingerprint } = currentRevision(context, scenarioId, 'optimised')
      const amendments = amendmentsForSearch(context, asked, { ...asked, scenario })
      const order = { ...asked, amendments, revisionId, scenario, fingerprint }
      return queue.add({ scenarioId, date, fingerprint }, (turn) => solveAndStore(context, order, turn))
    },
    'runs-stop': ({ id }) => {
      queue.stop(id)
      return null
    },
    'runs-active': () => queue.jobs,
    'runs-get': ({ id }) => runs.get(id),
    'runs-latest': (key) => runs.latest(key),
    'runs-replay': ({ id }) => {
      const run = runs.get(id)
      const { scenarioId, date, fingerprint } = run
      return queue.add({ scenarioId, date, fingerprint, replayOf: id }, (turn) => replay(context, run, turn))
    },
  }
}
