// Finds the cheapest place for a job without timing any route: the bounds on leaving say in constant time whether
// it fits, and the neighbours' times give an estimate of the readiness that it would cost.
import { DAY } from '../../../shared/model/clock.ts'
import type { Random } from '../../../shared/random.ts'
import type { Goal } from './goal.ts'
import { CLOSES, LEAVES, LENGTH, OPENS, STRIDE, type Route } from './route.ts'
import type { Schedule } from './schedule.ts'
import { lowestType, NONE } from './masks.ts'
import { P } from './tune.ts'

export class Insertion {
  /** The odds of overlooking a robot, which keeps greedy repairs from always ending alike. */
  blink = 0
  /** Each estimate is off by up to this many minutes, which also breaks ties. */
  noise = 0
  /** How far neighbouring trips are expected to move to meet the new one, from 0 to 1. */
  give = 1
  /** A robot that may not take jobs of one type. */
  bannedRobot = NONE
  bannedType = NONE

  private readonly schedule: Schedule
  private readonly goal: Goal
  private readonly random: Random
  private bestCost = 0
  private bestRobot = NONE
  private bestStation = NONE
  private bestPosition = NONE

  constructor(schedule: Schedule, goal: Goal, random: Random) {
    this.schedule = schedule
    this.goal = goal
    this.random = random
  }

  beThorough(): void {
    this.blink = 0
    this.bannedRobot = NONE
  }

  /** Places the job where it costs least, if that is under the limit. */
  anywhere(job: number, limit = Infinity): boolean {
    const { schedule, goal } = this
    const { stations, nearest, length, typeOf, carry, pinnedRobot } = schedule.tables
    if (pinnedRobot[job] !== NONE) return this.onto(job, schedule.routes[pinnedRobot[job]], limit)
    this.begin(limit)
    const type = typeOf[job]
    const ready = schedule.ready[type]
    const leastMounting =
      carry[type] + goal.shortfallCost(type, ready + DAY) - goal.shortfallCost(type, ready)
    for (let rank = job * stations; rank < (job + 1) * stations && nearest[rank] !== NONE; rank++) {
      const station = nearest[rank]
      const minutes = length[job * stations + station]
      if (minutes + Math.min(0, leastMounting) >= this.bestCost) break
      const { items, size } = schedule.docked[station]
      schedule.work += 1 + size
      for (let place = 0; place < size; place++) {
        const route = schedule.routes[items[place]]
        const least = route.modules & (1 << type) ? minutes : minutes + leastMounting
        if (least < this.bestCost) this.consider(job, route)
      }
    }
    return this.commit(job)
  }

  onto(job: number, route: Route, limit = Infinity): boolean {
    const pinned = this.schedule.tables.pinnedRobot[job]
    if (pinned !== NONE && pinned !== route.index) return false
    this.begin(limit)
    this.consider(job, route)
    return this.commit(job)
  }

  /** As `onto`, and to leave at this minute if that breaks no rule. */
  atTime(job: number, route: Route, leaves: number): void {
    const { schedule } = this
    const { stations, length, opens, closes, pinnedRobot } = schedule.tables
    if (pinnedRobot[job] !== NONE && pinnedRobot[job] !== route.index) return
    this.begin(Infinity)
    this.consider(job, route)
    if (this.bestRobot === NONE) return
    const cell = job * stations + route.station
    let position = 0
    while (position < route.size && route.returnsAt(position) <= leaves) position++
    const clashes = position < route.size && route.leavesAt(position) < leaves + length[cell]
    if (clashes || leaves < opens[cell] || leaves > closes[cell]) return void this.commit(job)
    schedule.place(job, route, position)
    route.entries[position * STRIDE + LEAVES] = leaves
    schedule.settle(false)
  }

  /** As `anywhere`, but an idle robot may first move to the nearest station with room. */
  withIdleRobot(job: number): boolean {
    const { schedule } = this
    const { stations, nearest, pinnedRobot } = schedule.tables
    this.begin(Infinity)
    for (let rank = job * stations; rank < (job + 1) * stations && nearest[rank] !== NONE; rank++) {
      if (!schedule.hasRoom(nearest[rank])) continue
      schedule.work += schedule.routes.length
      for (const route of schedule.routes) {
        if (route.trips > 0 || route.robot.pinnedStation !== NONE) continue
        if (pinnedRobot[job] === NONE || pinnedRobot[job] === route.index)
          this.consider(job, route, nearest[rank])
      }
      if (this.bestRobot !== NONE) break
    }
    return this.commit(job)
  }

  private begin(limit: number): void {
    this.bestCost = limit
    this.bestRobot = NONE
  }

  private commit(job: number): boolean {
    if (this.bestRobot === NONE) return false
    const { schedule } = this
    const route = schedule.routes[this.bestRobot]
    schedule.dock(route, this.bestStation)
    schedule.place(job, route, this.bestPosition)
    schedule.settle()
    this.goal.weigh(schedule)
    return true
  }

  private consider(job: number, route: Route, station = route.station): void {
    const { schedule, goal } = this
    const { stations, length, opens, closes, typeOf, carry, call } = schedule.tables
    const cell = job * stations + station
    const type = typeOf[job]
    const minutes = length[cell]
    const mounts = (route.modules & (1 << type)) === 0
    const added = mounts ? minutes + carry[type] : minutes
    const energyLeft = route.robot.energy - route.workload - added
    if (minutes === NONE || energyLeft < 0 || (mounts && !schedule.canMount(route, type))) return
    if (route.index === this.bannedRobot && type === this.bannedType) return

    const { entries } = route
    const end = route.size * STRIDE
    const open = opens[cell]
    const close = closes[cell]
    let at = firstClosingFrom(entries, route.size, open + minutes) * STRIDE
    schedule.work += 3
    for (; at <= end; at += STRIDE) {
      const before = at - STRIDE
      const earliest = at === 0 ? open : Math.max(open, entries[before + OPENS] + entries[before + LENGTH])
      if (earliest > close) break
      const latest = at === end ? close : Math.min(close, entries[at + CLOSES] - minutes)
      if (earliest > latest) continue
      const luck = this.random.next()
      if (luck < this.blink) continue

      const { give } = this
      const back =
        at === 0
          ? 0
          : entries[before + LENGTH] +
            entries[before + LEAVES] +
            give * (entries[before + CLOSES] - entries[before + LEAVES])
      const next =
        at === end ? 2 * DAY : entries[at + LEAVES] + give * (entries[at + OPENS] - entries[at + LEAVES])
      const wait = Math.max(0, next - back)
      // The wait that is left falls on one side of the trip as far as its window lets it.
      const rest = Math.max(0, wait - minutes)
      const lesser = Math.min(Math.max(0, earliest - back), Math.max(0, next - latest - minutes))
      const greater = Math.max(rest - lesser, earliest - back, next - latest - minutes)

      let cost = added + this.noise * luck
      for (let types = route.modules; types !== 0; types &= types - 1) {
        const other = lowestType(types)
        const had = route.ready[other]
        if (had === 0) continue
        const span = call[other]
        if (energyLeft < span) {
          const total = schedule.ready[other]
          cost += goal.shortfallCost(other, total - had) - goal.shortfallCost(other, total)
        } else {
          const lost = minutes + Math.min(span, lesser) + Math.min(span, greater) - Math.min(span, wait)
          cost += schedule.weights[other] * lost
        }
      }
      if (mounts && energyLeft >= call[type]) {
        const gained = Math.max(0, DAY - route.busy - minutes - P.shadow * (route.size + 1) * call[type])
        const total = schedule.ready[type]
        cost += goal.shortfallCost(type, total + gained) - goal.shortfallCost(type, total)
      }
      schedule.work += 5
      if (cost >= this.bestCost) continue
      this.bestCost = cost
      this.bestRobot = route.index
      this.bestStation = station
      this.bestPosition = at / STRIDE
    }
  }
}

/** The first position whose entry can still leave at this minute or later. */
function firstClosingFrom(entries: Int32Array, size: number, minute: number): number {
  let low = 0
  let high = size
  while (low < high) {
    const middle = (low + high) >> 1
    if (entries[middle * STRIDE + CLOSES] < minute) low = middle + 1
    else high = middle
  }
  return low
}
