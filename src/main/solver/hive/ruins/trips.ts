// Ruins that take off a few trips which might trade places.
import { NONE } from '../masks.ts'
import type { Route } from '../route.ts'
import { freeAnyTrip, routeNear, routeOf, type Ruin, type Workbench } from './ruin.ts'

const LONGEST_STRING = 2
const MOST_CONTEMPORARIES = 6

function cutString({ schedule, random }: Workbench, route: Route, minute: number, longest: number): void {
  const length = random.between(1, longest)
  const middle = route.firstBackAfter(minute)
  const first = Math.max(0, Math.min(middle - random.below(length + 1), route.size - length))
  for (let position = Math.min(route.size, first + length) - 1; position >= first; position--) {
    schedule.unplace(route.jobAt(position))
  }
}

/** Another robot near a job, if possible one that carries its module. */
function rivalFor(bench: Workbench, job: number): Route {
  const { robotOf, tables } = bench.schedule
  for (let tries = 4; ; tries--) {
    const route = routeNear(bench, job)
    if (tries === 0 || (route.modules & (1 << tables.typeOf[job]) && route.index !== robotOf[job]))
      return route
  }
}

/** Short runs of trips at one time of day, from robots that dock near each other. */
export const strings: Ruin = (bench) => {
  const { schedule, random, focus } = bench
  const { opens, closes, nearest, stations } = schedule.tables
  const cell = focus * stations + nearest[focus * stations]
  const minute = random.between(opens[cell], closes[cell])
  const longest = random.between(1, LONGEST_STRING)
  const own = routeOf(bench, focus)
  for (let rivals = random.between(1, 2); rivals > 0; rivals--)
    cutString(bench, rivalFor(bench, focus), minute, longest)
  cutString(bench, own, minute, longest)
  schedule.unplace(focus)
}

/** Jobs whose windows are close together, whoever has them. */
export const contemporaries: Ruin = ({ schedule, random, focus }) => {
  const { byTime, timeRank, typeOf } = schedule.tables
  const sameType = random.chance(0.5)
  const count = random.between(1, MOST_CONTEMPORARIES)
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
    for (let count = random.below(3); count > 0; count--) freeAnyTrip(bench, route)
  }
}

/** Gives a job to a robot whether or not it looks best there, and frees the trips in its way. */
export const displace: Ruin = (bench) => {
  const { schedule, insertion, random, focus } = bench
  const { opens, closes, length, stations } = schedule.tables
  const route = rivalFor(bench, focus)
  const cell = focus * stations + route.station
  if (length[cell] === NONE) return
  schedule.unplace(focus)
  schedule.settle()
  if (insertion.onto(focus, route)) return
  const leaves = random.between(opens[cell], closes[cell])
  for (let position = route.size - 1; position >= 0; position--) {
    if (route.leavesAt(position) < leaves + length[cell] && leaves < route.returnsAt(position)) {
      schedule.unplace(route.jobAt(position))
    }
  }
  schedule.settle()
  for (let tries = 2; !insertion.onto(focus, route) && tries > 0; tries--) {
    freeAnyTrip(bench, route)
    schedule.settle()
  }
}
