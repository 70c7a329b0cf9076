import { Option, type Command } from 'commander'
import { HAND_OVER_FORMATS, type HandOverFormat } from '../../../../shared/hand-over/formats.ts'
import { handOverSettings } from '../../../../shared/hand-over/settings.ts'
import { LANGUAGES, message, type Language } from '../../../../shared/messages/index.ts'
import { addDays } from '../../../../shared/model/clock.ts'
import { offeredPlans, sourceOf, type PlannedDay } from '../../../../shared/model/front.ts'
import type { Scenario } from '../../../../shared/model/scenario.ts'
import { refuse } from '../../../../shared/problem.ts'
import {
  exportPlan,
  writeTemplate,
  writeWorkbook,
  type HandOverSource,
  type Written,
} from '../../../services/exchange-batch.ts'
import { checkWritable, writeAtomically } from '../../files.ts'
import { planNumbered, readFront, readScenario } from '../input.ts'
import { outOption, planOption, repeatable, wholeNumber } from '../options.ts'
import { counted, note, noteProblems, printJson, problemJson } from '../output.ts'
import {
  addRobotOptions,
  checkIds,
  isName,
  nameThat,
  pair,
  robotSettings,
  side,
  type Pairs,
  type RobotOptions,
} from '../robot-options.ts'

interface Options extends RobotOptions {
  plan?: number
  format: HandOverFormat
  out: string
  language: Language
  template?: boolean
  previous?: string[]
  previousPlan?: number[]
  changesOnly?: boolean
  stoppedAt?: Pairs
  json?: boolean
}

async function plannedIn(
  scenario: Scenario,
  path: string,
  number: number | undefined,
  flag: string,
): Promise<PlannedDay> {
  const front = await readFront(path)
  const count = offeredPlans(front).length
  if (number === undefined && count > 1) refuse(message('export.whichPlan', { count }), { place: flag })
  return { ...sourceOf(scenario, front), plan: planNumbered(front, number ?? 1) }
}

/**
 * The command line keeps no record of what it exported, and a calendar ignores an update whose revision is not higher.
 * So the revision is read off the clock, in tenths of a second, which fit in a calendar's 32 bits for years around the date.
 */
function revisionNow(date: string): number {
  const tenths = Math.round((Date.now() - Date.parse(addDays(date, -1000))) / 100)
  return Math.min(Math.max(tenths, 1), 2 ** 31 - 1)
}

/** Earlier plans for the same date are those that this supersedes. */
async function historyOf({ scenario, date }: PlannedDay, options: Options): Promise<Partial<HandOverSource>> {
  const { changesOnly, previous: paths = [], previousPlan: numbers = [] } = options
  if (paths.length === 0 && (changesOnly || numbers.length > 0))
    refuse(message('export.needsPrevious'), { place: changesOnly ? '--changes-only' : '--previous-plan' })
  if (numbers.length > 0 && numbers.length !== paths.length)
    refuse(message('export.planForEach'), { place: '--previous-plan' })
  const earlier = await Promise.all(
    paths.map((path, at) => plannedIn(scenario, path, numbers[at], '--previous-plan')),
  )
  const superseded = earlier.filter((planned) => planned.date === date)
  const previous = earlier.findLast((planned) => planned.date !== date)
  if (superseded.length > 0)
    return {
      superseded,
      changesSince: changesOnly ? superseded.length : undefined,
      revision: revisionNow(date),
    }
  if (previous && changesOnly)
    refuse(message('export.otherDate', { other: previous.date, date }), { place: '--previous' })
  return { previous }
}

async function handOver(scenario: Scenario, frontPath: string, options: Options): Promise<Written> {
  const { format, language, stoppedAt = [] } = options
  const settings = robotSettings(scenario, options)
  checkIds(side(stoppedAt, 0), scenario.robots, 'scenario.unknownRobot', '--stopped-at')
  checkIds(side(stoppedAt, 1), scenario.site?.locations ?? [], 'scenario.unknownLocation', '--stopped-at')
  const planned = await plannedIn(scenario, frontPath, options.plan, '--plan')
  const source = {
    ...planned,
    identity: scenario.name ?? '',
    stoppedAt,
    ...(await historyOf(planned, options)),
  }
  return exportPlan(source, { format, language, settings })
}

async function contentOf(
  scenarioPath: string | undefined,
  frontPath: string | undefined,
  options: Options,
): Promise<Written> {
  const { template, format, plan, language } = options
  const isWorkbook = frontPath === undefined && format === 'xlsx' && plan === undefined
  if (template && isWorkbook && scenarioPath === undefined) return { content: await writeTemplate(language) }
  if (template || scenarioPath === undefined || (frontPath === undefined && !isWorkbook))
    refuse(message('export.usage'))
  const scenario = await readScenario(scenarioPath)
  return frontPath === undefined
    ? { content: await writeWorkbook(scenario, language) }
    : handOver(scenario, frontPath, options)
}

async function run(
  scenarioPath: string | undefined,
  frontPath: string | undefined,
  options: Options,
): Promise<void> {
  const { out, format } = options
  await checkWritable(out, [scenarioPath, frontPath, ...(options.previous ?? [])])
  const { content, trips, withdrawn, warnings = [] } = await contentOf(scenarioPath, frontPath, options)
  await writeAtomically(out, content)
  noteProblems(warnings)
  if (options.json)
    return printJson({ ok: true, out, format, trips, withdrawn, problems: warnings.map(problemJson) })
  const what =
    trips === undefined
      ? ''
      : ` ${counted(trips, 'trip')}${withdrawn ? ` and ${counted(withdrawn, 'withdrawal')}` : ''}`
  note(`Saved${what} to ${out}.`)
}

export function define(command: Command): void {
  const defaults = handOverSettings()
  command
    .description('hand a plan over to people or robots; without a front, write the scenario as a workbook')
    .argument('[scenario]', 'a scenario file')
    .argument('[front]', 'a front file made for it')
    .addOption(planOption().makeOptionMandatory(false))
    .addOption(
      new Option('--format <format>', 'html is the run sheets')
        .choices(HAND_OVER_FORMATS)
        .makeOptionMandatory(),
    )
    .addOption(outOption('write the file here').makeOptionMandatory())
    .addOption(new Option('--language <code>', 'of what people read').choices(LANGUAGES).default('en'))
    .option('--template', 'write an empty workbook to fill in and import (with --format xlsx)')
    .optionsGroup('Against an earlier plan:')
    .addOption(
      repeatable('--previous <front>', 'the plan that was exported last, or all of the day’s in order'),
    )
    .addOption(repeatable('--previous-plan <n>', 'which plan of that front', wholeNumber(1)))
    .option('--changes-only', 'only the trips that are new, changed or withdrawn since the last')
    .optionsGroup('For robots:')
    .option('--fleet <name>', `the Open-RMF fleet (default: ${defaults.fleet})`, nameThat(isName, 'a name'))
  addRobotOptions(command)
    .addOption(
      repeatable(
        '--stopped-at <robot=location>',
        'the last node that a robot passed before its VDA 5050 order was cancelled; it is sent home from there',
        pair(isName, 'ROBOT=LOCATION, such as R1=pharmacy'),
      ),
    )
    .optionsGroup('Options:')
    .action(run)
}
