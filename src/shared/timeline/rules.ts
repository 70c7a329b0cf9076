// The rules that concern one robot alone. Those on the whole fleet are in evaluate.ts.
import { sum } from '../collections.ts'
import { DAY } from '../model/clock.ts'
import { hasBegun } from '../model/jobs.ts'
import { overlap } from '../model/spans.ts'
import type { Violation } from '../model/violations.ts'
import type { Timeline } from './lay-out.ts'
import { loadsAfter, returnBy, spanOf, startWindow, type Trip, type Visit } from './trip.ts'

type LaidOut = Omit<Timeline, 'violations'>
type Report = (violation: Violation) => void

/** One breach a job, by the most that any of its visits is out. */
function checkWindows(timeline: LaidOut, { visits, jobs, returns }: Trip, report: Report): void {
  const robot = timeline.robot.id
  const last = visits[visits.length - 1]
  const overdue = last.step.made ? 0 : returns - returnBy(jobs)
  const isOut = (visit: Visit) => {
    const { earliest, latest } = startWindow(timeline, visit, visit.travel)
    return visit.start < earliest || visit.start > latest
  }
  if (overdue <= 0 && !visits.some(isOut)) return
  for (const job of jobs) {
    let [early, late] = [0, job === last.job ? overdue : 0]
    for (const visit of visits) {
      if (visit.job !== job) continue
      const { earliest, latest } = startWindow(timeline, visit, visit.travel)
      early = Math.max(early, earliest - visit.start)
      late = Math.max(late, visit.start - latest)
    }
    if (early > 0) report({ rule: 'early', robot, task: job.id, minutes: early })
    else if (late > 0) report({ rule: 'late', robot, task: job.id, minutes: late })
  }
}

function checkChain({ day, robot: { id: robot } }: LaidOut, { visits, jobs }: Trip, report: Report): void {
  const most = day.chaining?.maxWaitMinutes ?? 0
  const loner = jobs.length > 1 && (day.chaining ? jobs.find(({ task }) => !task.stops) : jobs[1])
  if (loner) report({ rule: 'ownTrip', robot, task: loner.id })
  for (const { job, step, wait } of visits) {
    if (step.made) continue
    if (wait < 0) report({ rule: 'tooSoon', robot, task: job.id, minutes: -wait })
    if (wait > most) report({ rule: 'wait', robot, task: job.id, minutes: wait, most })
  }
}

function checkLoads({ day, robot: { id: robot } }: LaidOut, trip: Trip, report: Report): void {
  if (trip.visits.every(({ step }) => step.kind === 'serve')) return
  const after = loadsAfter(trip)
  trip.visits.forEach(({ job, step }, place) => {
    const task = job.id
    const before = after[place - 1] ?? []
    if (step.kind === 'serve' && before.length) report({ rule: 'notEmpty', robot, task, other: before[0].id })
    if (step.kind === 'dropOff' && !before.includes(job)) report({ rule: 'notOnBoard', robot, task })
    if (step.kind !== 'pickUp') return
    const { id: module, capacity } = day.modules[job.module]
    let load = 0
    for (const other of after[place]) if (other.module === job.module) load += other.steps[0].load
    if (load > capacity) report({ rule: 'overload', robot, task, module, load, capacity })
  })
  for (const { id: task } of after[after.length - 1]) report({ rule: 'notDropped', robot, task })
}

function checkTrips(timeline: LaidOut, report: Report): void {
  const { id: robot, index, unavailable } = timeline.robot
  let lastBack: Trip | undefined
  for (const trip of timeline.trips) {
    const { jobs, leaves, returns } = trip
    const task = jobs[0].id
    checkWindows(timeline, trip, report)
    checkChain(timeline, trip, report)
    checkLoads(timeline, trip, report)
    for (const { id, pinnedRobot = index } of jobs) {
      if (pinnedRobot !== index)
        report({ rule: 'pinnedRobot', robot, task: id, pinned: timeline.day.robots[pinnedRobot].id })
    }
    const blocked = unavailable.filter(([from, to]) => leaves < to && from < returns)
    if (blocked.length) {
      const minutes = sum(blocked.map((span) => overlap(span, spanOf(trip))))
      report({ rule: 'unavailable', robot, task, minutes })
    }
    if (lastBack && leaves < lastBack.returns) {
      const minutes = overlap(spanOf(lastBack), spanOf(trip))
      report({ rule: 'overlap', robot, task, other: lastBack.jobs[0].id, minutes })
    }
    if (!lastBack || returns > lastBack.returns) lastBack = trip
  }
}

function checkModules({ day, robot: platform, modules, trips }: LaidOut, report: Report): void {
  const { id: robot, slots, fits, mounted } = platform
  const carried = new Set(modules.map(({ index }) => index))
  const needed = new Set<number>()
  // A module may have come off since a task was done with it.
  for (const { jobs } of trips) for (const job of jobs) if (!mounted || !hasBegun(job)) needed.add(job.module)
  if (modules.length > slots) report({ rule: 'slots', robot, carried: modules.length, slots })
  if (mounted && (mounted.length !== carried.size || mounted.some((index) => !carried.has(index)))) {
    report({ rule: 'mounted', robot })
  }
  for (const index of needed) {
    if (!carried.has(index)) report({ rule: 'missingModule', robot, module: day.modules[index].id })
  }
  for (const { id: module, index, excludes } of modules) {
    if (!needed.has(index) && !day.spareModules && !mounted) report({ rule: 'spareModule', robot, module })
    if (!fits.includes(index)) report({ rule: 'fits', robot, module })
    for (const other of excludes) {
      if (other > index && carried.has(other))
        report({ rule: 'excludes', robot, module, other: day.modules[other].id })
    }
  }
}

function checkStation({ day, robot: { id, pinnedStation }, station }: LaidOut, report: Report): void {
  if (pinnedStation !== undefined && pinnedStation !== station.index)
    report({ rule: 'pinnedStation', robot: id, station: day.stations[pinnedStation].id })
}

function checkEnergy({ robot: { id: robot }, energyLeft, charge, trips }: LaidOut, report: Report): void {
  if (energyLeft < 0) report({ rule: 'energy', robot, minutes: -energyLeft })
  if (!charge) return
  const { floorPercent, endPercent, settledUntil = -1 } = charge.battery
  const [lowest, atEnd] = [charge.lowest(), charge.percentAt(DAY)]
  if (lowest.percent < floorPercent && trips.some(({ returns }) => Math.min(DAY, returns) > settledUntil))
    report({
      rule: 'batteryLow',
      robot,
      at: lowest.at,
      percent: Math.floor(lowest.percent),
      least: floorPercent,
    })
  if (atEnd < endPercent)
    report({ rule: 'batteryEndsLow', robot, percent: Math.floor(atEnd), least: endPercent })
}

const CHECKS = [checkStation, checkEnergy, checkTrips, checkModules]

export function brokenRules(timeline: LaidOut): Violation[] {
  const violations: Violation[] = []
  for (const check of CHECKS) check(timeline, (violation) => violations.push(violation))
  return violations
}
