// How much robot work a day asks for, hour by hour, before any plan exists.
import { minBy, range, sum } from '../collections.ts'
import { DAY, type Span } from '../model/clock.ts'
import { isOnTime, type Job, type TripOption } from '../model/jobs.ts'
import { mayShareTrip, type Day } from '../model/day.ts'
import { overlap } from '../model/spans.ts'

const HOUR = 60

export interface HourDemand {
  span: Span
  /** Robots at work on average, by module type, if each job is as likely to start anywhere in its window. */
  byModule: number[]
  /** The most trips that are under way in one minute however they are timed. */
  atOnce: number
  /** Robots that are not charging or in maintenance, on average. */
  available: number
  /** Whether the hour asks for more robots than there are, or for more of a module than is in stock. */
  overloaded: boolean
}

/** A stretch of work, and the window in which it begins. */
type Work = Pick<TripOption, 'earliest' | 'latest' | 'workload'>

/**
 * A job's pieces of work, each with the ways in which it may be done. Chained jobs share their travel as the plan
 * decides, so only their visits count.
 */
function piecesOf(job: Job, day: Day): Work[][] {
  const alone = job.options.filter(isOnTime)
  if (!mayShareTrip(day, job) || alone.length === 0) return [alone]
  const [first] = job.steps
  return job.steps.map(({ earliest, latest, minutes }) => {
    const from = Math.max(earliest, first.earliest)
    // A drop-off without a deadline is taken to follow within the hour.
    const to =
      latest === Infinity ? Math.min(job.finishBy - minutes, Math.max(from, first.latest) + HOUR) : latest
    return [{ earliest: from, latest: Math.max(from, to), workload: minutes }]
  })
}

/** The minutes of an hour that a trip takes up, averaged over the minutes at which it may leave. */
function expectedMinutes({ earliest, latest, workload }: Work, [from, to]: Span): number {
  let total = 0
  for (let leaves = Math.max(earliest, from - workload); leaves <= Math.min(latest, to); leaves++) {
    total += overlap([leaves, leaves + workload], [from, to])
  }
  return total / (latest - earliest + 1)
}

/** For each minute, the jobs that are under way from whichever station and at whatever time they leave. */
function certainTrips(pieces: readonly Work[][]): Int32Array {
  const trips = new Int32Array(DAY)
  for (const options of pieces) {
    if (options.length === 0) continue
    const from = Math.max(...options.map(({ latest }) => latest))
    const to = Math.min(...options.map(({ earliest, workload }) => earliest + workload))
    for (let minute = from; minute < to; minute++) trips[minute]++
  }
  return trips
}

export function demandByHour(day: Day): HourDemand[] {
  const { jobs, modules, robots } = day
  const piecesIn = (some: readonly Job[]) => some.flatMap((job) => piecesOf(job, day))
  const types = modules.map(({ index, stock }) => {
    const own = piecesIn(jobs.filter((job) => job.module === index))
    const shortest = own.flatMap((ways) => minBy(ways, ({ workload }) => workload) ?? [])
    return { stock, shortest, certain: certainTrips(own) }
  })
  const certain = certainTrips(piecesIn(jobs))
  const away = robots.flatMap(({ unavailable }) => unavailable)

  return range(DAY / HOUR).map((hour) => {
    const span: Span = [hour * HOUR, (hour + 1) * HOUR]
    const peak = (trips: Int32Array) => Math.max(...trips.subarray(...span))
    const byModule = types.map(
      ({ shortest }) => sum(shortest.map((trip) => expectedMinutes(trip, span))) / HOUR,
    )
    const available = robots.length - sum(away.map((absence) => overlap(absence, span))) / HOUR
    const atOnce = peak(certain)
    const overloaded =
      Math.max(sum(byModule), atOnce) > available ||
      types.some(({ stock, certain }, type) => Math.max(byModule[type], peak(certain)) > stock)
    return { span, byModule, atOnce, available, overloaded }
  })
}
