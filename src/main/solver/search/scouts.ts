// Scouts bring in whole plans: built from nothing, or adapted from a given one.
import type { Day } from '../../../shared/model/day.ts'
import type { Plan } from '../../../shared/model/front.ts'
import { taskStarts } from '../../../shared/model/planned-trips.ts'
import type { Insertion } from './insertion.ts'
import { maskOf, NONE } from './masks.ts'
import type { Route } from './route.ts'
import type { WorkingPlan } from './working-plan.ts'

interface Builder {
  plan: WorkingPlan
  insertion: Insertion
}

/** What a given plan has for each robot, in so far as the day still knows it. */
export type Sketch = { station: number; modules: number; trips: { job: number; leaves: number }[] }[]

export function sketchOf(day: Day, plan: Plan): Sketch {
  const given = new Map(plan.robots.map((robot) => [robot.id, robot]))
  return day.robots.map(({ id }) => {
    const { station: stationId = '', modules = [], trips = [] } = given.get(id) ?? {}
    const station = day.stationById.get(stationId)?.index ?? NONE
    const timed = taskStarts(trips).flatMap(({ task, start }) => {
      const job = day.jobById.get(task)
      return job
        ? { job: job.index, leaves: day.clock.minute(start) - (job.options[station]?.lead ?? 0) }
        : []
    })
    return {
      station,
      modules: maskOf(modules.flatMap((module) => day.moduleById.get(module)?.index ?? [])),
      trips: timed.sort((a, b) => a.leaves - b.leaves),
    }
  })
}

/** Places every job that still fits, the most important first, overlooking nothing. */
export function fill({ plan, insertion }: Builder, jobs: Int32Array = plan.tables.byTime): void {
  const { priority } = plan.tables
  insertion.makeExhaustive()
  const byPriority = [...jobs].sort((a, b) => priority[b] - priority[a])
  // An idle robot that moves leaves a dock free, which may let in a job that was tried before it.
  for (let left = Infinity; plan.unplaced.size < left;) {
    left = plan.unplaced.size
    for (const job of byPriority) {
      if (plan.unplaced.has(job) && !insertion.anywhere(job)) insertion.withIdleRobot(job)
    }
  }
}

/** Empties every route, and docks each robot where it is wanted if there is room. */
export function redock(plan: WorkingPlan, wanted: (route: Route) => number): void {
  const { routes, tables } = plan
  const room = tables.capacity.slice()
  const homeless: Route[] = []
  for (const route of routes.toSorted((a, b) => b.robot.pinnedStation - a.robot.pinnedStation)) {
    const { pinnedStation, mounted } = route.robot
    plan.clear(route)
    plan.edit(route)
    route.held = mounted ?? 0
    const station = pinnedStation === NONE ? wanted(route) : pinnedStation
    if (pinnedStation === NONE && !(room[station] > 0)) homeless.push(route)
    else {
      plan.dock(route, station)
      room[station]--
    }
  }
  for (const route of homeless) {
    plan.dock(route, room.indexOf(Math.max(...room)))
    room[route.station]--
  }
  plan.settle()
}
