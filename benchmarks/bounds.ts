// How near the best possible the hive's own fronts are proven to be.
// npm run bench:bounds -- [--seconds 15] [SCENARIO...]
// The search has a fixed effort and the proof is timed in CPU seconds, so other load on the machine matters little.
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import loadHighs from 'highs'
import { proveBounds } from '../src/main/solver/bounds/prove.ts'
import { solve } from '../src/main/solver/solve.ts'
import { summariseGaps } from '../src/shared/analysis/gaps.ts'
import { dayOf } from '../src/shared/timeline/day-of.ts'
import { parseScenario } from '../src/shared/model/validate.ts'
import { DATE } from './solver/run.ts'

const EFFORT_PER_JOB = 1000
const DAYS = ['tiny-a', 'ward-a', 'ward-b', 'floor-a', 'hospital-a']

const { values, positionals } = parseArgs({
  allowPositionals: true,
  // As long as the console gives a proof.
  options: { seconds: { type: 'string', default: '15' } },
})
const paths = positionals.length
  ? positionals
  : DAYS.map((name) => join(import.meta.dirname, `days/${name}.json`))
const highs = await loadHighs()

function cpuSeconds() {
  const { user, system } = process.threadCpuUsage()
  return (user + system) / 1e6
}

function boundsOf(day, plans) {
  const deadline = cpuSeconds() + Number(values.seconds)
  let bounds
  for (const proven of proveBounds(highs, day, plans, () => deadline - cpuSeconds())) bounds = proven
  if (plans.some(({ workload }, plan) => bounds[plan] > workload)) throw new Error('A bound exceeds its plan')
  return bounds
}

const rows = {}
for (const path of paths) {
  const source = { scenario: parseScenario(JSON.parse(readFileSync(path, 'utf8'))), date: DATE }
  const day = dayOf(source)
  const { plans } = await solve(source, { seed: '1', threads: 2, effort: EFFORT_PER_JOB * day.jobs.length })
  const bounds = boundsOf(day, plans)
  const gaps = summariseGaps(plans.map(({ workload }, plan) => ({ workload, workloadBound: bounds[plan] })))
  rows[basename(path, '.json')] = {
    plans: plans.length,
    'proven best': gaps.provenBest,
    'median gap %': Number(gaps.median.toFixed(2)),
    'largest gap %': gaps.largest,
  }
}
console.table(rows)
