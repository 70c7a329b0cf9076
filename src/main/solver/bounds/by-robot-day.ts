// The finest relaxation, for small days: a variable for each whole day that one robot could have.
import { sum } from '../../../shared/collections.ts'
import type { Day } from '../../../shared/model/day.ts'
import { Fleet, RANK } from './fleet.ts'
import { carriesNoSpares, hasFewLoadouts, kindsOf, loadoutsOf, mayDock, type Kind } from './kinds.ts'
import type { Program, Term } from './program.ts'
import { tripSetsOf, type TripSet } from './robot-days.ts'

const MOST_JOBS = 16
const MOST_ROBOT_DAYS = 20_000

interface RobotDay extends TripSet {
  loadout: number[]
  workload: number
}

function* robotDaysOf(day: Day, { robot }: Kind, station: number): Generator<RobotDay> {
  const loadouts = loadoutsOf(day, robot)
  for (const trips of tripSetsOf(day, robot, station)) {
    const needed = new Set(trips.jobs.map(({ module }) => module))
    for (const loadout of loadouts) {
      if (carriesNoSpares(day, robot) && loadout.length > needed.size) continue
      if (loadout.filter((module) => needed.has(module)).length < needed.size) continue
      const workload = trips.minutes + sum(loadout.map((module) => day.modules[module].carryWorkload))
      if (workload <= robot.energy) yield { ...trips, loadout, workload }
    }
  }
}

function addRobotDay(fleet: Fleet, kind: Kind, station: number, robotDay: RobotDay): Term {
  const { jobs, loadout, workload, readyMinutes } = robotDay
  const upper = jobs.length ? 1 : kind.count
  const variable = fleet.program.variable({ cost: workload, upper, rank: RANK.robotDay })
  for (const module of loadout) {
    fleet.carriers[module][station].push([variable, 1])
    const { call } = fleet.day.modules[module]
    if (call === null || kind.robot.energy - workload < call) continue
    fleet.readyRobots[module].push([variable, 1])
    fleet.readyMinutes[module].push([variable, readyMinutes[module]])
  }
  return [variable, 1]
}

/** Adds the days of one kind of robot at one station, with totals to branch on. False if there are too many. */
function addCrew(fleet: Fleet, kind: Kind, station: number): boolean {
  const { day, program } = fleet
  const all: Term[] = []
  const byJob = day.jobs.map((): Term[] => [])
  for (const robotDay of robotDaysOf(day, kind, station)) {
    if (program.variables.length > MOST_ROBOT_DAYS) return false
    const term = addRobotDay(fleet, kind, station, robotDay)
    all.push(term)
    for (const { index } of robotDay.jobs) byJob[index].push(term)
  }
  const robots: Term = [program.total(all, kind.count, RANK.robots), 1]
  fleet.byKind.get(kind)?.push(robots)
  fleet.docked[station].push(robots)
  byJob.forEach((terms, job) => fleet.byJob[job].push([program.total(terms, 1, RANK.trip), 1]))
  return true
}

export function relaxByRobotDay(day: Day): Program | undefined {
  if (day.jobs.length > MOST_JOBS || day.jobs.length === 0 || !hasFewLoadouts(day)) return
  const kinds = kindsOf(day)
  const fleet = new Fleet(day, kinds)
  for (const { index: station } of day.stations)
    for (const kind of kinds) if (mayDock(day, kind.robot, station) && !addCrew(fleet, kind, station)) return
  return fleet.finish()
}
