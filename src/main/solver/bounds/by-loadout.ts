// A finer relaxation: a pool for each station and set of modules, so each trip is known to block all of them.
import { sum } from '../../../shared/collections.ts'
import type { Day } from '../../../shared/model/day.ts'
import { Fleet, RANK } from './fleet.ts'
import { hasFewLoadouts, kindsOf, loadoutsOf, mayDock, type Kind } from './kinds.ts'
import { minutesOf, Pool, type Crew, type PooledTrip } from './pool.ts'
import { countOf, type Program, type Term } from './program.ts'
import { leastGap, leastLeadIn } from './timing.ts'

/** Beyond these, a few slow solves prove less than many quick ones by station. */
const MOST_TRIPS = 2000
const MOST_VARIABLES = 8000

function crewOf({ program, day }: Fleet, kind: Kind, loadout: readonly number[]): Crew {
  const cost = sum(loadout.map((module) => day.modules[module].carryWorkload))
  const robots = program.variable({ cost, upper: kind.count, rank: RANK.robots })
  return { kind, robots, carriers: new Map(loadout.map((module) => [module, robots])) }
}

/**
 * The idle minutes before trips, as terms for a call length. A trip blocks up to a call length of them, and fewer if
 * it closely follows another. Each trip follows at most one and is followed by at most one.
 */
function shadowsOf(
  { fleet: { program }, crews, trips }: Pool,
  longestCall: number,
): (call: number) => Term[] {
  const unavailable = crews.flatMap(({ kind }) => kind.robot.unavailable)
  const followers = new Map<PooledTrip, Term[]>(trips.map((trip) => [trip, []]))
  const shadows = trips.map((trip) => {
    const alone = Math.min(longestCall, leastLeadIn(trip.option, unavailable))
    const links = trips.flatMap((before) => {
      const gap = before === trip ? Infinity : leastGap(before.option, trip.option)
      if (gap >= alone) return []
      const variable = program.variable({ cost: 0, upper: 1 })
      followers.get(before)?.push([variable, 1])
      return { variable, gap }
    })
    if (links.length) program.atMost(countOf(links.map(({ variable }) => variable)), [[trip.variable, 1]])
    return { trip, alone, links }
  })
  for (const [trip, links] of followers) if (links.length) program.atMost(links, [[trip.variable, 1]])
  return (call) =>
    shadows.flatMap(({ trip, alone, links }): Term[] => [
      [trip.variable, Math.min(call, alone)],
      ...links.map(({ variable, gap }): Term => [variable, Math.min(call, gap) - Math.min(call, alone)]),
    ])
}

function addPool(fleet: Fleet, station: number, loadout: readonly number[], kinds: readonly Kind[]): void {
  const { day, program } = fleet
  const pool = new Pool(
    fleet,
    station,
    kinds.map((kind) => crewOf(fleet, kind, loadout)),
  )
  const callOf = (module: number) => day.modules[module].call ?? 0
  const shadows = shadowsOf(pool, Math.max(0, ...loadout.map(callOf)))
  pool.separate(pool.trips, program.total(pool.robots(), day.robots.length, RANK.pool))
  for (const module of loadout)
    pool.offerReadyMinutes(module, [...minutesOf(pool.trips), ...shadows(callOf(module))])
}

export function relaxByLoadout(day: Day): Program | undefined {
  if (!hasFewLoadouts(day)) return
  const kinds = kindsOf(day)
  const choices = kinds.flatMap((kind) => loadoutsOf(day, kind.robot).map((loadout) => ({ kind, loadout })))
  const byLoadout = [...Map.groupBy(choices, ({ loadout }) => loadout.join()).values()]
  const jobsFor = (loadout: number[]) => day.jobs.filter(({ module }) => loadout.includes(module)).length
  const trips = sum(byLoadout.map(([{ loadout }]) => jobsFor(loadout)))
  if (day.stations.length * (trips + choices.length) > MOST_TRIPS) return
  const fleet = new Fleet(day, kinds)
  for (const { index: station } of day.stations) {
    for (const alike of byLoadout) {
      const docking = alike.map(({ kind }) => kind).filter(({ robot }) => mayDock(day, robot, station))
      if (docking.length) addPool(fleet, station, alike[0].loadout, docking)
    }
  }
  return fleet.program.variables.length > MOST_VARIABLES ? undefined : fleet.finish()
}
