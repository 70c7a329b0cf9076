// What the route search reads besides the core's tables: each job's visits, and the legs between their places.
import { DAY, type Span } from '../../../../shared/model/clock.ts'
import type { Waypoint } from '../../../../shared/timeline/day-ahead.ts'
import type { Day, DayBattery } from '../../../../shared/model/day.ts'
import type { Job } from '../../../../shared/model/jobs.ts'
import type { PlanFor } from '../../../../shared/model/scenario.ts'
import { canChain, compileTables, type Tables } from '../../search/tables.ts'

/** A leg too long for any day. */
export const FAR = 4 * DAY
/** The place of whatever is not on the map. Every leg to it or from it is FAR. */
export const NOWHERE = 0

/** A job's first visit has twice its number, and a load's drop-off the next. */
export const firstVisitOf = (job: number): number => job << 1
export const jobOf = (visit: number): number => visit >> 1
export const isDropOff = (visit: number): boolean => (visit & 1) === 1

export interface VisitTables {
  /** Where it begins and ends. A job that is always a trip of its own is one visit, at NOWHERE. */
  from: Int32Array
  to: Int32Array
  minutes: Int32Array
  /** The window for starting it, and the first and last minutes at which the robot may set off for it. */
  opens: Int32Array
  closes: Int32Array
  setOff: Int32Array
  setOffBy: Int32Array
  /** The room that it takes on board, or below zero, gives back. */
  load: Int32Array
}

type Waypoints = readonly (Waypoint | undefined)[]

export interface RouteTables extends Tables {
  visits: VisitTables
  places: number
  /** At `from * places + to`, in minutes. All threads read the one copy. */
  legs: Int16Array
  dockPlace: Int32Array
  maxWait: number
  /** By type, the most load on board; and whether loads come in more than one type. */
  room: Int32Array
  mixedLoads: boolean
  /** The share of the jobs that may join others in a trip. */
  chainedShare: number
  /** By robot: the minute at which its route starts, the place (NOWHERE for its dock), and when it was busy before. */
  startMinute: Int32Array
  startPlace: Int32Array
  busyBefore: Span[][]
  batteries: (DayBattery | undefined)[]
  planFor: PlanFor
  /** By type, the calls expected in each minute. */
  callRates: (Float64Array | undefined)[]
}

/** Numbers the locations at which a chained trip can begin, end or stop. */
function placesOf(day: Day, chained: Job[], starts: Waypoints): Map<string | undefined, number> {
  const ends = chained.flatMap(({ steps }) => steps.flatMap(({ stops }) => [stops[0], stops.at(-1)]))
  ends.push(...starts.flatMap((start) => start?.location ?? []))
  const docks = ends.length > 0 ? day.stations.map(({ location }) => location) : []
  return new Map([...new Set([undefined, ...docks, ...ends])].map((location, place) => [location, place]))
}

function legsBetween({ travel }: Day, locations: (string | undefined)[]): Int16Array {
  const count = locations.length
  const legs = new Int16Array(new SharedArrayBuffer(2 * count * count)).fill(FAR)
  for (const [from, here] of locations.entries()) {
    if (here === undefined) continue
    locations.forEach((there, to) => {
      if (there !== undefined) legs[from * count + to] = Math.min(FAR, travel.minutes(here, there))
    })
  }
  return legs
}

function visitTables(day: Day, chained: Job[], places: Map<string | undefined, number>): VisitTables {
  const table = () => new Int32Array(2 * day.jobs.length)
  const [from, to, minutes, opens, closes, setOff, load] = Array.from({ length: 7 }, table)
  const setOffBy = table().fill(FAR)
  for (const job of day.jobs) {
    opens[firstVisitOf(job.index)] = job.earliest
    closes[firstVisitOf(job.index)] = job.latest
  }
  for (const job of chained) {
    const first = firstVisitOf(job.index)
    job.steps.forEach((step, offset) => {
      const visit = first + offset
      from[visit] = places.get(step.stops[0]) ?? NOWHERE
      to[visit] = places.get(step.stops.at(-1)) ?? NOWHERE
      minutes[visit] = Math.min(FAR, step.minutes)
      opens[visit] = step.earliest
      closes[visit] = Math.min(step.latest, Math.min(job.finishBy, DAY) - minutes[visit])
      load[visit] = step.load
    })
    setOff[first] = job.setOff.earliest
    opens[first] = Math.max(opens[first], setOff[first])
    if (job.setOff.latest < DAY) {
      const ways = [...places.keys()].map((place) =>
        place ? day.travel.minutes(place, job.steps[0].stops[0]) : 0,
      )
      setOffBy[first] = job.setOff.latest
      closes[first] = Math.min(closes[first], job.setOff.latest + Math.max(...ways))
    }
    if (job.steps.length === 1) continue
    const [pickUp, dropOff] = job.steps
    const stride = Math.min(FAR, pickUp.minutes + day.travel.minutes(pickUp.stops[0], dropOff.stops[0]))
    opens[first + 1] = Math.max(opens[first + 1], opens[first] + stride)
    closes[first] = Math.min(closes[first], closes[first + 1] - stride)
  }
  return { from, to, minutes, opens, closes, setOff, setOffBy, load }
}

/** A robot with a waypoint goes on from there. Its station must be pinned, and it must be able to get back in time. */
export function compileRouteTables(day: Day, starts: Waypoints = []): RouteTables {
  const tables = compileTables(day)
  const chained = day.jobs.filter((job) => canChain(day, job))
  const places = placesOf(day, chained, starts)
  const visits = visitTables(day, chained, places)
  const leastAdded = tables.shortest.slice()
  for (const { index, steps } of chained) {
    // A visit that runs from one place to another may cover ground that the robot had to cover anyway.
    const [first, last] = [steps[0].stops[0], steps[0].stops.at(-1) ?? '']
    const onTheWay = Math.min(FAR, day.travel.minutes(first, last))
    const visit = firstVisitOf(index)
    leastAdded[index] = visits.minutes[visit] + visits.minutes[visit + 1] - onTheWay
  }
  const loadTypes = new Set(chained.flatMap(({ steps, module }) => (steps.length > 1 ? module : [])))
  return {
    ...tables,
    leastAdded,
    visits,
    places: places.size,
    legs: legsBetween(day, [...places.keys()]),
    dockPlace: Int32Array.from(day.stations, ({ location }) => places.get(location) ?? NOWHERE),
    maxWait: Math.min(DAY, day.chaining?.maxWaitMinutes ?? 0),
    room: Int32Array.from(day.modules, ({ capacity }) => capacity),
    mixedLoads: loadTypes.size > 1,
    chainedShare: chained.length / Math.max(1, day.jobs.length),
    startMinute: Int32Array.from(day.robots, ({ index }) => starts[index]?.minute ?? 0),
    startPlace: Int32Array.from(day.robots, ({ index }) => places.get(starts[index]?.location) ?? NOWHERE),
    busyBefore: day.robots.map(({ index }) => starts[index]?.busy ?? []),
    batteries: day.robots.map(({ battery }) => battery),
    planFor: day.planFor,
    callRates: day.modules.map(({ callRates }) => callRates),
  }
}
