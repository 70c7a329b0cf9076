import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseFront } from '../../../src/shared/model/front.ts'
import { LIMITS } from '../../../src/shared/model/limits.ts'
import { validateScenario } from '../../../src/shared/model/validate.ts'
import { describeProblem } from '../../../src/shared/problem.ts'
import { anyScenario, robot, scenarioWith, task } from '../../support/scenarios.ts'

const complaints = (fields) =>
  validateScenario(scenarioWith(fields)).problems.map((problem) => describeProblem(problem))
const codes = (fields) => validateScenario(scenarioWith(fields)).problems.map(({ code }) => code)
const meds = task('meds', '08:00', '08:30', 20)

test('a valid scenario comes back unchanged', () => {
  fc.assert(
    fc.property(
      anyScenario(),
      (scenario) => void expect(validateScenario(scenario).scenario).toEqual(scenario),
    ),
  )
})

test('a bad file gets every problem at once, each with its place and remedy', () => {
  const tasks = [
    { ...meds, latest: '8h', priorty: 'high' },
    { ...meds, module: 'Delivry', workload: { annex: 2.5 } },
  ]
  expect(complaints({ robots: [robot('A', { energy: -1, slots: undefined })], tasks })).toEqual([
    'robots[0] (A).slots: This is required. Fill it in.',
    'robots[0] (A).energy: -1 is too small. Use 0 or more.',
    'tasks[0] (meds).latest: “8h” is not a time of day. Write it as HH:MM, such as 08:30.',
    'tasks[0] (meds).priorty: There is no field “priorty”. Did you mean “priority”?',
    'tasks[1] (meds).workload.annex: 2.5 is not a whole number. Round it.',
    'tasks[1] (meds).id: The id “meds” is used twice. Give each its own.',
    'tasks[1] (meds).module: There is no “Delivry”. Did you mean “delivery”?',
    'tasks[1] (meds).workload.annex: There is no station “annex”. Add it, or choose another.',
  ])
})

test.each([
  ['scenario.noWorkload', { tasks: [{ ...meds, workload: undefined }] }],
  ['scenario.quotedNumber', { tasks: [{ ...meds, workload: '20' }] }],
  ['scenario.badDate', { tasks: [{ ...meds, dates: ['2027-02-30'] }] }],
  ['scenario.badTimeZone', { timeZone: 'Ward/5' }],
  [
    'scenario.excludesItself',
    { modules: [{ id: 'delivery', stock: 1, carryWorkload: 0, excludes: ['delivery'] }] },
  ],
  [
    'scenario.copyClash',
    {
      tasks: [
        { ...meds, repeat: { everyMinutes: 60, until: '10:00' } },
        { ...meds, id: 'meds#2' },
      ],
    },
  ],
  ['scenario.newerVersion', { version: 3, robots: 'changed beyond recognition' }],
  ['scenario.wrongFormat', { format: 'wardhive-front' }],
  ['scenario.tooMany', { robots: new Array(LIMITS.robots + 1).fill(0) }],
  [
    'scenario.tooManyJobs',
    {
      tasks: [...'abcdefghijklmn'].map((id) =>
        task(id, '00:00', '00:00', 1, { repeat: { everyMinutes: 1, until: '23:59' } }),
      ),
    },
  ],
])('%s is the only complaint, and an error', (code, fields) => {
  expect(codes(fields)).toEqual([code])
  expect(validateScenario(scenarioWith(fields)).scenario).toBeUndefined()
})

test('a window across the end of the planning day is a warning that another dayStart cures', () => {
  const tasks = [task('night', '23:30', '00:30', 20)]
  expect(validateScenario(scenarioWith({ tasks }))).toMatchObject({
    scenario: { tasks },
    problems: [{ code: 'scenario.windowCut', severity: 'warning' }],
  })
  expect(codes({ tasks, dayStart: '06:00' })).toEqual([])
})

test('any value in any field gives problems or a scenario, never an exception', () => {
  const places = (value) =>
    typeof value === 'object' && value
      ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
      : []
  fc.assert(
    fc.property(anyScenario(), fc.nat(), fc.jsonValue(), (scenario, pick, junk) => {
      const all = places(scenario)
      const [holder, key] = all[pick % all.length]
      holder[key] = junk
      const { scenario: accepted, problems } = validateScenario(scenario)
      expect(accepted === undefined).toBe(problems.some(({ severity }) => severity === 'error'))
    }),
    { numRuns: 300 },
  )
})

test('a front file may hold fields of its own, but not a broken plan', () => {
  const front = {
    format: 'wardhive-front',
    version: 1,
    date: '2027-01-04',
    plans: [],
    madeBy: 'another program',
  }
  expect(parseFront({ ...front, causes: ['Too few robots'] }).causes).toEqual([{ text: 'Too few robots' }])
  expect(() => parseFront({ ...front, plans: [{ workload: 1, robots: [] }] })).toThrow(
    'plans[0].reserveMinutes: This is required',
  )
})
