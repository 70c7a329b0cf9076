// A scenario compiled for one date. Things refer to each other by index, and times are minutes of the day.
import { byId, range, required, sum } from '../collections.ts'
import { callsPerHourOn } from './call-rates.ts'
import { DAY, DayClock, type Span } from './clock.ts'
import { indexOfId, jobsOf, type Job } from './jobs.ts'
import type { PlannedTrip } from './planned-trips.ts'
import { runsOn } from './recurrence.ts'
import {
  BATTERY_DEFAULTS,
  DEFAULT_MAX_WAIT,
  labelOf,
  type Battery,
  type PlanFor,
  type Scenario,
} from './scenario.ts'
import { merge } from './spans.ts'
import { Travel } from './travel.ts'

interface Listed {
  index: number
  id: string
  label: string
}

export interface DayModule extends Listed {
  stock: number
  carryWorkload: number
  /** The most load of this type's jobs on board at once. */
  capacity: number
  /** Unplanned calls expected in each minute of the day, where the type has rates. */
  callRates?: Float64Array
  /** The call length; null where the type has neither tasks nor `callMinutes`. */
  call: number | null
  /** Whether its ready minutes enter the reserve. */
  counts: boolean
  /** In both directions. */
  excludes: number[]
  cover: { span: Span; robots: number }[]
}

export interface DayBattery extends Required<Battery> {
  /** The least charge at the day's end. */
  endPercent: number
  /** The rest is for a day that has begun. Real charges, in order, and times away on trips that broke off. */
  readings?: { at: number; percent: number }[]
  spent?: Span[]
  /** The minute of the last re-plan. Readiness before it does not turn on the charge. */
  knownUntil?: number
  /** Up to this minute the charge is a fact, and breaks no rule. */
  settledUntil?: number
}

export interface DayRobot extends Listed {
  slots: number
  /** The cap on the day's workload; Infinity where a robot with a battery has none. */
  energy: number
  battery?: DayBattery
  fits: number[]
  pinnedStation?: number
  /** Exactly these modules are on it, needed or not, and cannot be changed. */
  mounted?: number[]
  /** Merged and in order. */
  unavailable: Span[]
  /** Only on a day that has begun: what stands of its trips, and the jobs of the visits among them that failed. */
  made?: PlannedTrip[]
  attempts?: Job[]
}

export interface DayStation extends Listed {
  capacity: number
  location?: string
}

export interface Day {
  scenario: Scenario
  date: string
  clock: DayClock
  travel: Travel
  spareModules: boolean
  /** Absent where every task is a trip of its own. */
  chaining?: { maxWaitMinutes: number }
  planFor: PlanFor
  jobs: Job[]
  modules: DayModule[]
  robots: DayRobot[]
  stations: DayStation[]
  jobById: Map<string, Job>
  moduleById: Map<string, DayModule>
  robotById: Map<string, DayRobot>
  stationById: Map<string, DayStation>
}

const listed = (item: { id: string; name?: string }, index: number): Listed => ({
  index,
  id: item.id,
  label: labelOf(item),
})

function meanWorkload(jobs: Job[]): number | null {
  const workloads = jobs.flatMap((job) => job.options.flatMap((option) => option?.workload ?? []))
  return workloads.length ? Math.ceil(sum(workloads) / workloads.length) : null
}

const ratesByMinute = (callsPerHour: number[], { origin }: DayClock): Float64Array =>
  Float64Array.from(
    { length: DAY },
    (_, minute) => callsPerHour[Math.floor((origin + minute) / 60) % 24] / 60,
  )

function compileModules(scenario: Scenario, date: string, clock: DayClock, jobs: Job[]): DayModule[] {
  return scenario.modules.map((module, index) => {
    const own = jobs.filter((job) => job.module === index)
    const callsPerHour = callsPerHourOn(module, date)
    const call = module.callMinutes ?? meanWorkload(own)
    return {
      ...listed(module, index),
      stock: module.stock,
      carryWorkload: module.carryWorkload,
      capacity: module.capacity ?? 1,
      callRates: callsPerHour && ratesByMinute(callsPerHour, clock),
      call,
      counts: call !== null && (own.length > 0 || scenario.spareModules === true),
      excludes: scenario.modules.flatMap((other, otherIndex) =>
        module.excludes?.includes(other.id) || other.excludes?.includes(module.id) ? otherIndex : [],
      ),
      cover: (module.cover ?? []).flatMap((minimum) =>
        clock.spans(minimum).map((span) => ({ span, robots: minimum.robots })),
      ),
    }
  })
}

function compileBattery(battery: Battery): DayBattery {
  const { floorPercent = BATTERY_DEFAULTS.floorPercent, startPercent = BATTERY_DEFAULTS.startPercent } =
    battery
  return { ...battery, floorPercent, startPercent, endPercent: startPercent }
}

function compileRobots({ robots, modules, stations }: Scenario, clock: DayClock): DayRobot[] {
  return robots.map((robot, index) => ({
    ...listed(robot, index),
    slots: robot.slots,
    energy: robot.energy ?? Infinity,
    battery: robot.battery && compileBattery(robot.battery),
    fits: range(modules.length).filter((module) => robot.fits?.includes(modules[module].id) ?? true),
    pinnedStation: robot.station === undefined ? undefined : indexOfId(stations, robot.station),
    unavailable: merge((robot.unavailable ?? []).flatMap((interval) => clock.spans(interval))),
  }))
}

/** The same day with other jobs or robots. Call lengths stay, so reserves remain comparable. */
export function reviseDay(day: Day, { jobs = day.jobs, robots = day.robots }: Partial<Day>): Day {
  const numbered = jobs.map((job, index) => (job.index === index ? job : { ...job, index }))
  return { ...day, jobs: numbered, robots, jobById: byId(numbered), robotById: byId(robots) }
}

export function compileDay(scenario: Scenario, date: string): Day {
  const setting = { scenario, clock: new DayClock(scenario.dayStart), travel: new Travel(scenario.site) }
  const jobs: Job[] = []
  for (const task of scenario.tasks) if (runsOn(task, date)) jobs.push(...jobsOf(task, setting, jobs.length))
  const modules = compileModules(scenario, date, setting.clock, jobs)
  const robots = compileRobots(scenario, setting.clock)
  const stations = scenario.stations.map((station, index) => ({
    ...listed(station, index),
    capacity: station.capacity,
    location: station.location,
  }))
  return {
    ...setting,
    date,
    spareModules: scenario.spareModules ?? false,
    chaining: scenario.chaining && { maxWaitMinutes: scenario.chaining.maxWaitMinutes ?? DEFAULT_MAX_WAIT },
    planFor: scenario.planFor ?? 'reserve',
    jobs,
    modules,
    robots,
    stations,
    jobById: byId(jobs),
    moduleById: byId(modules),
    robotById: byId(robots),
    stationById: byId(stations),
  }
}

export const mayShareTrip = ({ chaining }: Pick<Day, 'chaining'>, { task }: Job): boolean =>
  !!chaining && !!task.stops

/** The indexes of things that are known to exist, in order. */
export const indexesOf = (ids: readonly string[], known: Map<string, Listed>): number[] =>
  ids.map((id) => required(known.get(id)).index).sort((a, b) => a - b)
