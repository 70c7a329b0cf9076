// The share of tasks on time when travel is slow, with and without the slack that the search keeps.
// npm run bench:slow-travel -- [--delay 20] [--effort 50000] [--seeds 3] [SCENARIO]
// The effort is fixed, so other load on the machine does not matter, and both searches reach the same figures.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { solve } from '../src/main/solver/solve.ts'
import { mean } from '../src/shared/analysis/statistics.ts'
import { range } from '../src/shared/collections.ts'
import { dayOf } from '../src/shared/timeline/day-of.ts'
import { evaluate } from '../src/shared/timeline/evaluate.ts'
import { parseScenario } from '../src/shared/model/validate.ts'
import { namedOptions } from '../src/shared/planning/options.ts'
import { SlowTravel } from '../src/shared/simulation/slow-travel.ts'
import { DATE } from './solver/run.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    delay: { type: 'string', default: '20' },
    effort: { type: 'string', default: '50000' },
    seeds: { type: 'string', default: '3' },
  },
})
const [path = join(import.meta.dirname, 'days/chain-hospital-a.json')] = positionals
const source = { scenario: parseScenario(JSON.parse(readFileSync(path, 'utf8'))), date: DATE }
const day = dayOf(source)

async function play(seed, keepsSlack) {
  const { plans } = await solve(source, { seed, effort: Number(values.effort), threads: 1 }, { keepsSlack })
  const options = namedOptions(plans)
  const evaluations = options.map(({ plan }) => evaluate(day, plan))
  const results = new SlowTravel(evaluations, Number(values.delay)).results()
  return options.map(({ name, plan }, at) => ({
    name,
    keepsSlack,
    ...plan,
    onTime: results[at].onTime.value,
  }))
}

const played = []
for (const seed of range(Number(values.seeds)))
  for (const keepsSlack of [false, true]) played.push(...(await play(String(seed + 1), keepsSlack)))

const byKind = Map.groupBy(
  played,
  ({ name, keepsSlack }) => `${name}, ${keepsSlack ? 'with' : 'without'} slack`,
)
const rows = [...byKind].sort().map(([kind, own]) => [
  kind,
  {
    workload: Math.round(mean(own.map(({ workload }) => workload))),
    reserveMinutes: Math.round(mean(own.map(({ reserveMinutes }) => reserveMinutes))),
    'on time (%)': Number((100 * mean(own.map(({ onTime }) => onTime))).toFixed(1)),
  },
])
console.table(Object.fromEntries(rows))
