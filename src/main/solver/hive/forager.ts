// One move of the search: ruin, recreate, and keep the result or take it back.
import type { Random } from '../../../shared/random.ts'
import { CoverTiming } from './cover-timing.ts'
import { Cover } from './cover.ts'
import type { Finds } from './finds.ts'
import { Goal } from './goal.ts'
import { Insertion } from './insertion.ts'
import { borrowDay } from './ruins/borrow.ts'
import { addModule, dropModule, wholeDays } from './ruins/modules.ts'
import type { Ruin, Workbench } from './ruins/ruin.ts'
import { moveRobot, swapDays } from './ruins/stations.ts'
import { contemporaries, displace, scattered, strings } from './ruins/trips.ts'
import { Schedule } from './schedule.ts'
import { NONE } from './masks.ts'
import type { Tables } from './tables.ts'
import { P } from './tune.ts'

const ALL: Record<string, Ruin> = {
  s: strings,
  b: borrowDay,
  c: contemporaries,
  r: scattered,
  d: displace,
  a: addModule,
  o: dropModule,
  w: wholeDays,
  m: moveRobot,
  x: swapDays,
}
const TRIP_RUINS = [...String(P.trip ?? 'ssscrd')].map((k) => ALL[k])
const LAYOUT_RUINS = [...String(P.layout ?? 'aaaaoommxw')].map((k) => ALL[k])
const SHORT_QUEUE = 16
export const STATS = new Map()

export class Forager implements Workbench {
  readonly schedule: Schedule
  readonly goal: Goal
  readonly cover: Cover
  readonly insertion: Insertion
  readonly random: Random
  focus = NONE
  cost = 0
  moves = 0
  /** Robot-minutes below the cover floors. */
  uncovered = 0
  readonly finds: Finds
  private readonly coverTiming: CoverTiming
  private readonly queue: Int32Array
  private queued = 0
  private readonly keys: Float64Array
  private readonly mountedBefore: Int32Array

  constructor(tables: Tables, random: Random, finds: Finds) {
    this.schedule = new Schedule(tables)
    this.goal = new Goal(tables)
    this.cover = new Cover(this.schedule)
    this.coverTiming = new CoverTiming(this.schedule, this.cover)
    this.insertion = new Insertion(this.schedule, this.goal, random)
    this.random = random
    this.finds = finds
    this.queue = new Int32Array(tables.jobs + 5)
    this.keys = new Float64Array(tables.jobs + 5)
    this.mountedBefore = new Int32Array(tables.types)
  }

  /** Call after the goal or the schedule was changed from outside. */
  reprice(): void {
    this.uncovered = this.cover.measure()
    this.cost = this.costWith(this.uncovered)
    this.finds.offer(this.schedule, this.uncovered)
  }

  /** Makes whatever is still unplaced or uncovered dearer, so that the search cannot settle on it. */
  insist(): void {
    const { goal, uncovered } = this
    const { unplaced, tables } = this.schedule
    for (let place = 0; place < unplaced.size; place++)
      goal.penalty[unplaced.items[place]] += P.insist * tables.scale
    if (uncovered > 0) goal.coverPrice += P.insistCover
    this.cost = this.costWith(uncovered)
  }

  step(temperature: number): void {
    const { schedule, random } = this
    const { unplaced, tables } = schedule
    const structural = random.chance(P.struct)
    const limit = this.cost - temperature * (structural ? (P.sT ?? 1) : 1) * Math.log(1 - random.next())
    const chasing = unplaced.size > 0 && random.chance(0.7)
    this.focus = chasing
      ? unplaced.items[random.below(unplaced.size)]
      : tables.byTime.length > 0
        ? random.pick(tables.byTime)
        : NONE
    if (this.focus === NONE) this.attempt(random.chance(0.5) ? addModule : dropModule, limit)
    else if (!structural) this.attempt(random.pick(TRIP_RUINS), limit)
    else if (P.venture > 0 && random.chance(P.vshare ?? 1)) this.venture(random.pick(LAYOUT_RUINS), limit)
    else this.attempt(random.pick(LAYOUT_RUINS), limit)
  }

  /** A change of layout seldom pays before the trips around it have been sorted out, so a near miss gets some moves more. */
  private venture(ruin: Ruin, limit: number): void {
    const { schedule, random, cost, uncovered } = this
    const { changed } = schedule.venture
    changed.clear()
    const slack = P.vslack * schedule.tables.scale
    if (!this.attempt(ruin, limit + slack)) return
    const touched = changed.size
    for (let moves = P.venture, spent = 0; spent < moves && this.cost > limit; spent++) {
      if (this.cost - limit > slack * (1 - spent / moves)) break
      const route = schedule.routes[changed.items[random.below(touched)]]
      const job =
        schedule.unplaced.size > 0
          ? schedule.unplaced.items[0]
          : route.size > 0
            ? route.jobAt(random.below(route.size))
            : NONE
      if (job === NONE || job >= schedule.tables.jobs) continue
      this.focus = job
      this.attempt(random.pick(TRIP_RUINS), this.cost)
    }
    if (this.cost <= limit) return
    schedule.revert(schedule.venture)
    this.cost = cost
    this.uncovered = uncovered
  }

  private attempt(ruin: Ruin, limit: number): boolean {
    const { schedule, goal, insertion, random } = this
    const w0 = schedule.work,
      c0 = this.cost
    schedule.move.changed.clear()
    schedule.work += 30
    this.moves++
    for (let type = 0; type < schedule.mounted.length; type++)
      this.mountedBefore[type] = schedule.mounted[type]
    insertion.bannedRobot = NONE
    insertion.blink = P.blink
    insertion.noise = P.noise * schedule.tables.scale
    insertion.give = P.give < 0 ? random.next() : P.give
    goal.weigh(schedule)
    ruin(this)
    schedule.settle()
    const kept = this.recreate(limit) && this.judge(limit)
    if (!kept) schedule.revert(schedule.move)
    if (P.stats) {
      const s = STATS.get(ruin.name) ?? [0, 0, 0, 0]
      s[0]++
      s[1] += schedule.work - w0
      if (kept && this.cost < c0 - 0.3) {
        s[2]++
        s[3] += c0 - this.cost
      }
      STATS.set(ruin.name, s)
    }
    return kept
  }

  /** Puts the unplaced jobs back one by one; gives up as soon as the limit is out of reach. */
  private recreate(limit: number): boolean {
    const { schedule, goal, insertion, queue } = this
    const { shortest } = schedule.tables
    const count = this.lineUp()
    let ahead = 0
    for (let place = 0; place < count; place++) ahead += shortest[queue[place]]
    if (P.weighRuined) goal.weigh(schedule)
    for (let place = 0; place < count; place++) {
      const job = queue[place]
      if (this.leastCost() + ahead > limit) return false
      ahead -= shortest[job]
      if (schedule.robotOf[job] !== NONE) continue
      if (!insertion.anywhere(job) && !insertion.withIdleRobot(job)) ahead += goal.penalty[job]
    }
    return true
  }

  /** More trips seldom raise readiness, unless they bring back a module that the ruin took off. */
  private leastCost(): number {
    const { workload, ready, mounted } = this.schedule
    let cost = workload
    for (let type = 0; type < ready.length; type++) {
      const lost = Math.max(0, this.mountedBefore[type] - mounted[type])
      cost += this.goal.shortfallCost(type, ready[type] + 1440 * lost)
    }
    return cost
  }

  /** The jobs that this move took off, and a few that were off already. */
  private lineUp(): number {
    const { schedule, random } = this
    const { unplaced, move, robotOf, tables } = schedule
    const order = random.below(P.orders ?? 4)
    this.queued = 0
    if (unplaced.size <= SHORT_QUEUE) {
      for (let place = 0; place < unplaced.size; place++) this.enqueue(unplaced.items[place], order)
      return this.queued
    }
    for (let place = 0; place < move.changed.size; place++) {
      const before = move.routes[move.changed.items[place]]
      for (let position = 0; position < before.size; position++) {
        const job = before.jobAt(position)
        if (job < tables.jobs && robotOf[job] === NONE) this.enqueue(job, order)
      }
    }
    this.enqueue(this.focus, order)
    for (let extra = 0; extra < 4; extra++) this.enqueue(unplaced.items[random.below(unplaced.size)], order)
    return this.queued
  }

  private enqueue(job: number, order: number): void {
    const { queue, keys, random } = this
    const { tables } = this.schedule
    const key =
      order === 0
        ? -tables.shortest[job]
        : order === 1
          ? tables.timeRank[job]
          : order === 2
            ? -this.goal.penalty[job] + tables.shortest[job] + random.next()
            : random.next()
    let place = this.queued++
    for (; place > 0 && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1]
      queue[place] = queue[place - 1]
    }
    keys[place] = key
    queue[place] = job
  }

  private judge(limit: number): boolean {
    const { schedule, finds } = this
    if (this.costWith(0) > limit && !finds.wants(schedule)) return false
    const uncovered = this.mendCover()
    finds.offer(schedule, uncovered)
    const cost = this.costWith(uncovered)
    if (cost > limit) return false
    this.cost = cost
    this.uncovered = uncovered
    return true
  }

  /** Re-times the changed routes that could fill a gap in cover; returns what is still short. */
  private mendCover(): number {
    const { schedule, cover } = this
    const { changed } = schedule.move
    let uncovered = cover.measure()
    for (let place = 0, count = changed.size; place < count && uncovered > 0; place++) {
      const route = schedule.routes[changed.items[place]]
      if ((route.modules & cover.shortTypes) === 0) continue
      this.coverTiming.retime(route)
      uncovered = cover.measure()
    }
    return uncovered
  }

  private costWith(uncovered: number): number {
    const { goal, schedule } = this
    return goal.planCost(schedule) + goal.unplacedCost(schedule) + goal.coverPrice * uncovered
  }
}
