import { replan } from '../../src/main/solver/replan/replan.ts'
import { dayOf } from '../../src/shared/model/amendments.ts'
import { offeredPlans } from '../../src/shared/model/front.ts'
import { DATE } from './scenarios.ts'

export const gentlest = (front) => offeredPlans(front).find((plan) => plan.leastDisruptive)

/** Where a re-plan leaves the day, ready for the next. */
export const afterwards = ({ source }, front) => ({
  source: { ...source, amendments: front.amendments },
  plan: gentlest(front),
})

/** A scenario with a given plan, not yet disturbed. */
export const running = (scenario, ...robots) => ({
  source: { scenario, date: DATE },
  plan: { workload: 0, reserveMinutes: 0, robots },
})

/** Every robot at the first station with what modules it can take, and as many tasks as then fit. */
export function anyRunningDay(scenario) {
  const day = dayOf({ scenario, date: DATE })
  const stock = day.modules.map((module) => module.stock)
  const layout = day.robots.map(({ id, index, fits, slots }) => {
    const mounted = []
    for (const module of [...fits.slice(index % 2), ...fits.slice(0, index % 2)]) {
      const clashes = day.modules[module].excludes.some((other) => mounted.includes(other))
      if (mounted.length < slots && !clashes && stock[module]-- > 0) mounted.push(module)
    }
    return { id, station: day.stations[0].id, modules: mounted.map((module) => day.modules[module].id) }
  })
  const idle = running(scenario, ...layout.map((robot) => ({ ...robot, trips: [] })))
  const start = { ...idle, source: { ...idle.source, amendments: { layout } }, at: day.clock.time(0) }
  return afterwards(start, replan(start, {}))
}
