// What all four algorithms share: scoring, the best found so far, and the paper's stopping rule (section 4.1).
import type { Day } from '../../../shared/model/day.ts'
import type { Plan } from '../../../shared/model/front.ts'
import { nonDominated, objectivesOf, weaklyDominates } from '../../../shared/model/pareto.ts'
import type { Search } from '../rounds.ts'
import { Encoding, type Genome } from './encoding.ts'
import type { Scored } from './scored.ts'
import { scoreLayouts } from './scoring.ts'

const STABLE_ROUNDS = 10

export interface Solution extends Scored {
  genome: Genome
}

export class Ledger {
  readonly encoding: Encoding
  private readonly day: Day
  private front: Solution[] = []
  private closest?: Solution
  private generated = 0
  private unchangedRounds = 0

  constructor(day: Day) {
    this.day = day
    this.encoding = new Encoding(day)
  }

  score(genome: Genome): Solution {
    const solution = { ...scoreLayouts(this.day, this.encoding.layOut(genome)), genome }
    this.generated++
    if (solution.violations < (this.closest?.violations ?? Infinity)) this.closest = solution
    if (solution.violations === 0 && !this.front.some((known) => weaklyDominates(known, solution)))
      this.front = nonDominated([...this.front, solution])
    return solution
  }

  /** The search whose every round is one call of `step`. */
  search(parameters: Record<string, number>, step: () => void): Search {
    const settled = () => this.unchangedRounds >= STABLE_ROUNDS
    const generated = () => this.generated
    return {
      parameters: { ...parameters, stableRounds: STABLE_ROUNDS },
      round: () => {
        const before = this.front
        step()
        this.unchangedRounds = this.front === before && before.length > 0 ? this.unchangedRounds + 1 : 0
      },
      get settled() {
        return settled()
      },
      get generated() {
        return generated()
      },
      points: () => this.front.map(objectivesOf),
      plans: () => this.front.map((solution) => this.planOf(solution)),
      closest: () => this.closest && this.planOf(this.closest),
    }
  }

  private planOf(solution: Solution): Plan {
    return { ...objectivesOf(solution), robots: this.encoding.decode(solution.genome) }
  }
}
