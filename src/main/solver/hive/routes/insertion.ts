// Chooses among the robots for a job, and puts it on the one with the cheapest place.
import { DAY } from '../../../../shared/model/clock.ts'
import type { Random } from '../../../../shared/random.ts'
import { IndexSet } from '../../search/index-set.ts'
import type { Insertion } from '../../search/insertion.ts'
import { lowestType, NONE } from '../../search/masks.ts'
import type { RouteGoal } from './goal.ts'
import { flatEntry } from './mending.ts'
import type { Neighbours } from './neighbours.ts'
import type { Place } from './place.ts'
import { PlaceFinder, type PlaceJudge } from './place-finder.ts'
import type { RoutePlan } from './plan.ts'
import { readyTypes } from './readiness.ts'
import { FAR, firstVisitOf, jobOf } from './tables.ts'
import { VisitList } from './visit-list.ts'

/** The odds of overlooking a place. */
const BLINK = 0.02
/** Costs are always off by up to this many minutes, and in some moves by up to this share of a typical trip more. */
const TIE_BREAK = 0.9
const MOST_NOISE = 0.2
/** A move tries a job on the robots that it has changed, a few that have visits near the job, and a few at random. */
const NEAR_ROBOTS = 4
const NEAR_VISITS = 24
const RANDOM_ROBOTS = 1
/** The odds that it tries this many robots more, which in most fleets is all. */
const WIDE_ODDS = 0.1
const WIDE_ROBOTS = 40

export class RouteInsertion implements Insertion<VisitList>, PlaceJudge {
  protected readonly plan: RoutePlan
  private readonly goal: RouteGoal
  protected readonly random: Random
  private readonly finder: PlaceFinder
  /** By robot, a copy of its route on which to try a place against its battery. */
  private readonly trials: (VisitList | undefined)[]
  private readonly neighbours: Neighbours
  private readonly candidates: IndexSet
  /** How many robots are drawn at random for a job; with as many as there are, all are tried. */
  private draws = Infinity
  private checksCharge = false
  private bannedRobot = NONE
  private bannedType = NONE

  private job = NONE
  private station = NONE
  private bestRobot = NONE
  private bestStation = NONE

  constructor(plan: RoutePlan, goal: RouteGoal, neighbours: Neighbours, random: Random) {
    this.neighbours = neighbours
    this.candidates = new IndexSet(plan.routes.length)
    this.plan = plan
    this.goal = goal
    this.random = random
    this.finder = new PlaceFinder(plan.tables, random, this)
    this.trials = plan.batteries.map((battery, robot) => battery && new VisitList(plan.tables, robot))
  }

  makeExhaustive(): void {
    this.finder.blink = 0
    this.finder.noise = TIE_BREAK
    this.draws = Infinity
    this.bannedRobot = NONE
  }

  randomise(): void {
    this.finder.blink = BLINK
    this.finder.noise = TIE_BREAK + MOST_NOISE * this.plan.tables.scale * this.random.next() ** 2
    this.draws = RANDOM_ROBOTS + (this.random.chance(WIDE_ODDS) ? WIDE_ROBOTS : 0)
    this.finder.give = this.random.between(8, 16)
    this.bannedRobot = NONE
  }

  ban(route: VisitList, type: number): void {
    this.bannedRobot = route.index
    this.bannedType = type
  }

  anywhere(job: number, ceiling = Infinity): boolean {
    const { plan } = this
    const { pinnedRobot, shortest } = plan.tables
    if (pinnedRobot[job] !== NONE) return this.onto(job, plan.routes[pinnedRobot[job]])
    if (this.draws + NEAR_ROBOTS < plan.routes.length) {
      this.listLikelyRobots(job)
      if (this.choose(job, ceiling)) return true
      if (ceiling <= shortest[job]) return false
    }
    this.listAllRobots()
    return this.choose(job, ceiling)
  }

  onto(job: number, route: VisitList): boolean {
    this.candidates.clear()
    this.candidates.add(route.index)
    return this.choose(job, Infinity)
  }

  withIdleRobot(job: number, ceiling = Infinity): boolean {
    const { plan } = this
    const { stations, nearest, length } = plan.tables
    this.begin(job, ceiling, true)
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
    if (this.checksCharge && !this.keepsCharge(route, this.station, place)) return Infinity
    if (!this.goal.needsTimes) return 0
    // A robot left without the energy for a call is never ready for it.
    const energyLeft = route.robot.energy - route.workload - added
    let cost = 0
    for (let rest = readyTypes(plan.tables, route); rest !== 0; rest &= rest - 1)
      if (energyLeft < plan.tables.call[lowestType(rest)])
        cost += this.goal.robotCost(route, lowestType(rest), -1)
    return cost
  }

  /** The routes that this move has changed come first: they have room, so the others are soon ruled out. */
  private listChangedRobots(): void {
    const { changed } = this.plan.move
    this.candidates.clear()
    for (let place = 0; place < changed.size; place++) this.candidates.add(changed.items[place])
  }

  private listAllRobots(): void {
    this.listChangedRobots()
    for (let robot = 0; robot < this.plan.routes.length; robot++) this.candidates.add(robot)
  }

  private listLikelyRobots(job: number): void {
    const { plan, candidates, random } = this
    this.listChangedRobots()
    const visit = firstVisitOf(job)
    const near = this.neighbours.of(plan.tables.visits.load[visit] > 0 ? visit + 1 : visit)
    const enough = candidates.size + NEAR_ROBOTS
    for (let rank = 1; rank < Math.min(near.length, NEAR_VISITS) && candidates.size < enough; rank++) {
      const robot = plan.robotOf[jobOf(near[rank])]
      if (robot !== NONE) candidates.add(robot)
    }
    for (let draw = 0; draw < this.draws; draw++) candidates.add(random.below(plan.routes.length))
  }

  /** Batteries are slow to check, so all places are checked only when the best of all has failed. */
  private choose(job: number, ceiling: number): boolean {
    const { plan, candidates, finder } = this
    for (let careful = false; ; careful = true) {
      this.begin(job, ceiling, careful)
      for (let place = 0; place < candidates.size; place++)
        this.consider(plan.routes[candidates.items[place]])
      plan.work += 2 + candidates.size
      if (careful || this.bestRobot === NONE) break
      if (this.keepsCharge(plan.routes[this.bestRobot], this.bestStation, finder.best)) break
    }
    return this.commit()
  }

  private keepsCharge(route: VisitList, station: number, place: Place): boolean {
    const trial = this.trials[route.index]
    if (!trial) return true
    trial.copyFrom(route)
    trial.station = station
    this.insert(trial, place)
    const holds = trial.tighten() === NONE && flatEntry(this.plan, trial) === NONE
    this.plan.work += 10 + trial.steps
    trial.steps = 0
    return holds
  }

  private begin(job: number, ceiling: number, checksCharge: boolean): void {
    this.job = job
    this.finder.lookFor(job, ceiling)
    this.bestRobot = NONE
    this.checksCharge = checksCharge
  }

  private consider(route: VisitList, station = route.station): void {
    const { plan, goal, finder, job } = this
    const { typeOf, carry, leastAdded, call } = plan.tables
    const type = typeOf[job]
    const mounts = (route.modules & (1 << type)) === 0
    const energyLeft = route.robot.energy - route.workload - (mounts ? carry[type] : 0)
    const { needsTimes } = goal
    finder.fixedCost = mounts ? goal.mountingCost(type) : 0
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
    if (!finder.scan(route, station, Math.min(FAR, energyLeft) | 0)) return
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
    plan.work += 2 * finder.steps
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
