// npm run bench -- [FOLDER] [--seeds N] [--rival-seeds 1] [--only REGEX]   a folder of days in, tables out
// npm run bench -- --scale [--only REGEX]                                  growth, threads, stopping, settling
// npm run bench -- --generate 500x60 [--chained] [--seed 1] > day.json     a synthetic day of tasks x robots
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { ensureBuilt } from '../scripts/build.ts'
import { median } from '../src/shared/analysis/statistics.ts'
import { range } from '../src/shared/collections.ts'
import { compileDay } from '../src/shared/model/day.ts'
import { score, weaklyDominates } from '../src/shared/model/pareto.ts'
import { budgetFor, pointsBeside, read, witnessesBeside, type BenchDay } from './solver/days.ts'
import { generateScenario } from './solver/generate.ts'
import { DATE, firstPlan, run, type Run } from './solver/run.ts'
import { benchScale } from './solver/scale.ts'
import { printHead, printRow } from './solver/table.ts'
import { benchVersion2 } from './solver/version-2.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seeds: { type: 'string' },
    'rival-seeds': { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    scale: { type: 'boolean' },
    generate: { type: 'string' },
    chained: { type: 'boolean' },
    seed: { type: 'string', default: '1' },
  },
})

const WITNESS_SECONDS = 10

/** A day is judged against NAME.reference.json, or else NAME.witness.json, or else by its number of plans. */
function judgeOf(file: string): (runs: Run[]) => string {
  const reference = pointsBeside(file, 'reference')
  const witness = witnessesBeside(file).at(0)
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

/** The days of a folder that `--only` lets through, smallest first. */
function daysIn(folder: string): BenchDay[] {
  return readdirSync(folder)
    .filter((name) => /^[^.]+\.json$/.test(name) && new RegExp(values.only).test(name))
    .map((name) => ({
      name: name.slice(0, -5),
      file: join(folder, name),
      day: compileDay(read(join(folder, name)), DATE),
    }))
    .sort((a, b) => a.day.jobs.length - b.day.jobs.length)
}

function benchVersion1(days: BenchDay[]): void {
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
    const hasWitness = witnessesBeside(file).length > 0
    const seconds = hasWitness ? WITNESS_SECONDS : budgetFor(day)
    const runsOf = (algorithm: string, seeds: string) =>
      range(Number(seeds)).map((n) => run(file, { algorithm, seconds, seed: n + 1 }))
    const [hive, ibba] = [runsOf('hive', values.seeds ?? '5'), runsOf('ibba', values['rival-seeds'])]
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

if (values.generate) {
  const [tasks, robots] = values.generate.split('x').map(Number)
  console.log(JSON.stringify(generateScenario({ tasks, robots, seed: values.seed, chained: values.chained })))
} else {
  await ensureBuilt()
  if (values.scale) await benchScale(new RegExp(values.only))
  else {
    const { 1: plain, 2: others } = Object.groupBy(
      daysIn(positionals[0] ?? 'benchmarks/days'),
      ({ day }) => day.scenario.version,
    )
    if (plain) benchVersion1(plain)
    if (others) benchVersion2(others, Number(values.seeds ?? 3))
  }
}
