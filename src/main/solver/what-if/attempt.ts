// One short search of one fleet on one date.
import { minBy, sum } from '../../../shared/collections.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import type { DaySource } from '../../../shared/model/amendments.ts'
import type { Day } from '../../../shared/model/day.ts'
import { evaluate, isShortfall } from '../../../shared/timeline/evaluate.ts'
import type { Plan, RobotPlan } from '../../../shared/model/front.ts'
import { nonDominated, objectivesOf } from '../../../shared/model/pareto.ts'
import { findShortages } from '../../../shared/shortages/index.ts'
import { Random } from '../../../shared/random.ts'
import { Simulation } from '../../../shared/simulation/simulation.ts'
import type { Shortfall } from '../../../shared/what-if/answer.ts'
import { compareShortfalls, NO_SHORTFALL } from '../../../shared/what-if/comparison.ts'
import { neighbourhoodFor } from '../hive/neighbourhoods.ts'
import { WORK_PER_EFFORT } from '../search/colony.ts'
import { Finds } from '../search/finds.ts'
import { harvestOf } from '../search/harvest.ts'
import { searchEnds } from './ends.ts'
import { dockedAt } from './needs.ts'

const SIMULATED_DAYS = 200
/** The effort before the first look at whether a fleet is enough. Each later one comes after twice as much. */
const FIRST_LOOK = 50

export type Budget = { milliseconds: number } | { effort: number }

export interface Attempt {
  source: DaySource
  /** They may be plans of another fleet. */
  startFrom: Plan[]
  seed: string
  budget: Budget
  /** Ends the search at a complete plan that answers this share of calls at once. Infinity only measures the share. */
  until?: number
}

export interface Found {
  /** The leanest and the most prepared, which may be one; or the plan that falls least short. */
  plans: Plan[]
  shortfall: Shortfall
  impossible: boolean
  atOnce?: number
  /** The moves that the search tried, for each job. */
  moves?: number
}

export const isComplete = ({ shortfall }: Pick<Found, 'shortfall'>): boolean =>
  compareShortfalls(shortfall, NO_SHORTFALL) === 0

export function bestOf(all: readonly Found[]): Found {
  const [closest] = all.toSorted((a, b) => compareShortfalls(a.shortfall, b.shortfall))
  if (!isComplete(closest)) return closest
  const complete = all.filter(isComplete)
  const front = nonDominated(complete.flatMap(({ plans }) => plans))
  const played = minBy(complete, ({ atOnce = -1 }) => -atOnce)
  return { ...closest, plans: [...new Set([front[0], front[front.length - 1]])], atOnce: played?.atOnce }
}

/** Nothing, if the plan breaks a rule. Too few docks break one in every plan, so they count as a shortfall. */
function judged(day: Day, robots: RobotPlan[]): Found[] {
  const evaluation = evaluate(day, { robots })
  const robotsWithoutDock = homelessRobots(day)
  const shortfall = { ...NO_SHORTFALL, robotsWithoutDock }
  for (const violation of evaluation.violations) {
    if (!isShortfall(violation) && robotsWithoutDock === 0) return []
    if (violation.rule === 'placedOnce') shortfall.tasksLeftOut++
    if (violation.rule === 'cover')
      shortfall.minutesUncovered += (violation.to - violation.from) * (violation.robots - violation.ready)
  }
  return [{ plans: [{ ...objectivesOf(evaluation), robots }], shortfall, impossible: false }]
}

function homelessRobots({ robots, stations }: Day): number {
  const pinnedTo = (station: number) => robots.filter(({ pinnedStation }) => pinnedStation === station).length
  const crowded = sum(stations.map(({ index, capacity }) => Math.max(0, pinnedTo(index) - capacity)))
  return Math.max(crowded, robots.length - sum(stations.map(({ capacity }) => capacity)))
}

/** Another fleet's plan as it stands: robots that this fleet lacks are left out, and its other robots stand idle. */
function carriedOver(day: Day, plan: Plan): RobotPlan[] {
  const robots = plan.robots.filter(({ id }) => day.robotById.has(id))
  for (const { id, pinnedStation } of day.robots) {
    if (robots.some((listed) => listed.id === id)) continue
    const roomiest = minBy(day.stations, (station) => dockedAt({ robots }, station.id) - station.capacity)
    const station = pinnedStation === undefined ? roomiest : day.stations[pinnedStation]
    if (station) robots.push({ id, station: station.id, modules: [], trips: [] })
  }
  return robots
}

function withSimulation(day: Day, found: Found): Found {
  if (!isComplete(found) || day.planFor !== 'calls') return found
  const readiest = evaluate(day, found.plans[found.plans.length - 1])
  const [{ all }] = new Simulation(day, [readiest], { days: SIMULATED_DAYS }).results()
  return { ...found, atOnce: all.atOnce?.value ?? 1 }
}

export const isEnough = (found: Pick<Found, 'shortfall' | 'atOnce'>, share: number): boolean =>
  isComplete(found) && (found.atOnce ?? 1) >= share

export function attempt({ source, startFrom, seed, budget, until }: Attempt): Found {
  const deadline = 'milliseconds' in budget ? performance.now() + budget.milliseconds : Infinity
  const day = dayOf(source)
  const impossible = findShortages(day).length > 0
  if (day.robots.length === 0 || day.stations.length === 0) return { ...judged(day, [])[0], impossible }

  const given = startFrom.flatMap((plan) => judged(day, carriedOver(day, plan)))
  const neighbourhood = neighbourhoodFor(day)
  const finds = new Finds()
  const forager = neighbourhood.forager(new Random(seed), finds)
  const sketches = startFrom.map((plan) => neighbourhood.sketchOf(day, plan))
  const course = searchEnds(forager, neighbourhood.pace, sketches)

  function soFar(): Found {
    const { candidates } = harvestOf(day, neighbourhood, finds)
    const ends = candidates.filter((_, place) => place === 0 || place === candidates.length - 1)
    const own = ends.flatMap((candidate) => judged(day, candidate.robots()))
    if (own.length < ends.length) throw new Error('The evaluator disagrees with the search')
    const best = {
      ...bestOf([...given, ...own]),
      impossible,
      moves: forager.moves / Math.max(1, day.jobs.length),
    }
    return until === undefined ? best : withSimulation(day, best)
  }

  course.next()
  const startingWork = forager.plan.work
  const effort = () => (forager.plan.work - startingWork) / WORK_PER_EFFORT
  const isSpent = () => ('effort' in budget ? effort() >= budget.effort : performance.now() >= deadline)
  for (let nextLook = 0; !isSpent(); course.next()) {
    if (until === undefined || impossible || !finds.complete || effort() < nextLook) continue
    const found = soFar()
    if (isEnough(found, until)) return found
    nextLook = Math.max(FIRST_LOOK, 2 * effort())
  }
  return soFar()
}
