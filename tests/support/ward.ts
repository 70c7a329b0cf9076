// A day small enough to check by hand: 20 + 30 minutes of trips, and 5 for each module carried.
import { DATE, robot, robotPlan, scenarioWith, task } from './scenarios.ts'

export const smallWard = (fields = {}) =>
  scenarioWith({
    robots: [robot('A', { name: 'Alder' }), robot('B', { name: 'Birch' })],
    tasks: [
      task('meds', '08:00', '09:00', 20, { name: 'Medicine round' }),
      task('linen', '08:00', '10:00', 30),
    ],
    ...fields,
  })

/** Its figures are left at zero: whoever takes it must work them out. */
export const planOf = (alder = { meds: '08:00', linen: '09:00' }, birch = {}) => ({
  workload: 0,
  reserveMinutes: 0,
  robots: [robotPlan('A', alder), robotPlan('B', birch)],
})

export const orderFor = (scenarioId, fields = {}) => ({
  scenarioId,
  date: DATE,
  kind: 'plan',
  plan: planOf(),
  operator: 'Night desk',
  ...fields,
})
