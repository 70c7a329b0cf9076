// The one judge: no plan is stored, shown or exported unless it has been through here.
import { sum } from '../collections.ts'
import { DAY } from '../model/clock.ts'
import type { Day, DayModule } from '../model/day.ts'
import type { Assignment, Plan } from '../model/front.ts'
import type { Objectives } from '../model/pareto.ts'
import { listedVisits } from '../model/planned-trips.ts'
import { layOut, type Timeline } from './lay-out.ts'
import { missedCalls, readySpans } from './readiness.ts'
import { runsWhere } from '../model/spans.ts'
import type { Violation } from '../model/violations.ts'

export interface Evaluation extends Objectives {
  /** In the scenario's order; a robot that the plan gives no known station is left out. */
  robots: Timeline[]
  /** By module type, the robots ready in each minute (the paper's MTRC). */
  ready: Int16Array[]
  readyMinutes: number[]
  /** The type that sets the reserve. */
  scarcest?: DayModule
  /** Their number is the paper's sv. */
  violations: Violation[]
}

function layOutRobots(
  day: Day,
  plan: Assignment,
  violations: Violation[],
  layOutRobot: typeof layOut,
): Timeline[] {
  const listings = Map.groupBy(plan.robots, ({ id }) => id)
  for (const id of listings.keys())
    if (!day.robotById.has(id)) violations.push({ rule: 'unknown', robot: id, id })
  return day.robots.flatMap((robot) => {
    const listed = listings.get(robot.id) ?? []
    if (listed.length !== 1) violations.push({ rule: 'listedOnce', robot: robot.id, times: listed.length })
    if (listed.length === 0) return []
    const station = day.stationById.get(listed[0].station)
    if (station) return layOutRobot(day, robot, station, listed[0])
    violations.push({ rule: 'unknown', robot: robot.id, id: listed[0].station })
    return []
  })
}

function readiness(day: Day, robots: Timeline[]): Pick<Evaluation, 'ready' | 'readyMinutes'> {
  const steps = day.modules.map(() => new Int16Array(DAY + 1))
  const readyMinutes = day.modules.map(() => 0)
  for (const robot of robots) {
    for (const module of robot.modules) {
      for (const span of readySpans(robot, module)) {
        steps[module.index][span[0]]++
        steps[module.index][span[1]]--
        readyMinutes[module.index] += span[1] - span[0]
      }
    }
  }
  for (const row of steps) for (let minute = 1; minute < DAY; minute++) row[minute] += row[minute - 1]
  return { ready: steps.map((row) => row.subarray(0, DAY)), readyMinutes }
}

function placementViolations(day: Day, plan: Assignment): Violation[] {
  const placed = new Int32Array(day.jobs.length)
  for (const { trips } of plan.robots) {
    for (const trip of trips) {
      for (const { task, drop, failed } of listedVisits(trip)) {
        const job = drop || failed ? undefined : day.jobById.get(task)
        if (job) placed[job.index]++
      }
    }
  }
  return day.jobs
    .filter(({ index }) => placed[index] !== 1)
    .map(({ id: task, index }) => ({ rule: 'placedOnce', task, times: placed[index] }))
}

function* fleetViolations(day: Day, robots: Timeline[], ready: Int16Array[]): Generator<Violation> {
  for (const station of day.stations) {
    const docked = robots.filter((robot) => robot.station === station).length
    if (docked > station.capacity)
      yield { rule: 'capacity', station: station.id, docked, capacity: station.capacity }
  }
  for (const module of day.modules) {
    const mounted = robots.filter((robot) => robot.modules.includes(module)).length
    if (mounted > module.stock) yield { rule: 'stock', module: module.id, mounted, stock: module.stock }
    const row = ready[module.index]
    for (const { span, robots } of module.cover) {
      for (const [from, to] of runsWhere(span, (minute) => row[minute] < robots)) {
        yield {
          rule: 'cover',
          module: module.id,
          from,
          to,
          robots,
          ready: Math.min(...row.subarray(from, to)),
        }
      }
    }
  }
}

/** `layOutRobot` lets a caller with many similar plans reuse timelines. */
export function evaluate(day: Day, plan: Assignment, layOutRobot = layOut): Evaluation {
  const listing: Violation[] = []
  const robots = layOutRobots(day, plan, listing, layOutRobot)
  const { ready, readyMinutes } = readiness(day, robots)
  const [scarcest] = day.modules
    .filter((module) => module.counts)
    .sort((a, b) => readyMinutes[a.index] - readyMinutes[b.index])
  return {
    workload: sum(robots.map((robot) => robot.workload)),
    reserveMinutes: scarcest ? readyMinutes[scarcest.index] : 0,
    ...(day.planFor === 'calls' && { missedCalls: missedCalls(day, ready) }),
    robots,
    ready,
    readyMinutes,
    scarcest,
    violations: [
      ...listing,
      ...robots.flatMap((robot) => robot.violations),
      ...placementViolations(day, plan),
      ...fleetViolations(day, robots, ready),
    ],
  }
}

/** A task left out or cover that falls short: what a partial plan may declare. Anything else breaks it. */
export const isShortfall = (violation: Violation): boolean =>
  violation.rule === 'cover' || (violation.rule === 'placedOnce' && violation.times === 0)

/** Cover that falls short, as a partial plan lists it. */
export function uncoveredOf(day: Day, violations: readonly Violation[]): NonNullable<Plan['uncovered']> {
  return violations.flatMap((violation) => {
    if (violation.rule !== 'cover') return []
    const { module, from, to, robots, ready } = violation
    return { module, from: day.clock.time(from), to: day.clock.time(to), robots, ready }
  })
}

/** Violations other than the shortfalls that the plan itself declares. */
export function undeclared(
  day: Day,
  plan: Pick<Plan, 'unassigned' | 'uncovered'>,
  violations: Violation[],
): Violation[] {
  const unassigned = new Set(plan.unassigned?.map(({ task }) => task))
  return violations.filter((violation) => {
    if (violation.rule === 'placedOnce') return violation.times > 0 || !unassigned.has(violation.task)
    if (violation.rule !== 'cover') return true
    return !plan.uncovered?.some(
      ({ module, from }) => module === violation.module && from === day.clock.time(violation.from),
    )
  })
}
