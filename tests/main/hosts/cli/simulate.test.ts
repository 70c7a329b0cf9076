import { expect, test } from 'vitest'
import { commandLine } from '../../../support/cli.ts'
import { DATE } from '../../../support/scenarios.ts'
import { planOf, smallWard } from '../../../support/ward.ts'

const files = (plan) => ({
  'ward.json': smallWard(),
  'front.json': { format: 'wardhive-front', version: 1, date: DATE, plans: [plan] },
})
const SIMULATE = 'simulate ward.json front.json --plan 1 --days 200'

test('calls come at the given rate, and the same seed gives the same figures', async () => {
  const { run } = await commandLine(files(planOf()))
  const play = (seed) => run(`${SIMULATE} --rate delivery=0.25 --seed ${seed} --json`)
  const [first, again, other] = await Promise.all([play(1), play(1), play(2)])
  expect(first).toEqual({ code: 0, stdout: again.stdout, stderr: '' })
  const [plan] = JSON.parse(first.stdout).plans
  expect(plan).toMatchObject({ plan: 1, workload: 55, modules: [{ module: 'delivery' }] })
  expect(Math.abs(plan.all.calls / (200 * 24 * 0.25) - 1)).toBeLessThan(0.1)
  expect(plan.all.atOnce.value).toBeLessThan(plan.all.within15.value)
  expect(JSON.parse(other.stdout).plans[0].all).not.toEqual(plan.all)
})

test('a plan that breaks a rule, and a rate for no module, are refused', async () => {
  const clash = await commandLine(files(planOf({ meds: '08:00', linen: '08:10' })))
  const { code, stdout } = await clash.run(`${SIMULATE} --json`)
  expect(code).toBe(2)
  expect(JSON.parse(stdout).problems[0]).toMatchObject({ code: 'export.brokenPlan', place: 'plan 1' })

  const { run } = await commandLine(files(planOf()))
  expect(await run(`${SIMULATE} --rate laundry=1`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--rate: There is no module type “laundry”'),
  })
})

test('--delay adds the tasks on time and the trips at risk, and leaves the calls as they were', async () => {
  const { run } = await commandLine(files(planOf()))
  const [plain, slow, bad] = await Promise.all(
    ['', ' --delay 300', ' --delay slow'].map((flag) => run(`${SIMULATE} --json${flag}`)),
  )
  const { delay, plans } = JSON.parse(slow.stdout)
  const { onTime, tripsAtRisk, ...calls } = plans[0]
  expect(calls).toEqual(JSON.parse(plain.stdout).plans[0])
  expect([delay, tripsAtRisk.length]).toEqual([300, 1])
  expect(onTime.value).toBeCloseTo(1 - tripsAtRisk[0].late / 2)
  expect(bad.code).toBe(2)
})
