import { jobIn, routeStart } from '../genome.ts'
import { NONE } from '../masks.ts'
import { anyRoute, type Ruin } from './ruin.ts'

/** Gives a robot a day that some robot has in another elite: what was learnt at one point of the front reaches others. */
export const borrowDay: Ruin = (bench) => {
  const { schedule, insertion, random, finds } = bench
  const { elites } = finds.archive
  if (elites.length === 0) return
  const { genome } = random.pick(elites)
  const route = anyRoute(bench)
  const at = routeStart(genome, route.index)
  const station = genome[at]
  const from = route.station
  if (station !== from && !schedule.hasRoom(station)) {
    const docked = schedule.docked[station]
    const other = schedule.routes[docked.items[random.below(docked.size)]]
    if (other.robot.pinnedStation !== NONE) return
    schedule.clear(other)
    schedule.dock(other, from)
  }
  schedule.clear(route)
  schedule.dock(route, station)
  const end = at + 3 + genome[at + 2]
  for (let gene = at + 3; gene < end; gene++) schedule.unplace(jobIn(genome[gene]))
  schedule.settle()
  for (let gene = at + 3; gene < end; gene++) {
    if (jobIn(genome[gene]) < schedule.tables.jobs) insertion.onto(jobIn(genome[gene]), route)
  }
}
