import { expect, test } from 'vitest'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { nonDominated, objectivesOf } from '../../../src/shared/model/pareto.ts'
import { namedOptions } from '../../../src/shared/planning/options.ts'
import { steadyRates } from '../../../src/shared/simulation/calls.ts'
import { withCheckedOptions } from '../../../src/shared/simulation/checked-options.ts'
import { DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

// Each robot is unavailable for part of the day. C has more reserve than B, but only B is there at 09:00.
const away = (id, from, to) => robot(id, { energy: 5000, unavailable: [{ from, to }] })
const day = compileDay(
  scenarioWith({
    spareModules: true,
    modules: [{ id: 'delivery', stock: 2, carryWorkload: 5, callMinutes: 10 }],
    robots: [away('A', '00:00', '10:00'), away('B', '11:00', '23:00'), away('C', '09:00', '12:00')],
    stations: [{ id: 'dock', capacity: 3 }],
    tasks: [task('t', '23:00', '23:30', 10)],
  }),
  DATE,
)

function planWith(carriers, extraWork) {
  const robots = ['A', 'B', 'C'].map((id) =>
    robotPlan(id, id === 'A' ? { t: '23:00' } : {}, { modules: carriers.includes(id) ? ['delivery'] : [] }),
  )
  const figures = objectivesOf(evaluate(day, { robots }))
  return { ...figures, workload: figures.workload + extraWork, robots }
}

const front = [planWith('A', 0), planWith('AB', 0), planWith('AC', 100)]
const optionsFor = async (hour) =>
  namedOptions(
    await withCheckedOptions(day, front, { rates: { delivery: steadyRates(0).with(hour, 2) } }),
  ).map(({ index }) => index)

test('the plan with most reserve is not called most prepared if it is away when the calls come', async () => {
  expect(nonDominated(front)).toEqual(front)
  expect(await optionsFor(9)).toEqual([0, 1, 1])
})

test('options that play out in order stay as they are', async () => {
  expect(await optionsFor(15)).toEqual([0, 1, 2])
})
