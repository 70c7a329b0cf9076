import { expect, test } from 'vitest'
import { recordedTrips } from '../../../../src/renderer/screens/history/recorded.ts'
import { dayOf } from '../../../../src/shared/timeline/day-of.ts'
import { evaluate } from '../../../../src/shared/timeline/evaluate.ts'
import { parseScenario } from '../../../../src/shared/model/validate.ts'
import { chain, corridor, parcel } from '../../../support/corridor.ts'
import { DATE, robot } from '../../../support/scenarios.ts'

test('a task that failed on a chained trip is listed once for each attempt, with its mark', () => {
  const scenario = parseScenario(corridor({ robots: [robot('A')], tasks: [parcel('meds', 'east')] }))
  const visits = chain('meds 08:00', '-meds 08:07').visits.map((visit) => ({ ...visit, failed: true }))
  const setUp = { id: 'A', station: 'dock', modules: ['delivery'] }
  const amendments = { at: '08:20', layout: [setUp], chained: [{ robot: 'A', visits, homebound: true }] }
  const day = dayOf({ scenario, date: DATE, amendments })
  const plan = { robots: [{ ...setUp, trips: [{ visits }, { task: 'meds', start: '08:30' }] }] }
  const mark = { task: 'meds', robot: 'A', start: '08:00', status: 'failed' }

  expect(recordedTrips(day, evaluate(day, plan), [mark])).toEqual([
    { task: 'meds', robot: 'A', start: '08:00', inPlan: true, mark },
    { task: 'meds', robot: 'A', start: '08:30', inPlan: true },
  ])
})
