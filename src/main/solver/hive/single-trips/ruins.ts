// The ruins of a day of single trips. Most take off a few trips which might trade places.
import { NONE } from '../../search/masks.ts'
import type { TripList } from './trip-list.ts'
import { addModule, dropModule, wholeDays } from '../../search/ruins/modules.ts'
import {
  anyRoute,
  freeAnyJob,
  relocate,
  routeNear,
  routeOf,
  urn,
  type Ruin,
  type Workbench,
} from '../../search/ruins/ruin.ts'
import { scattered } from '../../search/ruins/scattered.ts'
import { moveRobot, swapDays } from '../../search/ruins/stations.ts'
import { HEAD, routeStart } from '../../search/genome.ts'
import { jobIn } from './genome.ts'

type Bench = Workbench<TripList>

const LONGEST_STRING = 2
const MOST_CONTEMPORARIES = 6

function cutString({ plan, random }: Bench, route: TripList, minute: number, longest: number): void {
  const length = random.between(1, longest)
  const middle = route.firstBackAfter(minute)
  const first = Math.max(0, Math.min(middle - random.below(length + 1), route.size - length))
  for (let position = Math.min(route.size, first + length) - 1; position >= first; position--) {
    plan.unplace(route.jobAt(position))
  }
}

/** Another robot near a job, if possible one that carries its module. */
function rivalFor(bench: Bench, job: number): TripList {
  const { robotOf, tables } = bench.plan
  for (let tries = 4; ; tries--) {
    const route = routeNear(bench, job)
    if (tries === 0 || (route.modules & (1 << tables.typeOf[job]) && route.index !== robotOf[job]))
      return route
  }
}

/** Short runs of trips at one time of day, from robots that dock near each other. */
const strings: Ruin<Bench> = (bench) => {
  const { plan, random, focus } = bench
  const { opens, closes, nearest, stations } = plan.tables
  const cell = focus * stations + nearest[focus * stations]
  const minute = random.between(opens[cell], closes[cell])
  const longest = random.between(1, LONGEST_STRING)
  const own = routeOf(bench, focus)
  for (let rivals = random.between(1, 2); rivals > 0; rivals--)
    cutString(bench, rivalFor(bench, focus), minute, longest)
  cutString(bench, own, minute, longest)
  plan.unplace(focus)
}

/** Jobs whose windows are close together, whoever has them. */
const contemporaries: Ruin<Bench> = ({ plan, random, focus }) => {
  const { byTime, timeRank, typeOf } = plan.tables
  const sameType = random.chance(0.5)
  const count = random.between(1, MOST_CONTEMPORARIES)
  const reach = Math.max(2 * count, byTime.length >> 5)
  plan.unplace(focus)
  for (let freed = 1, tries = 4 * count; freed < count && tries > 0; tries--) {
    const rank = timeRank[focus] + random.between(-reach, reach)
    if (rank < 0 || rank >= byTime.length || (sameType && typeOf[byTime[rank]] !== typeOf[focus])) continue
    plan.unplace(byTime[rank])
    freed++
  }
}

/** Gives a job to a robot whether or not it looks best there, and frees the trips in its way. */
const displace: Ruin<Bench> = (bench) => {
  const { plan, insertion, random, focus } = bench
  const { opens, closes, length, stations } = plan.tables
  const route = rivalFor(bench, focus)
  const cell = focus * stations + route.station
  if (length[cell] === NONE) return
  plan.unplace(focus)
  plan.settle()
  if (insertion.onto(focus, route)) return
  const leaves = random.between(opens[cell], closes[cell])
  for (let position = route.size - 1; position >= 0; position--) {
    if (route.leavesAt(position) < leaves + length[cell] && leaves < route.returnsAt(position)) {
      plan.unplace(route.jobAt(position))
    }
  }
  plan.settle()
  for (let tries = 2; !insertion.onto(focus, route) && tries > 0; tries--) {
    freeAnyJob(bench, route)
    plan.settle()
  }
}

/** Gives a robot the day that it has in another elite, so that what was learnt at one point of the front spreads. */
const borrowDay: Ruin<Bench> = (bench) => {
  const { plan, insertion, random, finds } = bench
  if (!finds.complete) return
  const { genome } = random.pick(finds.archive.elites)
  const route = anyRoute(bench)
  const at = routeStart(genome, route.index)
  const station = genome[at]
  if (station === route.station) plan.clear(route)
  else if (!relocate(bench, route, station, !plan.hasRoom(station))) return
  const end = at + HEAD + genome[at + HEAD - 1]
  for (let gene = at + HEAD; gene < end; gene++) plan.unplace(jobIn(genome[gene]))
  plan.settle()
  for (let gene = at + HEAD; gene < end; gene++) {
    if (jobIn(genome[gene]) < plan.tables.jobs) insertion.onto(jobIn(genome[gene]), route)
  }
}

export const JOB_RUINS = urn([strings, 3], [contemporaries, 1], [scattered, 1], [displace, 1])

export const LAYOUT_RUINS = urn(
  [addModule, 4],
  [dropModule, 2],
  [moveRobot, 2],
  [borrowDay, 2],
  [swapDays, 1],
  [wholeDays, 1],
)
