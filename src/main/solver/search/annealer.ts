// The steps that every stage of the course is made of: choose a plan, choose a goal, and anneal.
import type { AnyForager } from './forager.ts'
import type { Cooling, Range } from './pace.ts'

/** A stretch of search that can be paused wherever it yields. */
export type Stage = Generator<void, void>

/** Minutes of workload for each unit of readiness short of the target, where it is enough to stay near it. */
export const GENTLE_PRICES: Range = [0.03, 1]
const MOVES_BETWEEN_PAUSES = 16

export class Annealer {
  readonly forager: AnyForager
  private readonly cold: number

  constructor(forager: AnyForager, cold: number) {
    this.forager = forager
    this.cold = cold
  }

  /** Starts from the leanest elite with this readiness, or else from the readiest. */
  startAt(readiness: number): void {
    const { plan, goal, finds } = this.forager
    const { archive } = finds
    plan.unpack(archive.elites[Math.min(archive.placeOf(readiness), archive.elites.length - 1)].genome)
    goal.resetPenalties()
  }

  aim(target: number, prices = GENTLE_PRICES): void {
    this.forager.goal.aim(Math.max(0, target), target > 0 ? this.draw(prices) : 0)
  }

  *anneal({ moves, heat, cold = this.cold, lenient }: Cooling & { lenient?: boolean }): Stage {
    const { forager } = this
    const { byTime, scale } = forager.plan.tables
    const total = moves * Math.max(4, byTime.length)
    forager.reprice()
    for (let done = 0; done < total; done += MOVES_BETWEEN_PAUSES) {
      const temperature = scale * heat * (cold / heat) ** (done / total)
      if (lenient) forager.bendRules(done / total)
      for (let move = 0; move < MOVES_BETWEEN_PAUSES; move++) forager.step(temperature)
      forager.raisePenalties()
      yield
    }
    if (lenient) forager.bendRules(1)
  }

  /** Even on a logarithmic scale. */
  draw([least, most]: Range): number {
    return least * (most / least) ** this.forager.random.next()
  }
}
