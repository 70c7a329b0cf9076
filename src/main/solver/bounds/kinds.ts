// Robots that the rules cannot tell apart are counted together, so that no search has to try them in turn.
import type { Day, DayRobot } from '../../../shared/model/day.ts'
import type { Job } from '../../../shared/model/jobs.ts'

export interface Kind {
  /** Stands for them all. */
  robot: DayRobot
  count: number
}

export function kindsOf(day: Day): Kind[] {
  const pinned = new Set(day.jobs.map(({ pinnedRobot }) => pinnedRobot))
  const alike = Map.groupBy(day.robots, ({ index, id: _id, label: _label, ...rules }) =>
    pinned.has(index) ? index : JSON.stringify(rules),
  )
  return [...alike.values()].map((robots) => ({ robot: robots[0], count: robots.length }))
}

export const mayDock = (day: Day, robot: DayRobot, station: number): boolean =>
  (robot.pinnedStation ?? station) === station && day.stations[station].capacity > 0

export const mayCarry = (robot: DayRobot, module: number): boolean =>
  (robot.mounted ?? robot.fits).includes(module)

export const mayDo = (robot: DayRobot, job: Job): boolean =>
  (job.pinnedRobot ?? robot.index) === robot.index && mayCarry(robot, job.module)

/** Whether it may only carry modules that its trips need. */
export const carriesNoSpares = (day: Day, robot: DayRobot): boolean => !day.spareModules && !robot.mounted

/** Whether it is practical to list them. */
export const hasFewLoadouts = (day: Day): boolean => day.modules.length <= 8

/** Every set of modules that the robot may carry, each in order. */
export function loadoutsOf(day: Day, robot: DayRobot): number[][] {
  if (robot.mounted) return [robot.mounted]
  const loadouts: number[][] = [[]]
  for (const module of robot.fits) {
    const { excludes } = day.modules[module]
    const withRoom = loadouts.filter(
      (loadout) => loadout.length < robot.slots && !loadout.some((other) => excludes.includes(other)),
    )
    for (const loadout of withRoom) loadouts.push([...loadout, module])
  }
  return loadouts
}
