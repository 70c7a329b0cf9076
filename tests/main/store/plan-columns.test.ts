import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromColumns, toColumns } from '../../../src/main/store/plan-columns.ts'
import { visitSchema } from '../../../src/shared/model/planned-trips.ts'

const shortForm = fc.record({
  task: fc.constantFrom('a', 'b#1', '__proto__'),
  start: fc.constantFrom('08:00', '9:15'),
})
// Taken from the schema, so that a flag added to visits cannot be lost on the way to the database.
const flags = Object.keys(visitSchema.shape).filter((key) => key !== 'task' && key !== 'start')
const visit = fc
  .tuple(shortForm, fc.subarray(flags))
  .map(([visit, set]) => ({ ...visit, ...Object.fromEntries(set.map((flag) => [flag, true])) }))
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
