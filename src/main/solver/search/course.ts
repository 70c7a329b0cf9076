// The course of one thread's search. It never looks at the budget, so a shorter run is the start of a longer one.
import { DAY } from '../../../shared/model/clock.ts'
import { importance, type Finds } from './finds.ts'
import type { AnyForager } from './forager.ts'
import { fill, redock, type Sketch } from './scouts.ts'

/** A stretch of search that can be paused wherever it yields. */
type Stage = Generator<void, void>

type Range = readonly [least: number, most: number]

interface Annealing {
  moves: number
  heat: number
  lenient?: boolean
}

/** Each kind of annealing: its moves for every job of the day, and its first temperature in typical trips. */
const COMPLETING = { moves: 30, heat: 0.2 }
const SETTING_OUT = { moves: 8, heat: 0.1 }
const DIVING = { moves: [7, 30], heat: [0.06, 0.3] } as const
const SWEEPING = { moves: 3, heat: 0.04 }
const POLISHING = { moves: 2, heat: 0.06 }
const COLD = 0.025

/** Minutes of workload for a ready minute short of the target: to stay near it, and to reach it at any cost. */
const GENTLE_PRICES: Range = [0.03, 1]
const FIRM_PRICES: Range = [0.1, 2]
/** A dive changes the layout, which a high price would freeze. */
const DIVING_PRICES: Range = [0.03, 0.3]
const CLIMBING_PRICES: Range = [0.03, 0.1]

/** Beyond what timing could add to the readiest plan: it takes one more robot for every type. */
const CLIMB = 600
const LENIENT_ODDS = 0.8

const DIVES_TO_DOUBLE_LENGTH = 20
const POLISHES_PER_DIVE = 16
const MOVES_BETWEEN_PAUSES = 16

export class Course {
  private readonly forager: AnyForager
  private readonly finds: Finds
  /** The longest step of the readiness target. A larger fleet has a longer front. */
  private readonly stride: number

  constructor(forager: AnyForager) {
    this.forager = forager
    this.finds = forager.finds
    this.stride = Math.max(600, 20 * forager.plan.routes.length)
  }

  *run(sketches: Sketch[]): Stage {
    for (const sketch of sketches) {
      this.forager.adopt(sketch)
      this.forager.reprice()
    }
    if (sketches.length === 0) this.scout()
    yield
    for (let attempt = 0; !this.finds.complete; attempt++) yield* this.complete(attempt)
    yield* this.survey()
    for (let dive = 1; ; dive++) {
      yield* this.dive(1 + dive / DIVES_TO_DOUBLE_LENGTH)
      for (let polish = 0; polish < POLISHES_PER_DIVE; polish++) yield* this.polish()
    }
  }

  private get topReadiness(): number {
    return this.finds.archive.elites.at(-1)?.readiness ?? 0
  }

  private scout(): void {
    const { plan, random } = this.forager
    redock(plan, () => random.below(plan.tables.stations))
    fill(this.forager, random.shuffle(plan.tables.byTime.slice()))
    this.forager.reprice()
  }

  /** Looks for a first complete plan. By turns it presses whatever is left out, and keeps strictly to priorities. */
  private *complete(attempt: number): Stage {
    const { plan, goal } = this.forager
    const { nearMiss } = this.finds
    if (attempt % 6 === 4) this.scout()
    else if (nearMiss) plan.unpack(nearMiss.genome)
    goal.resetPenalties()
    if (attempt % 2 === 0) goal.coverPrice = 10
    else goal.penalty.forEach((_, job) => (goal.penalty[job] = 1e5 * importance(plan.tables, job)))
    for (const pause of this.anneal({ ...COMPLETING, moves: COMPLETING.moves * (1 + attempt / 4) })) {
      if (this.finds.complete) return
      yield pause
    }
  }

  /** One quick pass from the lean end to the ready end, so that even a short run has a whole front. */
  private *survey(): Stage {
    this.takeOff(0)
    this.aim(0)
    yield* this.anneal(SETTING_OUT)
    for (let target = this.stride; target < this.topReadiness + 3 * this.stride; target += this.stride) {
      this.aim(target, [0.1, 0.1])
      yield* this.anneal(SWEEPING)
    }
  }

  /** A long, hot search at one point of the front, then sweeps that carry what it gained to either side. */
  private *dive(length: number): Stage {
    const { plan, random } = this.forager
    const { target, prices, lenient } = this.chooseDive()
    this.aim(target, prices)
    this.takeOff(random.chance(0.5) ? target : target - 1000 * random.next())
    yield* this.anneal({ moves: length * this.draw(DIVING.moves), heat: this.draw(DIVING.heat), lenient })

    const landing = plan.pack()
    yield* this.sweep(target, 1)
    plan.unpack(landing)
    yield* this.sweep(target, -1)
  }

  /** The ends are the hardest parts to get right, so they get more than their share. */
  private chooseDive(): { target: number; prices?: Range; lenient?: boolean } {
    const { random } = this.forager
    const top = this.topReadiness
    const zone = random.next()
    if (zone < 0.1) return { target: 0 }
    if (zone < 0.2) return { target: top + this.draw([10, 1000]), prices: FIRM_PRICES }
    if (zone < 0.3) return { target: top - this.draw([10, 10 + top / 10]), prices: FIRM_PRICES }
    if (zone < 0.4) return { target: top + CLIMB, prices: CLIMBING_PRICES, lenient: true }
    return { target: random.next() * top, prices: DIVING_PRICES, lenient: random.chance(LENIENT_ODDS) }
  }

  /** Moves the target along the front for as long as that improves it. */
  private *sweep(from: number, direction: 1 | -1): Stage {
    for (let target = from, misses = 0; misses < 2;) {
      const { gains } = this.finds
      target += direction * this.draw([100, this.stride])
      this.aim(target)
      yield* this.anneal(SWEEPING)
      misses = this.finds.gains > gains ? 0 : misses + 1
      if (target <= 0 || target > this.topReadiness + 1.5 * DAY) return
    }
  }

  /** Looks just beside an elite for the plans between it and its neighbours; more often at the ready end. */
  private *polish(): Stage {
    const { goal, random } = this.forager
    const { elites } = this.finds.archive
    const { readiness } = elites[elites.length - 1 - Math.floor(elites.length * random.next() ** 1.5)]
    this.takeOff(readiness)
    this.aim(readiness + (random.chance(0.7) ? 1 : -1) * this.draw([3, 100]), FIRM_PRICES)
    goal.softness *= this.draw([0.1, 1])
    yield* this.anneal(POLISHING)
  }

  /** Starts from the leanest elite with this readiness, or else from the readiest. */
  private takeOff(readiness: number): void {
    const { archive } = this.finds
    const place = Math.min(archive.placeOf(readiness), archive.elites.length - 1)
    this.forager.plan.unpack(archive.elites[place].genome)
    this.forager.goal.resetPenalties()
  }

  private aim(target: number, prices = GENTLE_PRICES): void {
    this.forager.goal.aim(Math.max(0, target), target > 0 ? this.draw(prices) : 0)
  }

  private *anneal({ moves, heat, lenient }: Annealing): Stage {
    const { forager } = this
    const { byTime, scale } = forager.plan.tables
    const total = moves * Math.max(4, byTime.length)
    forager.reprice()
    for (let done = 0; done < total; done += MOVES_BETWEEN_PAUSES) {
      const temperature = scale * heat * (COLD / heat) ** (done / total)
      if (lenient) forager.bendRules(done / total)
      for (let move = 0; move < MOVES_BETWEEN_PAUSES; move++) forager.step(temperature)
      forager.raisePenalties()
      yield
    }
    if (lenient) forager.bendRules(1)
  }

  /** Even on a logarithmic scale. */
  private draw([least, most]: Range): number {
    return least * (most / least) ** this.forager.random.next()
  }
}
