import type { Random } from '../../../../shared/random.ts'
import type { Finds } from '../finds.ts'
import type { Insertion } from '../insertion.ts'
import type { Route } from '../route.ts'
import type { Schedule } from '../schedule.ts'
import { NONE } from '../masks.ts'

export interface Workbench {
  schedule: Schedule
  insertion: Insertion
  random: Random
  finds: Finds
  /** A job that the ruin should be about, or near to. */
  focus: number
}

/** Takes part of a plan apart. The jobs that it leaves unplaced are put back greedily afterwards. */
export type Ruin = (bench: Workbench) => void

export const anyRoute = ({ schedule, random }: Workbench): Route => random.pick(schedule.routes)

/** One of the stations that can serve a job, the nearer the likelier. */
export function stationNear({ schedule, random }: Workbench, job: number): number {
  const { nearest, stations } = schedule.tables
  let rank = 0
  while (rank + 1 < stations && nearest[job * stations + rank + 1] !== NONE && random.chance(0.55)) rank++
  return nearest[job * stations + rank]
}

/** A robot that docks near a job. */
export function routeNear(bench: Workbench, job: number): Route {
  const { schedule, random } = bench
  if (job === NONE) return anyRoute(bench)
  const pinned = schedule.tables.pinnedRobot[job]
  if (pinned !== NONE) return schedule.routes[pinned]
  const docked = schedule.docked[stationNear(bench, job)]
  return docked.size > 0 ? schedule.routes[docked.pick(random)] : anyRoute(bench)
}

/** The robot that has the job, or one near it. */
export function routeOf(bench: Workbench, job: number): Route {
  const robot = job === NONE ? NONE : bench.schedule.robotOf[job]
  return robot === NONE ? routeNear(bench, job) : bench.schedule.routes[robot]
}

export function freeAnyTrip({ schedule, random }: Workbench, route: Route): void {
  if (route.size > 0) schedule.unplace(route.jobAt(random.below(route.size)))
}

/** Empties a robot's day and docks it elsewhere; in a swap, one of that station's robots takes its place. */
export function relocate(
  { schedule, random }: Workbench,
  route: Route,
  station: number,
  swap: boolean,
): boolean {
  const docked = schedule.docked[station]
  if (route.robot.pinnedStation !== NONE || (swap && docked.size === 0)) return false
  if (swap) {
    const other = schedule.routes[docked.pick(random)]
    if (other.robot.pinnedStation !== NONE) return false
    schedule.clear(other)
    schedule.dock(other, route.station)
  }
  schedule.clear(route)
  schedule.dock(route, station)
  return true
}

/** Frees up to `most` jobs of a type that are further from their robots than from this station. */
export function freeJobsNearer(
  { schedule, random }: Workbench,
  station: number,
  type: number,
  most: number,
): void {
  const { byType, length, stations } = schedule.tables
  const jobs = byType[type]
  const start = random.below(jobs.length)
  let step = 0
  for (let freed = 0; step < jobs.length && freed < most; step++) {
    const job = jobs[(start + step) % jobs.length]
    const robot = schedule.robotOf[job]
    const minutes = length[job * stations + station]
    if (
      robot === NONE ||
      minutes === NONE ||
      minutes >= length[job * stations + schedule.routes[robot].station]
    )
      continue
    schedule.unplace(job)
    freed++
  }
  schedule.work += step
}
