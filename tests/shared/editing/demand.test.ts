import { expect, test } from 'vitest'
import { sum } from '../../../src/shared/collections.ts'
import { demandByHour } from '../../../src/shared/editing/demand.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { DATE, robot, scenarioWith, task } from '../../support/scenarios.ts'

const demand = (fields) => demandByHour(compileDay(scenarioWith(fields), DATE))
const overloads = (hours) => hours.flatMap(({ overloaded }, hour) => (overloaded ? hour : []))

test('a trip’s minutes fall in the hours that it spans', () => {
  const hours = demand({ tasks: [task('T', '08:30', '08:30', 45)] })
  expect(hours.slice(7, 11).map(({ byModule }) => byModule[0])).toEqual([0, 0.5, 0.25, 0])
})

test('a wide window spreads the work and loses none of it', () => {
  const hours = demand({ tasks: [task('T', '08:00', '14:00', 30)] })
  expect(sum(hours.map(({ byModule }) => byModule[0]))).toBeCloseTo(0.5)
  expect(hours[10].byModule[0]).toBeCloseTo(30 / 361)
  expect(hours[10].atOnce).toBe(0)
})

test('short trips that must overlap are an overload, though the hour’s average is low', () => {
  const hours = demand({ tasks: [task('T', '08:10', '08:10', 5), task('U', '08:10', '08:12', 5)] })
  expect(hours[8].atOnce).toBe(2)
  expect(overloads(hours)).toEqual([8])
})

test('charging robots and a short stock both make an overload', () => {
  const tasks = [task('T', '08:00', '08:00', 60), task('U', '08:00', '08:00', 60)]
  const charging = robot('B', { unavailable: [{ from: '08:30', to: '10:00' }] })
  const pair = [robot('A'), robot('B')]
  expect(overloads(demand({ tasks, robots: pair }))).toEqual([])
  expect(demand({ tasks, robots: [robot('A'), charging] })[8]).toMatchObject({
    available: 1.5,
    overloaded: true,
  })
  const modules = [{ id: 'delivery', stock: 1, carryWorkload: 0 }]
  expect(overloads(demand({ tasks, robots: pair, modules }))).toEqual([8])
})
