// The search for the least workload alone.
import { minBy, range } from '../../../shared/collections.ts'
import type { Annealer, Stage } from './annealer.ts'
import { maskOf } from './masks.ts'
import type { Cooling } from './pace.ts'

/** Each round is this much longer than the last, so that no budget goes on short ones only; and so can be hotter. */
const GROWTH = 1.35
const WARMING = 1.045
/** Heat melts what earlier rounds have built. A day with more jobs than this is slow to build again, and stays cooler. */
const SMALL_DAY = 150
const HOTTEST = 0.3
/** In typical trips: a module dearer than this to carry is one that annealing alone would never move or take off. */
const DEAR_MODULE = 3
/** Leaving a job out starts this much cheaper than usual. On a tight day that is the way from one plan to the next. */
const PENALTY_SHARE = 0.25
/** Every second round is cooler and stricter, and so refines the leanest plan where the others would remake it. */
const REFINING = { heat: 0.1, cold: 0.015, penaltyShare: 0.5 }
/** A try at one robot fewer has this share of a round's moves. */
const SHEDDING_SHARE = 0.35

export class Slimming {
  private readonly annealer: Annealer
  private readonly cooling: Cooling
  private rounds = 0

  constructor(annealer: Annealer, first: Cooling) {
    this.annealer = annealer
    this.cooling = { ...first }
  }

  *round(): Stage {
    const { annealer, cooling } = this
    const { plan, goal } = annealer.forager
    const { types, carry, scale, stock } = plan.tables
    const dear = range(types).filter((type) => carry[type] > DEAR_MODULE * scale)
    const refines = this.rounds++ % 2 === 1
    const penaltyShare = refines ? REFINING.penaltyShare : PENALTY_SHARE
    goal.freeTypes = maskOf(dear)
    for (const type of dear) yield* this.shed(type)
    annealer.startAt(0)
    annealer.aim(0)
    for (const type of dear) plan.stock[type] = plan.mounted[type]
    goal.penalty.forEach((penalty, job) => (goal.penalty[job] = penaltyShare * penalty))
    yield* annealer.anneal(
      refines ? { ...cooling, heat: Math.min(cooling.heat, REFINING.heat), cold: REFINING.cold } : cooling,
    )
    plan.stock.set(stock)
    goal.freeTypes = 0
    const hottest = HOTTEST * Math.min(1, Math.sqrt(SMALL_DAY / plan.tables.jobs))
    cooling.moves *= GROWTH
    cooling.heat = Math.min(hottest, WARMING * cooling.heat)
  }

  /**
   * Takes a type's module off one robot after another, for as long as the others can be made to do its jobs. The
   * jobs left out grow dearer the longer they stay out, so the hard ones get placed and easier ones take their turn.
   */
  private *shed(type: number): Stage {
    const { annealer, cooling } = this
    const { plan, finds, random } = annealer.forager
    const { heat } = cooling
    for (let succeeded = true; succeeded;) {
      annealer.startAt(0)
      annealer.aim(0)
      const carriers = plan.routes.filter(
        ({ modules, robot }) => modules & (1 << type) && robot.mounted === null,
      )
      const lightest = minBy(carriers, ({ size }) => size * (1 + random.next()))
      if (!lightest || plan.mounted[type] === 1) break
      const enough = plan.workload - plan.tables.carry[type] / 2
      plan.stock[type] = plan.mounted[type] - 1
      plan.strip(lightest, type)
      plan.settle()
      for (const pause of annealer.anneal({ moves: SHEDDING_SHARE * cooling.moves, heat, cold: heat })) {
        succeeded = finds.archive.workloadFor(0) < enough
        if (succeeded) break
        yield pause
      }
      plan.stock[type] = plan.tables.stock[type]
    }
  }
}
