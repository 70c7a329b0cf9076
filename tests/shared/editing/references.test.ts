import fc from 'fast-check'
import { produce } from 'immer'
import { expect, test } from 'vitest'
import { idMaker, rowsOf } from '../../../src/shared/editing/draft.ts'
import { remove, rename, usesOf } from '../../../src/shared/editing/references.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { parseScenario, validateScenario } from '../../../src/shared/model/validate.ts'
import { anyScenario, DATE, robot, scenarioWith, task } from '../../support/scenarios.ts'

const anyKind = fc.constantFrom('tasks', 'robots', 'modules', 'stations', 'locations')

/** A day with its ids left out: what a rename must not change. */
function work(scenario) {
  const { jobs, robots, modules } = compileDay(scenario, DATE)
  const parts = [...jobs, ...robots, ...modules].map(({ id, label, task, ...rest }) => rest)
  const placeOf = (stop) => scenario.site.locations.findIndex(({ id }) => id === stop)
  return JSON.stringify(parts, (key, value) => (key === 'stops' ? value?.map(placeOf) : value), 1)
}

test('a rename leaves the day’s work as it was, whatever the new id', () => {
  const anyId = fc.constantFrom('new', 'a.b', '<b>', 'constructor', '病区 5')
  fc.assert(
    fc.property(anyScenario(), anyKind, fc.nat(), anyId, (scenario, kind, pick, to) => {
      const rows = rowsOf(scenario, kind)
      fc.pre(rows.length > 0)
      const from = rows[pick % rows.length].id
      const renamed = produce(scenario, (draft) => rename(draft, kind, from, to))
      expect(JSON.stringify(renamed)).not.toContain(`"${from}"`)
      expect(work(parseScenario(renamed))).toEqual(work(scenario))
    }),
  )
})

test('a station may be called __proto__ and keep its workloads', () => {
  const scenario = scenarioWith({ tasks: [task('T', '08:00', '09:00', { dock: 7 })] })
  const renamed = produce(scenario, (draft) => rename(draft, 'stations', 'dock', '__proto__'))
  expect(Object.entries(renamed.tasks[0].workload)).toEqual([['__proto__', 7]])
})

test('a deletion breaks the scenario only where an essential use was announced', () => {
  fc.assert(
    fc.property(anyScenario(), anyKind, fc.nat(), (scenario, kind, pick) => {
      const rows = rowsOf(scenario, kind)
      fc.pre(rows.length > 0)
      const ids = [rows[pick % rows.length].id]
      const left = produce(scenario, (draft) => remove(draft, kind, ids))
      expect(rowsOf(left, kind)).toHaveLength(rows.length - 1)
      expect(!validateScenario(left).scenario).toBe(usesOf(scenario, kind, ids).some((use) => use.essential))
    }),
  )
})

test('uses name their users, but not those that go too', () => {
  const scenario = scenarioWith({
    modules: [{ id: 'delivery' }, { id: 'cleaning', excludes: ['delivery'] }],
    robots: [robot('A', { fits: ['delivery'] }), robot('B')],
    tasks: [task('T', '08:00', '09:00', 5)],
  })
  const users = (ids) => usesOf(scenario, 'modules', ids).flatMap((use) => use.users.map(({ id }) => id))
  expect(users(['delivery'])).toEqual(['T', 'A', 'cleaning'])
  expect(users(['delivery', 'cleaning'])).toEqual(['T', 'A'])
})

test('fresh ids count on from their model', () => {
  const next = idMaker(['R07', 'R08', 'meds'])
  expect(['R07', 'R07', 'meds', 'T1', 'T1'].map(next)).toEqual(['R09', 'R10', 'meds-2', 'T1', 'T2'])
})
