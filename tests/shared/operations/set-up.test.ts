import { expect, test } from 'vitest'
import { compileDay } from '../../../src/shared/model/day.ts'
import { allowedLayout, likeForLike } from '../../../src/shared/operations/set-up.ts'
import { DATE, robot, robotPlan, scenarioWith } from '../../support/scenarios.ts'

const yesterday = ['A', 'B'].map((id) => robotPlan(id, {}, { modules: ['delivery'] }))

test.each([
  ['nothing has changed', {}, ['A', 'B']],
  ['a robot has gone', { robots: [robot('B')] }, ['B']],
  ['a module no longer fits', { robots: [robot('A', { fits: [] }), robot('B')] }, ['B']],
  ['stock has shrunk', { modules: [{ id: 'delivery', stock: 1, carryWorkload: 5 }] }, ['A']],
  [
    'a new robot is pinned to the dock',
    {
      robots: [robot('A'), robot('B'), robot('C', { station: 'dock' })],
      stations: [{ id: 'dock', capacity: 2 }],
    },
    ['A'],
  ],
  ['the station has gone', { stations: [{ id: 'hall', capacity: 2 }] }, []],
])('keeps what it can when %s', (_, changes, kept) => {
  const day = compileDay(scenarioWith({ robots: [robot('A'), robot('B')], ...changes }), DATE)
  expect(allowedLayout(day, yesterday).map(({ id }) => id)).toEqual(kept)
})

test('compares plans that are as prepared as each other', () => {
  const points = (...pairs) => pairs.map(([workload, reserveMinutes]) => ({ workload, reserveMinutes }))
  const kept = points([120, 900])
  expect(likeForLike(kept, points([80, 500], [100, 950], [140, 1200])).free.workload).toBe(100)
  expect(likeForLike(kept, points([80, 500])).free).toBeUndefined()
})
