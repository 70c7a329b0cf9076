// Here a gene is a visit, whether a trip begins with it, and its minute of starting. For a job that cannot
// be chained that is the minute of leaving.
import { DAY } from '../../../../shared/model/clock.ts'
import type { Day } from '../../../../shared/model/day.ts'
import type { Job } from '../../../../shared/model/jobs.ts'
import type { Plan } from '../../../../shared/model/front.ts'
import { listedVisits, startOf, type PlannedTrip } from '../../../../shared/model/planned-trips.ts'
import { packSketch, type Genome } from '../../search/genome.ts'
import { canChain } from '../../search/tables.ts'
import { BACKWARD_MIN, DOCKS, FORWARD_MIN, MINUTES, OUT, ROW, VISIT, WAY } from './rows.ts'
import { firstVisitOf, jobOf } from './tables.ts'
import { ENTRY, FIRST, LEAVES } from './timetable.ts'
import type { VisitList } from './visit-list.ts'

export const geneFor = (visit: number, docks: number, minute: number): number =>
  (visit << 12) | (docks << 11) | minute
export const visitIn = (gene: number): number => gene >> 12
export const docksIn = (gene: number): number => (gene >> 11) & 1
export const minuteIn = (gene: number): number => gene & 2047

/** Writes a timed route's genes from this place on. Once a trip has left, each visit starts as soon as it may. */
export function packVisits(
  { rows, size, timetable }: VisitList,
  jobs: number,
  genome: Genome,
  from: number,
): number {
  const { entries } = timetable
  let place = from
  for (let at = ROW, entry = 0, start = rows[FORWARD_MIN]; at < (size - 1) * ROW; at += ROW) {
    if (rows[at + DOCKS]) {
      while (entries[entry + FIRST] * ROW < at) entry += ENTRY
      start = entries[entry + LEAVES] + rows[at + OUT]
    } else start = Math.max(rows[at + BACKWARD_MIN], start + rows[at - ROW + MINUTES] + rows[at + WAY])
    if (jobOf(rows[at + VISIT]) < jobs) genome[place++] = geneFor(rows[at + VISIT], rows[at + DOCKS], start)
  }
  return place
}

/** The genes of a given trip, less the loads that would not fit. A missing drop-off follows its pick-up at once. */
function sketchTrip(day: Day, station: number, trip: PlannedTrip, seen: Set<Job>): number[] {
  const listed = listedVisits(trip)
  const dropped = new Set(listed.flatMap(({ task, drop }) => (drop ? task : [])))
  const onBoard = new Set<Job>()
  const genes: number[] = []
  const add = (visit: number, minute: number) =>
    genes.push(geneFor(visit, Number(genes.length === 0), Math.min(DAY, Math.max(0, minute))))
  const fits = ({ module, steps }: Job) =>
    [...onBoard].reduce(
      (room, other) => room - (other.module === module ? other.steps[0].load : 0),
      day.modules[module].capacity,
    ) >= steps[0].load

  for (const { task, start, drop } of listed) {
    const job = day.jobById.get(task)
    if (!job) continue
    const [visit, minute] = [firstVisitOf(job.index), day.clock.minute(start)]
    if (drop && onBoard.delete(job)) add(visit + 1, minute)
    if (drop || seen.has(job) || !fits(job)) continue
    seen.add(job)
    const chains = canChain(day, job)
    add(visit, minute - (chains ? 0 : (job.lengths[station]?.lead ?? 0)))
    if (!chains || job.steps.length === 1) continue
    if (dropped.has(task)) onBoard.add(job)
    else add(visit + 1, minute)
  }
  for (const job of onBoard) add(firstVisitOf(job.index) + 1, DAY)
  return genes
}

export function sketchOf(day: Day, plan: Plan): Genome {
  const seen = new Set<Job>()
  const minuteOf = (trip: PlannedTrip) => day.clock.minute(startOf(trip))
  return packSketch(day, plan, (trips, station) =>
    trips
      .toSorted((a, b) => minuteOf(a) - minuteOf(b))
      .flatMap((trip) => sketchTrip(day, station, trip, seen)),
  )
}
