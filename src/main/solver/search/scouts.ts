// Scouts bring in whole plans.
import type { Insertion } from './insertion.ts'
import { NONE } from './masks.ts'
import type { Route } from './route.ts'
import type { WorkingPlan } from './working-plan.ts'

interface Builder {
  plan: WorkingPlan
  insertion: Insertion
}

/** Places every job that still fits, the most important first, overlooking nothing. */
export function fill({ plan, insertion }: Builder, jobs: Int32Array = plan.tables.byTime): void {
  const { priority } = plan.tables
  if (plan.unplaced.size === 0) return
  insertion.makeExhaustive()
  const byPriority = [...jobs].sort((a, b) => priority[b] - priority[a])
  // An idle robot that moves leaves a dock free, which may let in a job that was tried before it.
  for (let left = Infinity; plan.unplaced.size < left;) {
    left = plan.unplaced.size
    for (const job of byPriority) {
      if (plan.unplaced.has(job) && !insertion.anywhere(job)) insertion.withIdleRobot(job)
    }
  }
}

/** Empties every route, and docks each robot where it is wanted if there is room. */
export function redock(plan: WorkingPlan, wanted: (route: Route) => number): void {
  const { routes, tables } = plan
  const room = tables.capacity.slice()
  const homeless: Route[] = []
  for (const route of routes.toSorted((a, b) => b.robot.pinnedStation - a.robot.pinnedStation)) {
    const { pinnedStation, mounted } = route.robot
    plan.clear(route)
    plan.edit(route)
    route.held = mounted ?? 0
    const station = pinnedStation === NONE ? wanted(route) : pinnedStation
    if (pinnedStation === NONE && !(room[station] > 0)) homeless.push(route)
    else {
      plan.dock(route, station)
      room[station]--
    }
  }
  for (const route of homeless) {
    plan.dock(route, room.indexOf(Math.max(...room)))
    room[route.station]--
  }
  plan.settle()
}
