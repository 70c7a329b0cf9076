import type { Random } from '../../../shared/random.ts'
import type { Encoding, Genome } from './encoding.ts'

type Choices = Pick<Encoding, 'sizes' | 'free'>

export const randomGenome = ({ sizes }: Choices, random: Random): Genome =>
  Uint16Array.from(sizes, (size) => random.below(size))

/** A copy in which this many entries, or as many as can, have another choice. */
export function changeEntries(
  genome: Genome,
  count: number,
  { sizes, free }: Choices,
  random: Random,
): Genome {
  const copy = genome.slice()
  for (let left = Math.min(count, free.length); left > 0;) {
    const entry = random.pick(free)
    if (copy[entry] !== genome[entry]) continue
    copy[entry] = (genome[entry] + 1 + random.below(sizes[entry] - 1)) % sizes[entry]
    left--
  }
  return copy
}

/** Uniform crossover: each entry from either parent. */
export const crossOver = (mother: Genome, father: Genome, random: Random): Genome =>
  mother.map((choice, entry) => (random.chance(0.5) ? choice : father[entry]))

/** Each free entry changes with odds of one in their number. */
export function mutate(genome: Genome, choices: Choices, random: Random): Genome {
  const { length } = choices.free
  let count = 0
  for (let entry = 0; entry < length; entry++) if (random.chance(1 / length)) count++
  return changeEntries(genome, count, choices, random)
}
