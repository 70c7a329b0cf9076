// Global search (section 3.2): a roulette whose odds fall with how often each choice has been made.
import type { Random } from '../../../shared/random.ts'
import type { Genome } from './encoding.ts'

export class Scouts {
  /** By entry and choice. */
  private readonly visits: Uint32Array[]

  constructor(sizes: readonly number[]) {
    this.visits = sizes.map((size) => new Uint32Array(size))
  }

  /** Scouts and foragers both add to the history, so scouts head away from where the hive has been. */
  remember(genome: Genome): void {
    for (let entry = 0; entry < genome.length; entry++) this.visits[entry][genome[entry]]++
  }

  draw(random: Random): Genome {
    const genome = new Uint16Array(this.visits.length)
    this.visits.forEach((visits, entry) => (genome[entry] = spin(visits, random)))
    return genome
  }
}

function spin(visits: Uint32Array, random: Random): number {
  let total = 0
  for (let choice = 0; choice < visits.length; choice++) total += 1 / (1 + visits[choice])
  let left = random.next() * total
  for (let choice = 0; choice < visits.length - 1; choice++) {
    left -= 1 / (1 + visits[choice])
    if (left < 0) return choice
  }
  return Math.max(0, visits.length - 1)
}
