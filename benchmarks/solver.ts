// npm run bench -- [FOLDER] [--seeds 5] [--rival-seeds 1] [--only REGEX] a folder of days in, a table out
// npm run bench -- --scale                                               growth, threads, stopping, settling
// npm run bench -- --generate 500x60 [--seed 1] > day.json               a synthetic day of tasks x robots
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { ensureBuilt } from '../scripts/build.ts'
import { solve } from '../src/main/solver/solve.ts'
import { median } from '../src/shared/analysis/statistics.ts'
import { range } from '../src/shared/collections.ts'
import { compileDay } from '../src/shared/model/day.ts'
import { score, weaklyDominates, type Objectives } from '../src/shared/model/pareto.ts'
import { generateScenario } from './solver/generate.ts'
import { DATE, firstPlan, run, type Run } from './solver/run.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seeds: { type: 'string', default: '5' },
    'rival-seeds': { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    scale: { type: 'boolean' },
    generate: { type: 'string' },
    seed: { type: 'string', default: '1' },
  },
})

const BUDGETS = [
  { jobs: 12, seconds: 1 },
  { jobs: 50, seconds: 2 },
  { jobs: 100, seconds: 5 },
  { jobs: 400, seconds: 20 },
  { jobs: Infinity, seconds: 45 },
]
const WITNESS_SECONDS = 10

const read = (file: string) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined)
const printRow = (...cells: unknown[]) => console.log(`| ${cells.join(' | ')} |`)

function printHead(...titles: string[]): void {
  printRow(...titles)
  printRow(...titles.map(() => '---'))
}

/** A day is judged against NAME.reference.json, or else NAME.witness.json, or else by its number of plans. */
function judgeOf(file: string): (runs: Run[]) => string {
  const points: [number, number][] | undefined = read(file.replace(/json$/, 'reference.json'))?.points
  const reference = points?.map(([workload, reserveMinutes]) => ({ workload, reserveMinutes }))
  const witness: Objectives | undefined = read(file.replace(/json$/, 'witness.json'))?.plans[0]
  return (runs) => {
    const fronts = runs.map(({ front }) => front.plans)
    if (fronts.every((plans) => plans.length === 0)) return runs.length > 0 ? 'no valid plan' : ''
    if (witness)
      return `matched in ${fronts.filter((plans) => plans.some((plan) => weaklyDominates(plan, witness))).length} of ${runs.length}`
    if (!reference) return `${median(fronts.map((plans) => plans.length))} plans`
    const scores = fronts.map((plans) => score(plans, reference))
    return median(scores).toFixed(4) + (runs.length > 1 ? ` (${Math.min(...scores).toFixed(4)})` : '')
  }
}

function benchFolder(folder: string): void {
  const days = readdirSync(folder)
    .filter((name) => /^[^.]+\.json$/.test(name) && new RegExp(values.only).test(name))
    // The folder also holds days in a format version that this build does not plan.
    .filter((name) => read(join(folder, name)).version === 1)
    .map((name) => ({
      name: name.slice(0, -5),
      file: join(folder, name),
      day: compileDay(read(join(folder, name)), DATE),
    }))
    .sort((a, b) => a.day.jobs.length - b.day.jobs.length)
  printHead(
    'Day',
    'Jobs / robots',
    'Budget, s',
    'hive: median (worst)',
    'IBBA',
    'Wall, s',
    'First plan, s',
    'Peak, MB',
  )
  for (const { name, file, day } of days) {
    const hasWitness = existsSync(file.replace(/json$/, 'witness.json'))
    const seconds = hasWitness
      ? WITNESS_SECONDS
      : BUDGETS.find(({ jobs }) => day.jobs.length <= jobs)!.seconds
    const runsOf = (algorithm: string, seeds: string) =>
      range(Number(seeds)).map((n) => run(file, { algorithm, seconds, seed: n + 1 }))
    const [hive, ibba] = [runsOf('hive', values.seeds), runsOf('ibba', values['rival-seeds'])]
    const judge = judgeOf(file)
    printRow(
      name,
      `${day.jobs.length} / ${day.robots.length}`,
      seconds,
      judge(hive),
      judge(ibba),
      median(hive.map((one) => one.seconds)).toFixed(1),
      firstPlan(file)?.seconds.toFixed(2) ?? 'none',
      Math.max(...hive.map(({ megabytes }) => megabytes)).toFixed(0),
    )
  }
}

/** As the console sees a run: seconds until its first plan, and milliseconds from Stop until its evaluated front. */
async function startAndStop(file: string): Promise<string[]> {
  const stopper = new AbortController()
  let first: number | undefined
  const solving = solve(
    { scenario: read(file), date: DATE },
    { seconds: 600, threads: 2 },
    { signal: stopper.signal, onProgress: ({ points, seconds }) => points.length > 0 && (first ??= seconds) },
  )
  await sleep(5000)
  const asked = performance.now()
  stopper.abort()
  await solving
  return [first?.toFixed(2) ?? 'none', (performance.now() - asked).toFixed(0)]
}

async function benchScale(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'wardhive-bench-'))
  printHead(
    'Tasks / robots',
    'First plan, s',
    'Peak in 5 s, MB',
    'Work of 2 threads over 1',
    'First plan shown, s',
    'Stop, ms',
    'No budget, s',
  )
  for (const [tasks, robots] of [
    [24, 6],
    [200, 30],
    [1000, 120],
    [2000, 300],
  ]) {
    const file = join(folder, `${tasks}.json`)
    writeFileSync(file, JSON.stringify(generateScenario({ tasks, robots })))
    const [one, two] = [1, 2].map((threads) => run(file, { seconds: 5, threads }))
    printRow(
      `${tasks} / ${robots}`,
      firstPlan(file)?.seconds.toFixed(2) ?? 'none',
      two.megabytes.toFixed(0),
      (two.front.effort! / one.front.effort!).toFixed(2),
      ...(await startAndStop(file)),
      run(file, {}).seconds.toFixed(1),
    )
  }
  rmSync(folder, { recursive: true })
}

if (values.generate) {
  const [tasks, robots] = values.generate.split('x').map(Number)
  console.log(JSON.stringify(generateScenario({ tasks, robots, seed: values.seed })))
} else {
  await ensureBuilt()
  if (values.scale) await benchScale()
  else benchFolder(positionals[0] ?? 'benchmarks/days')
}
