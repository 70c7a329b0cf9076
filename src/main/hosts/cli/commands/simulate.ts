import type { Command } from 'commander'
import { sum } from '../../../../shared/collections.ts'
import { refuseBroken } from '../../../../shared/hand-over/refuse-broken.ts'
import { message, say } from '../../../../shared/messages/index.ts'
import { dayOf } from '../../../../shared/timeline/day-of.ts'
import type { Day } from '../../../../shared/model/day.ts'
import { evaluate, type Evaluation } from '../../../../shared/timeline/evaluate.ts'
import { offeredPlans, sourceOf, type Front } from '../../../../shared/model/front.ts'
import { objectivesOf } from '../../../../shared/model/pareto.ts'
import { namedOptions, type OptionName } from '../../../../shared/planning/options.ts'
import { refuse } from '../../../../shared/problem.ts'
import { describeForecast } from '../../../../shared/rates/forecast.ts'
import { HOURS, callRatesSchema, type CallRates } from '../../../../shared/simulation/calls.ts'
import { withCheckedOptions } from '../../../../shared/simulation/checked-options.ts'
import { DEFAULT_DAYS, MOST_DAYS } from '../../../../shared/simulation/playing.ts'
import { Simulation, type SimulationResult } from '../../../../shared/simulation/simulation.ts'
import {
  MOST_DELAY_PERCENT,
  SlowTravel,
  type Punctuality,
} from '../../../../shared/simulation/slow-travel.ts'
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
  delay?: number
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

function delayPercent(text: string): number {
  const percent = /^\d*\.?\d+%?$/.test(text) ? parseFloat(text) : NaN
  expect(percent <= MOST_DELAY_PERCENT, `a percentage from 0 to ${MOST_DELAY_PERCENT}, such as 20`)
  return percent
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

/** The named options, checked against the very days that are then reported. */
async function choosePlans(day: Day, front: Front, { plan, ...play }: Options, rates: CallRates) {
  const offered = offeredPlans(front)
  if (plan !== undefined || offered.length === 0) return [planToSimulate(day, front, plan ?? 1)]
  const named = namedOptions(await withCheckedOptions(day, offered, { ...play, rates }))
  return named.map(({ name, index }) => planToSimulate(day, front, index + 1, name))
}

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`

function withInterval<Value>(estimate: Estimate<Value> | null, format: (value: Value) => string): string {
  return estimate ? `${format(estimate.value)} (${format(estimate.low)} to ${format(estimate.high)})` : '-'
}

function cellsOf({ calls, atOnce, within15, wait90 }: WaitSummary): (string | number)[] {
  const minutes = (wait: number | null) => wait?.toFixed(1) ?? 'never'
  return [
    calls,
    withInterval(atOnce, percent),
    withInterval(within15, percent),
    wait90?.low === null ? minutes(null) : withInterval(wait90, minutes),
  ]
}

/** Of one plan, with the name of every option that it is. */
function printHeading(options: PlanToSimulate[], front: Front): void {
  const [{ plan }] = options
  const names = options.flatMap(({ option }) => (option ? OPTION_TITLES[option] : []))
  print(`\nPlan ${plan}${names.length ? ` (${names.join(', ')})` : ''}`)
  const leftOut = planNumbered(front, plan).unassigned?.length
  if (leftOut) print(`It leaves out ${counted(leftOut, 'task')}, which these figures do not count.`)
}

function printWaits({ modules, all }: SimulationResult, days: number): void {
  printTable(
    ['Module', 'Calls', 'At once', 'Within 15 min', '90% wait at most (min)'],
    [...modules.map((row) => [row.module, ...cellsOf(row)]), ['(all)', ...cellsOf(all)]],
  )
  if (!all.atOnce) return
  const calls = all.calls / days
  print(say(describeForecast({ calls, waiting: calls * (1 - all.atOnce.value) })))
}

function printPunctuality({ onTime, tripsAtRisk }: Punctuality, delay: number): void {
  print(`Tasks on time when travel takes ${delay}% longer: ${withInterval(onTime, percent)}`)
  if (tripsAtRisk.length === 0) return
  printTable(
    ['Robot', 'Leaves', 'Days late', 'Tasks of the trip'],
    tripsAtRisk.map(({ robot, leaves, late, tasks }) => [robot, leaves, percent(late), tasks.join(', ')]),
  )
}

async function simulate(scenarioPath: string, frontPath: string, options: Options): Promise<void> {
  const scenario = await readScenario(scenarioPath)
  const front = await readFront(frontPath)
  const day = dayOf(sourceOf(scenario, front))
  const given = await givenRates(day, options)
  const chosen = await choosePlans(day, front, options, given)

  const evaluations = chosen.map(({ evaluation }) => evaluation)
  const simulation = new Simulation(day, evaluations, { ...options, rates: given })
  const results = simulation.results()
  const { delay } = options
  const slowed = delay === undefined ? [] : new SlowTravel(evaluations, delay, options).results()
  const { days, seed, rates } = simulation
  if (options.json) {
    const plans = chosen.map(({ evaluation, ...names }, at) => ({
      ...names,
      ...objectivesOf(evaluation),
      ...results[at],
      ...slowed[at],
    }))
    return printJson({ date: front.date, days, seed, rates, delay, plans })
  }
  const daily = Object.entries(rates).map(([module, hourly]) => `${module} ${Number(sum(hourly).toFixed(1))}`)
  print(
    `${counted(days, 'day')} of random calls (a day: ${daily.join(', ') || 'none'}), with 95% confidence intervals.`,
  )
  for (const options of Map.groupBy(chosen, ({ plan }) => plan).values()) {
    const at = chosen.indexOf(options[0])
    printHeading(options, front)
    printWaits(results[at], days)
    if (delay !== undefined) printPunctuality(slowed[at], delay)
  }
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
        'calls an hour, all day; by default the scenario’s, or one for every five planned tasks',
        steadyRate,
      ),
    )
    .option('--rates <file>', 'JSON: for each module id, its calls in each of the 24 hours from midnight')
    .option(
      '--delay <percent>',
      'also play travel that takes this much longer on average, at random',
      delayPercent,
    )
    .action(simulate)
}
