// The search for the least workload alone.
import { minBy, range } from '../../../shared/collections.ts'
import type { Annealer, Stage } from './annealer.ts'
import { maskOf } from './masks.ts'
import type { Cooling } from './pace.ts'

/** Each round is this much longer than the last, so that no budget is spent on short ones only. */
const GROWTH = 1.3
/** In typical trips: a module dearer than this to carry is one that annealing alone would never move or take off. */
const DEAR_MODULE = 3
/** While one robot fewer is tried, as multiples of the round's own: the moves and the temperature. */
const RELIEF = 1
const LEAN_PENALTY = 0.25
const SHEDDING_MOVES = 0.5
const SHEDDING_HEAT = 1

export class Slimming {
  private readonly annealer: Annealer
  private readonly cooling: Cooling

  constructor(annealer: Annealer, first: Cooling) {
    this.annealer = annealer
    this.cooling = { ...first }
  }

  *round(): Stage {
    const { annealer, cooling } = this
    const { plan, goal } = annealer.forager
    const { types, carry, scale, stock } = plan.tables
    const dear = range(types).filter((type) => carry[type] > DEAR_MODULE * scale)
    goal.freeTypes = maskOf(dear)
    for (const type of dear) yield* this.shed(type)
    annealer.takeOff(0)
    annealer.aim(0)
    for (const type of dear) plan.stock[type] = plan.mounted[type]
    goal.penalty.forEach((penalty, job) => (goal.penalty[job] = LEAN_PENALTY * penalty))
    for (const pause of annealer.anneal(cooling)) {
      if (plan.unplaced.size === 0) goal.penalty[annealer.forager.random.below(plan.tables.jobs)] *= RELIEF
      yield pause
    }
    plan.stock.set(stock)
    goal.freeTypes = 0
    cooling.moves *= GROWTH
  }

  /**
   * Takes a type's module off one robot after another, for as long as the others can be made to do its jobs. The
   * jobs left out grow dearer the longer they stay out, so the hard ones get placed and easier ones take their turn.
   */
  private *shed(type: number): Stage {
    const { annealer, cooling } = this
    const { plan, finds, random } = annealer.forager
    const heat = SHEDDING_HEAT * cooling.heat
    for (let succeeded = true; succeeded;) {
      annealer.takeOff(0)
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
      for (const pause of annealer.anneal({ moves: SHEDDING_MOVES * cooling.moves, heat, cold: heat })) {
        succeeded = finds.archive.workloadFor(0) < enough
        if (succeeded) break
        yield pause
      }
      plan.stock[type] = plan.tables.stock[type]
    }
  }
}
