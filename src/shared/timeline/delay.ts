// A robot's day when its travel takes longer than planned. It keeps its order of work, and starts nothing early.
import type { Timeline } from './lay-out.ts'
import { overrunOf, type Visit } from './trip.ts'

/** Of a visit's own minutes, those spent on the move. A task that gives only a `workload` is taken to be all travel. */
function travelWithin(visit: Visit): number {
  const { job, step, start, end } = visit
  if (step.stops.length === 0) return end - start - overrunOf(visit)
  return step.kind === 'serve' ? step.minutes - (job.task.serviceMinutes ?? 0) : 0
}

/** The whole minutes that a visit may start and end later than planned, and still be on time by the roster. */
function leewayOf(visit: Visit): { start: number; end: number } {
  const { job, step, travel, start, end } = visit
  const latest = step.kind === 'dropOff' ? Infinity : job.latest + (job.task.call ? travel : 0)
  const finishBy = step.kind === 'pickUp' ? Infinity : job.finishBy + overrunOf(visit)
  return { start: Math.max(0, latest - start), end: Math.max(0, finishBy - end) }
}

/**
 * For each trip, how many of its tasks start after their window or end after their deadline. `holdUp` gives the extra
 * minutes of a stretch of travel. A part of a minute does not show on a clock, and so makes nothing late.
 */
export function lateTasks({ trips, robot }: Timeline, holdUp: (travel: number) => number): number[] {
  let back = -Infinity
  return trips.map(({ visits, leaves, returns }) => {
    let setsOff = Math.max(leaves, back)
    for (const [from, to] of robot.unavailable) if (from <= setsOff && setsOff < to) setsOff = to
    let behind = setsOff - leaves
    const late = new Set()
    for (const visit of visits) {
      const leeway = leewayOf(visit)
      behind = Math.max(0, behind + holdUp(visit.travel) - visit.wait)
      if (Math.floor(behind) > leeway.start) late.add(visit.job)
      behind += holdUp(travelWithin(visit))
      if (Math.floor(behind) > leeway.end) late.add(visit.job)
    }
    back = returns + behind + holdUp(returns - visits[visits.length - 1].end)
    return late.size
  })
}
