import { Random } from '../../../shared/random.ts'
import type { SearchFactory } from '../rounds.ts'
import { nextGeneration, type Breeding, type Survival } from './evolution.ts'
import { Ledger, type Solution } from './ledger.ts'
import { changeEntries, crossOver, mutate, randomGenome } from './variation.ts'

/** A round is as many solutions as a round of the bees, so that the stopping rule is as patient with each. */
const PARAMETERS = { population: 100, generationsPerRound: 4, crossover: 0.9 }

function breedingOn(ledger: Ledger, random: Random): Breeding<Solution> {
  const { encoding } = ledger
  return {
    draw: () => ledger.score(randomGenome(encoding, random)),
    breed({ genome: mother }, { genome: father }) {
      const mixed = random.chance(PARAMETERS.crossover) ? crossOver(mother, father, random) : mother
      const child = mutate(mixed, encoding, random)
      const isClone = [mother, father].some((parent) =>
        parent.every((choice, entry) => choice === child[entry]),
      )
      return ledger.score(isClone ? changeEntries(child, 1, encoding, random) : child)
    },
  }
}

/** A genetic algorithm on the paper's encoding. */
export const geneticSearch =
  (survival: Survival): SearchFactory =>
  (day, seed) => {
    const random = new Random(seed)
    const ledger = new Ledger(day)
    const evolution = { size: PARAMETERS.population, survival, breeding: breedingOn(ledger, random) }
    let population: Solution[] = []
    return ledger.search(PARAMETERS, () => {
      for (let generation = 0; generation < PARAMETERS.generationsPerRound; generation++)
        population = nextGeneration(population, evolution, random)
    })
  }
