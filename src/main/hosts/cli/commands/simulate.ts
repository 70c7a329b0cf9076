import type { Command } from 'commander'
import { sum } from '../../../../shared/collections.ts'
import { refuseBroken } from '../../../../shared/hand-over/refuse-broken.ts'
import { message } from '../../../../shared/messages/index.ts'
import { dayOf } from '../../../../shared/model/amendments.ts'
import type { Day } from '../../../../shared/model/day.ts'
import { evaluate, type Evaluation } from '../../../../shared/model/evaluate.ts'
import { offeredPlans, type Front } from '../../../../shared/model/front.ts'
import { namedOptions, type OptionName } from '../../../../shared/planning/options.ts'
import { refuse } from '../../../../shared/problem.ts'
import { HOURS, callRatesSchema, type CallRates } from '../../../../shared/simulation/calls.ts'
import {
  DEFAULT_DAYS,
  MOST_DAYS,
  Simulation,
  type SimulationResult,
} from '../../../../shared/simulation/simulation.ts'
import type { Estimate, WaitSummary } from '../../../../shared/simulation/waits.ts'
import { readJson } from '../../../services/batch.ts'
import { planNumbered, readFront, readScenario, readWith } from '../input.ts'
import { expect, planOption, repeatable, seedOption, splitPair, wholeNumber } from '../options.ts'
import { counted, print, printJson, printTable } from '../output.ts'

interface Options {
  plan?: number
  days: number
  seed?: string
  rate?: [string, number[]][]
  rates?: string
  json?: boolean
}

interface PlanToSimulate {
  plan: number
  option?: OptionName
  evaluation: Evaluation
}

const OPTION_TITLES = { leanest: 'Leanest', balanced: 'Balanced', mostPrepared: 'Most prepared' }

function steadyRate(text: string): [string, number[]] {
  const wanted = 'MODULE=CALLS, such as cleaning=0.5'
  const [module, rate] = splitPair(text, wanted)
  expect(/^\d*\.?\d+$/.test(rate), wanted)
  return [module, new Array<number>(HOURS).fill(Number(rate))]
}

async function givenRates(day: Day, { rate = [], rates: path }: Options): Promise<CallRates> {
  const read = (bytes: Uint8Array) =>
    callRatesSchema.safeParse(readJson(bytes)).data ?? refuse(message('simulation.badRates'))
  const rates = {
    ...(path === undefined ? {} : await readWith(path, read)),
    ...Object.fromEntries(rate),
  }
  for (const id of Object.keys(rates)) {
    const where = { place: rate.some(([module]) => module === id) ? '--rate' : path }
    const type = day.moduleById.get(id) ?? refuse(message('scenario.unknownModule', { id }), where)
    if (type.call === null && sum(rates[id]) > 0)
      refuse(message('simulation.noCallLength', { module: type.label }), where)
  }
  return rates
}

function planToSimulate(day: Day, front: Front, number: number, option?: OptionName): PlanToSimulate {
  const plan = planNumbered(front, number)
  const evaluation = evaluate(day, plan)
  refuseBroken(day, plan, evaluation, { place: `plan ${number}` })
  return { plan: number, option, evaluation }
}

function withInterval<Value>(estimate: Estimate<Value> | null, format: (value: Value) => string): string {
  return estimate ? `${format(estimate.value)} (${format(estimate.low)} to ${format(estimate.high)})` : '-'
}

function cellsOf({ calls, atOnce, within15, wait90 }: WaitSummary): (string | number)[] {
  const percent = (share: number) => `${(100 * share).toFixed(1)}%`
  const minutes = (wait: number | null) => wait?.toFixed(1) ?? 'never'
  return [
    calls,
    withInterval(atOnce, percent),
    withInterval(within15, percent),
    withInterval(wait90, minutes),
  ]
}

function printResult({ plan, option }: PlanToSimulate, { modules, all }: SimulationResult): void {
  print(`\nPlan ${plan}${option ? ` (${OPTION_TITLES[option]})` : ''}`)
  printTable(
    ['Module', 'Calls', 'At once', 'Within 15 min', '90% wait at most (min)'],
    [...modules.map((row) => [row.module, ...cellsOf(row)]), ['(all)', ...cellsOf(all)]],
  )
}

async function simulate(scenarioPath: string, frontPath: string, options: Options): Promise<void> {
  const scenario = await readScenario(scenarioPath)
  const front = await readFront(frontPath)
  const day = dayOf({ scenario, date: front.date, amendments: front.amendments })
  const named = options.plan === undefined ? namedOptions(offeredPlans(front)) : []
  const chosen = named.map(({ name, index }) => planToSimulate(day, front, index + 1, name))
  if (chosen.length === 0) chosen.push(planToSimulate(day, front, options.plan ?? 1))

  const evaluations = chosen.map(({ evaluation }) => evaluation)
  const simulation = new Simulation(day, evaluations, { ...options, rates: await givenRates(day, options) })
  const results = simulation.results()
  const { days, seed, rates } = simulation
  if (options.json) {
    const plans = chosen.map(({ plan, option, evaluation: { workload, reserveMinutes } }, at) => ({
      plan,
      option,
      workload,
      reserveMinutes,
      ...results[at],
    }))
    return printJson({ date: front.date, days, seed, rates, plans })
  }
  const daily = Object.entries(rates).map(([module, hourly]) => `${module} ${Number(sum(hourly).toFixed(1))}`)
  print(
    `${counted(days, 'day')} of random calls (a day: ${daily.join(', ') || 'none'}), with 95% confidence intervals.`,
  )
  chosen.forEach((plan, at) => printResult(plan, results[at]))
}

export function define(command: Command): void {
  command
    .description('try a plan, or without --plan the three named options, against random unplanned calls')
    .argument('<scenario>', 'a scenario file')
    .argument('<front>', 'a front file made for it')
    .addOption(planOption().makeOptionMandatory(false))
    .option('--days <n>', 'how many days to play', wholeNumber(1, MOST_DAYS), DEFAULT_DAYS)
    .addOption(seedOption())
    .addOption(
      repeatable(
        '--rate <module=calls>',
        'calls an hour, all day; by default one for every five planned trips',
        steadyRate,
      ),
    )
    .option('--rates <file>', 'JSON: for each module id, its calls in each of the 24 hours from midnight')
    .action(simulate)
}
