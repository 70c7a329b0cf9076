// A roster on its own names module types, stations and robots that nothing defines yet.
import { range, sum } from '../../shared/collections.ts'
import { idMaker, type Draft } from '../../shared/editing/draft.ts'
import { message } from '../../shared/messages/index.ts'
import { DAY } from '../../shared/model/clock.ts'
import { compileDay } from '../../shared/model/day.ts'
import { LIMITS } from '../../shared/model/limits.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import { DEFAULT_MODULE_IDS } from '../../shared/messages/module-names.ts'
import { warning, type Problem } from '../../shared/problem.ts'
import { usualModule } from '../../shared/cells/directory.ts'
import { squash } from '../../shared/cells/text.ts'

/** One id for each thing, however its name was spelt. */
function distinct(names: (string | undefined)[], most: number): string[] {
  const spellings = Map.groupBy(
    new Set(names.filter((name) => name !== undefined)),
    (name) => squash(name) || name,
  )
  return [...spellings.values()].map(([first]) => first).slice(0, most)
}

/** Generous, so that what was made up stands in no plan's way. */
const newRobot = (id: string, slots: number) => ({ id, slots: Math.max(1, slots), energy: DAY })

const newModule = (id: string, stock: number) => ({ id, stock, carryWorkload: 0 })

const docksOf = ({ stations }: Draft): number =>
  Math.min(LIMITS.robots, sum(stations.map(({ capacity = 0 }) => capacity)))

/** For a scenario that so far is only a map. */
export const usualModules = (draft: Draft) =>
  DEFAULT_MODULE_IDS.map((id) => newModule(id, Math.max(1, docksOf(draft))))

/**
 * `base`, with the things that `imported` refers to, of each kind that it has none of. A scenario that exists
 * only gains module types in this way: there, an unknown robot or station is more likely a slip.
 */
export function withImpliedThings(
  base: Draft,
  imported: Draft,
  fromNothing: boolean,
): { draft: Draft; notes: Problem[] } {
  const { tasks, robots } = imported
  const named = (existing: unknown[], names: (string | undefined)[], most: number) =>
    existing.length ? [] : distinct(names, most)
  const types = [
    ...new Set([...tasks.map(({ module }) => module), ...robots.flatMap(({ fits = [] }) => fits)]),
  ]
  const docks = [
    ...robots.map(({ station }) => station),
    ...tasks.flatMap(({ workload }) => Object.keys(workload ?? {})),
  ]
  const modules = named(
    imported.modules,
    types.map((type) => type && (usualModule(type) ?? type)),
    LIMITS.modules,
  )
  const stations = fromNothing ? named(imported.stations, docks, LIMITS.stations) : []
  const pinned = fromNothing
    ? named(
        robots,
        tasks.map(({ robot }) => robot),
        LIMITS.robots,
      )
    : []
  const room = Math.max(1, robots.length, pinned.length, docksOf(imported))
  const made = [
    ['import.modulesMade', modules],
    ['import.stationsMade', stations],
    ['import.robotsMade', pinned],
  ] as const
  return {
    draft: {
      ...base,
      modules: modules.length ? modules.map((id) => newModule(id, room)) : base.modules,
      stations: stations.length ? stations.map((id) => ({ id, capacity: room })) : base.stations,
      robots: pinned.length ? pinned.map((id) => newRobot(id, modules.length)) : base.robots,
    },
    notes: made
      .filter(([, ids]) => ids.length)
      .map(([code, ids]) => warning(message(code, { ids: ids.join(', ') }))),
  }
}

/** The most trips under way at once, were every task to run on one day and leave as early as it may. */
function peakTrips(scenario: Scenario): number {
  const tasks = scenario.tasks.map(({ days, dates, skipDates, ...task }) => task)
  const change = new Int32Array(DAY + 1)
  for (const { options } of compileDay({ ...scenario, tasks }, '2000-01-01').jobs) {
    const option = options.find((found) => found !== null)
    if (!option) continue
    change[option.earliest]++
    change[Math.min(DAY, option.earliest + option.workload)]--
  }
  let underWay = 0
  return Math.max(1, ...change.map((step) => (underWay += step)))
}

/** A roster that came with no fleet gets one that can serve it, to be replaced by the real one. */
export function withStandInFleet(
  scenario: Scenario,
  given: ReadonlySet<string | null>,
): { scenario: Scenario; notes: Problem[] } {
  if (scenario.tasks.length === 0) return { scenario, notes: [] }
  const notes: Problem[] = []
  let { modules, stations, robots } = scenario
  if (!given.has('stations') && stations.length === 0) {
    stations = [{ id: 'S1', capacity: 1 }]
    notes.push(warning(message('import.stationsMade', { ids: 'S1' })))
  }
  if (!given.has('robots')) {
    const fresh = idMaker(robots.map(({ id }) => id))
    const wanted = Math.min(LIMITS.robots - robots.length, peakTrips({ ...scenario, stations }))
    const added = range(wanted).map(() => newRobot(fresh('R1'), modules.length))
    robots = [...robots, ...added]
    notes.push(warning(message('import.fleetMade', { count: added.length })))
  }
  if (!given.has('modules')) modules = modules.map((module) => ({ ...module, stock: robots.length }))
  if (!given.has('stations')) stations = stations.map((station) => ({ ...station, capacity: robots.length }))
  return { scenario: { ...scenario, modules, stations, robots }, notes }
}
