// Days with chained trips, batteries or calls. They have no reference fronts, only known plans to match.
import { median } from '../../src/shared/analysis/statistics.ts'
import { range } from '../../src/shared/collections.ts'
import { weaklyDominates, type Objectives } from '../../src/shared/model/pareto.ts'
import { budgetFor, pointsBeside, witnessesBeside, type BenchDay } from './days.ts'
import { firstPlan, run } from './run.ts'
import { printHead, printRow } from './table.ts'

const BUDGETS: Record<string, number | undefined> = { 'chain-ward-a': 3 }

/** How many of the points the median front matches or beats on both objectives. */
function matched(fronts: Objectives[][], points: Objectives[] = []): string {
  const countIn = (plans: Objectives[]) =>
    points.filter((point) => plans.some((plan) => weaklyDominates(plan, point))).length
  return points.length > 0 ? `${median(fronts.map(countIn))} of ${points.length}` : ''
}

function readiest(fronts: Objectives[][]): string {
  const ends = fronts.map((plans) => plans[plans.length - 1])
  return ends[0].missedCalls === undefined
    ? `${median(ends.map(({ reserveMinutes }) => reserveMinutes))} min`
    : `${median(ends.map(({ missedCalls = 0 }) => missedCalls))} calls missed`
}

export function benchVersion2(days: BenchDay[], seeds: number): void {
  printHead(
    'Day',
    'Jobs / robots',
    'Budget, s',
    'Leanest: median (worst)',
    'Leanest witness',
    'Readiest',
    'Calls witnesses matched',
    'Unchained points matched',
    'First plan, s',
    'Peak, MB',
  )
  for (const { name, file, day } of days) {
    const seconds = BUDGETS[name] ?? budgetFor(day)
    const runs = range(seeds).map((n) => run(file, { seconds, seed: n + 1 }))
    const fronts = runs.map(({ front }) => front.plans)
    if (fronts.some((plans) => plans.length === 0)) throw new Error(`A run on ${name} found no complete plan`)
    const leanest = fronts.map(([{ workload }]) => workload)
    const witnesses = witnessesBeside(file)
    printRow(
      name,
      `${day.jobs.length} / ${day.robots.length}`,
      seconds,
      `${median(leanest)} (${Math.max(...leanest)})`,
      witnesses.at(0)?.workload ?? '',
      readiest(fronts),
      day.planFor === 'calls' ? matched(fronts, witnesses) : '',
      matched(fronts, pointsBeside(file, 'unchained')),
      firstPlan(file)?.seconds.toFixed(2) ?? 'none',
      Math.max(...runs.map(({ megabytes }) => megabytes)).toFixed(0),
    )
  }
}
