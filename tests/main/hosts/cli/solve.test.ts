import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ROOT } from '../../../../scripts/build.ts'
import { momentAt } from '../../../../src/shared/model/instants.ts'
import { commandLine } from '../../../support/cli.ts'
import { DATE, scenarioWith, task } from '../../../support/scenarios.ts'

const ward = scenarioWith({ tasks: [task('meds', '08:00', '08:00', 20)] })
const QUICK = `--date ${DATE} --effort 200 --threads 1`

test('solve saves a front that check accepts, and shows it as a table', async () => {
  const { run, read, folder } = await commandLine({ 'ward.json': ward })
  const { code, stdout } = await run(`solve ward.json ${QUICK} --seed 7 --out front.json`)
  expect(code).toBe(0)
  expect(stdout).toMatch(/1 │ +25 │ +1400 │ +0\.97/)
  expect(read('front.json')).toMatchObject({
    date: DATE,
    seed: '7',
    plans: [{ workload: 25, reserveMinutes: 1400 }],
  })
  expect(readdirSync(folder).sort()).toEqual(['front.json', 'ward.json'])
  expect(await run('check ward.json front.json')).toMatchObject({
    code: 0,
    stdout: `1 valid plan for ${DATE}.\n`,
  })
})

test("--json prints only the front, for today's planning day; warnings go to standard error", async () => {
  const night = scenarioWith({
    timeZone: 'Pacific/Kiritimati',
    dayStart: '23:00',
    tasks: [task('late', '22:00', '23:30', 20)],
  })
  const { run } = await commandLine({ 'night.json': night })
  const before = momentAt(night, Date.now()).date
  const { code, stdout, stderr } = await run('solve night.json --effort 200 --threads 1 --json')
  expect(code).toBe(0)
  expect([before, momentAt(night, Date.now()).date]).toContain(JSON.parse(stdout).date)
  expect(stderr).toMatch(/^warning: night\.json: tasks\[0\] \(late\)/)
})

test('with no complete plan it exits with 3, and says what is left out and why', async () => {
  const rush = scenarioWith({
    tasks: [task('meds', '08:00', '08:00', 20), task('linen', '08:00', '08:00', 20, { priority: 'low' })],
  })
  const { run, read } = await commandLine({ 'rush.json': rush })
  const { code, stdout } = await run(`solve rush.json ${QUICK} --out front.json`)
  expect(code).toBe(3)
  expect(stdout).toMatch(/No complete plan is possible.*Left out:\n {2}linen: .*What to change:\n.*08:00/s)
  expect(read('front.json')).toMatchObject({ plans: [], partial: { unassigned: [{ task: 'linen' }] } })
  expect((await run('check rush.json front.json')).code).toBe(3)
})

test.skipIf(process.platform === 'win32')('Ctrl-C ends a long search and keeps what it found', async () => {
  const { run, read } = await commandLine({ 'ward.json': ward })
  const pressOnceSearching =
    "process.once('worker',w=>w.once('message',()=>process.kill(process.pid,'SIGINT')))"
  vi.stubEnv('NODE_OPTIONS', `--import=data:text/javascript,${pressOnceSearching}`)
  onTestFinished(() => vi.unstubAllEnvs())
  const { code, stderr } = await run(
    `solve ward.json --date ${DATE} --seconds 3600 --threads 1 --out front.json`,
  )
  expect([code, read('front.json').plans.length]).toEqual([0, 1])
  expect(stderr).toContain('Stopped early')
})

test.for([
  ['solve typo.json', 'typo.json: There is no such file'],
  ['solve cut.json', 'cut.json: '],
  ['solve ward.json --date 2027-02-30', 'YYYY-MM-DD'],
  ['solve ward.json --seconds soon', 'a number above 0'],
  ['solve ward.json --out ward.json', 'would be lost'],
  ['slove ward.json', 'Did you mean solve?'],
])('%s is bad input: exit 2, words and no stack trace', async ([line, words]) => {
  const { run } = await commandLine({ 'ward.json': ward, 'cut.json': '{ "format": ' })
  const { code, stdout, stderr } = await run(`${line} --json`)
  expect([code, JSON.parse(stdout).ok]).toEqual([2, false])
  expect(stderr).toContain(words)
  expect(stderr).not.toMatch(/^\s+at /m)
})

test('a search that starts from a front is at once as good as it', async () => {
  const { run, read } = await commandLine({
    'ward.json': readFileSync(join(ROOT, 'resources/samples/clinic.json')),
  })
  const solve = `solve ward.json --date ${DATE} --threads 1`
  await run(`${solve} --effort 3000 --out long.json`)
  await run(`${solve} --effort 1 --seed 2 --start-from long.json --out short.json`)
  const [long, short] = [read('long.json').plans, read('short.json').plans]
  const isMatched = (given) =>
    short.some((plan) => plan.workload <= given.workload && plan.reserveMinutes >= given.reserveMinutes)
  expect(long.length).toBeGreaterThan(1)
  expect(long.filter((plan) => !isMatched(plan))).toEqual([])
  expect(await run(`${solve} --algorithm ibba --start-from long.json`)).toMatchObject({ code: 2 })
})
