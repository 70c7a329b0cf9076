// More work at one time than there are robots to do it.
import { message } from '../../messages/index.ts'
import { warning, type Problem } from '../../problem.ts'
import { DAY, type Span } from '../clock.ts'
import type { Day, DayRobot } from '../day.ts'
import type { Job } from '../jobs.ts'
import { runsWhere } from '../spans.ts'
import { pinnedJobs } from './fleet.ts'
import { canCarry, usableOptions } from './obstacles.ts'

/** What holds for a job from whichever station and at whatever time it is done. */
export interface Demand {
  job: Job
  /** It is under way in all of these minutes, which may be none. */
  certain: Span
  possible: Span
  minutes: number
}

export function demandOf(day: Day, job: Job): Demand {
  let [firstLeave, lastLeave, firstReturn, lastReturn, minutes] = [DAY, 0, DAY, 0, DAY]
  for (const { earliest, latest, workload } of usableOptions(day, job)) {
    firstLeave = Math.min(firstLeave, earliest)
    lastLeave = Math.max(lastLeave, latest)
    firstReturn = Math.min(firstReturn, earliest + workload)
    lastReturn = Math.max(lastReturn, latest + workload)
    minutes = Math.min(minutes, workload)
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

/** Some jobs, and the robots that can work on them at once in each minute. */
interface Pool {
  demands: Demand[]
  supply: Int32Array
  /** The module type or robot that the jobs share, if any. */
  scope?: string
}

const poolOf = (demands: Demand[], robots: DayRobot[], most = Infinity, scope?: string): Pool => ({
  demands,
  supply: depthOf(robots.flatMap(({ unavailable }) => unavailable)).map((away) =>
    Math.min(most, robots.length - away),
  ),
  scope,
})

const MOST_RUSHES = 5
const MOST_NAMED = 6

function rushes(day: Day, { demands, supply, scope }: Pool): Problem[] {
  const underWay = depthOf(demands.map(({ certain }) => certain))
  const excess = underWay.map((trips, minute) => trips - supply[minute])
  return runsWhere([0, DAY], (minute) => excess[minute] > 0)
    .slice(0, MOST_RUSHES)
    .map(([from, to]) => {
      const peak = excess.indexOf(Math.max(...excess.subarray(from, to)), from)
      const jobs = demands
        .filter(({ certain }) => certain[0] <= peak && peak < certain[1])
        .map(({ job }) => job)
      const tasks = [
        ...jobs.slice(0, MOST_NAMED).map(({ label }) => label),
        ...(jobs.length > MOST_NAMED ? ['…'] : []),
      ]
      const facts = {
        time: day.clock.time(peak),
        trips: jobs.length,
        robots: supply[peak],
        tasks: tasks.join(', '),
      }
      const row = day.scenario.tasks.indexOf(jobs[0].task)
      const what = scope ? message('shortage.rushOf', { ...facts, scope }) : message('shortage.rush', facts)
      return warning(what, { path: row < 0 ? undefined : ['tasks', row] })
    })
}

/** The stretch of the day whose jobs exceed its robot time by most. */
function overload(day: Day, { demands, supply, scope }: Pool): Problem[] {
  const starting = Map.groupBy(demands, ({ possible }) => possible[0])
  const endingAt = new Int32Array(DAY + 1)
  let worst = { from: 0, to: 0, needed: 0, available: 0 }
  for (const [from, own] of [...starting].sort(([a], [b]) => b - a)) {
    for (const { possible, minutes } of own) endingAt[possible[1]] += minutes
    for (let to = from + 1, needed = 0, available = 0; to <= DAY; to++) {
      needed += endingAt[to]
      available += supply[to - 1]
      if (needed - available > worst.needed - worst.available) worst = { from, to, needed, available }
    }
  }
  if (worst.needed === 0) return []
  const facts = { ...worst, from: day.clock.time(worst.from), to: day.clock.time(worst.to) }
  const what = scope
    ? message('shortage.overloadOf', { ...facts, scope })
    : message('shortage.overload', facts)
  return [warning(what, { path: ['tasks'] })]
}

export function rushShortages(day: Day, jobs: Job[]): Problem[] {
  const demands = new Map(jobs.map((job) => [job, demandOf(day, job)]))
  const demandsOf = (own: Job[]) => own.flatMap((job) => demands.get(job) ?? [])
  const problemsOf = (pool: Pool) => {
    const found = rushes(day, pool)
    return found.length > 0 ? found : overload(day, pool)
  }
  const fleetWide = problemsOf(poolOf(demandsOf(jobs), day.robots))
  if (fleetWide.length > 0) return fleetWide
  const ofTypes = [...Map.groupBy(jobs, (job) => job.module)].map(([type, own]) => {
    const { stock, label } = day.modules[type]
    return poolOf(
      demandsOf(own),
      day.robots.filter((robot) => canCarry(robot, type)),
      stock,
      label,
    )
  })
  const ofRobots = pinnedJobs(day, jobs).map(([robot, own]) =>
    poolOf(demandsOf(own), [robot], 1, robot.label),
  )
  return [...ofTypes, ...ofRobots].flatMap(problemsOf)
}
