// What another robot needs in order to be of any use: a dock, and modules to carry.
import { minBy, sum } from '../../../shared/collections.ts'
import { DAY } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import { evaluate } from '../../../shared/timeline/evaluate.ts'
import type { Assignment, Plan } from '../../../shared/model/front.ts'
import { isOnTime, type Job } from '../../../shared/model/jobs.ts'
import { taskStarts } from '../../../shared/model/planned-trips.ts'
import type { Robot, Scenario } from '../../../shared/model/scenario.ts'
import { missedCallsOf } from '../../../shared/timeline/readiness.ts'
import { addition, type Change } from '../../../shared/what-if/changes.ts'

export const carriersOf = ({ robots }: Plan, module: string): number =>
  robots.filter(({ modules }) => modules.includes(module)).length

export const dockedAt = ({ robots }: Assignment, station: string): number =>
  robots.filter((robot) => robot.station === station).length

function jobsLeftOut(day: Day, { robots }: Plan): Job[] {
  const placed = new Set(robots.flatMap(({ trips }) => taskStarts(trips).map(({ task }) => task)))
  return day.jobs.filter(({ id }) => !placed.has(id))
}

/** If none is free, a dock at its own station, or at the one nearest to the tasks that are left out, or to all. */
export function dockFor(robot: Robot, { robots, stations }: Scenario, day: Day, plan: Plan): Change[] {
  const isFull = robots.length >= sum(stations.map(({ capacity }) => capacity))
  const own = stations.find(({ id }) => id === robot.station)
  if (own) {
    const isTaken = robots.filter(({ station }) => station === own.id).length >= own.capacity
    return isFull || isTaken ? [addition('dock', own.id)] : []
  }
  if (!isFull) return []
  const leftOut = jobsLeftOut(day, plan)
  const minutesFrom = (station: number) =>
    (leftOut.length > 0 ? leftOut : day.jobs).map(({ options }) =>
      isOnTime(options[station]) ? options[station].workload : DAY,
    )
  const nearest = minBy(day.stations, ({ index }) => sum(minutesFrom(index)))
  return nearest ? [addition('dock', nearest.id)] : []
}

/** The types that are called for and of which the plan leaves none in stock, the most wanted first. */
export function typesUsedUp({ modules }: Scenario, day: Day, plan: Plan): string[] {
  const { ready, readyMinutes, violations } = evaluate(day, plan)
  const leftOut = jobsLeftOut(day, plan)
  const lacking = ({ id, index }: Day['modules'][number]) =>
    leftOut.filter(({ module }) => module === index).length +
    violations.filter((violation) => violation.rule === 'cover' && violation.module === id).length
  const unready = (type: Day['modules'][number]) =>
    day.planFor === 'calls' ? missedCallsOf(type, ready[type.index]) : -readyMinutes[type.index]
  return day.modules
    .filter(
      (type) => (type.counts || lacking(type) > 0) && carriersOf(plan, type.id) >= modules[type.index].stock,
    )
    .sort((a, b) => lacking(b) - lacking(a) || unready(b) - unready(a))
    .map(({ id }) => id)
}

/** As many of these types as the robot can carry at once. */
export function modulesFor({ fits, slots }: Robot, wanted: string[], day: Day): Change[] {
  const chosen: string[] = []
  for (const id of wanted) {
    const clashes = day.moduleById.get(id)?.excludes.some((other) => chosen.includes(day.modules[other].id))
    if (!clashes && (fits?.includes(id) ?? true) && chosen.length < slots) chosen.push(id)
  }
  return chosen.map((id) => addition('module', id))
}

/** The robot of a kind that would be missed least: one with no task pinned to it, and then with the fewest tasks. */
export function leastMissed(kind: Robot[], { tasks }: Scenario, plan: Plan): Robot {
  const pinned = ({ id }: Robot) => tasks.filter(({ robot }) => robot === id).length
  const busy = ({ id }: Robot) => taskStarts(plan.robots.find((robot) => robot.id === id)?.trips ?? []).length
  return kind.toReversed().sort((a, b) => pinned(a) - pinned(b) || busy(a) - busy(b))[0]
}
