// Puts unplaced jobs back one by one, each where it looks cheapest.
import { DAY } from '../../../shared/model/clock.ts'
import type { Random } from '../../../shared/random.ts'
import type { Goal } from './goal.ts'
import type { Insertion } from './insertion.ts'
import { NONE } from './masks.ts'
import type { Schedule } from './schedule.ts'

const ORDERS = ['longest', 'earliest', 'dearest', 'random'] as const
type Order = (typeof ORDERS)[number]

/** With more jobs unplaced than this, only a few of those that were already out are tried again in a move. */
const SHORT_QUEUE = 16
const RETRIED = 4

export class Recreation {
  private readonly schedule: Schedule
  private readonly goal: Goal
  private readonly insertion: Insertion
  private readonly random: Random
  private readonly queue: Int32Array
  private readonly keys: Float64Array
  private queued = 0
  private readonly mountedBefore: Int32Array

  constructor(schedule: Schedule, goal: Goal, insertion: Insertion, random: Random) {
    this.schedule = schedule
    this.goal = goal
    this.insertion = insertion
    this.random = random
    this.queue = new Int32Array(schedule.tables.jobs + RETRIED + 1)
    this.keys = new Float64Array(this.queue.length)
    this.mountedBefore = new Int32Array(schedule.tables.types)
  }

  /** Call before the ruin. */
  prepare(): void {
    const { mounted } = this.schedule
    for (let type = 0; type < mounted.length; type++) this.mountedBefore[type] = mounted[type]
  }

  /** Gives up, and returns false, as soon as a cost under the limit is out of reach. */
  run(focus: number, limit: number): boolean {
    const { schedule, goal, insertion, queue } = this
    const { shortest } = schedule.tables
    this.lineUp(focus)
    let ahead = 0
    for (let place = 0; place < this.queued; place++) ahead += shortest[queue[place]]
    for (let place = 0; place < this.queued; place++) {
      const job = queue[place]
      ahead -= shortest[job]
      const ceiling = limit - this.leastCost() - ahead
      if (shortest[job] > ceiling) return false
      if (schedule.robotOf[job] !== NONE) continue
      if (!insertion.anywhere(job, ceiling) && !insertion.withIdleRobot(job, ceiling))
        ahead += goal.penalty[job]
    }
    return true
  }

  /** More trips seldom raise readiness, unless they bring back a module that the ruin took off. */
  private leastCost(): number {
    const { workload, ready, mounted } = this.schedule
    let cost = workload
    for (let type = 0; type < ready.length; type++) {
      const lost = Math.max(0, this.mountedBefore[type] - mounted[type])
      cost += this.goal.shortfallCost(type, ready[type] + DAY * lost)
    }
    return cost
  }

  private lineUp(focus: number): void {
    const { unplaced, move, robotOf, tables } = this.schedule
    const order = this.random.pick(ORDERS)
    this.queued = 0
    if (unplaced.size <= SHORT_QUEUE) {
      for (let place = 0; place < unplaced.size; place++) this.enqueue(unplaced.items[place], order)
      return
    }
    for (let place = 0; place < move.changed.size; place++) {
      const before = move.routes[move.changed.items[place]]
      for (let position = 0; position < before.size; position++) {
        const job = before.jobAt(position)
        if (job < tables.jobs && robotOf[job] === NONE) this.enqueue(job, order)
      }
    }
    this.enqueue(focus, order)
    for (let retried = 0; retried < RETRIED; retried++) this.enqueue(unplaced.pick(this.random), order)
  }

  private keyOf(job: number, order: Order): number {
    const { shortest, timeRank } = this.schedule.tables
    if (order === 'longest') return -shortest[job]
    if (order === 'earliest') return timeRank[job]
    return this.random.next() + (order === 'dearest' ? shortest[job] - this.goal.penalty[job] : 0)
  }

  private enqueue(job: number, order: Order): void {
    const { queue, keys } = this
    const key = this.keyOf(job, order)
    let place = this.queued++
    for (; place > 0 && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1]
      queue[place] = queue[place - 1]
    }
    keys[place] = key
    queue[place] = job
  }
}
