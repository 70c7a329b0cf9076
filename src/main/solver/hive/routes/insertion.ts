// Chooses among the robots for a job, and puts it on the one with the cheapest place.
import { DAY } from '../../../../shared/model/clock.ts'
import type { Random } from '../../../../shared/random.ts'
import type { Insertion } from '../../search/insertion.ts'
import { lowestType, NONE } from '../../search/masks.ts'
import type { RouteGoal } from './goal.ts'
import { flatEntry } from './mending.ts'
import { PlaceFinder, type Place, type PlaceJudge } from './places.ts'
import type { RoutePlan } from './plan.ts'
import { readyTypes } from './readiness.ts'
import { FAR, firstVisitOf } from './tables.ts'
import { VisitList } from './visit-list.ts'

const BLINK = 0.02

export class RouteInsertion implements Insertion<VisitList>, PlaceJudge {
  private readonly plan: RoutePlan
  private readonly goal: RouteGoal
  private readonly random: Random
  private readonly finder: PlaceFinder
  /** By robot, a copy of its route on which to try a place against its battery. */
  private readonly trials: (VisitList | undefined)[]
  private bannedRobot = NONE
  private bannedType = NONE

  private job = NONE
  private station = NONE
  private bestRobot = NONE
  private bestStation = NONE

  constructor(plan: RoutePlan, goal: RouteGoal, random: Random) {
    this.plan = plan
    this.goal = goal
    this.random = random
    this.finder = new PlaceFinder(plan.tables, random, this)
    this.trials = plan.batteries.map((battery, robot) => battery && new VisitList(plan.tables, robot))
  }

  makeExhaustive(): void {
    this.finder.blink = 0
    this.bannedRobot = NONE
  }

  randomise(): void {
    this.finder.blink = BLINK
    this.finder.give = this.random.between(8, 16)
    this.bannedRobot = NONE
  }

  ban(route: VisitList, type: number): void {
    this.bannedRobot = route.index
    this.bannedType = type
  }

  /** The routes that this move has changed come first: they have room, so the others are soon ruled out. */
  anywhere(job: number, ceiling = Infinity): boolean {
    const { plan } = this
    const { routes } = plan
    const { changed } = plan.move
    const pinned = plan.tables.pinnedRobot[job]
    if (pinned !== NONE) return this.onto(job, routes[pinned])
    this.begin(job, ceiling)
    for (let place = 0; place < changed.size; place++) this.consider(routes[changed.items[place]])
    for (let robot = 0; robot < routes.length; robot++) if (!changed.has(robot)) this.consider(routes[robot])
    plan.work += routes.length >> 1
    return this.commit()
  }

  onto(job: number, route: VisitList): boolean {
    this.begin(job, Infinity)
    this.consider(route)
    return this.commit()
  }

  withIdleRobot(job: number, ceiling = Infinity): boolean {
    const { plan } = this
    const { stations, nearest, length } = plan.tables
    this.begin(job, ceiling)
    for (let rank = job * stations; rank < (job + 1) * stations && nearest[rank] !== NONE; rank++) {
      const station = nearest[rank]
      if (length[job * stations + station] >= ceiling || this.bestRobot !== NONE) break
      if (!plan.hasRoom(station)) continue
      plan.work += plan.routes.length >> 2
      for (const route of plan.routes)
        if (route.idle && route.station !== station && route.robot.pinnedStation === NONE)
          this.consider(route, station)
    }
    return this.commit()
  }

  extraCost(route: VisitList, place: Place, added: number): number {
    const { plan } = this
    const trial = this.trials[route.index]
    if (trial) {
      trial.copyFrom(route)
      trial.station = this.station
      this.insert(trial, place)
      const holds = trial.tighten() === NONE && flatEntry(plan, trial) === NONE
      plan.work += 10 + trial.steps
      trial.steps = 0
      if (!holds) return Infinity
    }
    if (!this.goal.needsTimes) return 0
    // A robot left without the energy for a call is never ready for it.
    const energyLeft = route.robot.energy - route.workload - added
    let cost = 0
    for (let rest = readyTypes(plan.tables, route); rest !== 0; rest &= rest - 1)
      if (energyLeft < plan.tables.call[lowestType(rest)])
        cost += this.goal.robotCost(route, lowestType(rest), -1)
    return cost
  }

  private begin(job: number, ceiling: number): void {
    this.job = job
    this.finder.bestCost = ceiling
    this.bestRobot = NONE
  }

  private consider(route: VisitList, station = route.station): void {
    const { plan, goal, finder, job } = this
    const { typeOf, carry, leastAdded, call } = plan.tables
    const type = typeOf[job]
    const mounts = (route.modules & (1 << type)) === 0
    const energyLeft = route.robot.energy - route.workload - (mounts ? carry[type] : 0)
    const { needsTimes } = goal
    finder.fixedCost = mounts ? goal.mountingCost(type) : 0
    if (goal.movePrice > 0 && plan.wouldMove(job, route.index)) finder.fixedCost += goal.movePrice
    if (!needsTimes && finder.fixedCost + leastAdded[job] >= finder.bestCost) return
    if (energyLeft < leastAdded[job] || !plan.mayTake(route, job)) return
    if (route.index === this.bannedRobot && type === this.bannedType) return
    finder.minuteCost = 0
    if (needsTimes) {
      if (mounts && energyLeft - leastAdded[job] >= call[type])
        finder.fixedCost += goal.robotCost(route, type, 1)
      if (finder.fixedCost + leastAdded[job] >= finder.bestCost) return
      this.priceMinutes(route, readyTypes(plan.tables, route) | (mounts ? 1 << type : 0))
    }
    this.station = station
    if (!finder.scan(job, route, station, Math.min(FAR, energyLeft) | 0)) return
    this.bestRobot = route.index
    this.bestStation = station
  }

  /** Tells the finder what this robot's ready minutes are worth at about the time of the job. */
  private priceMinutes(route: VisitList, types: number): void {
    const { finder, job } = this
    const { visits, shortest, call } = this.plan.tables
    const from = Math.min(DAY - 1, visits.opens[firstVisitOf(job)])
    const until = Math.max(from + 1, Math.min(DAY, visits.closes[firstVisitOf(job)] + shortest[job]))
    let total = 0
    let calls = 0
    for (let rest = types; rest !== 0; rest &= rest - 1) {
      const cost = this.goal.minuteCost(route.index, lowestType(rest), from, until)
      total += cost
      calls += cost * call[lowestType(rest)]
      finder.steps++
    }
    finder.minuteCost = total
    finder.call = total > 0 ? Math.min(DAY, calls / total) | 0 : 0
  }

  private insert(route: VisitList, place: Place): void {
    const visit = firstVisitOf(this.job)
    place.apply(route, visit, this.plan.tables.visits.load[visit] > 0)
  }

  private commit(): boolean {
    const { plan, goal, finder } = this
    plan.work += finder.steps
    finder.steps = 0
    if (this.bestRobot === NONE) return false
    const route = plan.routes[this.bestRobot]
    const { modules } = route
    plan.dock(route, this.bestStation)
    this.insert(route, finder.best)
    plan.assign(this.job, route.index)
    plan.settle()
    if (route.modules !== modules && goal.needsTimes) {
      plan.measure()
      goal.weigh(plan)
    }
    return plan.robotOf[this.job] !== NONE
  }
}
