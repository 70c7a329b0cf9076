// Ruins that change where robots dock, or which robot has which day.
import type { Route } from '../route.ts'
import { anyType, NONE } from '../masks.ts'
import {
  anyRoute,
  freeJobsNearer,
  relocate,
  routeNear,
  routeOf,
  stationNear,
  type Ruin,
  type Workbench,
} from './ruin.ts'

const isFree = (route: Route): boolean => route.robot.pinnedStation === NONE

/** Offers a robot the trips that a robot had before this move; those that do not fit stay unplaced. */
function inherit({ plan, insertion }: Workbench, heir: Route, from: Route): void {
  const before = plan.move.routes[from.index]
  for (let position = 0; position < before.size; position++) {
    const job = before.jobAt(position)
    if (job < plan.tables.jobs && plan.robotOf[job] === NONE) insertion.onto(job, heir)
  }
}

/** A robot to another station, either with its trips or to take over the jobs nearest there. */
export const moveRobot: Ruin = (bench) => {
  const { plan, random, focus } = bench
  const route = random.chance(0.6) ? routeOf(bench, focus) : anyRoute(bench)
  const to = random.chance(0.8) ? stationNear(bench, focus) : random.below(plan.tables.stations)
  const { modules } = route
  if (to === route.station || !relocate(bench, route, to, !plan.hasRoom(to) || random.chance(0.3))) return
  plan.settle()
  if (random.chance(0.4)) {
    const { items, size } = plan.move.changed
    for (let place = 0; place < size; place++)
      inherit(bench, plan.routes[items[place]], plan.routes[items[place]])
  } else if (modules !== 0) freeJobsNearer(bench, to, anyType(random, modules), random.below(6))
}

/** Two robots trade stations and trips, so that each day gets the other's slots and energy. */
export const swapDays: Ruin = (bench) => {
  const { plan, random, focus } = bench
  const first = routeOf(bench, focus)
  const second = random.chance(0.3) ? routeNear(bench, focus) : anyRoute(bench)
  if (first === second) return
  const { station, held } = first
  const heldBySecond = second.held
  const trade = isFree(first) && isFree(second)
  plan.clear(first)
  plan.clear(second)
  plan.dock(first, trade ? second.station : station)
  plan.dock(second, trade ? station : second.station)
  first.held = first.robot.mounted ?? 0
  second.held = second.robot.mounted ?? 0
  plan.settle()
  inherit(bench, first, second)
  inherit(bench, second, first)
  plan.holdSpares(first, heldBySecond)
  plan.holdSpares(second, held)
}
