import { produce } from 'immer'
import { expect, test } from 'vitest'
import { addRow, deleteRows, duplicateRows } from '../../../src/shared/editing/rows.ts'
import { setWorkloadFrom } from '../../../src/shared/editing/workloads.ts'
import { robot, scenarioWith, task } from '../../support/scenarios.ts'

test('a new robot is like the last, with the next id and a battery', () => {
  const draft = scenarioWith({ robots: [robot('AMR-09', { energy: 300 })] })
  addRow(draft, 'robots')
  expect(draft.robots[1]).toEqual({
    id: 'AMR-10',
    slots: 2,
    energy: 300,
    battery: { runMinutes: 360, chargeMinutes: 120 },
  })
})

test('copies follow their originals and share nothing with them', () => {
  const tasks = ['T1', 'meds', 'T2'].map((id) => task(id, '08:00', '09:00', { dock: 5 }))
  const copied = produce(scenarioWith({ tasks }), (draft) => {
    duplicateRows(draft, 'tasks', [0, 1])
    draft.tasks[2].workload.dock = 9
  })
  expect(copied.tasks.map(({ id, workload }) => `${id} ${workload.dock}`)).toEqual([
    'T1 5',
    'meds 5',
    'T3 9',
    'meds-2 5',
    'T2 5',
  ])
})

test('deleting one of two rows with the same id keeps the other and its references', () => {
  const draft = scenarioWith({
    robots: [robot('A'), robot('A')],
    tasks: [task('T', '08:00', '09:00', 5, { robot: 'A' })],
  })
  deleteRows(draft, 'robots', [0])
  expect([draft.robots.length, draft.tasks[0].robot]).toEqual([1, 'A'])
  deleteRows(draft, 'robots', [0])
  expect(draft.tasks[0].robot).toBeUndefined()
})

test('one workload for all stations becomes a table when a station differs', () => {
  const stations = [{ id: 'a' }, { id: '__proto__' }, { id: 'c' }]
  const meals = task('T', '08:00', '09:00', 20)
  setWorkloadFrom(meals, stations, 'a', 20)
  expect(meals.workload).toBe(20)
  setWorkloadFrom(meals, stations, '__proto__', 25)
  setWorkloadFrom(meals, stations, 'c', undefined)
  expect(JSON.stringify(meals.workload)).toBe('{"a":20,"__proto__":25}')
})
