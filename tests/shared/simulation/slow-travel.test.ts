import { expect, test } from 'vitest'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { SlowTravel } from '../../../src/shared/simulation/slow-travel.ts'
import { lateTasks } from '../../../src/shared/timeline/delay.ts'
import { chain, corridorDay, parcel } from '../../support/corridor.ts'
import { DATE, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

/** Two parcels, with 20 minutes of travel before the second is dropped off, and a wait on the way. */
function chained(finishBy, wait) {
  const day = corridorDay({ tasks: [parcel('a', 'east'), parcel('b', 'west', { finishBy })] })
  const trips = [
    chain('a 08:00', 'b 08:02', `-a 08:${String(9 + wait).padStart(2, '0')}`, `-b 08:${16 + wait}`),
  ]
  const plan = evaluate(day, { robots: [robotPlan('A', {}, { modules: ['delivery'], trips })] })
  expect(plan.violations).toEqual([])
  return plan.robots[0]
}

test('delay gathers along a chained trip, and a planned wait takes it up', () => {
  const twoMore = (travel) => (travel ? 2 : 0)
  expect(lateTasks(chained('08:24', 0), twoMore)).toEqual([0])
  expect(lateTasks(chained('08:23', 0), twoMore)).toEqual([1])
  expect(lateTasks(chained('08:24', 4), twoMore)).toEqual([0])
  expect(lateTasks(chained('08:23', 4), twoMore)).toEqual([1])
})

// The first trip is held up by an exponential time with a mean of 10 minutes. The second is late once that is
// a whole minute more than the gap and the rest of its window, 9 minutes together: with a chance of 1/e.
test('a slow trip makes the next one late as often as the slack between them says', () => {
  const tasks = [task('first', '08:00', '08:00', 50), task('second', '08:50', '08:59', 10)]
  const day = compileDay(scenarioWith({ tasks }), DATE)
  const plan = evaluate(day, { robots: [robotPlan('A', { first: '08:00', second: '08:54' })] })
  const [{ onTime, tripsAtRisk }] = new SlowTravel([plan], 20, { days: 20_000 }).results()
  expect(tripsAtRisk).toEqual([
    { robot: 'A', leaves: '08:54', tasks: ['second'], late: expect.closeTo(1 / Math.E, 1.7) },
  ])
  expect(onTime.value).toBeCloseTo(1 - tripsAtRisk[0].late / 2)
  expect(new SlowTravel([plan], 0).results()).toMatchObject([{ onTime: { value: 1 }, tripsAtRisk: [] }])
})
