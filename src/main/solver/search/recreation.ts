// Puts unplaced jobs back one by one, each where it looks cheapest.
import type { Random } from '../../../shared/random.ts'
import type { Goal } from './goal.ts'
import type { Insertion } from './insertion.ts'
import { NONE } from './masks.ts'
import type { WorkingPlan } from './working-plan.ts'

const ORDERS = ['longest', 'earliest', 'dearest', 'random'] as const
type Order = (typeof ORDERS)[number]

/** With more jobs unplaced than this, only a few of those that were already out are tried again in a move. */
const SHORT_QUEUE = 16
const RETRIED = 4

export class Recreation {
  private readonly plan: WorkingPlan
  private readonly goal: Goal
  private readonly insertion: Insertion
  private readonly random: Random
  private readonly queue: Int32Array
  private readonly keys: Float64Array
  private queued = 0
  private readonly mountedBefore: Int32Array

  constructor(plan: WorkingPlan, goal: Goal, insertion: Insertion, random: Random) {
    this.plan = plan
    this.goal = goal
    this.insertion = insertion
    this.random = random
    this.queue = new Int32Array(plan.tables.jobs + RETRIED + 1)
    this.keys = new Float64Array(this.queue.length)
    this.mountedBefore = new Int32Array(plan.tables.types)
  }

  /** Call before the ruin. */
  prepare(): void {
    const { mounted } = this.plan
    for (let type = 0; type < mounted.length; type++) this.mountedBefore[type] = mounted[type]
  }

  /** Gives up, and returns false, as soon as a cost under the limit is out of reach. */
  run(focus: number, limit: number): boolean {
    const { plan, goal, insertion, queue } = this
    const { leastAdded } = plan.tables
    this.lineUp(focus)
    let ahead = 0
    for (let place = 0; place < this.queued; place++) ahead += leastAdded[queue[place]]
    for (let place = 0; place < this.queued; place++) {
      const job = queue[place]
      ahead -= leastAdded[job]
      const ceiling = limit - goal.leastCost(plan, this.mountedBefore) - ahead
      if (leastAdded[job] > ceiling) return false
      if (plan.robotOf[job] !== NONE) continue
      if (!insertion.anywhere(job, ceiling) && !insertion.withIdleRobot(job, ceiling))
        ahead += goal.penalty[job]
    }
    return true
  }

  private lineUp(focus: number): void {
    const { unplaced, move, robotOf, tables } = this.plan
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
    const { shortest, timeRank } = this.plan.tables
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
