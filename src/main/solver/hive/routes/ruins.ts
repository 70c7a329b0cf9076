// The ruins of a day of routes. Most are string removal, after Christiaens and Vanden Berghe, "Slack induction by
// string removals for vehicle routing problems" (2020): runs of visits come off a few routes near one visit.
import { NONE } from '../../search/masks.ts'
import { anyRoute, routeOf, type Ruin, type Workbench } from '../../search/ruins/ruin.ts'
import type { Neighbours } from './neighbours.ts'
import type { RoutePlan } from './plan.ts'
import { DOCKS, ROW } from './rows.ts'
import { firstVisitOf, jobOf, NOWHERE } from './tables.ts'
import type { VisitList } from './visit-list.ts'

export interface Bench extends Workbench<VisitList> {
  plan: RoutePlan
  neighbours: Neighbours
  /** Room for every visit of the day. */
  scratch: Int32Array
}

/** In visits: the mean that a move takes off, and the longest string. Fewer where every job is a trip of its own. */
const CHAINED_CUT = { mean: 9, longest: 6 }
const SINGLE_CUT = { mean: 3, longest: 2 }
/** The odds that some visits in the middle of a string stay. */
const SPLIT_ODDS = 0.5

function anyVisitOf({ plan, random }: Bench, job: number): number {
  const visit = firstVisitOf(job)
  return plan.tables.visits.load[visit] > 0 && random.chance(0.5) ? visit + 1 : visit
}

function cutString(
  { plan, random, scratch }: Bench,
  route: VisitList,
  position: number,
  longest: number,
): void {
  const visits = route.size - 2
  const length = random.between(1, Math.min(longest, visits))
  const kept =
    length > 1 && random.chance(SPLIT_ODDS) ? random.between(0, Math.min(longest, visits - length)) : 0
  const first = Math.max(1, Math.min(position - random.below(length + kept), 1 + visits - length - kept))
  const keptFrom = random.between(1, length - 1)
  for (let place = 0; place < length; place++)
    scratch[place] = jobOf(route.visitAt(first + place + (place < keptFrom ? 0 : kept)))
  for (let place = 0; place < length; place++) plan.unplace(scratch[place])
}

export const strings: Ruin<Bench> = (bench) => {
  const { plan, random, neighbours, focus } = bench
  const seed = anyVisitOf(bench, focus)
  const { mean, longest } = plan.tables.visits.from[seed] === NOWHERE ? SINGLE_CUT : CHAINED_CUT
  const near = neighbours.of(seed)
  let left = 1 + Math.floor(random.next() * ((4 * mean) / (1 + longest) - 1))
  for (let rank = 0; rank < near.length && left > 0; rank++) {
    const robot = plan.robotOf[jobOf(near[rank])]
    if (robot === NONE || plan.move.changed.has(robot)) continue
    cutString(bench, plan.routes[robot], plan.routes[robot].positionOf(near[rank]), longest)
    left--
  }
}

/** As `strings`, and the robot at its centre may not take the jobs back. */
export const handOver: Ruin<Bench> = (bench) => {
  const route = routeOf(bench, bench.focus)
  strings(bench)
  bench.insertion.ban(route, bench.plan.tables.typeOf[bench.focus])
}

/** A few jobs near one, whoever has them. */
export const related: Ruin<Bench> = (bench) => {
  const { plan, random, neighbours, focus } = bench
  const near = neighbours.of(anyVisitOf(bench, focus))
  plan.unplace(focus)
  for (let left = random.below(8); left > 0; left--)
    plan.unplace(jobOf(near[Math.floor(near.length * random.next() ** 2)]))
}

/** Another robot that works near a job, or any. */
export function rivalFor(bench: Bench, job: number): VisitList {
  const { plan, random, neighbours } = bench
  const near = neighbours.of(anyVisitOf(bench, job))
  for (let tries = random.chance(0.6) ? 6 : 0; tries > 0; tries--) {
    const robot = plan.robotOf[jobOf(random.pick(near))]
    if (robot !== NONE && robot !== plan.robotOf[job]) return plan.routes[robot]
  }
  return anyRoute(bench)
}

/** Gives a job to a robot whether or not it looks best there, and frees the visits in its way. */
export const displace: Ruin<Bench> = (bench) => {
  const { plan, insertion, random, focus } = bench
  const { opens, closes } = plan.tables.visits
  const route = rivalFor(bench, focus)
  if (!plan.mayTake(route, focus)) return
  const minute = random.between(opens[firstVisitOf(focus)], closes[firstVisitOf(focus)])
  plan.unplace(focus)
  plan.settle()
  for (let tries = 3; !insertion.onto(focus, route) && tries > 0 && !route.idle; tries--) {
    cutString(bench, route, route.firstClosingFrom(minute), 3)
    plan.settle()
  }
}

/** From a position, the nearest one in a direction at which a trip begins, or else at which nothing is on board. */
export function cutPoint(route: VisitList, position: number, direction: number, wholeTrips: boolean): number {
  let at = position
  while (wholeTrips ? route.rows[at * ROW + DOCKS] === 0 : !route.isEmptyBefore(at)) at += direction
  return at
}

/** Ends a trip early, which can give a robot time to charge or to be ready. */
export const splitTrip: Ruin<Bench> = (bench) => {
  const { plan, focus } = bench
  if (plan.robotOf[focus] === NONE) return
  const route = routeOf(bench, focus)
  plan.edit(route)
  route.setDocks(cutPoint(route, route.positionOf(firstVisitOf(focus)), -1, false), 1)
  plan.joinsTrips = false
}

/** Changes nothing but one robot's times. */
export const retime: Ruin<Bench> = (bench) => {
  const { plan, random } = bench
  const route = routeOf(bench, bench.focus)
  plan.joinsTrips = false
  if (!plan.batteries[route.index] || random.chance(0.3)) return plan.retimeExactly(route)
  plan.edit(route)
  plan.settle()
  plan.scheduler.shiftAnyTrip(route)
}
