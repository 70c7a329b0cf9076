// How near the best possible each day's front is proven to be.
// node --import ./scripts/run-from-source.ts benchmarks/bounds.ts [--seconds 30] [SCENARIO...]
// The front is NAME.reference.json where that lies beside the scenario, and else the hive's. By default, the samples.
import { existsSync, globSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { parseArgs } from 'node:util'
import { boundPlans } from '../src/main/solver/bounds/index.ts'
import { solve } from '../src/main/solver/solve.ts'
import { BOUND_SECONDS, summariseGaps } from '../src/shared/analysis/gaps.ts'
import { parseScenario } from '../src/shared/model/validate.ts'

const read = (path) => JSON.parse(readFileSync(path, 'utf8'))
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: String(BOUND_SECONDS) } },
})

async function frontOf(source, path) {
  const reference = path.replace(/\.json$/, '.reference.json')
  if (!existsSync(reference)) return (await solve(source, { seed: '1' })).plans
  return read(reference).points.map(([workload, reserveMinutes]) => ({ workload, reserveMinutes }))
}

const rows = {}
for (const path of positionals.length ? positionals : globSync('resources/samples/*.json')) {
  if (/\.(reference|witness)\.json$/.test(path)) continue
  const source = { scenario: parseScenario(read(path)), date: '2027-01-04' }
  const plans = await frontOf(source, path)
  const began = performance.now()
  // This throws if a bound exceeds its plan.
  const bounds = await boundPlans(source, plans, { seconds: Number(values.seconds) })
  const gaps = summariseGaps(plans.map(({ workload }, plan) => ({ workload, workloadBound: bounds[plan] })))
  rows[basename(path, '.json')] = {
    plans: plans.length,
    'proven best': gaps.provenBest,
    'median gap %': Number(gaps.median.toFixed(2)),
    'largest gap %': gaps.largest,
    seconds: Number(((performance.now() - began) / 1000).toFixed(1)),
  }
}
console.table(rows)
