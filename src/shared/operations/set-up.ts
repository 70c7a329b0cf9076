// Planning one day from another's dispatch: which of its set-up can stay, and what keeping it costs.
import type { Amendments } from '../model/amendments.ts'
import type { Day } from '../model/day.ts'
import { preparedness, type Objectives } from '../model/pareto.ts'
import { balancedIndex } from '../planning/options.ts'

type Layout = NonNullable<Amendments['layout']>

/** The robots whose station and modules the scenario still allows. The optimiser is free to set up the others. */
export function allowedLayout(day: Day, earlier: readonly Layout[number][]): Layout {
  const stock = day.modules.map((module) => module.stock)
  const docks = day.stations.map((station) => station.capacity)
  for (const { pinnedStation } of day.robots) if (pinnedStation !== undefined) docks[pinnedStation]--

  return earlier.flatMap(({ id, station, modules }) => {
    const robot = day.robotById.get(id)
    const dock = day.stationById.get(station)?.index
    const mounted = modules.flatMap((module) => day.moduleById.get(module)?.index ?? [])
    if (!robot || dock === undefined || mounted.length < modules.length || mounted.length > robot.slots)
      return []
    const canDock = robot.pinnedStation === undefined ? docks[dock] > 0 : robot.pinnedStation === dock
    const canCarry = (module: number) =>
      stock[module] > 0 &&
      robot.fits.includes(module) &&
      !day.modules[module].excludes.some((other) => mounted.includes(other))
    const carrying = mounted.reduce((total, module) => total + day.modules[module].carryWorkload, 0)
    if (!canDock || !mounted.every(canCarry) || carrying > robot.energy) return []
    if (robot.pinnedStation === undefined) docks[dock]--
    for (const module of mounted) stock[module]--
    return { id, station, modules }
  })
}

/**
 * The balanced plan of those that keep the set-up, and the leanest free plan that is as prepared.
 * There is none where no free plan is as prepared, so that keeping the set-up costs nothing.
 */
export function likeForLike<Point extends Objectives>(
  kept: Point[],
  free: Point[],
): { kept: Point; free?: Point } {
  const balanced = kept[balancedIndex(kept)]
  return {
    kept: balanced,
    free: free.find((plan) => preparedness(plan) >= preparedness(balanced)),
  }
}
