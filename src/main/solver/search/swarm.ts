// Runs colonies in threads. Their rounds are taken in a fixed order, and each hears of the others' finds a fixed
// number of rounds later: no thread waits for another, yet the outcome depends on effort alone and never on timing.
import type { Worker } from 'node:worker_threads'
import { range } from '../../../shared/collections.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import type { Engine, EngineEvents, EngineSetup, Harvest } from '../engine.ts'
import { EFFORT_PER_ROUND, type Founding, type Orders } from './colony.ts'
import { Finds, type News } from './finds.ts'
import { harvestOf } from './harvest.ts'
import { Settling } from './settling.ts'
import type { Neighbourhood } from './neighbourhood.ts'
import type { Tables } from './tables.ts'

const ROUNDS_AHEAD = 6

export interface ThreadData {
  tables: Tables
  founding: Founding
}

interface Thread {
  worker: Worker
  /** The effort of each round that it was given and that has not been taken in yet. */
  given: number[]
  reported: News[]
  unheard: News[]
}

export class Swarm implements Engine {
  effort = 0
  settledShare = 0
  readonly threads: number
  private readonly day: Day
  private readonly neighbourhood: Neighbourhood
  private readonly finds = new Finds()
  private readonly settling: Settling
  private readonly events: EngineEvents
  private readonly pool: Thread[]
  private unspent: number
  private turn = 0
  private halted = false

  constructor(
    { day, seed, threads, effort, startFrom, aim }: EngineSetup,
    events: EngineEvents,
    neighbourhood: Neighbourhood,
    startThread: (data: ThreadData) => Worker,
  ) {
    this.day = day
    this.threads = threads
    this.events = events
    this.neighbourhood = neighbourhood
    this.settling = new Settling(day.jobs.length)
    this.unspent = effort ?? Infinity
    const sketches = startFrom.map((plan) => neighbourhood.sketchOf(day, plan))
    this.pool = range(threads).map((index) =>
      this.listenTo(
        startThread({
          tables: neighbourhood.tables,
          founding: { seed: `${seed}/${index}`, sketches, aim, thread: index, threads },
        }),
      ),
    )
    for (let round = 0; round < ROUNDS_AHEAD; round++) for (const thread of this.pool) this.order(thread)
  }

  points(): Objectives[] {
    return this.finds.archive.elites.map(({ objectives }) => objectives)
  }

  halt(): void {
    this.halted = true
    for (const { worker } of this.pool) void worker.terminate()
  }

  harvest(): Harvest {
    return harvestOf(this.day, this.neighbourhood, this.finds)
  }

  private listenTo(worker: Worker): Thread {
    const thread: Thread = { worker, given: [], reported: [], unheard: [] }
    this.events.watch(worker)
    worker.on('message', (news: News) => {
      thread.reported.push(news)
      this.takeIn()
    })
    return thread
  }

  private order(thread: Thread): void {
    const effort = Math.min(this.unspent, EFFORT_PER_ROUND)
    if (effort === 0) return
    this.unspent -= effort
    thread.given.push(effort)
    thread.worker.postMessage({ effort, news: thread.unheard.splice(0) } satisfies Orders)
  }

  private takeIn(): void {
    while (!this.halted) {
      const thread = this.pool[this.turn % this.threads]
      const report = thread.reported.shift()
      if (!report) return
      const news = this.finds.merge(report)
      for (const other of this.pool) if (other !== thread) other.unheard.push(news)
      this.turn++
      this.effort += thread.given.shift() ?? 0
      this.settledShare = this.settling.progress(this.finds, this.effort)
      this.order(thread)
      this.events.advanced()
    }
  }
}
