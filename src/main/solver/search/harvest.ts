// From the search's own forms back to plans.
import type { Day } from '../../../shared/model/day.ts'
import type { Plan } from '../../../shared/model/front.ts'
import { Random } from '../../../shared/random.ts'
import type { Candidate, Harvest } from '../engine.ts'
import { Finds } from './finds.ts'
import type { AnyForager } from './forager.ts'
import type { Neighbourhood } from './neighbourhood.ts'
import { fill } from './scouts.ts'

/** A plan with as much placed in it as will fit. */
function filled(day: Day, neighbourhood: Neighbourhood, prepare: (forager: AnyForager) => void): Candidate {
  const forager = neighbourhood.forager(new Random('fill'), new Finds())
  prepare(forager)
  fill(forager)
  forager.reprice()
  const genome = forager.plan.pack()
  return { ...forager.plan.objectives(), robots: () => neighbourhood.robotPlansOf(genome, day) }
}

export function harvestOf(
  day: Day,
  neighbourhood: Neighbourhood,
  { archive, nearMiss, complete }: Finds,
): Harvest {
  if (nearMiss && !complete)
    return { candidates: [filled(day, neighbourhood, ({ plan }) => plan.unpack(nearMiss.genome))] }
  const candidates = archive.elites.map(({ objectives, genome }) => ({
    ...objectives,
    robots: () => neighbourhood.robotPlansOf(genome, day),
  }))
  return { candidates }
}

/** What can be kept of a plan that breaks rules. */
export const salvage = (day: Day, neighbourhood: Neighbourhood, plan: Plan): Candidate =>
  filled(day, neighbourhood, (forager) => forager.adopt(neighbourhood.sketchOf(day, plan)))
