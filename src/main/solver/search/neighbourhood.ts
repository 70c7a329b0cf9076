import type { Day } from '../../../shared/model/day.ts'
import type { Plan, RobotPlan } from '../../../shared/model/front.ts'
import type { Random } from '../../../shared/random.ts'
import type { Finds } from './finds.ts'
import type { AnyForager } from './forager.ts'
import type { Pace } from './pace.ts'
import type { Tables } from './tables.ts'
import type { Genome } from './genome.ts'

/** One way to hold a day's plans and to change them. It is all that the core needs in order to search. */
export interface Neighbourhood {
  tables: Tables
  pace: Pace
  forager(random: Random, finds: Finds): AnyForager
  /** A given plan as something that a forager can adopt. */
  sketchOf(day: Day, plan: Plan): Genome
  robotPlansOf(genome: Genome, day: Day): RobotPlan[]
}
