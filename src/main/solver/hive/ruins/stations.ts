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
function inherit({ schedule, insertion }: Workbench, heir: Route, from: Route): void {
  const before = schedule.move.routes[from.index]
  for (let position = 0; position < before.size; position++) {
    const job = before.jobAt(position)
    if (job < schedule.tables.jobs && schedule.robotOf[job] === NONE) insertion.onto(job, heir)
  }
}

/** A robot to another station, either with its trips or to take over the jobs nearest there. */
export const moveRobot: Ruin = (bench) => {
  const { schedule, random, focus } = bench
  const route = random.chance(0.6) ? routeOf(bench, focus) : anyRoute(bench)
  const to = random.chance(0.8) ? stationNear(bench, focus) : random.below(schedule.tables.stations)
  const { modules } = route
  if (to === route.station || !relocate(bench, route, to, !schedule.hasRoom(to) || random.chance(0.3))) return
  schedule.settle()
  if (random.chance(0.4)) {
    const { items, size } = schedule.move.changed
    for (let place = 0; place < size; place++)
      inherit(bench, schedule.routes[items[place]], schedule.routes[items[place]])
  } else if (modules !== 0) freeJobsNearer(bench, to, anyType(random, modules), random.below(6))
}

/** Two robots trade stations and trips, so that each day gets the other's slots and energy. */
export const swapDays: Ruin = (bench) => {
  const { schedule, random, focus } = bench
  const first = routeOf(bench, focus)
  const second = random.chance(0.3) ? routeNear(bench, focus) : anyRoute(bench)
  if (first === second) return
  const { station, held } = first
  const heldBySecond = second.held
  const trade = isFree(first) && isFree(second)
  schedule.clear(first)
  schedule.clear(second)
  schedule.dock(first, trade ? second.station : station)
  schedule.dock(second, trade ? station : second.station)
  first.held = first.robot.mounted ?? 0
  second.held = second.robot.mounted ?? 0
  schedule.settle()
  inherit(bench, first, second)
  inherit(bench, second, first)
  schedule.holdSpares(first, heldBySecond)
  schedule.holdSpares(second, held)
}
