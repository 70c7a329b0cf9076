// Runs one of the paper's algorithms on one thread. Its effort is the number of solutions generated.
import type { Worker } from 'node:worker_threads'
import type { Day } from '../../shared/model/day.ts'
import type { Algorithm, Plan } from '../../shared/model/front.ts'
import { objectivesOf, type Objectives } from '../../shared/model/pareto.ts'
import type { Engine, EngineEvents, EngineSetup, Harvest } from './engine.ts'
import { neighbourhoodFor } from './hive/neighbourhoods.ts'
import { salvage } from './search/harvest.ts'
import startSearch from './paper-worker.ts?nodeWorker'

export interface PaperOrders extends Pick<EngineSetup, 'source' | 'pins' | 'seed' | 'effort'> {
  algorithm: Exclude<Algorithm, 'hive'>
  untilSettled: boolean
}

export interface PaperReport {
  generated: number
  settled: boolean
  parameters: Record<string, number>
  plans: Plan[]
  closest?: Plan
}

export class PaperEngine implements Engine {
  readonly threads = 1
  private readonly day: Day
  private readonly worker: Worker
  private report: PaperReport = { generated: 0, settled: false, parameters: {}, plans: [] }

  constructor(
    { day, source, pins, seed, effort, algorithm, untilSettled }: EngineSetup & PaperOrders,
    events: EngineEvents,
  ) {
    this.day = day
    this.worker = startSearch({
      workerData: { source, pins, seed, effort, algorithm, untilSettled } satisfies PaperOrders,
    })
    events.watch(this.worker)
    this.worker.on('message', (report: PaperReport) => {
      this.report = report
      events.advanced()
    })
  }

  get effort(): number {
    return this.report.generated
  }

  get settledShare(): number {
    return Number(this.report.settled)
  }

  points(): Objectives[] {
    return this.report.plans.map(objectivesOf)
  }

  halt(): void {
    this.worker.removeAllListeners('message')
    void this.worker.terminate()
  }

  harvest(): Harvest {
    const { plans, closest, parameters } = this.report
    if (closest)
      return {
        candidates: [salvage(this.day, neighbourhoodFor(this.day), closest)],
        salvaged: true,
        parameters,
      }
    return { candidates: plans.map((plan) => ({ ...plan, robots: () => plan.robots })), parameters }
  }
}
