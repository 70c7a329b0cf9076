import { replan } from '../../src/main/solver/replan/replan.ts'
import { dayOf } from '../../src/shared/timeline/day-of.ts'
import { offeredPlans } from '../../src/shared/model/front.ts'
import { DATE, robot, robotPlan, scenarioWith, task } from './scenarios.ts'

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

/** Two carriers and three trips, small enough to follow by hand. */
export const smallShift = () => ({
  scenario: scenarioWith({
    timeZone: 'UTC',
    robots: [robot('A', { name: 'Alder' }), robot('B', { name: 'Birch' })],
    tasks: [
      task('meds', '09:00', '09:10', 30, { name: 'Morning medicines' }),
      task('linen', '09:00', '12:00', 30, { name: 'Clean linen' }),
      task('lunch', '11:30', '11:45', 40, { name: 'Lunch trays' }),
    ],
  }),
  robots: [robotPlan('A', { meds: '09:00', lunch: '11:30' }), robotPlan('B', { linen: '09:40' })],
})

/** Stores the shift in an application, real or under test, and dispatches it. */
export async function dispatchShift(app, { scenario, robots } = smallShift()) {
  const { id: scenarioId } = await app.seed(scenario)
  const plan = { workload: 0, reserveMinutes: 0, robots }
  return app.send('dispatches-create', { scenarioId, date: DATE, kind: 'plan', plan, operator: 'Night desk' })
}
