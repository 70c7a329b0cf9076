// What a job is sure to ask of the fleet, whichever robot does it, from whichever station and with whatever else.
import { sum } from '../collections.ts'
import { DAY, type Span } from '../model/clock.ts'
import { mayShareTrip, type Day, type DayRobot } from '../model/day.ts'
import { ANY_TIME, isOnTime, reviseJob, type Job, type TripOption } from '../model/jobs.ts'

/**
 * A shared trip holds the job's own trip within it, so what rules that out rules out both. But it may set off for the
 * job from anywhere, and fill the time until the drop-off with other visits.
 */
function ownTripOptions(day: Day, job: Job): Job['options'] {
  if (!mayShareTrip(day, job)) return job.options
  const steps = job.steps.map((step) => (step.kind === 'dropOff' ? { ...step, ...ANY_TIME } : step))
  return reviseJob(job, { steps, setOff: ANY_TIME }).options
}

/** The trips that are on time, from the stations where this robot, or any, may dock. */
export const usableOptions = (day: Day, job: Job, robot?: DayRobot): TripOption[] =>
  ownTripOptions(day, job).filter(
    (option, station): option is TripOption =>
      isOnTime(option) && day.stations[station].capacity > 0 && (robot?.pinnedStation ?? station) === station,
  )

export const shortestTrip = (day: Day, job: Job, robot?: DayRobot): number =>
  Math.min(...usableOptions(day, job, robot).map(({ workload }) => workload))

/** Where trips are shared, so is all the travel between visits. */
export const leastWork = (day: Day, job: Job, robot?: DayRobot): number =>
  mayShareTrip(day, job) ? sum(job.steps.map(({ minutes }) => minutes)) : shortestTrip(day, job, robot)

export interface Demand {
  job: Job
  /** It has a robot to itself in all of these minutes, which may be none. */
  certain: Span
  possible: Span
  minutes: number
}

export function demandOf(day: Day, job: Job): Demand {
  const minutes = leastWork(day, job)
  if (mayShareTrip(day, job)) {
    const [first] = job.steps
    const ends = first.kind === 'serve' ? first.latest + first.minutes : Infinity
    const possible: Span = [first.earliest, Math.min(ends, job.finishBy, job.returnBy)]
    return { job, certain: [first.latest, first.earliest + first.minutes], possible, minutes }
  }
  let [firstLeave, lastLeave, firstReturn, lastReturn] = [DAY, 0, DAY, 0]
  for (const { earliest, latest, workload } of usableOptions(day, job)) {
    firstLeave = Math.min(firstLeave, earliest)
    lastLeave = Math.max(lastLeave, latest)
    firstReturn = Math.min(firstReturn, earliest + workload)
    lastReturn = Math.max(lastReturn, latest + workload)
  }
  return { job, certain: [lastLeave, firstReturn], possible: [firstLeave, lastReturn], minutes }
}

/** How many of the spans hold each minute. */
export function depthOf(spans: readonly Span[]): Int32Array {
  const depth = new Int32Array(DAY + 1)
  for (const [from, to] of spans) {
    if (Math.max(0, from) >= to) continue
    depth[Math.max(0, from)]++
    depth[to]--
  }
  for (let minute = 1; minute <= DAY; minute++) depth[minute] += depth[minute - 1]
  return depth
}
