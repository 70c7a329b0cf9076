import type { Random } from '../../../../shared/random.ts'
import type { Finds } from '../finds.ts'
import type { Insertion } from '../insertion.ts'
import type { Route } from '../route.ts'
import type { WorkingPlan } from '../working-plan.ts'
import { NONE } from '../masks.ts'

export interface Workbench<Own extends Route = Route> {
  plan: WorkingPlan<Own>
  insertion: Insertion<Own>
  random: Random
  finds: Finds
  /** A job that the ruin should be about, or near to. */
  focus: number
}

/** Takes part of a plan apart. The jobs that it leaves unplaced are put back greedily afterwards. */
export type Ruin<Bench extends Workbench = Workbench> = (bench: Bench) => void

/** A list to pick from evenly, in which each item stands as often as its odds. */
export const urn = <Item>(...odds: [Item, number][]): Item[] =>
  odds.flatMap(([item, times]) => new Array<Item>(times).fill(item))

export const anyRoute = <Own extends Route>({ plan, random }: Workbench<Own>): Own => random.pick(plan.routes)

/** One of the stations that can serve a job, the nearer the likelier. */
export function stationNear({ plan, random }: Workbench, job: number): number {
  const { nearest, stations } = plan.tables
  let rank = 0
  while (rank + 1 < stations && nearest[job * stations + rank + 1] !== NONE && random.chance(0.55)) rank++
  return nearest[job * stations + rank]
}

/** A robot that docks near a job. */
export function routeNear<Own extends Route>(bench: Workbench<Own>, job: number): Own {
  const { plan, random } = bench
  if (job === NONE) return anyRoute(bench)
  const pinned = plan.tables.pinnedRobot[job]
  if (pinned !== NONE) return plan.routes[pinned]
  const docked = plan.docked[stationNear(bench, job)]
  return docked.size > 0 ? plan.routes[docked.pick(random)] : anyRoute(bench)
}

/** The robot that has the job, or one near it. */
export function routeOf<Own extends Route>(bench: Workbench<Own>, job: number): Own {
  const robot = job === NONE ? NONE : bench.plan.robotOf[job]
  return robot === NONE ? routeNear(bench, job) : bench.plan.routes[robot]
}

export function freeAnyJob({ plan, random }: Workbench, route: Route): void {
  if (route.size > 0) plan.unplace(route.jobAt(random.below(route.size)))
}

/** Empties a robot's day and docks it elsewhere; in a swap, one of that station's robots takes its place. */
export function relocate({ plan, random }: Workbench, route: Route, station: number, swap: boolean): boolean {
  const docked = plan.docked[station]
  if (route.robot.pinnedStation !== NONE || (swap && docked.size === 0)) return false
  if (swap) {
    const other = plan.routes[docked.pick(random)]
    if (other.robot.pinnedStation !== NONE) return false
    plan.clear(other)
    plan.dock(other, route.station)
  }
  plan.clear(route)
  plan.dock(route, station)
  return true
}

/** Frees up to `most` jobs of a type that are further from their robots than from this station. */
export function freeJobsNearer(
  { plan, random }: Workbench,
  station: number,
  type: number,
  most: number,
): void {
  const { byType, length, stations } = plan.tables
  const jobs = byType[type]
  const start = random.below(jobs.length)
  let step = 0
  for (let freed = 0; step < jobs.length && freed < most; step++) {
    const job = jobs[(start + step) % jobs.length]
    const robot = plan.robotOf[job]
    const minutes = length[job * stations + station]
    if (robot === NONE || minutes === NONE || minutes >= length[job * stations + plan.routes[robot].station])
      continue
    plan.unplace(job)
    freed++
  }
  plan.work += step
}
