import { expect, test } from 'vitest'
import { placementsOf } from '../../../../src/shared/planning/differences.ts'
import { commandLine } from '../../../support/cli.ts'
import { readInput } from '../../../support/days.ts'
import { externalPath, externalTest } from '../../../support/external.ts'
import { gentlest, smallShift } from '../../../support/running-day.ts'
import { DATE, task } from '../../../support/scenarios.ts'

const { scenario, robots } = smallShift()
const front = {
  format: 'wardhive-front',
  version: 1,
  date: DATE,
  plans: [{ workload: 110, reserveMinutes: 0, robots }],
}
const folder = (files) => commandLine({ 'ward.json': scenario, 'front.json': front, ...files })

test('a re-planned front can be checked, exported and re-planned again', async () => {
  const { run, read } = await folder({ 'extra.json': [task('blood', '13:00', '13:30', 15)] })
  const first = await run(
    'replan ward.json front.json --plan 1 --at 09:05 --down A --until 12:00 --out 2.json',
  )
  expect(first.code).toBe(0)
  expect(first.stdout).toMatch(/meds +│ A at 09:00 +│ B at 09:(05|10)/)

  const second = await run(
    'replan ward.json 2.json --plan 1 --at 09:20 --late meds=10 --cancel lunch --add extra.json --out 3.json',
  )
  expect(second.code).toBe(0)
  expect([...placementsOf(gentlest(read('3.json'))).keys()].sort()).toEqual(['blood', 'linen', 'meds'])
  expect((await run('check ward.json 3.json')).code).toBe(0)
  expect((await run('export ward.json 3.json --plan 1 --format csv --out day.csv')).code).toBe(0)
})

test('what can no longer be done gives exit 3 and a partial plan', async () => {
  const { code, stdout } = await (
    await folder()
  ).run('replan ward.json front.json --plan 1 --at 09:20 --down A --json')
  expect(code).toBe(3)
  expect(JSON.parse(stdout)).toMatchObject({
    plans: [],
    partial: {
      leastDisruptive: true,
      unassigned: [{ task: 'meds', reason: expect.stringMatching(/^Missed/) }],
    },
  })
})

test('bad input gives exit 2, and names the file at fault', async () => {
  const { run } = await folder({
    'extra.json': [task('mop', '13:00', '13:30', 15, { module: 'cleaning' })],
    'foreign.json': { ...front, amendments: { cancelled: ['mop'] } },
  })
  expect(await run('replan ward.json front.json --plan 1 --at 09:00 --add extra.json')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('extra.json: tasks[0] (mop).module'),
  })
  expect(await run('replan ward.json foreign.json --plan 1 --at 09:00')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('foreign.json: amendments.cancelled[0]'),
  })
})

externalTest('the trips of a repaired plan pass the independent checker', ['bin/model.mjs'], async () => {
  const spare = { ...scenario, spareModules: true }
  const { run, read } = await folder({ 'ward.json': spare })
  await run('replan ward.json front.json --plan 1 --at 09:05 --down A --out 2.json')
  // The checker knows nothing of outages, so it takes the broken robot to be ready for calls.
  const { compile, evaluate } = await import(externalPath('bin/model.mjs'))
  const [plan] = read('2.json').plans
  expect(evaluate(compile(spare, DATE), plan)).toMatchObject({ faults: [], workload: plan.workload })
})

test('an added call leaves at once, though it outlasts the day, and other commands take the result', async () => {
  const { run, read } = await folder({ 'call.json': [task('blood', '23:45', '23:59', 30, { call: true })] })
  expect(
    (await run('replan ward.json front.json --plan 1 --at 23:45 --add call.json --out 2.json')).code,
  ).toBe(0)
  for (const plan of read('2.json').plans) expect(placementsOf(plan).get('blood').start).toBe('23:45')
  expect((await run('check ward.json 2.json')).code).toBe(0)
  expect((await run('export ward.json 2.json --plan 1 --format csv --out day.csv')).code).toBe(0)
  expect((await run('bound ward.json 2.json --seconds 1 --out 3.json')).code).toBe(0)
  expect((await run('check ward.json 3.json')).code).toBe(0)
})

test('an idle robot is given a spare module, so that no task is lost', async () => {
  const { run, read } = await commandLine({ 'ward.json': readInput('idle-robot-not-used') })
  await run(`solve ward.json --date ${DATE} --effort 100 --threads 1 --out front.json`)
  const [{ id: busy }] = read('front.json').plans[0].robots.filter(({ trips }) => trips.length > 0)
  const question = `replan ward.json front.json --plan 1 --at 08:00 --down ${busy}`
  const { code, stdout } = await run(`${question} --out 2.json`)
  expect([code, stdout]).toEqual([0, expect.stringMatching(/Mount a delivery module .* 08:00–08:10/)])
  expect([...placementsOf(gentlest(read('2.json'))).keys()]).toEqual(['a', 'b'])
  expect((await run('check ward.json 2.json')).code).toBe(0)
  expect((await run(`${question} --keep-modules`)).code).toBe(3)
  expect((await run(`${question} --charge R1=40`)).stderr).toMatch(/R1 has no battery/)
})
