// The paper's MR, RH and st (section 2.2) as one row of entries. An entry holds the number of one of its choices,
// which is the position of the 1 in that row of the paper's binary matrix.
import { range } from '../../../shared/collections.ts'
import { isOnTime, type Job } from '../../../shared/model/jobs.ts'
import type { Day, DayRobot } from '../../../shared/model/day.ts'
import type { RobotPlan } from '../../../shared/model/front.ts'

export type Genome = Uint16Array

export interface Departure {
  job: Job
  leaves: number
}

export interface RobotLayout {
  robot: DayRobot
  station: number
  /** A bit for each module type carried. */
  modules: number
  departures: Departure[]
}

const bitsOf = (modules: readonly number[]): number =>
  modules.reduce((bits, module) => bits | (1 << module), 0)

function robotsFor(day: Day, job: Job): number[] {
  if (job.pinnedRobot !== undefined) return [job.pinnedRobot]
  const able = day.robots.filter(({ mounted, fits }) => (mounted ?? fits).includes(job.module))
  return (able.length ? able : day.robots).map(({ index }) => index)
}

/** The starts that are on time from some station. */
function startsFor(job: Job): { first: number; count: number } {
  const open = job.options.filter(isOnTime)
  if (open.length === 0) return { first: job.earliest, count: 1 }
  const first = Math.min(...open.map(({ earliest, lead }) => earliest + lead))
  return { first, count: Math.max(...open.map(({ latest, lead }) => latest + lead)) - first + 1 }
}

export class Encoding {
  /** How many choices each entry has: MR, st, RH, then one for each spare module that a robot might carry. */
  readonly sizes: number[]
  /** The entries that have more than one choice. */
  readonly free: number[]
  private readonly day: Day
  private readonly robots: number[][]
  private readonly starts: { first: number; count: number }[]
  private readonly spares: { robot: number; module: number }[]

  constructor(day: Day) {
    this.day = day
    this.robots = day.jobs.map((job) => robotsFor(day, job))
    this.starts = day.jobs.map(startsFor)
    this.spares = day.robots.flatMap(({ index: robot, fits, mounted }) =>
      day.spareModules && !mounted ? fits.map((module) => ({ robot, module })) : [],
    )
    this.sizes = [
      ...this.robots.map((robots) => robots.length),
      ...this.starts.map(({ count }) => count),
      ...day.robots.map(({ pinnedStation }) => (pinnedStation === undefined ? day.stations.length : 1)),
      ...this.spares.map(() => 2),
    ]
    this.free = range(this.sizes.length).filter((entry) => this.sizes[entry] > 1)
  }

  layOut(genome: Genome): RobotLayout[] {
    const { jobs, robots, stations } = this.day
    if (robots.length === 0 || stations.length === 0) return []
    const layouts = robots.map((robot): RobotLayout => ({
      robot,
      station: robot.pinnedStation ?? genome[2 * jobs.length + robot.index],
      modules: bitsOf(robot.mounted ?? []),
      departures: [],
    }))
    this.spares.forEach(({ robot, module }, spare) => {
      layouts[robot].modules |= genome[2 * jobs.length + robots.length + spare] << module
    })
    for (const job of jobs) {
      const layout = layouts[this.robots[job.index][genome[job.index]]]
      const option = job.options[layout.station]
      const start = this.starts[job.index].first + genome[jobs.length + job.index]
      const leaves = option ? Math.max(option.earliest, Math.min(option.latest, start - option.lead)) : start
      layout.departures.push({ job, leaves })
      if (option && !layout.robot.mounted) layout.modules |= 1 << job.module
    }
    for (const { departures, station } of layouts) {
      const length = ({ job }: Departure) => job.options[station]?.workload ?? 0
      departures.sort((a, b) => a.leaves - b.leaves || length(a) - length(b))
    }
    return layouts
  }

  decode(genome: Genome): RobotPlan[] {
    const { clock, modules: types, stations } = this.day
    return this.layOut(genome).map(({ robot, station, modules, departures }) => ({
      id: robot.id,
      station: stations[station].id,
      modules: types.filter(({ index }) => modules & (1 << index)).map(({ id }) => id),
      trips: departures.map(({ job, leaves }) => ({
        task: job.id,
        start: clock.time(leaves + (job.options[station]?.lead ?? 0)),
      })),
    }))
  }
}
