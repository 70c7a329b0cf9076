// The course of one thread's search. It never looks at the budget, so a shorter run is the start of a longer one.
import { importance, type Finds } from './finds.ts'
import type { Forager } from './forager.ts'
import { pack, unpack } from './genome.ts'
import { adopt, fill, redock, type Sketch } from './scouts.ts'
import { P } from './tune.ts'

/** A stretch of search that can be paused wherever it yields. */
type Flight = Generator<void, void>

const MOVES_BETWEEN_PAUSES = 16

export class Flights {
  private readonly forager: Forager
  private readonly finds: Finds
  private readonly size: number

  constructor(forager: Forager, finds: Finds) {
    this.forager = forager
    this.finds = finds
    this.size = Math.max(4, forager.schedule.tables.byTime.length)
  }

  *course(sketches: Sketch[]): Flight {
    const { forager, finds } = this
    forager.goal.softness = P.soft * forager.schedule.tables.scale
    for (const sketch of sketches) {
      adopt(forager, sketch)
      forager.reprice()
    }
    if (sketches.length === 0) this.scout()
    for (let attempt = 0; !finds.complete; attempt++) yield* this.complete(attempt)
    for (let flight = 0; ; flight++) yield* this.forage(flight)
  }

  private scout(): void {
    const { forager } = this
    const { schedule, random } = forager
    redock(schedule, () => random.below(schedule.tables.stations))
    fill(forager, random.shuffle(schedule.tables.byTime.slice()))
    forager.reprice()
  }

  /** Looks for a first complete plan. By turns it presses whatever is left out, and keeps strictly to priorities. */
  private *complete(attempt: number): Flight {
    const { forager, finds } = this
    const { schedule, goal } = forager
    const { tables } = schedule
    const strict = attempt % 2 === 1
    if (attempt % 6 === 4) this.scout()
    else if (finds.nearMiss) unpack(finds.nearMiss.genome, schedule)
    this.resetPenalties()
    goal.coverPrice = 10
    if (strict) {
      goal.coverPrice = 1
      goal.penalty.set(goal.penalty.map((_, job) => 1e5 * importance(tables, job)))
    }
    const moves = 30 * this.size * (1 + attempt / 4)
    for (const pause of this.anneal(moves, 0.2, strict ? P.cold : 0.1)) {
      if (finds.complete) return
      yield pause
    }
  }

  private *forage(flight: number): Flight {
    const { schedule, goal, random } = this.forager
    const { archive } = this.finds
    const { elites } = archive
    const top = elites[elites.length - 1].reserveMinutes
    this.aim(flight === 0 ? 0 : (random.next() * 1.15 - 0.1) * (top + 700))
    this.resetPenalties()
    if (random.chance((P.restart ?? 0) / this.size)) this.scout()
    else
      unpack(
        elites[
          Math.min(
            elites.length - 1,
            archive.placeOf(goal.target - (random.chance(P.near) ? 0 : 1000 * random.next())),
          )
        ].genome,
        schedule,
      )
    const moves = P.len * this.size * (1 + P.grow * flight) * this.around(0.5, 2)
    yield* this.anneal(moves, P.hot * this.around(P.hotLo ?? 0.3, 1.5), P.cold)
    const landing = pack(schedule)
    const { target } = goal
    yield* this.sweep(1)
    unpack(landing, schedule)
    goal.target = target
    yield* this.sweep(-1)
    for (let n = 0; n < (P.polish ?? 0); n++) yield* this.polish()
  }

  /** Carries a gain along the front, moving the target for as long as that improves it. */
  private *sweep(direction: 1 | -1): Flight {
    const { forager, finds } = this
    const { goal } = forager
    for (let misses = 0; misses < (P.patience ?? 2);) {
      const { gains } = finds
      this.aim(goal.target + direction * P.step * this.around(100, 600))
      yield* this.anneal(P.stay * this.size, P.sweepT, P.cold)
      misses = finds.gains > gains ? 0 : misses + 1
      const { elites } = finds.archive
      if (goal.target === 0 || goal.target > elites[elites.length - 1].reserveMinutes + 2000) return
    }
  }

  /** Temperatures are shares of a typical trip's workload. */
  private *anneal(moves: number, hot: number, cold: number): Flight {
    const { forager } = this
    forager.reprice()
    for (let done = 0; done < moves; done += MOVES_BETWEEN_PAUSES) {
      const temperature = forager.schedule.tables.scale * hot * (cold / hot) ** (done / moves)
      for (let move = 0; move < MOVES_BETWEEN_PAUSES; move++) forager.step(temperature)
      forager.insist()
      yield
    }
  }

  private aim(target: number): void {
    const { goal, schedule, random } = this.forager
    const { archive } = this.finds
    goal.target = Math.max(0, target)
    goal.price = target <= 0 ? 0 : this.around(P.pLo, P.pHi)
    goal.softness = schedule.tables.scale * this.around(P.softLo ?? 1, P.soft)
    const place = archive.placeOf(target)
    if (target > 0 && place > 0 && random.chance(P.snap ?? 0)) {
      // most of the reserve axis is flat steps; aim just past the elite below
      const below = archive.elites[place - 1].reserveMinutes
      goal.target = Math.min(target, below + this.around(5, 300))
    }
  }

  private *polish(): Flight {
    const { schedule, goal, random } = this.forager
    const elite = random.pick(this.finds.archive.elites)
    unpack(elite.genome, schedule)
    goal.target = elite.reserveMinutes + this.around(3, 100) * (random.chance(0.7) ? 1 : -1)
    goal.price = this.around(P.ppLo ?? 0.1, P.ppHi ?? 2)
    goal.softness = this.around(3, 25)
    yield* this.anneal((P.plen ?? 4) * this.size, P.pT ?? 0.05, P.cold)
  }

  private resetPenalties(): void {
    const { goal, schedule } = this.forager
    const { shortest, scale } = schedule.tables
    shortest.forEach((minutes, job) => (goal.penalty[job] = minutes + P.pen * scale))
    goal.coverPrice = P.cover ?? 1
  }

  /** A draw that is even on a logarithmic scale. */
  private around(least: number, most: number): number {
    return least * (most / least) ** this.forager.random.next()
  }
}
