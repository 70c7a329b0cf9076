// From a genome to the trips that a plan lists.
import { required } from '../../../../shared/collections.ts'
import { DAY } from '../../../../shared/model/clock.ts'
import type { Day } from '../../../../shared/model/day.ts'
import type { RobotPlan } from '../../../../shared/model/front.ts'
import type { PlannedTrip } from '../../../../shared/model/planned-trips.ts'
import { plannedTrip, timeTrip, type Base } from '../../../../shared/timeline/trip.ts'
import { canChain } from '../../search/tables.ts'
import { robotPlansFrom, type Genome } from '../../search/genome.ts'
import { docksIn, minuteIn, visitIn } from './genome.ts'
import { jobOf } from './tables.ts'

/** The first visit starts when its gene says, and every other as soon as it can. */
function tripOf(day: Day, base: Base, genes: Int32Array): PlannedTrip {
  const first = day.jobs[jobOf(visitIn(genes[0]))]
  if (!canChain(day, first)) {
    const { lead } = required(first.lengths[base.station.index])
    return { task: first.id, start: day.clock.time(minuteIn(genes[0]) + lead) }
  }
  const order = Array.from(genes, (gene, place) => {
    const job = day.jobs[jobOf(visitIn(gene))]
    return { job, step: job.steps[visitIn(gene) & 1], preferred: place === 0 ? minuteIn(gene) : undefined }
  })
  return plannedTrip(day, required(timeTrip(base, order, [0, DAY])))
}

export const robotPlansOf = (genome: Genome, day: Day): RobotPlan[] =>
  robotPlansFrom(genome, day, (genes, station) => {
    const trips: PlannedTrip[] = []
    for (let first = 0, end = 1; first < genes.length; first = end++) {
      while (end < genes.length && !docksIn(genes[end])) end++
      trips.push(tripOf(day, { day, station }, genes.subarray(first, end)))
    }
    return trips
  })
