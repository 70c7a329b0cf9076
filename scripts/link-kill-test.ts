// node --import ./scripts/run-from-source.ts scripts/link-kill-test.ts [KILLS]
// Drives a chained day with batteries, and kills the console and the broker in turn with SIGKILL as it goes.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readBenchmark } from '../tests/support/days.ts'
import { dayOfKills } from '../tests/support/link-kills/day.ts'

const kills = Number(process.argv[2] ?? 50)
const folder = mkdtempSync(join(tmpdir(), 'wardhive-link-kills-'))
console.log(`Working in ${folder}, which is kept if anything goes wrong.`)

const scenario = { ...readBenchmark('battery-ward-a'), timeZone: 'UTC' }
const [plan] = readBenchmark('battery-ward-a.witness').plans
console.table([
  await dayOfKills(folder, {
    scenario,
    plan,
    kills,
    from: '00:00',
    speedUp: 300,
    mostMsBetween: 400_000 / kills,
  }),
])
console.log('Every trip was done, and the work at every stop was done exactly once.')
rmSync(folder, { recursive: true })
