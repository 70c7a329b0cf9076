import { expect, test } from 'vitest'
import { differences } from '../../../src/shared/editing/differences.ts'
import { robot, scenarioWith, task } from '../../support/scenarios.ts'

const meals = task('meals', '08:00', '08:30', { a: 1, b: 2 })
const linen = task('linen', '10:00', '11:00', 20)

test('the order of rows and of keys is no difference', () => {
  const shuffled = [linen, { ...meals, workload: { b: 2, a: 1 } }]
  expect(differences(scenarioWith({ tasks: [meals, linen] }), scenarioWith({ tasks: shuffled }))).toEqual([])
})

test('a floor plan is not a wall', () => {
  const site = { locations: [], links: [] }
  const floorPlans = [{ floor: '2', image: '', x: 0, y: 0, width: 80, height: 40 }]
  const before = { ...scenarioWith(), site }
  expect(differences(before, { ...before, site: { ...site, floorPlans } })).toEqual([
    { part: 'floorPlans', label: '2 (80 × 40 m)', change: 'added', fields: [] },
  ])
})

test('additions, removals and changed fields are told apart', () => {
  const before = scenarioWith({ tasks: [meals, linen] })
  const after = scenarioWith({
    dayStart: '06:00',
    tasks: [{ ...meals, latest: '09:00' }],
    robots: [robot('A'), robot('B')],
  })
  expect(differences(before, after)).toEqual([
    { part: 'tasks', label: 'linen', change: 'removed', fields: [] },
    {
      part: 'tasks',
      label: 'meals',
      change: 'changed',
      fields: [{ field: 'latest', before: '08:30', after: '09:00' }],
    },
    { part: 'robots', label: 'B', change: 'added', fields: [] },
    { part: 'settings', label: '', change: 'changed', fields: [{ field: 'dayStart', after: '06:00' }] },
  ])
})

test('a renamed row is one change', () => {
  const found = differences(scenarioWith(), scenarioWith({ robots: [robot('Z')] }))
  expect(found.map(({ fields }) => fields)).toEqual([[{ field: 'id', before: 'A', after: 'Z' }]])
})

test('text that could not be read stands in for its field', () => {
  const { latest, ...rest } = linen
  const mistyped = scenarioWith({ tasks: [{ ...rest, unread: { latest: 'soon' } }] })
  expect(differences(scenarioWith({ tasks: [linen] }), mistyped)[0].fields).toEqual([
    { field: 'latest', before: latest, after: 'soon' },
  ])
})

test('links are compared by their ends', () => {
  const site = (seconds) =>
    scenarioWith({ site: { locations: [], links: [{ from: 'a', to: 'b', seconds }] } })
  expect(differences(site(5), site(9))).toMatchObject([{ part: 'links', label: 'a ↔ b', change: 'changed' }])
})
