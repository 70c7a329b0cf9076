import { Option, type Command } from 'commander'
import {
  HAND_OVER_FORMATS,
  handOverSettings,
  isManufacturer,
  isSerialNumber,
  VDA_VERSIONS,
  type HandOverFormat,
  type VdaVersion,
} from '../../../../shared/hand-over/settings.ts'
import { LANGUAGES, message, type Language } from '../../../../shared/messages/index.ts'
import { offeredPlans } from '../../../../shared/model/front.ts'
import { idSchema, type Scenario } from '../../../../shared/model/scenario.ts'
import { refuse, type Problem } from '../../../../shared/problem.ts'
import {
  exportPlan,
  writeTemplate,
  writeWorkbook,
  type HandOverSource,
  type Planned,
} from '../../../services/exchange-batch.ts'
import { checkWritable, writeAtomically } from '../../files.ts'
import { planNumbered, readFront, readScenario } from '../input.ts'
import { expect, outOption, planOption, repeatable, splitPair, wholeNumber } from '../options.ts'
import { counted, note, noteProblems, printJson, problemJson } from '../output.ts'

type Pairs = [string, string][]

interface Options {
  plan?: number
  format: HandOverFormat
  out: string
  language: Language
  template?: boolean
  previous?: string
  previousPlan?: number
  changesOnly?: boolean
  fleet?: string
  manufacturer?: string
  vdaVersion?: VdaVersion
  serial?: Pairs
  action?: Pairs
  json?: boolean
}

interface Written {
  content: string | Uint8Array
  trips?: number
  withdrawn?: number
  warnings?: Problem[]
}

const isName = (text: string): boolean => idSchema.safeParse(text).success

const name =
  (holds: (text: string) => boolean, wanted: string) =>
  (text: string): string => {
    expect(isName(text) && holds(text), wanted)
    return text
  }

const pair =
  (holds: (text: string) => boolean, wanted: string) =>
  (text: string): Pairs[number] => {
    const [id, value] = splitPair(text, wanted)
    return [id, name(holds, wanted)(value)]
  }

function checkIds(
  pairs: Pairs = [],
  known: { id: string }[],
  code: 'scenario.unknownRobot' | 'scenario.unknownModule',
  place: string,
): void {
  for (const [id] of pairs)
    if (!known.some((thing) => thing.id === id)) refuse(message(code, { id }), { place })
}

async function plannedIn(
  scenario: Scenario,
  path: string,
  number: number | undefined,
  flag: string,
): Promise<Planned> {
  const front = await readFront(path)
  const count = offeredPlans(front).length
  if (number === undefined && count > 1) refuse(message('export.whichPlan', { count }), { place: flag })
  return { scenario, date: front.date, amendments: front.amendments, plan: planNumbered(front, number ?? 1) }
}

/** An earlier plan for the same date is one that this supersedes. */
async function historyOf({ scenario, date }: Planned, options: Options): Promise<Partial<HandOverSource>> {
  const { changesOnly, previousPlan } = options
  if (options.previous === undefined) {
    if (!changesOnly && previousPlan === undefined) return {}
    refuse(message('export.needsPrevious'), { place: changesOnly ? '--changes-only' : '--previous-plan' })
  }
  const previous = await plannedIn(scenario, options.previous, previousPlan, '--previous-plan')
  if (previous.date === date) return { superseded: [previous], changesSince: changesOnly ? 1 : undefined }
  return changesOnly
    ? refuse(message('export.otherDate', { other: previous.date, date }), { place: '--previous' })
    : { previous }
}

async function handOver(scenario: Scenario, frontPath: string, options: Options): Promise<Written> {
  const { format, language, fleet, manufacturer, vdaVersion, serial, action } = options
  checkIds(serial, scenario.robots, 'scenario.unknownRobot', '--serial')
  checkIds(action, scenario.modules, 'scenario.unknownModule', '--action')
  const planned = await plannedIn(scenario, frontPath, options.plan, '--plan')
  const source = { ...planned, identity: scenario.name ?? '', ...(await historyOf(planned, options)) }
  const settings = handOverSettings({
    fleet,
    manufacturer,
    vdaVersion,
    serialNumbers: serial,
    actions: action,
  })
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
  await checkWritable(
    out,
    [scenarioPath, frontPath, options.previous].filter((path) => path !== undefined),
  )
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
    .option('--previous <front>', 'the plan that was handed over last; the set-up list starts from it')
    .option('--previous-plan <n>', 'which plan of that front', wholeNumber(1))
    .option('--changes-only', 'only the trips that are new, changed or withdrawn since then')
    .optionsGroup('For robots:')
    .option('--fleet <name>', `the Open-RMF fleet (default: ${defaults.fleet})`, name(isName, 'a name'))
    .option(
      '--manufacturer <name>',
      `in VDA 5050 orders and topics (default: ${defaults.manufacturer})`,
      name(isManufacturer, 'a name without / $ + or #'),
    )
    .addOption(
      new Option('--vda-version <version>', `of VDA 5050; by default ${defaults.vdaVersion}`).choices(
        VDA_VERSIONS,
      ),
    )
    .addOption(
      repeatable(
        '--serial <robot=serial>',
        "a robot's VDA 5050 serial number or Open-RMF name; by default its id",
        pair(isSerialNumber, 'ROBOT=SERIAL, with only A-Z a-z 0-9 _ . : - in the serial'),
      ),
    )
    .addOption(
      repeatable(
        '--action <module=name>',
        "the action at a stop; by default the module's id",
        pair(isName, 'MODULE=NAME, such as cleaning=clean'),
      ),
    )
    .optionsGroup('Options:')
    .action(run)
}
