// Finds the cheapest place for a job without timing any route: the bounds on leaving say in constant time whether
// it fits, and the neighbours' times give an estimate of the readiness that it would cost.
import { DAY } from '../../../../shared/model/clock.ts'
import type { Random } from '../../../../shared/random.ts'
import type { Insertion } from '../../search/insertion.ts'
import type { Goal } from '../../search/goal.ts'
import { readyShare } from './leniency.ts'
import { lowestType, NONE } from '../../search/masks.ts'
import { CLOSES, LEAVES, LENGTH, OPENS, STRIDE, type TripList } from './trip-list.ts'
import type { SingleTripPlan } from './plan.ts'

/** The odds of overlooking a place, which keeps greedy repairs from always ending alike. */
const BLINK = 0.03
/** Estimates are off by up to this share of a typical trip, which also breaks ties. */
const NOISE = 0.04
/** About this share of a call length is lost before each trip, since some follow each other closely. */
const TYPICAL_SHADOW = 0.6

export class TripInsertion implements Insertion<TripList> {
  private readonly plan: SingleTripPlan
  private readonly goal: Goal
  private readonly random: Random
  private blink = 0
  /** How far neighbouring trips are expected to move to meet the new one, from 0 to 1. */
  private give = 1
  private bannedRobot = NONE
  private bannedType = NONE

  private bestCost = 0
  private bestRobot = NONE
  private bestStation = NONE
  private bestPosition = NONE

  constructor(plan: SingleTripPlan, goal: Goal, random: Random) {
    this.plan = plan
    this.goal = goal
    this.random = random
  }

  makeExhaustive(): void {
    this.blink = 0
    this.bannedRobot = NONE
  }

  randomise(): void {
    this.blink = BLINK
    this.give = this.random.next()
    this.bannedRobot = NONE
  }

  ban(route: TripList, type: number): void {
    this.bannedRobot = route.index
    this.bannedType = type
  }

  /** Stations are tried nearest first, until the trip alone would cost more than the best place so far. */
  anywhere(job: number, ceiling = Infinity): boolean {
    const { plan } = this
    const { stations, nearest, length, typeOf, carry, pinnedRobot } = plan.tables
    if (pinnedRobot[job] !== NONE) return this.onto(job, plan.routes[pinnedRobot[job]])
    this.begin(ceiling)
    const type = typeOf[job]
    const leastMounting = carry[type] + this.goal.changeCost(plan, type, DAY)
    for (let rank = job * stations; rank < (job + 1) * stations && nearest[rank] !== NONE; rank++) {
      const minutes = length[job * stations + nearest[rank]]
      if (minutes + Math.min(0, leastMounting) >= this.bestCost) break
      const { items, size } = plan.docked[nearest[rank]]
      plan.work += 1 + size
      for (let place = 0; place < size; place++) {
        const route = plan.routes[items[place]]
        const least = route.modules & (1 << type) ? minutes : minutes + leastMounting
        if (least < this.bestCost) this.consider(job, route, route.station)
      }
    }
    return this.commit(job)
  }

  onto(job: number, route: TripList): boolean {
    this.begin()
    this.consider(job, route, route.station)
    return this.commit(job)
  }

  /** As `onto`, and to leave at this minute if that breaks no rule. */
  atTime(job: number, route: TripList, leaves: number): void {
    const { plan } = this
    const { stations, length, opens, closes } = plan.tables
    this.begin()
    this.consider(job, route, route.station)
    if (this.bestRobot === NONE) return
    const cell = job * stations + route.station
    const position = route.firstBackAfter(leaves)
    const clashes = position < route.size && route.leavesAt(position) < leaves + length[cell]
    if (clashes || leaves < opens[cell] || leaves > closes[cell]) return void this.commit(job)
    plan.place(job, route, position)
    route.entries[position * STRIDE + LEAVES] = leaves
    plan.settle(false)
  }

  withIdleRobot(job: number, ceiling = Infinity): boolean {
    const { plan } = this
    const { stations, nearest, length } = plan.tables
    this.begin(ceiling)
    for (let rank = job * stations; rank < (job + 1) * stations && nearest[rank] !== NONE; rank++) {
      if (length[job * stations + nearest[rank]] >= ceiling) break
      if (!plan.hasRoom(nearest[rank])) continue
      let idle = 0
      plan.work += plan.routes.length
      for (const route of plan.routes) {
        if (route.trips > 0 || route.robot.pinnedStation !== NONE) continue
        idle++
        this.consider(job, route, nearest[rank])
      }
      if (idle === 0 || this.bestRobot !== NONE) break
    }
    return this.commit(job)
  }

  /** No place that costs this much or more will be taken. */
  private begin(ceiling = Infinity): void {
    this.bestCost = ceiling
    this.bestRobot = NONE
  }

  private commit(job: number): boolean {
    if (this.bestRobot === NONE) return false
    const { plan } = this
    const route = plan.routes[this.bestRobot]
    plan.dock(route, this.bestStation)
    plan.place(job, route, this.bestPosition)
    plan.settle()
    this.goal.weigh(plan)
    return true
  }

  private consider(job: number, route: TripList, station: number): void {
    const { plan } = this
    const { stations, length, opens, closes, typeOf, carry, pinnedRobot, scale } = plan.tables
    const cell = job * stations + station
    const type = typeOf[job]
    const minutes = length[cell]
    const mounts = (route.modules & (1 << type)) === 0
    const added = mounts ? minutes + carry[type] : minutes
    const energyLeft = route.robot.energy - route.workload - added
    if (minutes === NONE || energyLeft < 0 || (mounts && !plan.canMount(route, type))) return
    if (pinnedRobot[job] !== NONE && pinnedRobot[job] !== route.index) return
    if (route.index === this.bannedRobot && type === this.bannedType) return

    const { entries, size } = route
    plan.work += 3
    for (let position = route.firstClosingFrom(opens[cell] + minutes); position <= size; position++) {
      const at = position * STRIDE
      const free = position === 0 ? 0 : entries[at - STRIDE + OPENS] + entries[at - STRIDE + LENGTH]
      if (free > closes[cell]) break
      const earliest = Math.max(opens[cell], free)
      const latest = position === size ? closes[cell] : Math.min(closes[cell], entries[at + CLOSES] - minutes)
      if (earliest > latest) continue
      const luck = this.random.next()
      if (luck < this.blink) continue

      let cost =
        added +
        NOISE * scale * luck +
        this.readinessCost(route, position, earliest, latest, minutes, energyLeft)
      if (mounts) cost += this.mountingCost(route, type, minutes, energyLeft)
      plan.work += 5
      if (cost >= this.bestCost) continue
      this.bestCost = cost
      this.bestRobot = route.index
      this.bestStation = station
      this.bestPosition = position
    }
  }

  /** What the robot's present modules would lose to a trip at this position that leaves in [earliest, latest]. */
  private readinessCost(
    route: TripList,
    position: number,
    earliest: number,
    latest: number,
    minutes: number,
    energyLeft: number,
  ): number {
    const { plan, give } = this
    const { entries } = route
    const after = position * STRIDE
    const before = after - STRIDE
    const back =
      position === 0
        ? 0
        : entries[before + LENGTH] + (1 - give) * entries[before + LEAVES] + give * entries[before + CLOSES]
    const next =
      position === route.size ? 2 * DAY : (1 - give) * entries[after + LEAVES] + give * entries[after + OPENS]
    // The trip splits one wait into two, as unevenly as its window allows.
    const wait = Math.max(0, next - back)
    const leastBefore = Math.max(0, earliest - back)
    const leastAfter = Math.max(0, next - latest - minutes)
    const lesser = Math.min(leastBefore, leastAfter)
    const greater = Math.max(wait - minutes - lesser, leastBefore, leastAfter)

    let cost = 0
    for (let rest = route.modules; rest !== 0; rest &= rest - 1) {
      const type = lowestType(rest)
      const call = plan.tables.call[type]
      if (route.ready[type] === 0) continue
      const lost = minutes + Math.min(call, lesser) + Math.min(call, greater) - Math.min(call, wait)
      if (energyLeft >= call) cost += plan.weights[type] * lost
      else {
        const share = readyShare(energyLeft - call, plan.leniency)
        const had = readyShare(route.robot.energy - route.workload - call, plan.leniency)
        cost += this.goal.changeCost(plan, type, (route.ready[type] / had - lost) * share - route.ready[type])
      }
    }
    return cost
  }

  /** Zero or less: the readiness that a new module would bring. */
  private mountingCost({ busy, size }: TripList, type: number, minutes: number, energyLeft: number): number {
    const call = this.plan.tables.call[type]
    const share = readyShare(energyLeft - call, this.plan.leniency)
    if (share === 0) return 0
    return this.goal.changeCost(
      this.plan,
      type,
      share * Math.max(0, DAY - busy - minutes - TYPICAL_SHADOW * (size + 1) * call),
    )
  }
}
