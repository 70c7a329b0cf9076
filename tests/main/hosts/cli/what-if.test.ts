import { expect, it } from 'vitest'
import { allAtOnce, rushHour, shortOfModule } from '../../../support/bottlenecks.ts'
import { commandLine } from '../../../support/cli.ts'

const OPTIONS = '--date 2027-01-04 --seconds 3'

it('ranks the changes as JSON, with their figures and words', async () => {
  const cli = await commandLine({ 'day.json': shortOfModule() })
  const { code, stdout } = await cli.run(`what-if day.json ${OPTIONS} --json`)
  const { base, changes } = JSON.parse(stdout)
  expect(code).toBe(0)
  expect(base).toMatchObject({ complete: true, leanest: { workload: 210, missedCalls: null } })
  expect(changes.map(({ change }) => change).join()).toBe('add,add,add,add,remove,remove,remove,remove')
  const additions = changes.filter(({ change }) => change === 'add')
  expect(additions.map(({ kind, id }) => `${kind} ${id}`).sort()).toEqual([
    'dock S1',
    'module delivery',
    'module guidance',
    'robot R1',
  ])
  expect(additions.every(({ complete, leanest }) => complete && leanest.workload === 210)).toBe(true)
  expect(additions.find(({ id }) => id === 'guidance').text).toMatch(/^A second Guidance module: /)
})

it('exits with 3 where no change gives a complete plan', async () => {
  const cli = await commandLine({ 'day.json': rushHour({ tasks: allAtOnce('delivery', 6) }) })
  const { code, stdout } = await cli.run('what-if day.json --date 2027-01-04 --seconds 0.1')
  expect(code).toBe(3)
  expect(stdout).toContain('3 tasks are left out')
})
