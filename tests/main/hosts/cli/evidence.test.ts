import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { commandLine } from '../../../support/cli.ts'
import { DATE } from '../../../support/scenarios.ts'
import { planOf, smallWard } from '../../../support/ward.ts'

const frontOf = (plan) => ({ format: 'wardhive-front', version: 1, date: DATE, plans: [plan] })

test('bound proves afresh what a front claims, and refuses a plan that is not valid', async () => {
  // Each trip blocks its own length and a call of 25 minutes, out of two whole days.
  const plan = { ...planOf({ meds: '08:00' }, { linen: '09:00' }), workload: 60, reserveMinutes: 2780 }
  const { run } = await commandLine({
    'ward.json': smallWard(),
    'front.json': frontOf({ ...plan, workloadBound: 99 }),
    'broken.json': frontOf(planOf({ meds: '08:00', linen: '08:05' })),
  })
  const bounded = await run('bound ward.json front.json --json')
  expect(JSON.parse(bounded.stdout)).toEqual(frontOf({ ...plan, workloadBound: 60 }))
  expect(await run('bound ward.json broken.json')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('plan 1'),
  })
})

test('compare gives the study as JSON and its tables as CSV', async () => {
  const { run, folder } = await commandLine({ 'ward.json': smallWard() })
  const { stdout } = await run(
    'compare ward.json --algorithms spea2,ibba --runs 2 --solutions 400 --json --csv t.csv',
  )
  expect(JSON.parse(stdout).pairings).toMatchObject([{ first: 'spea2', second: 'ibba', pairs: 4 }])
  expect(readFileSync(join(folder, 't.csv'), 'utf8')).toContain('Solutions generated,SPEA2,Mean,400')
  expect(await run('compare ward.json --algorithms bees')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('nsga2'),
  })
})
