// The course of one thread's search. It never looks at the budget, so a shorter run is the start of a longer one.
import { DAY } from '../../../shared/model/clock.ts'
import type { Aim } from '../../../shared/model/run.ts'
import { Annealer, GENTLE_PRICES, type Stage } from './annealer.ts'
import { importance, type Finds } from './finds.ts'
import type { AnyForager } from './forager.ts'
import type { Genome } from './genome.ts'
import type { Pace, Range } from './pace.ts'
import { fill, redock } from './scouts.ts'
import { Slimming } from './slimming.ts'

/** What one thread is asked to do. */
export interface Brief {
  /** Plans to start from. */
  sketches: Genome[]
  aim?: Aim
  thread?: number
  threads?: number
}

/** Minutes of workload for each unit of readiness short of the target, to reach it at any cost. */
const FIRM_PRICES: Range = [0.1, 2]
/** A dive changes the layout, which a high price would freeze. */
const DIVING_PRICES: Range = [0.03, 0.3]
const CLIMBING_PRICES: Range = [0.03, 0.1]

/** Beyond what timing could add to the readiest plan: it takes one more robot for every type. */
const CLIMB = 600
const LENIENT_ODDS = 0.8

const LEAST_SLOPE = 0.015
const DIVES_TO_DOUBLE_LENGTH = 20
const POLISHES_PER_DIVE = 16

export class Course {
  private readonly forager: AnyForager
  private readonly finds: Finds
  private readonly pace: Pace
  private readonly brief: Brief
  private readonly annealer: Annealer
  private readonly slimming: Slimming
  /** The longest step of the readiness target. A larger fleet has a longer front. */
  private readonly stride: number
  private leanWork = 0
  /** The least workload when a sweep last set out from it. */
  private sweptFrom = Infinity

  constructor(forager: AnyForager, pace: Pace, brief: Brief) {
    this.forager = forager
    this.finds = forager.finds
    this.pace = pace
    this.brief = brief
    this.annealer = new Annealer(forager, pace.cold)
    this.slimming = new Slimming(this.annealer, pace.slimming)
    this.stride = Math.max(600, 20 * forager.plan.routes.length)
  }

  *run(): Stage {
    const { sketches, aim } = this.brief
    for (const sketch of sketches) {
      this.forager.adopt(sketch)
      this.forager.reprice()
    }
    if (sketches.length === 0) this.scout()
    yield
    for (let attempt = 0; !this.finds.complete; attempt++) yield* this.complete(attempt)
    if (aim === 'leanest' || this.leanShare >= 1) for (;;) yield* this.slimming.round()
    yield* this.survey()
    for (let dive = 1; ; dive++) {
      if (this.pace.leanShare > 0) yield* this.tendLeanEnd()
      yield* this.dive(1 + dive / DIVES_TO_DOUBLE_LENGTH)
      for (let polish = 0; polish < POLISHES_PER_DIVE; polish++) yield* this.polish()
    }
  }

  /** One long annealing finds more than two short ones, so the first thread does all of the lean work. */
  private get leanShare(): number {
    const { thread = 0, threads = 1 } = this.brief
    return thread === 0 ? threads * this.pace.leanShare : 0
  }

  private get topReadiness(): number {
    return this.finds.archive.elites.at(-1)?.readiness ?? 0
  }

  /** Where the pace asks for it, a little over what readiness costs along the front there. More would freeze the plan. */
  private pricesAt(target: number, otherwise: Range): Range {
    const { archive } = this.finds
    if (!this.pace.pricesFollowFront || target + this.stride / 2 > this.topReadiness) return otherwise
    const [from, to] = [target - this.stride, Math.min(this.topReadiness, target + this.stride)]
    const slope = Math.max(LEAST_SLOPE, (archive.workloadFor(to) - archive.workloadFor(from)) / (to - from))
    return [slope, 2.5 * slope]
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
    const { moves, heat } = this.pace.completing
    if (attempt % 6 === 4) this.scout()
    else if (nearMiss) plan.unpack(nearMiss.genome)
    goal.resetPenalties()
    if (attempt % 2 === 0) goal.coverPrice = 10
    else goal.penalty.forEach((_, job) => (goal.penalty[job] = 1e5 * importance(plan.tables, job)))
    for (const pause of this.annealer.anneal({ heat, moves: moves * (1 + attempt / 4) })) {
      if (this.finds.complete) return
      yield pause
    }
  }

  /** One quick pass from the lean end to the ready end, so that even a short run has a whole front. */
  private *survey(): Stage {
    this.annealer.startAt(0)
    this.annealer.aim(0)
    yield* this.annealer.anneal(this.pace.settingOut)
    for (let target = this.stride; target < this.topReadiness + 3 * this.stride; target += this.stride) {
      this.annealer.aim(target, [0.1, 0.1])
      yield* this.annealer.anneal(this.pace.sweeping)
    }
  }

  /** Gives the least workload its share of the work. What any thread has gained there, a sweep carries along the front. */
  private *tendLeanEnd(): Stage {
    const { plan } = this.forager
    const { archive } = this.finds
    while (this.leanWork < this.leanShare * plan.work) {
      const { work } = plan
      yield* this.slimming.round()
      this.leanWork += plan.work - work
    }
    const [{ workload, readiness }] = archive.elites
    if (workload === this.sweptFrom) return
    this.sweptFrom = workload
    this.annealer.startAt(0)
    yield* this.sweep(readiness, 1)
  }

  /** A long, hot search at one point of the front, then sweeps that carry what it gained to either side. */
  private *dive(length: number): Stage {
    const { plan, random } = this.forager
    const { target, prices, lenient } = this.chooseDive()
    this.annealer.aim(target, prices ?? this.pricesAt(target, DIVING_PRICES))
    this.annealer.startAt(random.chance(0.5) ? target : target - 1000 * random.next())
    yield* this.annealer.anneal({
      moves: length * this.annealer.draw(this.pace.diving.moves),
      heat: this.annealer.draw(this.pace.diving.heat),
      lenient,
    })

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
    if (zone < 0.2) return { target: top + this.annealer.draw([10, 1000]), prices: FIRM_PRICES }
    if (zone < 0.3) return { target: top - this.annealer.draw([10, 10 + top / 10]), prices: FIRM_PRICES }
    if (zone < 0.4) return { target: top + CLIMB, prices: CLIMBING_PRICES, lenient: true }
    return { target: random.next() * top, lenient: random.chance(LENIENT_ODDS) }
  }

  /** Moves the target along the front for as long as that improves it. */
  private *sweep(from: number, direction: 1 | -1): Stage {
    for (let target = from, misses = 0; misses < 2;) {
      const { gains } = this.finds
      target += direction * this.annealer.draw([100, this.stride])
      this.annealer.aim(target, this.pricesAt(target, GENTLE_PRICES))
      yield* this.annealer.anneal(this.pace.sweeping)
      misses = this.finds.gains > gains ? 0 : misses + 1
      if (target <= 0 || target > this.topReadiness + 1.5 * DAY) return
    }
  }

  /** Looks just beside an elite for the plans between it and its neighbours; more often at the ready end. */
  private *polish(): Stage {
    const { goal, random } = this.forager
    const { elites } = this.finds.archive
    const { readiness } = elites[elites.length - 1 - Math.floor(elites.length * random.next() ** 1.5)]
    this.annealer.startAt(readiness)
    this.annealer.aim(readiness + (random.chance(0.7) ? 1 : -1) * this.annealer.draw([3, 100]), FIRM_PRICES)
    goal.softness *= this.annealer.draw([0.1, 1])
    yield* this.annealer.anneal(this.pace.polishing)
  }
}
