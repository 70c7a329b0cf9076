// Ruins that change which robot carries what.
import type { Route } from '../route.ts'
import { lowestType, NONE, typeCount } from '../masks.ts'
import { anyRoute, anyType, freeJobsNearer, routeNear, routeOf, type Ruin, type Workbench } from './ruin.ts'

function anyCarrier(bench: Workbench, type: number): Route | undefined {
  const { routes } = bench.schedule
  const start = bench.random.below(routes.length)
  for (let step = 0; step < routes.length; step++) {
    const route = routes[(start + step) % routes.length]
    if (route.modules & (1 << type)) return route
  }
  return undefined
}

/** Takes off whatever keeps a module from going on a robot; returns a type that it took off that robot. */
function makeRoom(bench: Workbench, route: Route, type: number): number {
  const { schedule, random } = bench
  const clashing = route.modules & schedule.tables.excludes[type]
  for (let rest = clashing; rest !== 0; rest &= rest - 1) schedule.strip(route, lowestType(rest))
  const full = typeCount(route.modules) >= route.robot.slots
  const dropped = clashing === 0 && (full || random.chance(0.15)) ? anyType(random, route.modules) : NONE
  if (dropped !== NONE) schedule.strip(route, dropped)
  schedule.settle()
  return dropped
}

/** Puts a module on a robot: as a spare where that is allowed, or else with one of the cheapest jobs for it. */
function mount({ schedule, insertion, random }: Workbench, route: Route, type: number): void {
  const { byType, length, stations, spareModules, carry } = schedule.tables
  if (route.modules & (1 << type) || !schedule.canMount(route, type)) return
  if (spareModules && route.workload + carry[type] <= route.robot.energy && random.chance(0.7)) {
    schedule.edit(route)
    route.held |= 1 << type
    return schedule.settle()
  }
  if (byType[type].length === 0) return
  for (let tries = 0; tries < 3; tries++) {
    let best = NONE
    let leastDetour = Infinity
    for (let draws = 2 + (byType[type].length >> 2); draws > 0; draws--) {
      const job = random.pick(byType[type])
      const owner = schedule.robotOf[job]
      const minutes = length[job * stations + route.station]
      const detour =
        owner === NONE
          ? minutes - schedule.tables.shortest[job] - 2
          : minutes - length[job * stations + schedule.routes[owner].station]
      schedule.work++
      if (minutes === NONE || detour >= leastDetour) continue
      best = job
      leastDetour = detour
    }
    if (best === NONE) return
    schedule.unplace(best)
    schedule.settle()
    if (insertion.onto(best, route)) return
    if (route.size > 0) schedule.unplace(route.jobAt(random.below(route.size)))
  }
}

/** All of one type off a robot, which may not take it back. */
export const dropModule: Ruin = (bench) => {
  const { schedule, insertion, random, focus } = bench
  const route = random.chance(0.7) ? anyRoute(bench) : routeOf(bench, focus)
  const type = anyType(random, route.modules)
  if (type === NONE) return
  schedule.strip(route, type)
  insertion.bannedRobot = route.index
  insertion.bannedType = type
}

/** A module onto a robot, from stock or from another robot, which may get one in return. */
export const addModule: Ruin = (bench) => {
  const { schedule, random, focus } = bench
  const route = random.chance(0.5) ? anyRoute(bench) : routeNear(bench, focus)
  const type = anyType(random, route.robot.fits & ~route.modules)
  if (type === NONE) return
  const fromStock = schedule.mounted[type] < schedule.tables.stock[type] && random.chance(0.3)
  let donor = fromStock ? undefined : anyCarrier(bench, type)
  if (donor && random.chance(0.5)) {
    const neighbour = routeNear(bench, focus)
    if (neighbour.modules & (1 << type)) donor = neighbour
  }
  if (donor) schedule.strip(donor, type)
  const dropped = makeRoom(bench, route, type)
  mount(bench, route, type)
  if (donor && dropped !== NONE && random.chance(0.7)) {
    schedule.settle()
    mount(bench, donor, dropped)
  }
  freeJobsNearer(bench, route.station, type, random.below(6))
}

/** Every trip off one robot or two. */
export const wholeDays: Ruin = (bench) => {
  bench.schedule.clear(routeOf(bench, bench.focus))
  if (bench.random.chance(0.5)) bench.schedule.clear(routeNear(bench, bench.focus))
}
