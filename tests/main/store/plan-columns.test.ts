import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromColumns, toColumns } from '../../../src/main/store/plan-columns.ts'

const shortForm = fc.record({
  task: fc.constantFrom('a', 'b#1', '__proto__'),
  start: fc.constantFrom('08:00', '9:15'),
})
const visit = fc.oneof(
  shortForm,
  shortForm.map((visit) => ({ ...visit, drop: true })),
)
const trip = fc.oneof(shortForm, fc.record({ visits: fc.array(visit, { minLength: 1 }) }))
const robot = fc.record({
  id: fc.string(),
  station: fc.string(),
  modules: fc.array(fc.string()),
  trips: fc.array(trip),
})
const plan = fc.record({
  workload: fc.nat(),
  reserveMinutes: fc.nat(),
  robots: fc.array(robot, { maxLength: 3 }),
})

test('any plans come back as they were, even with tasks missing or repeated', () => {
  fc.assert(
    fc.property(fc.array(plan, { maxLength: 4 }), (plans) => {
      expect(fromColumns(JSON.parse(JSON.stringify(toColumns(plans))))).toEqual(plans)
    }),
  )
})
