// Here a gene is a job, or an unavailable time, with its minute of leaving.
import type { Day } from '../../../../shared/model/day.ts'
import type { Plan, RobotPlan } from '../../../../shared/model/front.ts'
import { taskStarts } from '../../../../shared/model/planned-trips.ts'
import { LEAVES, STRIDE } from './trip-list.ts'
import type { SingleTripPlan } from './plan.ts'
import { HEAD, packSketch, robotPlansFrom, type Genome } from '../../search/genome.ts'

const MINUTE_BITS = 11
export const jobIn = (gene: number): number => gene >> MINUTE_BITS
export const minuteIn = (gene: number): number => gene & ((1 << MINUTE_BITS) - 1)

export function sketchOf(day: Day, plan: Plan): Genome {
  return packSketch(day, plan, (trips, station) => {
    const timed = taskStarts(trips).flatMap(({ task, start }) => {
      const job = day.jobById.get(task)
      return job
        ? { job, leaves: Math.max(0, day.clock.minute(start) - (job.lengths[station]?.lead ?? 0)) }
        : []
    })
    return timed
      .sort((a, b) => a.leaves - b.leaves)
      .map(({ job, leaves }) => (job.index << MINUTE_BITS) | leaves)
  })
}

export function pack(plan: SingleTripPlan): Genome {
  let size = 0
  for (const route of plan.routes) size += HEAD + route.size
  const genome = new Int32Array(size)
  let at = 0
  for (const route of plan.routes) {
    genome[at++] = route.station
    genome[at++] = route.modules
    genome[at++] = route.size
    for (let position = 0; position < route.size; position++) {
      genome[at++] = (route.jobAt(position) << MINUTE_BITS) | route.leavesAt(position)
    }
  }
  plan.work += 40 + (size >> 1)
  return genome
}

export function unpack(genome: Genome, plan: SingleTripPlan): void {
  const { jobs, typeOf } = plan.tables
  for (const route of plan.routes) plan.clear(route)
  let at = 0
  for (const route of plan.routes) {
    plan.dock(route, genome[at++])
    let spares = genome[at++]
    const size = genome[at++]
    for (let position = 0; position < size; position++, at++) {
      const job = jobIn(genome[at])
      if (job < jobs) {
        plan.place(job, route, position)
        spares &= ~(1 << typeOf[job])
      }
      route.entries[position * STRIDE + LEAVES] = minuteIn(genome[at])
    }
    route.held = route.robot.mounted ?? spares
  }
  plan.settle(false)
}

export const robotPlansOf = (genome: Genome, day: Day): RobotPlan[] =>
  robotPlansFrom(genome, day, (genes, station) => {
    const trips: RobotPlan['trips'] = []
    for (const gene of genes) {
      if (jobIn(gene) >= day.jobs.length) continue
      const { id: task, lengths } = day.jobs[jobIn(gene)]
      trips.push({ task, start: day.clock.time(minuteIn(gene) + (lengths[station.index]?.lead ?? 0)) })
    }
    return trips
  })
