import { parentPort, workerData } from 'node:worker_threads'
import { dayOf } from '../../shared/timeline/day-of.ts'
import { dayAhead } from '../../shared/timeline/day-ahead.ts'
import { pinDay } from '../../shared/model/pins.ts'
import type { PaperOrders, PaperReport } from './paper-engine.ts'
import { PAPER_SEARCHES } from './paper/index.ts'

const REPORT_EVERY_MS = 100

const { algorithm, source, pins, seed, effort = Infinity, untilSettled } = workerData as PaperOrders
const search = PAPER_SEARCHES[algorithm](dayAhead(pinDay(dayOf(source), pins)).day, seed)

for (let due = 0, done = false; !done;) {
  search.round()
  done = search.generated >= effort || (untilSettled && search.settled)
  if (!done && performance.now() < due) continue
  const { generated, settled, parameters } = search
  const plans = search.plans()
  const closest = plans.length > 0 ? undefined : search.closest()
  parentPort?.postMessage({ generated, settled, parameters, plans, closest } satisfies PaperReport)
  due = performance.now() + REPORT_EVERY_MS
}
