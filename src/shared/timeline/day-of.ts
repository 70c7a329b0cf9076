// A scenario's day with its amendments worked in. A plan is always judged on this.
import { byId, required } from '../collections.ts'
import { checkAdded, checkAmendments } from '../model/amendment-checks.ts'
import { frozenUntil, type Amendments, type DaySource } from '../model/amendments.ts'
import { compileDay, indexesOf, reviseDay, type Day } from '../model/day.ts'
import { fetchedFrom, jobsOf } from '../model/jobs.ts'
import { gaps } from '../model/spans.ts'
import { amendRobot } from './amended-robot.ts'
import { withTripsMade } from './trips-made.ts'

const withAdded = (day: Day, { added = [] }: Amendments): Day =>
  reviseDay(day, { jobs: [...day.jobs, ...added.flatMap((task) => jobsOf(task, day, 0))] })

function withRoster(day: Day, { cancelled, stranded = [] }: Amendments): Day {
  const dropped = new Set(cancelled)
  const loads = new Map(stranded.map((load) => [load.task, load]))
  const jobs = day.jobs
    .filter(({ id }) => !dropped.has(id))
    .map((job) => {
      const load = loads.get(job.id)
      if (!load) return job
      return { ...fetchedFrom(job, load.place, day.clock.minute(load.at), day), strandedOn: load.robot }
    })
  return reviseDay(day, { jobs })
}

function withLayout(day: Day, { layout = [] }: Amendments): Day {
  const robots = [...day.robots]
  for (const { id, station, modules } of layout) {
    const robot = required(day.robotById.get(id))
    const pinnedStation = required(day.stationById.get(station)).index
    robots[robot.index] = {
      ...robot,
      pinnedStation,
      mounted: indexesOf([...new Set(modules)], day.moduleById),
    }
  }
  return reviseDay(day, { robots })
}

function withCoverFrom(day: Day, now: number): Day {
  const modules = day.modules.map((module) => ({
    ...module,
    cover: module.cover.flatMap(({ span, robots }) =>
      gaps([[0, now]], span).map((rest) => ({ span: rest, robots })),
    ),
  }))
  return { ...day, modules, moduleById: byId(modules) }
}

/** Throws a `Refusal` where the amendments do not belong to this scenario and date. */
export function dayOf({ scenario, date, amendments }: DaySource): Day {
  const planned = compileDay(scenario, date)
  if (!amendments) return planned
  checkAdded(planned, amendments)
  const whole = withAdded(planned, amendments)
  checkAmendments(whole, amendments)
  const now = frozenUntil(whole, amendments)
  const day = withTripsMade(withLayout(withRoster(whole, amendments), amendments), amendments, now, whole)
  const robots = day.robots.map((robot) => amendRobot(day, amendments, robot, now))
  return reviseDay(withCoverFrom(day, now), { robots })
}
