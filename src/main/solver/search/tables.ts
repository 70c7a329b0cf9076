// A day as flat arrays: all that the search reads, and cheap to send to a thread.
import { range, sum } from '../../../shared/collections.ts'
import { DAY } from '../../../shared/model/clock.ts'
import { isOnTime, type Job } from '../../../shared/model/jobs.ts'
import type { Day } from '../../../shared/model/day.ts'
import { PRIORITIES } from '../../../shared/model/scenario.ts'
import { obstacleTo } from '../../../shared/shortages/obstacles.ts'
import { maskOf, NONE } from './masks.ts'

export interface RobotTable {
  slots: number
  energy: number
  fits: number
  pinnedStation: number
  /** Its modules, where they cannot be changed. */
  mounted: number | null
  /** Its unavailable times, which stand in its route like trips; numbered after the jobs. */
  blocks: number[]
  /** Where it docks before the search has an opinion. */
  home: number
}

export interface Tables {
  jobs: number
  stations: number
  types: number
  robots: RobotTable[]
  spareModules: boolean
  capacity: Int32Array

  stock: Int32Array
  carry: Int32Array
  call: Int32Array
  excludes: Int32Array
  /** The types that enter the reserve, and those that have a call length at all. */
  counted: number
  callable: number
  /** The robots that must be ready in each minute; null for a type with no minimum cover. */
  minimumCover: (Int16Array | null)[]

  typeOf: Int32Array
  pinnedRobot: Int32Array
  /** From 0, low, to 2, high. */
  priority: Int32Array
  /** At `job * stations + station`: the trip's workload (NONE if it cannot be made) and its window for leaving. */
  length: Int32Array
  opens: Int32Array
  closes: Int32Array
  /** At `job * stations + rank`: the stations that can serve it, nearest first, then NONE. */
  nearest: Int32Array
  /** Its shortest trip alone, and the least that it can add to any route. */
  shortest: Int32Array
  leastAdded: Int32Array
  /** The jobs that some robot could do, in order of time; and each job's place in that order. */
  byTime: Int32Array
  timeRank: Int32Array
  byType: Int32Array[]
  /** A typical trip's workload: the unit of temperatures and penalties. */
  scale: number
}

/** Whether a job may share a trip. One whose trip has already left, or is known to overrun, stays as it is. */
export const canChain = (day: Day, { steps, setOff, overrun, returnBy, task }: Job): boolean =>
  day.chaining !== undefined &&
  steps[0].stops.length > 0 &&
  (setOff.latest >= DAY || task.call === true) &&
  overrun === 0 &&
  returnBy === DAY

function servingStations(day: Day, job: Job): number[] {
  if (obstacleTo(day, job)) return []
  // A job that may wait on the way can be on time although its trip with no wait is not.
  const mayWait = canChain(day, job) && job.steps.length > 1
  const minutes = job.options.map((option) =>
    option && (mayWait || isOnTime(option)) ? option.workload : NONE,
  )
  return range(minutes.length)
    .filter((station) => minutes[station] !== NONE)
    .sort((a, b) => minutes[a] - minutes[b])
}

/** Pinned robots dock first, then the strongest. One that finds no dock is parked and given no work. */
function robotTables(day: Day): RobotTable[] {
  const room = day.stations.map(({ capacity }) => capacity)
  const tables = new Array<RobotTable>(day.robots.length)
  const isFree = (robot: Day['robots'][number]) => Number(robot.pinnedStation === undefined)
  let nextBlock = day.jobs.length
  const blocks = day.robots.map(({ unavailable }) => unavailable.map(() => nextBlock++))
  for (const robot of day.robots.toSorted((a, b) => isFree(a) - isFree(b) || b.energy - a.energy)) {
    const home = robot.pinnedStation ?? room.indexOf(Math.max(...room))
    const docked = room[home]-- > 0
    tables[robot.index] = {
      slots: robot.slots,
      energy: robot.energy,
      fits: docked ? maskOf(robot.mounted ?? robot.fits) : 0,
      pinnedStation: docked ? (robot.pinnedStation ?? NONE) : home,
      mounted: robot.mounted ? maskOf(robot.mounted) : null,
      blocks: blocks[robot.index],
      home,
    }
  }
  return tables
}

function minimumCoverOf({ cover }: Day['modules'][number]): Int16Array | null {
  const minimum = new Int16Array(DAY)
  for (const { span, robots } of cover) {
    for (let minute = span[0]; minute < span[1]; minute++)
      minimum[minute] = Math.min(2 ** 14, Math.max(minimum[minute], robots))
  }
  return minimum.some((robots) => robots > 0) ? minimum : null
}

function tripTables(day: Day, serving: number[][]) {
  const stations = day.stations.length
  const blocks = day.robots.flatMap(({ unavailable }) => unavailable)
  const table = () => new Int32Array((day.jobs.length + blocks.length) * stations).fill(NONE)
  const [length, opens, closes, nearest] = [table(), table(), table(), table()]
  for (const { index, options } of day.jobs) {
    nearest.set(serving[index], index * stations)
    for (const station of serving[index]) {
      const cell = index * stations + station
      length[cell] = options[station]?.workload ?? NONE
      opens[cell] = options[station]?.earliest ?? NONE
      closes[cell] = options[station]?.latest ?? NONE
    }
  }
  blocks.forEach(([from, to], block) => {
    const row = (day.jobs.length + block) * stations
    length.fill(to - from, row, row + stations)
    opens.fill(from, row, row + stations)
    closes.fill(from, row, row + stations)
  })
  return { length, opens, closes, nearest }
}

export function compileTables(day: Day): Tables {
  const { jobs, modules } = day
  const serving = jobs.map((job) => servingStations(day, job))
  const shortest = Int32Array.from(jobs, (job) => job.options[serving[job.index][0]]?.workload ?? 0)
  const servable = jobs.filter((job) => serving[job.index].length > 0)
  const byTime = servable
    .toSorted((a, b) => a.earliest + a.latest - b.earliest - b.latest)
    .map((job) => job.index)
  const timeRank = new Int32Array(jobs.length)
  byTime.forEach((job, rank) => (timeRank[job] = rank))
  const typesWhere = (holds: (module: Day['modules'][number]) => boolean) =>
    maskOf(modules.filter(holds).map(({ index }) => index))
  return {
    jobs: jobs.length,
    stations: day.stations.length,
    types: modules.length,
    robots: robotTables(day),
    spareModules: day.spareModules,
    capacity: Int32Array.from(day.stations, (station) => station.capacity),
    stock: Int32Array.from(modules, (module) => module.stock),
    carry: Int32Array.from(modules, (module) => module.carryWorkload),
    call: Int32Array.from(modules, (module) => module.call ?? 0),
    excludes: Int32Array.from(modules, (module) => maskOf(module.excludes)),
    counted: typesWhere((module) => module.counts),
    callable: typesWhere((module) => module.call !== null),
    minimumCover: modules.map(minimumCoverOf),
    typeOf: Int32Array.from(jobs, (job) => job.module),
    pinnedRobot: Int32Array.from(jobs, (job) => job.pinnedRobot ?? NONE),
    priority: Int32Array.from(jobs, (job) => PRIORITIES.indexOf(job.priority)),
    ...tripTables(day, serving),
    shortest,
    leastAdded: shortest,
    byTime: Int32Array.from(byTime),
    timeRank,
    byType: range(modules.length).map((type) =>
      Int32Array.from(byTime.filter((job) => jobs[job].module === type)),
    ),
    scale: Math.max(1, sum(shortest) / Math.max(1, servable.length)),
  }
}
