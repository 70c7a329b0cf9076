import type { Day, DayStation } from '../../../shared/model/day.ts'
import type { Plan, RobotPlan } from '../../../shared/model/front.ts'
import type { PlannedTrip } from '../../../shared/model/planned-trips.ts'
import { maskOf, NONE } from './masks.ts'

/**
 * A plan packed into one array, to be archived and passed between threads. For each robot in turn it holds the
 * station, the modules and a count of genes, then those genes. What a gene means is up to the neighbourhood.
 */
export type Genome = Int32Array

/** The numbers before a robot's genes. */
export const HEAD = 3

/** Where a robot's part begins. */
export function routeStart(genome: Genome, robot: number): number {
  let at = 0
  for (let earlier = 0; earlier < robot; earlier++) at += HEAD + genome[at + HEAD - 1]
  return at
}

/** Each robot's part. */
export function partsOf(genome: Genome): { station: number; modules: number; genes: Int32Array }[] {
  const parts = []
  for (let at = 0; at < genome.length; at += HEAD + genome[at + 2]) {
    const genes = genome.subarray(at + HEAD, at + HEAD + genome[at + 2])
    parts.push({ station: genome[at], modules: genome[at + 1], genes })
  }
  return parts
}

/** A given plan in the form of a genome, in so far as the day still knows it. Unlike a genome it may break rules. */
export function packSketch(
  day: Day,
  plan: Plan,
  genesOf: (trips: PlannedTrip[], station: number) => number[],
): Genome {
  const given = new Map(plan.robots.map((robot) => [robot.id, robot]))
  const parts = day.robots.map(({ id }) => {
    const { station: stationId = '', modules = [], trips = [] } = given.get(id) ?? {}
    const station = day.stationById.get(stationId)?.index ?? NONE
    const genes = genesOf(trips, station)
    const mask = maskOf(modules.flatMap((module) => day.moduleById.get(module)?.index ?? []))
    return [station, mask, genes.length, ...genes]
  })
  return Int32Array.from(parts.flat())
}

/** The reverse, given how one robot's genes become its trips. */
export function robotPlansFrom(
  genome: Genome,
  day: Day,
  tripsOf: (genes: Int32Array, station: DayStation) => PlannedTrip[],
): RobotPlan[] {
  return partsOf(genome).map(({ station, modules, genes }, robot) => ({
    id: day.robots[robot].id,
    station: day.stations[station].id,
    modules: day.modules.filter(({ index }) => modules & (1 << index)).map(({ id }) => id),
    trips: tripsOf(genes, day.stations[station]),
  }))
}
