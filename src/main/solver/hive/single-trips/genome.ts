// A genome holds, for each robot in turn: its station, its modules,
// the length of its route, then each entry's job and minute of leaving.
import type { Day } from '../../../../shared/model/day.ts'
import type { RobotPlan } from '../../../../shared/model/front.ts'
import { LEAVES, STRIDE } from './trip-list.ts'
import type { SingleTripPlan } from './plan.ts'
import type { Genome } from '../../search/working-plan.ts'

/** The genes before a robot's entries. */
export const HEAD = 3
const MINUTE_BITS = 11
export const jobIn = (gene: number): number => gene >> MINUTE_BITS
const minuteIn = (gene: number): number => gene & ((1 << MINUTE_BITS) - 1)

/** Where a robot's part begins. */
export function routeStart(genome: Genome, robot: number): number {
  let at = 0
  for (let earlier = 0; earlier < robot; earlier++) at += HEAD + genome[at + HEAD - 1]
  return at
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

export function robotPlansOf(genome: Genome, day: Day): RobotPlan[] {
  let at = 0
  return day.robots.map(({ id }) => {
    const station = genome[at++]
    const modules = genome[at++]
    const trips: RobotPlan['trips'] = []
    for (let left = genome[at++]; left > 0; left--, at++) {
      if (jobIn(genome[at]) >= day.jobs.length) continue
      const job = day.jobs[jobIn(genome[at])]
      trips.push({
        task: job.id,
        start: day.clock.time(minuteIn(genome[at]) + (job.options[station]?.lead ?? 0)),
      })
    }
    const carried = day.modules.filter(({ index }) => modules & (1 << index))
    return { id, station: day.stations[station].id, modules: carried.map((module) => module.id), trips }
  })
}
