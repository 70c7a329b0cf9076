import { expect, test } from 'vitest'
import { range } from '../../../../src/shared/collections.ts'
import { commandLine } from '../../../support/cli.ts'
import { DATE, robot, robotPlan, scenarioWith, task } from '../../../support/scenarios.ts'

const frontOf = (...robots) => ({
  format: 'wardhive-front',
  version: 1,
  date: DATE,
  plans: [{ workload: 25, reserveMinutes: 1400, robots }],
})

test('every problem of a scenario is listed at once, each with its place', async () => {
  const bad = scenarioWith({ robots: [robot('A', { enrgy: 1 })], tasks: [task('meds', '8 am', '08:30', 20)] })
  const { code, stderr } = await (await commandLine({ 'ward.json': bad })).run('check ward.json')
  expect(code).toBe(2)
  expect(stderr).toMatch(/ward\.json: robots\[0\] \(A\)\.enrgy: .*energy/)
  expect(stderr).toContain('ward.json: tasks[0] (meds).earliest: ')
})

test('a shortage is a warning about a valid scenario, and a name cannot steer the terminal', async () => {
  const modules = [{ id: 'delivery', name: 'Trays\u001b[2J', stock: 0, carryWorkload: 5 }]
  const { run } = await commandLine({
    'ward.json': scenarioWith({ modules, tasks: [task('meds', '08:00', '08:30', 20)] }),
  })
  const { code, stdout } = await run(`check ward.json --date ${DATE}`)
  expect(code).toBe(0)
  expect(stdout).toMatch(/^warning: .*Trays \[2J.*ward\.json is valid/s)
})

test('a broken rule fails the check, and a long report reaches a pipe whole', async () => {
  const tasks = range(2000).map((n) => task(`T${n}`, '08:00', '08:00', 20))
  const { run } = await commandLine({
    'ward.json': scenarioWith({ tasks }),
    'front.json': frontOf(robotPlan('A', { T0: '08:05' })),
  })
  const { code, stdout } = await run('check ward.json front.json --json')
  const { ok, problems } = JSON.parse(stdout)
  expect([code, ok, problems.length]).toEqual([1, false, 2000])
  expect(problems[0]).toMatchObject({
    place: 'front.json: plan 1',
    violation: { rule: 'late', robot: 'A', task: 'T0', minutes: 5 },
  })
})
