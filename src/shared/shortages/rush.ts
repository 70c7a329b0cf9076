// More work at one time than there are robots to do it.
import { message } from '../messages/index.ts'
import { warning, type Path, type Problem } from '../problem.ts'
import { DAY } from '../model/clock.ts'
import type { Day, DayRobot } from '../model/day.ts'
import type { Job } from '../model/jobs.ts'
import { runsWhere } from '../model/spans.ts'
import { mostTimeAway } from './charge.ts'
import { demandOf, depthOf, type Demand } from './demand.ts'
import { pinnedJobs } from './fleet.ts'
import { canCarry } from './obstacles.ts'

/** Some jobs, and the robots that can work on them at once in each minute. */
interface Pool {
  demands: Demand[]
  robots: DayRobot[]
  supply: Int32Array
  /** The module type or robot that the jobs share, if any. */
  scope?: string
}

const poolOf = (demands: Demand[], robots: DayRobot[], most = Infinity, scope?: string): Pool => ({
  demands,
  robots,
  supply: depthOf(robots.flatMap(({ unavailable }) => unavailable)).map((away) =>
    Math.min(most, robots.length - away),
  ),
  scope,
})

const MOST_RUSHES = 5
const MOST_NAMED = 6

function pathTo({ scenario }: Day, job?: Job): Path {
  const row = job ? scenario.tasks.indexOf(job.task) : -1
  return row < 0 ? ['tasks'] : ['tasks', row]
}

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
      const what = scope ? message('shortage.rushOf', { ...facts, scope }) : message('shortage.rush', facts)
      return warning(what, { path: pathTo(day, jobs[0]) })
    })
}

/** The stretch of the day whose jobs exceed the robot time available in it by most, if any does. */
function worstStretch({ clock }: Day, demands: Demand[], availableIn: (from: number, to: number) => number) {
  const starting = Map.groupBy(demands, ({ possible }) => possible[0])
  const endingAt = new Int32Array(DAY + 1)
  let worst = { from: 0, to: 0, needed: 0, available: 0 }
  for (const [from, own] of [...starting].sort(([a], [b]) => b - a)) {
    for (const { possible, minutes } of own) endingAt[possible[1]] += minutes
    for (let to = from + 1, needed = 0; to <= DAY; to++) {
      needed += endingAt[to]
      const available = availableIn(from, to)
      if (needed - available > worst.needed - worst.available) worst = { from, to, needed, available }
    }
  }
  return worst.needed > 0 ? { ...worst, from: clock.time(worst.from), to: clock.time(worst.to) } : undefined
}

function overload(day: Day, { demands, supply, scope }: Pool): Problem[] {
  const before = new Int32Array(DAY + 1)
  for (let minute = 0; minute < DAY; minute++) before[minute + 1] = before[minute] + supply[minute]
  const facts = worstStretch(day, demands, (from, to) => before[to] - before[from])
  if (!facts) return []
  const what = scope
    ? message('shortage.overloadOf', { ...facts, scope })
    : message('shortage.overload', facts)
  const first = demands.find(({ possible }) => day.clock.time(possible[0]) === facts.from)
  return [warning(what, { path: pathTo(day, first?.job) })]
}

function tooLittleCharge(day: Day, { demands, robots, scope }: Pool): Problem[] {
  const facts = robots.some(({ battery }) => battery) && worstStretch(day, demands, mostTimeAway(robots))
  if (!facts) return []
  const what = scope
    ? message('shortage.rechargeOf', { ...facts, scope })
    : message('shortage.recharge', facts)
  return [warning(what, { path: ['robots'] })]
}

export function rushShortages(day: Day, jobs: Job[]): Problem[] {
  const demands = new Map(jobs.map((job) => [job, demandOf(day, job)]))
  const demandsOf = (own: Job[]) => own.flatMap((job) => demands.get(job) ?? [])
  const problemsOf = (pool: Pool) => {
    for (const check of [rushes, overload, tooLittleCharge]) {
      const found = check(day, pool)
      if (found.length > 0) return found
    }
    return []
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
