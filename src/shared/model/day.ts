// A scenario compiled for one date. Things refer to each other by index, and times are minutes of the day.
import { byId, range, required, sum } from '../collections.ts'
import { DAY, DayClock, type Span } from './clock.ts'
import { copyCount, copyId, runsOn } from './recurrence.ts'
import { labelOf, type Priority, type Scenario, type Station, type Task } from './scenario.ts'
import { merge } from './spans.ts'
import { Travel } from './travel.ts'

export interface TripLength {
  /** From the station to the first stop: the robot leaves this long before the task's start. */
  lead: number
  /** From the last stop to the station. */
  back: number
  workload: number
}

/** A job as done from one station. It may leave in [earliest, latest], which is empty if it cannot be on time. */
export interface TripOption extends TripLength {
  earliest: number
  latest: number
}

export const isOnTime = (option: TripOption | null): option is TripOption =>
  option !== null && option.earliest <= option.latest

interface Listed {
  index: number
  id: string
  label: string
}

/** One occurrence of a task. */
export interface Job extends Listed {
  task: Task
  module: number
  pinnedRobot?: number
  priority: Priority
  /** The window for starting, ends included. */
  earliest: number
  latest: number
  /** By station; null where the station cannot reach it. */
  options: (TripOption | null)[]
}

export interface DayModule extends Listed {
  stock: number
  carryWorkload: number
  /** The call length; null where the type has neither tasks nor `callMinutes`. */
  call: number | null
  /** Whether its ready minutes enter the reserve. */
  counts: boolean
  /** In both directions. */
  excludes: number[]
  cover: { span: Span; robots: number }[]
}

export interface DayRobot extends Listed {
  slots: number
  energy: number
  fits: number[]
  pinnedStation?: number
  /** Exactly these modules are on it, needed or not, and cannot be changed. */
  mounted?: number[]
  /** Merged and in order. */
  unavailable: Span[]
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
  jobs: Job[]
  modules: DayModule[]
  robots: DayRobot[]
  stations: DayStation[]
  jobById: Map<string, Job>
  moduleById: Map<string, DayModule>
  robotById: Map<string, DayRobot>
  stationById: Map<string, DayStation>
}

const wholeMinutes = (seconds: number): number => Math.ceil(seconds / 60)

export function tripLength(
  task: Pick<Task, 'workload' | 'stops' | 'serviceMinutes'>,
  station: Pick<Station, 'id' | 'location'>,
  travel: Travel,
): TripLength | null {
  const { stops, workload = {}, serviceMinutes = 0 } = task
  if (!stops) {
    if (typeof workload === 'number') return { lead: 0, back: 0, workload }
    return Object.hasOwn(workload, station.id) ? { lead: 0, back: 0, workload: workload[station.id] } : null
  }
  if (station.location === undefined) return null
  const lead = wholeMinutes(travel.seconds(station.location, stops[0]))
  const between = wholeMinutes(sum(stops.slice(1).map((stop, leg) => travel.seconds(stops[leg], stop))))
  const back = wholeMinutes(travel.seconds(stops[stops.length - 1], station.location))
  const total = lead + between + serviceMinutes + back
  return total === Infinity ? null : { lead, back, workload: total }
}

const indexOf = (items: readonly { id: string }[], id: string): number =>
  items.findIndex((item) => item.id === id)

const listed = (item: { id: string; name?: string }, index: number): Listed => ({
  index,
  id: item.id,
  label: labelOf(item),
})

/** A task's jobs, numbered from `firstIndex`. */
export function jobsOf(
  task: Task,
  day: Pick<Day, 'scenario' | 'clock' | 'travel'>,
  firstIndex: number,
): Job[] {
  const { scenario, clock, travel } = day
  const first = clock.minute(task.earliest)
  const lengths = scenario.stations.map((station) => tripLength(task, station, travel))
  return range(copyCount(task, clock)).map((copy) => {
    const shift = copy * (task.repeat?.everyMinutes ?? 0)
    const earliest = first + shift
    const latest = Math.min(clock.next(first, task.latest) + shift, DAY - 1)
    const finishBy = task.finishBy === undefined ? Infinity : clock.next(first, task.finishBy) + shift
    const option = ({ lead, back, workload }: TripLength): TripOption => ({
      lead,
      back,
      workload,
      earliest: Math.max(0, earliest - lead),
      latest: Math.min(latest - lead, DAY - workload, finishBy - workload + back),
    })
    return {
      index: firstIndex + copy,
      id: copyId(task, copy),
      label: task.repeat && task.name ? `${task.name} #${copy + 1}` : task.name || copyId(task, copy),
      task,
      module: indexOf(scenario.modules, task.module),
      pinnedRobot: task.robot === undefined ? undefined : indexOf(scenario.robots, task.robot),
      priority: task.priority ?? 'normal',
      earliest,
      latest,
      options: lengths.map((length) => length && option(length)),
    }
  })
}

function meanWorkload(jobs: Job[]): number | null {
  const workloads = jobs.flatMap((job) => job.options.flatMap((option) => option?.workload ?? []))
  return workloads.length ? Math.ceil(sum(workloads) / workloads.length) : null
}

function compileModules(scenario: Scenario, clock: DayClock, jobs: Job[]): DayModule[] {
  return scenario.modules.map((module, index) => {
    const own = jobs.filter((job) => job.module === index)
    const call = module.callMinutes ?? meanWorkload(own)
    return {
      ...listed(module, index),
      stock: module.stock,
      carryWorkload: module.carryWorkload,
      call,
      counts: call !== null && (own.length > 0 || scenario.spareModules === true),
      excludes: scenario.modules.flatMap((other, otherIndex) =>
        module.excludes?.includes(other.id) || other.excludes?.includes(module.id) ? otherIndex : [],
      ),
      cover: (module.cover ?? []).flatMap((floor) =>
        clock.spans(floor).map((span) => ({ span, robots: floor.robots })),
      ),
    }
  })
}

function compileRobots({ robots, modules, stations }: Scenario, clock: DayClock): DayRobot[] {
  return robots.map((robot, index) => ({
    ...listed(robot, index),
    slots: robot.slots,
    energy: robot.energy,
    fits: range(modules.length).filter((module) => robot.fits?.includes(modules[module].id) ?? true),
    pinnedStation: robot.station === undefined ? undefined : indexOf(stations, robot.station),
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
  const modules = compileModules(scenario, setting.clock, jobs)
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

/** The indexes of things that are known to exist, in order. */
export const indexesOf = (ids: readonly string[], known: Map<string, Listed>): number[] =>
  ids.map((id) => required(known.get(id)).index).sort((a, b) => a - b)
