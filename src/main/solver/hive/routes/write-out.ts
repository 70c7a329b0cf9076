// From a genome to the trips that a plan lists.
import { required } from '../../../../shared/collections.ts'
import type { Day, DayStation } from '../../../../shared/model/day.ts'
import type { RobotPlan } from '../../../../shared/model/front.ts'
import type { PlannedTrip, PlannedVisit } from '../../../../shared/model/planned-trips.ts'
import { robotPlansFrom, type Genome } from '../../search/genome.ts'
import { docksIn, minuteIn, visitIn } from './genome.ts'
import { isDropOff, jobOf, NOWHERE, type RouteTables } from './tables.ts'

function tripOf(day: Day, tables: RouteTables, station: DayStation, genes: Int32Array): PlannedTrip {
  const { visits, legs, places } = tables
  const first = visitIn(genes[0])
  const { id: task, lengths } = day.jobs[jobOf(first)]
  const starts = minuteIn(genes[0])
  if (visits.from[first] === NOWHERE)
    return { task, start: day.clock.time(starts + required(lengths[station.index]).lead) }

  const isOneLoad = genes.length === 2 && visits.load[first] > 0
  const soonestDrop = () =>
    starts + visits.minutes[first] + legs[visits.to[first] * places + visits.from[first + 1]]
  if (genes.length === 1 || (isOneLoad && minuteIn(genes[1]) === soonestDrop()))
    return { task, start: day.clock.time(starts) }

  const listed: PlannedVisit[] = []
  for (const gene of genes) {
    const task = day.jobs[jobOf(visitIn(gene))].id
    const start = day.clock.time(minuteIn(gene))
    listed.push(isDropOff(visitIn(gene)) ? { task, start, drop: true } : { task, start })
  }
  return { visits: listed }
}

export const robotPlansOf = (genome: Genome, day: Day, tables: RouteTables): RobotPlan[] =>
  robotPlansFrom(genome, day, (genes, station) => {
    const trips: PlannedTrip[] = []
    for (let first = 0, end = 1; first < genes.length; first = end++) {
      while (end < genes.length && !docksIn(genes[end])) end++
      trips.push(tripOf(day, tables, station, genes.subarray(first, end)))
    }
    return trips
  })
