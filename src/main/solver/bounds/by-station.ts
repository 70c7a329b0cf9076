// The coarsest relaxation: a pool for each station, which counts modules but not which ride together.
import { DAY } from '../../../shared/model/clock.ts'
import type { Day, DayRobot } from '../../../shared/model/day.ts'
import { Fleet, RANK } from './fleet.ts'
import { kindsOf, mayCarry, mayDock, type Kind } from './kinds.ts'
import { minutesOf, Pool, type Crew } from './pool.ts'
import { countOf, times, type Program, type Term } from './program.ts'

const MOST_VARIABLES = 120_000

function crewOf({ program, day }: Fleet, kind: Kind): Crew {
  const { robot, count } = kind
  const robots = program.variable({ cost: 0, upper: count, rank: RANK.robots })
  const carriers = new Map<number, number>()
  for (const { index, carryWorkload, excludes } of day.modules) {
    if (!mayCarry(robot, index)) continue
    const variable = program.variable({ cost: carryWorkload, upper: count, rank: RANK.robots })
    program.atMost([[variable, 1]], [[robots, 1]])
    if (robot.mounted) program.atMost([[robots, 1]], [[variable, 1]])
    for (const [other, rival] of carriers)
      if (excludes.includes(other)) program.atMost(countOf([variable, rival]), [[robots, 1]])
    carriers.set(index, variable)
  }
  program.atMost(countOf([...carriers.values()]), [[robots, robot.slots]])
  return { kind, robots, carriers }
}

/** The minutes that a module's carriers are away: on its own trips, and on whatever the others have no energy for. */
function minutesAway(pool: Pool, module: number): Term[] {
  const { program, day } = pool.fleet
  const energy = (robot: DayRobot) => robot.energy
  const away: Term[] = [[program.variable({ cost: 0, upper: DAY * day.robots.length }), 1]]
  const othersEnergy = [...pool.robots(energy), ...times(-1, pool.carriers(module, energy))]
  program.atMost(minutesOf(pool.tripsOf(module)), away)
  program.atMost(minutesOf(pool.trips), [...away, ...othersEnergy])
  program.atMost(
    away,
    pool.carriers(module, (robot) => robot.energy - day.modules[module].carryWorkload),
  )
  return away
}

export function relaxByStation(day: Day): Program | undefined {
  const kinds = kindsOf(day)
  if (day.stations.length * (day.jobs.length + kinds.length * day.modules.length) > MOST_VARIABLES) return
  const fleet = new Fleet(day, kinds)
  for (const { index: station } of day.stations) {
    const crews = kinds.filter(({ robot }) => mayDock(day, robot, station)).map((kind) => crewOf(fleet, kind))
    const pool = new Pool(fleet, station, crews)
    for (const module of pool.modules) {
      pool.separate(pool.tripsOf(module), fleet.program.total(pool.carriers(module), day.robots.length))
      pool.offerReadyMinutes(module, minutesAway(pool, module))
    }
  }
  return fleet.finish()
}
