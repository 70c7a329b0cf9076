// A small ward with a lift, and plans for it.
import { DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

const visit = (id, stops, fields = {}) =>
  task(id, '08:00', '12:00', undefined, { stops, serviceMinutes: 5, ...fields })
export const mapped = scenarioWith({
  timeZone: 'Europe/Berlin',
  stations: [{ id: 'dock', capacity: 3, location: 'bay' }],
  robots: [robot('A'), robot('小 B')],
  site: {
    locations: [
      { id: 'bay', floor: 'L1', x: 0, y: 0 },
      { id: 'bend', floor: 'L1', x: 3, y: 4, junction: true },
      { id: 'ward', floor: 'L2', x: 3, y: 4 },
    ],
    links: [
      { from: 'bay', to: 'bend', seconds: 30, speedLimit: 0.4 },
      { from: 'bend', to: 'ward', seconds: 70 },
    ],
  },
  tasks: [
    visit('=1+1', ['ward', 'bay'], { name: '<b>药品</b>; a,b', priority: 'high' }),
    visit('linen', ['ward']),
    visit('here', ['bay']),
  ],
})
export const plan = (a, b, fields = {}) => ({
  workload: 0,
  reserveMinutes: 0,
  robots: [robotPlan('A', a), robotPlan('小 B', b)],
  ...fields,
})
export const first = {
  scenario: mapped,
  date: DATE,
  plan: plan({ '=1+1': '08:00', linen: '09:00' }, { here: '10:00' }),
}
