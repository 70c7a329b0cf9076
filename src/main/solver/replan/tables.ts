// A repair as the route search reads it, and the way from its genomes back to robots' timelines.
import { range, required } from '../../../shared/collections.ts'
import { DAY } from '../../../shared/model/clock.ts'
import { dayAhead } from '../../../shared/timeline/day-ahead.ts'
import { reviseDay, type Day, type DayModule } from '../../../shared/model/day.ts'
import { evaluate } from '../../../shared/timeline/evaluate.ts'
import { hasBegun, reviseJob, type Job } from '../../../shared/model/jobs.ts'
import { robotPlanOf, withTrips, type Timeline } from '../../../shared/timeline/lay-out.ts'
import { tripAlone, walk, type JobStep, type Trip } from '../../../shared/timeline/trip.ts'
import { docksIn, geneFor, minuteIn, visitIn } from '../hive/routes/genome.ts'
import { compileRouteTables, firstVisitOf, jobOf, NOWHERE, type RouteTables } from '../hive/routes/tables.ts'
import { partsOf, type Genome } from '../search/genome.ts'
import { maskOf, NONE } from '../search/masks.ts'
import { isAsIn, placementsIn, type Repair } from './repair.ts'

export interface RepairTables extends RouteTables {
  now: number
  /** By job: the robot of its home or NONE, and the robots that could do it at all. */
  home: Int32Array
  homeCount: number
  able: number[][]
  /** By visit: its gene's minute at home or NONE, and the start that people expect. */
  homeStart: Int32Array
  expected: Int32Array
  /** At `job * stations + station`: by how much its start follows its gene's minute. */
  lead: Int32Array
  /** By job, 1 or 0: a call; a call or a load to be fetched, which should not wait; a load on board, which must be delivered. */
  calls: Uint8Array
  urgent: Uint8Array
  onBoard: Uint8Array
}

/** A plan for the search to take up: its genome, and the jobs that are held at home. */
export interface Sketch {
  genome: Genome
  held: Int32Array
}

/** The search plans within the day, so a call that outlasts it keeps its robot and its minute. */
function withOvernightCalls(day: Day, start: readonly Timeline[]): Day {
  const jobs = [...day.jobs]
  for (const { robot, trips } of start) {
    for (const {
      jobs: [job, other],
      leaves,
      returns,
    } of trips) {
      if (returns <= DAY || other || hasBegun(job)) continue
      jobs[job.index] = reviseJob(job, {
        pinnedRobot: robot.index,
        setOff: { earliest: leaves, latest: leaves },
      })
    }
  }
  return reviseDay(day, { jobs })
}

/**
 * The cover that a repair can be asked for: no more than the fleet has with no further trip. A new trip shows the
 * minutes just before it as not ready, so cover before now counts too, unless a call is waiting.
 */
function coverFor(
  { day, now }: Repair,
  module: DayModule,
  most: Int16Array,
  from: number,
): Int16Array | null {
  const minimum = new Int16Array(DAY)
  for (const { robots, ...hours } of day.scenario.modules[module.index].cover ?? []) {
    for (const [first, end] of day.clock.spans(hours))
      for (let minute = Math.max(from, first); minute < end; minute++)
        minimum[minute] = Math.max(minimum[minute], Math.min(robots, most[minute]))
  }
  return minimum.subarray(Math.max(0, now - (module.call ?? 0))).some(Boolean) ? minimum : null
}

export class RepairModel {
  readonly tables: RepairTables
  /** The workload that the search does not see. */
  readonly spent: number
  private readonly repair: Repair
  /** The search's day, and its jobs as the whole day has them. */
  private readonly ahead: Day
  private readonly jobs: Job[]

  constructor(repair: Repair, start: readonly Timeline[]) {
    const { day, now, homes, pasts, underWay } = repair
    const whole = dayAhead(withOvernightCalls(day, start), underWay)
    const possible = whole.day.jobs.filter(
      ({ id }) => repair.robotsFor(required(day.jobById.get(id))).length > 0,
    )
    this.repair = repair
    this.spent = whole.spent
    this.ahead = reviseDay(whole.day, { jobs: possible })
    this.jobs = possible.map(({ id }) => required(day.jobById.get(id)))

    const { jobs } = this
    const routes = compileRouteTables(this.ahead, whole.waypoints)
    const { stations, visits } = routes
    const isOwnTrip = (job: number) => visits.from[firstVisitOf(job)] === NOWHERE
    const lead = Int32Array.from(range(jobs.length * stations), (cell) => {
      const job = Math.floor(cell / stations)
      return isOwnTrip(job) ? (jobs[job].lengths[cell % stations]?.lead ?? 0) : 0
    })
    const flags = (holds: (job: Job) => unknown) =>
      Uint8Array.from(jobs, (job) => Number(Boolean(holds(job))))
    const urgent = flags((job) => !hasBegun(job) && (job.task.call || (job.strandedOn && !homes.has(job.id))))
    const homeStart = new Int32Array(2 * jobs.length).fill(NONE)
    const expected = new Int32Array(2 * jobs.length).fill(NONE)
    jobs.forEach((job, index) => {
      const [first, home] = [firstVisitOf(index), homes.get(job.id)]
      const steps = isOwnTrip(index) ? 1 : 2
      expected[first] = Math.max(now, job.earliest)
      if (!urgent[index]) expected.set(repair.expected.get(job.id)?.starts.slice(0, steps) ?? [], first)
      if (home) {
        homeStart.set(home.starts.slice(0, steps), first)
        homeStart[first] -= lead[index * stations + pasts[home.robot].station.index]
      }
      if (!hasBegun(job)) return
      expected[first] = visits.opens[first]
      if (home) homeStart[first] = visits.opens[first]
    })
    const { ready } = evaluate(day, { robots: pasts.map(robotPlanOf) })
    const coverFrom = jobs.some((job) => job.task.call && !hasBegun(job)) ? now : 0
    // The core leaves out a job that no trip from a dock could do. A robot that is out already may be in time.
    const served = new Set(routes.byTime)
    const byTime = range(jobs.length).filter((job) => served.has(job) || !isOwnTrip(job))
    for (const job of byTime)
      if (!served.has(job))
        routes.nearest[job * stations] = pasts[repair.robotsFor(jobs[job])[0]].station.index
    this.tables = {
      ...routes,
      byTime: Int32Array.from(byTime),
      minimumCover: day.modules.map((module) => coverFor(repair, module, ready[module.index], coverFrom)),
      now,
      home: Int32Array.from(jobs, ({ id }) => homes.get(id)?.robot ?? NONE),
      homeCount: jobs.filter(({ id }) => homes.has(id)).length,
      able: jobs.map((job, index) =>
        repair.robotsFor(job).filter((robot) => [NONE, robot].includes(routes.pinnedRobot[index])),
      ),
      homeStart,
      expected,
      lead,
      calls: flags((job) => job.task.call && !hasBegun(job)),
      urgent,
      onBoard: flags(hasBegun),
    }
  }

  sketchOf(robots: readonly Timeline[]): Sketch {
    const placements = placementsIn(robots)
    const parts = robots.map(({ robot, station, modules, trips }) => {
      const genes = trips.flatMap((trip) => this.genesOf(trip, robot.index))
      return [station.index, maskOf(modules.map(({ index }) => index)), genes.length, ...genes]
    })
    const held = this.jobs.flatMap((job, index) => {
      const home = this.repair.homes.get(job.id)
      return home && isAsIn(home, job, placements.get(job.id)) ? index : []
    })
    return { genome: Int32Array.from(parts.flat()), held: Int32Array.from(held) }
  }

  timelinesOf(genome: Genome): Timeline[] {
    const { repair, tables, jobs } = this
    return partsOf(genome).map(({ genes, station }, robot) => {
      const past = repair.pasts[robot]
      const isUnderWay = repair.underWay.has(robot)
      const orders: (JobStep & { start: number })[][] = isUnderWay
        ? [[...required(past.trips.at(-1)).visits]]
        : []
      const trips = isUnderWay ? past.trips.slice(0, -1) : [...past.trips]
      for (const gene of genes) {
        const [visit, index] = [visitIn(gene), jobOf(visitIn(gene))]
        const [job, start] = [jobs[index], minuteIn(gene) + tables.lead[index * tables.stations + station]]
        const step = job.steps[visit & 1]
        if (tables.visits.from[visit] === NOWHERE) trips.push(tripAlone(past, job, start))
        else if (step.made) continue
        else if (docksIn(gene)) orders.push([{ job, step, start }])
        else required(orders.at(-1)).push({ job, step, start })
      }
      return withTrips(past, [...trips, ...orders.map((order) => walk(past, order))])
    })
  }

  /** The visits that are still to plan. Those of a trip under way begin with the loads on board. */
  private genesOf({ visits, leaves }: Trip, robot: number): number[] {
    const { tables, ahead } = this
    const isUnderWay = visits[0].step.made !== undefined
    return visits.flatMap(({ job: { id }, step, start }, place) => {
      const job = ahead.jobById.get(id)
      if (!job) return []
      const visit = firstVisitOf(job.index) + Number(step.kind === 'dropOff')
      if (tables.visits.from[firstVisitOf(job.index)] === NOWHERE)
        return place === 0 ? geneFor(visit, 1, leaves) : []
      return geneFor(visit, Number(place === 0 && !isUnderWay), step.made ? tables.startMinute[robot] : start)
    })
  }
}
