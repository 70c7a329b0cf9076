// Ruins that change which robot carries what.
import type { Route } from '../route.ts'
import { anyType, lowestType, NONE, typeCount } from '../masks.ts'
import {
  anyRoute,
  freeAnyJob,
  freeJobsNearer,
  routeNear,
  routeOf,
  type Ruin,
  type Workbench,
} from './ruin.ts'

function anyCarrier(bench: Workbench, type: number): Route | undefined {
  const { routes } = bench.plan
  const start = bench.random.below(routes.length)
  for (let step = 0; step < routes.length; step++) {
    const route = routes[(start + step) % routes.length]
    if (route.modules & (1 << type)) return route
  }
  return undefined
}

/** Takes off whatever keeps a module from going on a robot; returns a type that it took off that robot. */
function makeRoom(bench: Workbench, route: Route, type: number): number {
  const { plan, random } = bench
  const clashing = route.modules & plan.tables.excludes[type]
  for (let rest = clashing; rest !== 0; rest &= rest - 1) plan.strip(route, lowestType(rest))
  const full = typeCount(route.modules) >= route.robot.slots
  const dropped = clashing === 0 && (full || random.chance(0.15)) ? anyType(random, route.modules) : NONE
  if (dropped !== NONE) plan.strip(route, dropped)
  plan.settle()
  return dropped
}

/** Of a sample of a type's jobs, the one that would cost least more from this station than it does now. */
function cheapJobFrom({ plan, random }: Workbench, station: number, type: number): number {
  const { byType, length, stations, shortest } = plan.tables
  const draws = byType[type].length && 2 + (byType[type].length >> 2)
  let best = NONE
  let leastDetour = Infinity
  for (let draw = 0; draw < draws; draw++) {
    const job = random.pick(byType[type])
    const owner = plan.robotOf[job]
    const minutes = length[job * stations + station]
    // An unplaced job is preferred a little, since taking it disturbs nobody.
    const detour =
      minutes - (owner === NONE ? shortest[job] + 2 : length[job * stations + plan.routes[owner].station])
    if (minutes === NONE || detour >= leastDetour) continue
    best = job
    leastDetour = detour
  }
  plan.work += draws
  return best
}

/** Puts a module on a robot: as a spare where that is allowed, or else with one of the cheapest jobs for it. */
function mount(bench: Workbench, route: Route, type: number): void {
  const { plan, insertion, random } = bench
  if (random.chance(0.7)) plan.holdSpares(route, 1 << type)
  if (route.modules & (1 << type) || !plan.canMount(route, type)) return
  for (let tries = 0; tries < 3; tries++) {
    const job = cheapJobFrom(bench, route.station, type)
    if (job === NONE) return
    plan.unplace(job)
    plan.settle()
    if (insertion.onto(job, route)) return
    freeAnyJob(bench, route)
  }
}

/** All of one type off a robot, which may not take it back. */
export const dropModule: Ruin = (bench) => {
  const { plan, insertion, random, focus } = bench
  const route = random.chance(0.7) ? anyRoute(bench) : routeOf(bench, focus)
  const type = anyType(random, route.modules)
  if (type === NONE) return
  plan.strip(route, type)
  insertion.ban(route, type)
}

/** A module onto a robot, from stock or from another robot, which may get one in return. */
export const addModule: Ruin = (bench) => {
  const { plan, random, focus } = bench
  const route = random.chance(0.5) ? anyRoute(bench) : routeNear(bench, focus)
  const type = anyType(random, route.robot.fits & ~route.modules)
  if (type === NONE) return
  const fromStock = plan.mounted[type] < plan.stock[type] && random.chance(0.3)
  let donor = fromStock ? undefined : anyCarrier(bench, type)
  if (donor && random.chance(0.5)) {
    const neighbour = routeNear(bench, focus)
    if (neighbour.modules & (1 << type)) donor = neighbour
  }
  if (donor) plan.strip(donor, type)
  const dropped = makeRoom(bench, route, type)
  mount(bench, route, type)
  if (donor && dropped !== NONE && random.chance(0.7)) {
    plan.settle()
    mount(bench, donor, dropped)
  }
  freeJobsNearer(bench, route.station, type, random.below(6))
}

/** Every trip off one robot or two. */
export const wholeDays: Ruin = (bench) => {
  bench.plan.clear(routeOf(bench, bench.focus))
  if (bench.random.chance(0.5)) bench.plan.clear(routeNear(bench, bench.focus))
}
