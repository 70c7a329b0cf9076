import { basename } from 'node:path'
import { Option, type Command } from 'commander'
import { DEFAULT_MAP_SETTINGS, type ImportOptions, type Week } from '../../../../shared/api/exchange.ts'
import { TABLE_KINDS, type TableKind } from '../../../../shared/cells/columns.ts'
import { message } from '../../../../shared/messages/index.ts'
import { weekdays } from '../../../../shared/cells/calendar.ts'
import { cellContext } from '../../../../shared/cells/references.ts'
import { WEEKDAYS } from '../../../../shared/model/clock.ts'
import { LIMITS } from '../../../../shared/model/limits.ts'
import { warning, type Problem } from '../../../../shared/problem.ts'
import { ENCODINGS, type Encoding } from '../../../../shared/cells/encodings.ts'
import { importScenario } from '../../../services/exchange-batch.ts'
import { checkWritable } from '../../files.ts'
import { inFile, readScenario, readWith } from '../input.ts'
import { outOption, positiveNumber, repeatable, splitPair, wholeNumber } from '../options.ts'
import { deliver, noteProblems, print, printTable, type OutputOptions } from '../output.ts'

type Headers = NonNullable<ImportOptions['headers']>

interface Options extends OutputOptions {
  into?: string
  kind?: TableKind
  column?: Headers
  sheet?: string[]
  answer?: [string, string][]
  merge?: boolean
  encoding?: Encoding
  graph?: number
  speed?: number
  liftWait?: number
  liftRide?: number
  docks?: number
}

function headerAndField(text: string): Headers[number] {
  const [header, field] = splitPair(text, 'HEADER=FIELD, such as "Ready by=finishBy"')
  return [header, field.trim() || null]
}

const importOptions = ({
  kind,
  column,
  sheet,
  answer,
  merge,
  encoding,
  graph,
  speed,
  liftWait,
  liftRide,
  docks,
}: Options): ImportOptions => ({
  kind,
  headers: column,
  sheets: sheet,
  answers: answer && Object.fromEntries(answer),
  mode: merge ? 'merge' : 'replace',
  encoding,
  map: { graph, speed, liftWaitSeconds: liftWait, liftRideSeconds: liftRide, docks },
})

const WEEK_ROWS = 30
const TABLE_FLAGS = ['--merge', '--kind', '--column', '--sheet', '--answer']
const MAP_FLAGS = ['--graph', '--speed', '--lift-wait', '--lift-ride', '--docks']

const idleFlags = (command: Command, isMap: boolean): Problem[] =>
  command.options
    .filter((option) => command.getOptionValue(option.attributeName()) !== undefined)
    .filter(({ long = '' }) => (isMap ? TABLE_FLAGS : MAP_FLAGS).includes(long))
    .map(({ long }) => warning(message(isMap ? 'host.onlyForTables' : 'host.onlyForMaps'), { place: long }))

/** Days with the same times share a line. */
function whenOf({ times, dated }: Week['rows'][number]): string {
  if (dated) return `${dated.dates.join(', ')}: ${dated.times.join(', ')}`
  const byTimes = Map.groupBy(WEEKDAYS, (_, day) => times[day].join(', '))
  byTimes.delete('')
  return [...byTimes].map(([text, days]) => `${weekdays.write(days, cellContext({}))}: ${text}`).join('\n')
}

function printWeek({ rows, moreRows }: Week): void {
  const shown = rows.slice(0, WEEK_ROWS)
  printTable(
    ['Task', 'Module', 'Stops', 'Minutes', 'When'],
    shown.map((row) => [row.name, row.module ?? '', row.stops.join(' > '), row.minutes ?? '', whenOf(row)]),
  )
  const more = moreRows + rows.length - shown.length
  if (more > 0) print(`And ${more} more.`)
}

async function run(path: string, options: Options, command: Command): Promise<void> {
  await checkWritable(options.out, [path])
  const into = options.into === undefined ? undefined : await readScenario(options.into)
  const { scenario, isMap, changes, warnings, week } = await readWith(path, (bytes) =>
    importScenario({ name: basename(path), bytes }, into, importOptions(options)),
  )
  noteProblems([...idleFlags(command, isMap), ...inFile(path, warnings)])
  await deliver(scenario, options, () => {
    if (week) printWeek(week)
    if (changes.length === 0) return print('Nothing changes.')
    printTable(
      ['', 'Added', 'Changed', 'Removed'],
      changes.map(({ kind, added, changed, removed }) => [kind, added, changed, removed]),
    )
  })
}

export function define(command: Command): void {
  const { speed, liftWaitSeconds, liftRideSeconds, docks } = DEFAULT_MAP_SETTINGS
  command
    .description('turn a workbook, a CSV or TSV file or an Open-RMF or LIF map into a scenario file')
    .argument('<file>', '.xlsx, .xls, .ods, .csv, .tsv or .building.yaml')
    .option('--into <scenario>', 'start from this scenario: a table replaces its own kind, a map the site')
    .addOption(outOption('write the scenario here; it may be the --into file'))
    .optionsGroup('Tables:')
    .option('--merge', 'update the rows whose ids the table has and add the rest, removing none')
    .addOption(
      new Option('--kind <kind>', 'what the table holds, where its headers do not say').choices(TABLE_KINDS),
    )
    .addOption(
      repeatable(
        '--column <header=field>',
        'read a column as this field, or with none leave it out',
        headerAndField,
      ),
    )
    .addOption(repeatable('--sheet <name>', 'read only this sheet, by its name or number'))
    .addOption(
      repeatable(
        '--answer <question=answer>',
        'settle what a file leaves open; the import lists its questions',
        (text) => splitPair(text, 'QUESTION=ANSWER, such as date-order=day-first'),
      ),
    )
    .addOption(new Option('--encoding <name>', 'of a text file (default: detected)').choices(ENCODINGS))
    .optionsGroup('Maps:')
    .option('--graph <n>', 'the navigation graph (default: the lowest that has lanes)', wholeNumber(0))
    .option('--speed <m/s>', `the robots' speed (default: ${speed})`, positiveNumber(10))
    .option('--lift-wait <seconds>', `for each lift ride (default: ${liftWaitSeconds})`, wholeNumber(0, 3600))
    .option(
      '--lift-ride <seconds>',
      `from one level to the next (default: ${liftRideSeconds})`,
      wholeNumber(0, 3600),
    )
    .option(
      '--docks <n>',
      `robots that a charger's station holds (default: ${docks})`,
      wholeNumber(1, LIMITS.robots),
    )
    .optionsGroup('Options:')
    .action(run)
}
