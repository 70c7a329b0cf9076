import { HEAD, jobIn, routeStart } from '../genome.ts'
import { anyRoute, relocate, type Ruin } from './ruin.ts'

/** Gives a robot the day that it has in another elite, so that what was learnt at one point of the front spreads. */
export const borrowDay: Ruin = (bench) => {
  const { schedule, insertion, random, finds } = bench
  if (!finds.complete) return
  const { genome } = random.pick(finds.archive.elites)
  const route = anyRoute(bench)
  const at = routeStart(genome, route.index)
  const station = genome[at]
  if (station === route.station) schedule.clear(route)
  else if (!relocate(bench, route, station, !schedule.hasRoom(station))) return
  const end = at + HEAD + genome[at + HEAD - 1]
  for (let gene = at + HEAD; gene < end; gene++) schedule.unplace(jobIn(genome[gene]))
  schedule.settle()
  for (let gene = at + HEAD; gene < end; gene++) {
    if (jobIn(genome[gene]) < schedule.tables.jobs) insertion.onto(jobIn(genome[gene]), route)
  }
}
