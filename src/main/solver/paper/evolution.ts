// The generational loop of NSGA-II and SPEA2. It knows nothing of robots, so it runs on textbook problems too.
import { range } from '../../../shared/collections.ts'
import type { Random } from '../../../shared/random.ts'
import type { Scored } from './scored.ts'

/** The `count` solutions that go on, fittest first. */
export type Survival = <Solution extends Scored>(pool: readonly Solution[], count: number) => Solution[]

export interface Breeding<Solution> {
  draw(): Solution
  breed(mother: Solution, father: Solution): Solution
}

export function nextGeneration<Solution extends Scored>(
  population: readonly Solution[],
  { size, survival, breeding }: { size: number; survival: Survival; breeding: Breeding<Solution> },
  random: Random,
): Solution[] {
  // The population is in order of fitness, so the earlier of two wins a binary tournament.
  const parent = () => population[Math.min(random.below(size), random.below(size))]
  const young = range(size).map(() =>
    population.length ? breeding.breed(parent(), parent()) : breeding.draw(),
  )
  return survival([...young, ...population], size)
}
