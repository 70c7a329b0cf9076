// The trips on record, put into a day: their jobs are held to them, and every other job leaves from now on.
import { required } from '../collections.ts'
import type { Amendments, ChainedTrip } from '../model/amendments.ts'
import { DAY } from '../model/clock.ts'
import { reviseDay, type Day, type DayRobot } from '../model/day.ts'
import { fetchedFrom, narrow, reviseJob, startMinute, type Job, type MadeStep } from '../model/jobs.ts'
import type { PlannedTrip } from '../model/planned-trips.ts'

const stationOf = (robot: DayRobot): number => required(robot.pinnedStation)

/** The jobs of a robot's trips of one task, each with its departure and its delay. */
function departedJobs(
  day: Day,
  { departed = [], aborted = [] }: Amendments,
  robot: DayRobot,
  now: number,
): Job[] {
  const own = departed.filter((departure) => departure.robot === robot.id)
  const trips = own.flatMap(({ task, start, lateMinutes = 0 }) => {
    const job = required(day.jobById.get(task))
    const option = job.options[stationOf(robot)]
    if (!option) return []
    const leaves = startMinute(day.clock, job, stationOf(robot), start) - option.lead
    return { job, leaves, returns: leaves + option.workload, lateMinutes }
  })
  const leavings = [
    ...trips.map(({ leaves }) => leaves),
    ...aborted.filter((attempt) => attempt.robot === robot.id).map(({ left }) => day.clock.minute(left)),
    ...(robot.made ?? []).map((trip) => departureOf(day, robot, trip)),
  ]
  return trips.map(({ job, leaves, returns, lateMinutes }) => {
    // However late it was, the robot was back by the time that it next left.
    const backBy = lateMinutes ? Math.min(DAY, ...leavings.filter((next) => next > leaves)) : DAY
    return reviseJob(job, {
      setOff: narrow(job.setOff, { earliest: leaves, latest: leaves }),
      overrun: Math.max(0, Math.min(lateMinutes, backBy - returns)),
      pinnedRobot: robot.index,
      departed: leaves < now,
    })
  })
}

function departureOf(day: Day, robot: DayRobot, trip: PlannedTrip): number {
  const [{ task, start, failed }] = 'visits' in trip ? trip.visits : [{ ...trip, failed: false }]
  const job = required(
    failed ? robot.attempts?.find(({ attemptOf }) => attemptOf === task) : day.jobById.get(task),
  )
  return day.clock.minute(start) - (job.lengths[stationOf(robot)]?.lead ?? 0)
}

const withMade = (job: Job, place: number, made: MadeStep): Job => ({
  ...job,
  steps: job.steps.with(place, { ...job.steps[place], made }),
})

/** The jobs of a chained trip, with the steps that stand. Visits that failed are jobs of their own, out of `whole`. */
function chainedJobs(day: Day, trip: ChainedTrip, robot: DayRobot, whole: Day): Job[] {
  const jobs: Job[] = []
  let start = 0
  trip.visits.forEach(({ task, drop, failed, from, overrunMinutes = 0, ...visit }, place) => {
    const rostered = required((failed ? whole : day).jobById.get(task))
    const fresh = from === undefined ? rostered : fetchedFrom(rostered, from, 0, day)
    start =
      place === 0
        ? startMinute(day.clock, fresh, stationOf(robot), visit.start)
        : day.clock.next(start, visit.start)
    const ends = place === trip.visits.length - 1 && {
      isLast: trip.homebound || trip.stopped !== undefined,
      stopped: trip.stopped === undefined ? undefined : Math.max(start, day.clock.minute(trip.stopped)),
    }
    const made = { start, overrun: overrunMinutes, ...ends }
    if (drop) {
      const at = jobs.findLastIndex((job) => (failed ? job.attemptOf : job.id) === task)
      jobs[at] = withMade(jobs[at], 1, made)
    } else {
      const attempt = failed && {
        id: `${task} ${robot.id} ${visit.start}`,
        label: `${fresh.label} ✗`,
        attemptOf: task,
      }
      jobs.push(withMade({ ...fresh, ...attempt, pinnedRobot: robot.index }, 0, made))
    }
  })
  return jobs.map((job) => (job.attemptOf ? { ...job, steps: job.steps.filter(({ made }) => made) } : job))
}

/** A chained trip on record, as a plan lists it. */
export const listedAs = ({ visits }: ChainedTrip): PlannedTrip => ({
  visits: visits.map(({ task, start, drop, failed }) => ({
    task,
    start,
    ...(drop && { drop }),
    ...(failed && { failed }),
  })),
})

/** `whole` is the day with nothing cancelled or stranded. */
export function withTripsMade(day: Day, amendments: Amendments, now: number, whole: Day): Day {
  const begun = new Map<string, Job>()
  const robots = day.robots.map((robot): DayRobot => {
    const chained = amendments.chained?.filter((trip) => trip.robot === robot.id) ?? []
    const jobs = chained.flatMap((trip) => chainedJobs(day, trip, robot, whole))
    const withChains = {
      ...robot,
      made: chained.map(listedAs),
      attempts: jobs.filter(({ attemptOf }) => attemptOf),
    }
    const alone = departedJobs(day, amendments, withChains, now)
    for (const job of [...jobs, ...alone]) begun.set(job.id, job)
    const left = alone.flatMap(({ id, departed, setOff, lengths }) => {
      const lead = required(lengths[stationOf(robot)]).lead
      return departed ? { task: id, start: day.clock.time(setOff.earliest + lead) } : []
    })
    return { ...withChains, made: [...withChains.made, ...left] }
  })
  const fromNow = (job: Job) =>
    reviseJob(job, { setOff: narrow(job.setOff, { earliest: now, latest: Infinity }) })
  return reviseDay(day, { robots, jobs: day.jobs.map((job) => begun.get(job.id) ?? fromNow(job)) })
}
