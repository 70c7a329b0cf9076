import { Option, type Command } from 'commander'
import { message, say } from '../../../../shared/messages/index.ts'
import { compileDay, type Day } from '../../../../shared/model/day.ts'
import { ALGORITHMS, offeredPlans, type Algorithm, type Front } from '../../../../shared/model/front.ts'
import { LIMITS } from '../../../../shared/model/limits.ts'
import { AIMS, DEFAULT_PLANS, type Aim } from '../../../../shared/model/run.ts'
import { refuse } from '../../../../shared/problem.ts'
import { describeForecast, expectedCalls } from '../../../../shared/rates/forecast.ts'
import { solve } from '../../../services/batch.ts'
import { checkWritable } from '../../files.ts'
import { deliverFront, printPlans } from '../fronts.ts'
import { readFront, readScenario } from '../input.ts'
import {
  dateOption,
  effortOption,
  outOption,
  secondsOption,
  seedOption,
  threadsOption,
  today,
  wholeNumber,
} from '../options.ts'
import { counted, print, type OutputOptions } from '../output.ts'
import { withProgress } from '../progress.ts'

interface Options extends OutputOptions {
  date?: string
  seconds?: number
  effort?: number
  seed?: string
  threads?: number
  algorithm?: Algorithm
  aim?: Aim
  plans?: number
  startFrom?: string
}

/** The two ends of a front that is planned for calls, in words. */
function printForecast(day: Day, { plans }: Front): void {
  for (const index of new Set([0, plans.length - 1])) {
    const waiting = plans[index].missedCalls
    if (waiting !== undefined && expectedCalls(day) > 0)
      print(`Plan ${index + 1}: ${say(describeForecast({ calls: expectedCalls(day), waiting }))}`)
  }
}

async function run(path: string, { date, plans, startFrom, out, json, ...search }: Options): Promise<void> {
  if ((search.algorithm ?? 'hive') !== 'hive') {
    if (startFrom !== undefined) refuse(message('host.onlyForHive'), { place: '--start-from' })
    if (search.aim === 'leanest') refuse(message('host.onlyForHive'), { place: '--aim leanest' })
  }
  const scenario = await readScenario(path)
  const given = startFrom === undefined ? [] : offeredPlans(await readFront(startFrom))
  await checkWritable(out, [path, startFrom])
  const source = { scenario, date: date ?? today(scenario) }
  const options = { ...search, maxPlans: plans, startFrom: given }
  const front = await withProgress('Optimising', ({ signal, update }) =>
    solve(source, options, {
      signal,
      onProgress: ({ share, points }) => update(share, counted(points.length, 'plan')),
    }),
  )
  await deliverFront(front, { out, json }, () => {
    printPlans(front)
    printForecast(compileDay(scenario, source.date), front)
  })
}

export function define(command: Command): void {
  command
    .description("find a day's best trade-offs between workload and readiness, as a front file")
    .argument('<scenario>', 'a scenario file')
    .addOption(dateOption())
    .addOption(secondsOption('stop after this long (default: when the front has settled)'))
    .addOption(effortOption())
    .addOption(seedOption())
    .addOption(threadsOption())
    .addOption(new Option('--algorithm <name>', 'the search to use (default: hive)').choices(ALGORITHMS))
    .addOption(
      new Option(
        '--aim <what>',
        'find the whole front, or spend the budget on the leanest plan (default: front)',
      ).choices(AIMS),
    )
    .option(
      '--plans <n>',
      `keep at most this many plans (default: ${DEFAULT_PLANS})`,
      wholeNumber(1, LIMITS.entries),
    )
    .option('--start-from <front>', 'start from the plans of this front file, which may be for another date')
    .addOption(outOption('write the front file here'))
    .action(run)
}
