import type { Day } from '../../../shared/model/day.ts'
import type { RobotPlan } from '../../../shared/model/front.ts'
import type { Random } from '../../../shared/random.ts'
import type { Finds } from './finds.ts'
import type { AnyForager } from './forager.ts'
import type { Tables } from './tables.ts'
import type { Genome } from './working-plan.ts'

/** One way to hold a day's plans and to change them. It is all that the core needs in order to search. */
export interface Neighbourhood {
  tables: Tables
  forager(random: Random, finds: Finds): AnyForager
  robotPlansOf(genome: Genome, day: Day): RobotPlan[]
}
