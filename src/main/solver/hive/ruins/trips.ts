// Ruins that take off a few trips which might trade places.
import type { Route } from '../route.ts'
import { NONE } from '../masks.ts'
import { P } from '../tune.ts'
import { routeNear, routeOf, type Ruin, type Workbench } from './ruin.ts'

function cutString({ schedule, random }: Workbench, route: Route, minute: number, length: number): void {
  let middle = 0
  while (middle < route.size && route.returnsAt(middle) < minute) middle++
  const first = Math.max(0, Math.min(middle - random.below(length + 1), route.size - length))
  for (let position = Math.min(route.size, first + length) - 1; position >= first; position--) {
    schedule.unplace(route.jobAt(position))
  }
}

/** Short runs of trips at one time of day, from robots that dock near each other (after Christiaens and Vanden Berghe). */
export const strings: Ruin = (bench) => {
  const { schedule, random, focus } = bench
  const { opens, closes, nearest, stations, typeOf } = schedule.tables
  const cell = focus * stations + nearest[focus * stations]
  const minute = random.between(opens[cell], closes[cell])
  const longest = random.between(1, P.string ?? 3)
  cutString(bench, routeOf(bench, focus), minute, random.between(1, longest))
  schedule.unplace(focus)
  for (let others = random.between(1, P.others ?? 3); others > 0; others--) {
    let route = routeNear(bench, focus)
    for (let tries = 3; tries > 0 && (route.modules & (1 << typeOf[focus])) === 0; tries--)
      route = routeNear(bench, focus)
    cutString(bench, route, minute, random.between(1, longest))
  }
}

/** Jobs whose windows are close together, whoever has them. */
export const contemporaries: Ruin = ({ schedule, random, focus }) => {
  const { byTime, timeRank, typeOf } = schedule.tables
  const sameType = random.chance(0.5)
  const count = random.between(1, P.most)
  const reach = Math.max(2 * count, byTime.length >> 5)
  schedule.unplace(focus)
  for (let freed = 1, tries = 4 * count; freed < count && tries > 0; tries--) {
    const rank = timeRank[focus] + random.between(-reach, reach)
    if (rank < 0 || rank >= byTime.length || (sameType && typeOf[byTime[rank]] !== typeOf[focus])) continue
    schedule.unplace(byTime[rank])
    freed++
  }
}

/** Trips at any time from a few neighbouring robots, which trades energy between them. */
export const scattered: Ruin = (bench) => {
  const { schedule, random, focus } = bench
  let route = routeOf(bench, focus)
  schedule.unplace(focus)
  for (let robots = random.between(2, 3); robots > 0; robots--, route = routeNear(bench, focus)) {
    for (let count = random.below(3); count > 0 && route.size > 0; count--) {
      schedule.unplace(route.jobAt(random.below(route.size)))
    }
  }
}

/** Gives a job to a robot whether or not it looks best there, and frees the trips in its way. */
export const displace: Ruin = (bench) => {
  const { schedule, insertion, random, focus } = bench
  const { opens, closes, length, stations, typeOf } = schedule.tables
  let route = routeNear(bench, focus)
  for (
    let tries = 4;
    tries > 0 && ((route.modules & (1 << typeOf[focus])) === 0 || route.index === schedule.robotOf[focus]);
    tries--
  )
    route = routeNear(bench, focus)
  const cell = focus * stations + route.station
  if (length[cell] === NONE) return
  const leaves = random.between(opens[cell], closes[cell])
  schedule.unplace(focus)
  schedule.settle()
  if (insertion.onto(focus, route)) return
  for (let position = route.size - 1; position >= 0; position--) {
    if (route.leavesAt(position) < leaves + length[cell] && leaves < route.returnsAt(position)) {
      schedule.unplace(route.jobAt(position))
    }
  }
  schedule.settle()
  for (let tries = 2; !insertion.onto(focus, route) && tries > 0 && route.size > 0; tries--) {
    schedule.unplace(route.jobAt(random.below(route.size)))
    schedule.settle()
  }
}
