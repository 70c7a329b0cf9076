// Ruins that change which robot has which stretch of the day, carries what or docks where.
import { HEAD, routeStart } from '../../search/genome.ts'
import { NONE } from '../../search/masks.ts'
import { anyRoute, freeJobsNearer, routeOf, stationNear, type Ruin } from '../../search/ruins/ruin.ts'
import { geneFor, visitIn } from './genome.ts'
import { DOCKS, FORWARD_MIN, ROW } from './rows.ts'
import { cutPoint, rivalFor, type Bench } from './ruins.ts'
import { firstVisitOf, jobOf } from './tables.ts'
import type { VisitList } from './visit-list.ts'

const MOST_JOBS_DRAWN = 12

/** The first position with nothing on board that the robot cannot pass before this minute. */
function cutPointAt(route: VisitList, minute: number): number {
  let at = 1
  while (at < route.size - 1 && !(route.isEmptyBefore(at) && route.rows[at * ROW + FORWARD_MIN] >= minute))
    at++
  return at
}

/** Takes off the jobs between two cut points, and writes their genes from a place in the scratch; returns their end. */
function lift({ plan, scratch }: Bench, route: VisitList, first: number, end: number, from: number): number {
  const { rows } = route
  let place = from
  for (let position = first; position < end; position++) {
    const visit = route.visitAt(position)
    if (jobOf(visit) >= plan.tables.jobs) continue
    scratch[place++] = geneFor(
      visit,
      position > first ? rows[position * ROW + DOCKS] : 0,
      rows[position * ROW + FORWARD_MIN],
    )
  }
  plan.unplaceBetween(route, first, end)
  return place
}

/** Two robots trade what they do in one stretch of the day: a trip, a morning or an evening, or all of it. */
export const exchange: Ruin<Bench> = (bench) => {
  const { plan, random, scratch, focus } = bench
  const one = routeOf(bench, focus)
  const other = rivalFor(bench, focus)
  if (one === other || plan.robotOf[focus] === NONE) return
  const position = one.positionOf(firstVisitOf(focus))
  const wholeTrips = random.chance(0.5)
  const first = random.chance(0.25) ? 1 : cutPoint(one, position, -1, wholeTrips)
  const end = random.chance(0.25) ? one.size - 1 : cutPoint(one, position + 1, 1, wholeTrips)
  const margin = random.below(plan.tables.scale)
  const otherFirst = first === 1 ? 1 : cutPointAt(other, one.rows[first * ROW + FORWARD_MIN] - margin)
  const otherEnd =
    end === one.size - 1
      ? other.size - 1
      : cutPointAt(other, one.rows[(end - 1) * ROW + FORWARD_MIN] + margin)
  const middle = lift(bench, one, first, end, 0)
  const last = lift(bench, other, otherFirst, otherEnd, middle)
  plan.settle()
  plan.graft(other, scratch, 0, middle)
  plan.graft(one, scratch, middle, last)
}

/** A robot keeps its route and docks elsewhere; if that station is full, one of its robots takes the old place. */
function redock({ plan, random }: Bench, route: VisitList, station: number): boolean {
  if (station === route.station) return true
  if (route.robot.pinnedStation !== NONE) return false
  if (!plan.hasRoom(station)) {
    const docked = plan.docked[station]
    if (docked.size === 0) return false
    let other = plan.routes[docked.pick(random)]
    for (let tries = 3; tries > 0 && !other.idle; tries--) other = plan.routes[docked.pick(random)]
    if (other.robot.pinnedStation !== NONE) return false
    plan.dock(other, route.station)
  }
  plan.dock(route, station)
  return true
}

export const changeStation: Ruin<Bench> = (bench) => {
  const { plan, random, focus } = bench
  const route = random.chance(0.7) ? routeOf(bench, focus) : anyRoute(bench)
  redock(bench, route, random.chance(0.5) ? stationNear(bench, focus) : random.below(plan.tables.stations))
}

/** Any job of a type drawn evenly, so that a rare type has its turn. */
function jobOfAnyType({ plan, random, focus }: Bench): number {
  const jobs = random.pick(plan.tables.byType)
  return jobs.length > 0 ? random.pick(jobs) : focus
}

/** A robot near a job takes it, mounting its module, and jobs of that type that are nearer to it come off others. */
export const openService: Ruin<Bench> = (bench) => {
  const { plan, insertion, random } = bench
  const job = jobOfAnyType(bench)
  const station = stationNear(bench, job)
  const route = anyRoute(bench)
  if (route.idle && !redock(bench, route, station)) return
  plan.unplace(job)
  plan.settle()
  if (!insertion.onto(job, route)) return
  const type = plan.tables.typeOf[job]
  freeJobsNearer(bench, route.station, type, random.between(1, MOST_JOBS_DRAWN))
  const other = routeOf(bench, random.pick(plan.tables.byType[type]))
  if (other !== route && random.chance(0.3)) plan.strip(other, type)
}

/** Gives a robot the day that it has in another elite, so that what was learnt at one point of the front spreads. */
export const borrowDay: Ruin<Bench> = (bench) => {
  const { plan, random, finds } = bench
  if (!finds.complete) return
  const { genome } = random.pick(finds.archive.elites)
  const route = anyRoute(bench)
  const at = routeStart(genome, route.index)
  if (!redock(bench, route, genome[at])) return
  const end = at + HEAD + genome[at + 2]
  plan.edit(route)
  plan.clear(route)
  route.held = route.robot.mounted ?? 0
  for (let place = at + HEAD; place < end; place++) plan.unplace(jobOf(visitIn(genome[place])))
  plan.settle()
  plan.graft(route, genome, at + HEAD, end)
  plan.holdSpares(route, genome[at + 1])
}
