// From the hive's own forms back to plans.
import type { Day } from '../../../shared/model/day.ts'
import type { Plan } from '../../../shared/model/front.ts'
import { Random } from '../../../shared/random.ts'
import type { Candidate, Harvest } from '../engine.ts'
import { Finds } from './finds.ts'
import { Forager } from './forager.ts'
import { pack, robotPlansOf, unpack } from './genome.ts'
import { adopt, fill, sketchOf } from './scouts.ts'
import { compileTables, type Tables } from './tables.ts'

/** A plan with as much placed in it as will fit. */
function filled(day: Day, tables: Tables, prepare: (forager: Forager) => void): Candidate {
  const forager = new Forager(tables, new Random('fill'), new Finds())
  const { schedule } = forager
  prepare(forager)
  fill(forager)
  const genome = pack(schedule)
  return {
    workload: schedule.workload,
    reserveMinutes: schedule.reserve,
    robots: () => robotPlansOf(genome, day),
  }
}

export function harvestOf(day: Day, tables: Tables, { archive, nearMiss, complete }: Finds): Harvest {
  if (nearMiss && !complete)
    return { candidates: [filled(day, tables, ({ schedule }) => unpack(nearMiss.genome, schedule))] }
  const candidates = archive.elites.map(({ workload, reserveMinutes, genome }) => ({
    workload,
    reserveMinutes,
    robots: () => robotPlansOf(genome, day),
  }))
  return { candidates }
}

/** What can be kept of a plan that breaks rules. */
export const salvage = (day: Day, plan: Plan): Candidate =>
  filled(day, compileTables(day), (forager) => adopt(forager, sketchOf(day, plan)))
