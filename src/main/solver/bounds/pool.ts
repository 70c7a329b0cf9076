// Some robots at one station, which share their trips and their energy as if they were one.
import { sum } from '../../../shared/collections.ts'
import { DAY } from '../../../shared/model/clock.ts'
import { isOnTime, type Job, type TripOption } from '../../../shared/model/jobs.ts'
import type { DayRobot } from '../../../shared/model/day.ts'
import { RANK, type Fleet } from './fleet.ts'
import { carriesNoSpares, mayDo, type Kind } from './kinds.ts'
import { countOf, times, type Term } from './program.ts'
import { clashes } from './timing.ts'

/** The variables that count the pool's robots of one kind, and those of them that carry each module. */
export interface Crew {
  kind: Kind
  robots: number
  carriers: Map<number, number>
}

export interface PooledTrip {
  job: Job
  option: TripOption
  /** 1 if the pool does it. */
  variable: number
}

export const minutesOf = (trips: readonly PooledTrip[]): Term[] =>
  trips.map(({ variable, option }) => [variable, option.workload])

const numberOf = (trips: readonly PooledTrip[]): Term[] => countOf(trips.map(({ variable }) => variable))

export class Pool {
  readonly fleet: Fleet
  readonly crews: readonly Crew[]
  readonly modules: number[]
  readonly trips: PooledTrip[]

  constructor(fleet: Fleet, station: number, crews: readonly Crew[]) {
    this.fleet = fleet
    this.crews = crews
    this.modules = [...new Set(crews.flatMap(({ carriers }) => [...carriers.keys()]))]
    this.trips = fleet.day.jobs.flatMap((job) => this.tripFor(job, job.options[station]))
    for (const { kind, robots } of crews) {
      fleet.byKind.get(kind)?.push([robots, 1])
      fleet.docked[station].push([robots, 1])
    }
    const energyLeft = this.energyLeft()
    for (const module of this.modules) {
      fleet.carriers[module][station].push(...this.carriers(module))
      this.limitTrips(module)
      this.countReadyRobots(module, energyLeft)
    }
  }

  /** The sum of `weight` over the robots. */
  robots(weight: (robot: DayRobot) => number = () => 1): Term[] {
    return this.crews.map(({ kind, robots }) => [robots, weight(kind.robot)])
  }

  /** The sum of `weight` over the robots that carry the module. */
  carriers(module: number, weight: (robot: DayRobot) => number = () => 1): Term[] {
    return this.crews.flatMap(({ kind, carriers }): Term[] => {
      const variable = carriers.get(module)
      return variable === undefined ? [] : [[variable, weight(kind.robot)]]
    })
  }

  tripsOf(module: number): PooledTrip[] {
    return this.trips.filter(({ job }) => job.module === module)
  }

  /** Trips that are sure to overlap need a robot each. */
  separate(trips: readonly PooledTrip[], robots: number): void {
    for (const group of clashes(trips)) this.fleet.program.atMost(numberOf(group), [[robots, 1]])
  }

  /** The module's carriers are ready for at most their available minutes, less `lost`. */
  offerReadyMinutes(module: number, lost: readonly Term[]): void {
    const available = ({ unavailable }: DayRobot) => DAY - sum(unavailable.map(([from, to]) => to - from))
    const minutes = this.fleet.readyMinutes[module]
    for (const term of [...this.carriers(module, available), ...times(-1, lost)]) minutes.push(term)
  }

  private tripFor(job: Job, option: TripOption | null): PooledTrip[] {
    const { program, byJob } = this.fleet
    const isAble = ({ kind, carriers }: Crew) => carriers.has(job.module) && mayDo(kind.robot, job)
    if (!isOnTime(option) || !this.crews.some(isAble)) return []
    const variable = program.variable({ cost: option.workload, upper: 1, rank: RANK.trip })
    byJob[job.index].push([variable, 1])
    if (job.pinnedRobot !== undefined) {
      const pinned = this.carriers(job.module, (robot) => Number(mayDo(robot, job)))
      program.atMost([[variable, 1]], pinned)
    }
    return [{ job, option, variable }]
  }

  private energyLeft(): number {
    const { program, day } = this.fleet
    const carrying = this.modules.flatMap((module) =>
      times(day.modules[module].carryWorkload, this.carriers(module)),
    )
    return program.total(
      [...this.robots(({ energy }) => energy), ...times(-1, [...minutesOf(this.trips), ...carrying])],
      sum(this.crews.map(({ kind }) => kind.count * kind.robot.energy)),
    )
  }

  private limitTrips(module: number): void {
    const { program, day } = this.fleet
    const needingTrips = this.carriers(module, (robot) => Number(carriesNoSpares(day, robot)))
    program.atMost(needingTrips, numberOf(this.tripsOf(module)))
  }

  private countReadyRobots(module: number, energyLeft: number): void {
    const { program, day, readyRobots } = this.fleet
    const { call } = day.modules[module]
    if (call === null) return
    const ready = program.variable({ cost: 0, upper: day.robots.length, rank: RANK.robots })
    program.atMost([[ready, 1]], this.carriers(module))
    program.atMost([[ready, call]], [[energyLeft, 1]])
    readyRobots[module].push([ready, 1])
  }
}
