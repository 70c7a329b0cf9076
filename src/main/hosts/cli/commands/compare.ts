import { Option, type Command } from 'commander'
import { cellText, conclusionsOf, summaryTables } from '../../../../shared/analysis/study-tables.ts'
import { MOST_RUNS, PAPER_PROTOCOL, type Budget, type Study } from '../../../../shared/analysis/study.ts'
import { ALGORITHMS, type Algorithm } from '../../../../shared/model/front.ts'
import { runStudy, studyCsv } from '../../../services/analysis-batch.ts'
import { checkWritable, writeAtomically } from '../../files.ts'
import { readScenario } from '../input.ts'
import {
  dateOption,
  expect,
  outOption,
  secondsOption,
  seedOption,
  threadsOption,
  today,
  wholeNumber,
} from '../options.ts'
import { deliver, EXIT, note, print, printTable, type OutputOptions } from '../output.ts'
import { withProgress } from '../progress.ts'

interface Options extends OutputOptions, Budget {
  algorithms: Algorithm[]
  runs: number
  seed: string
  date?: string
  threads?: number
  csv?: string
}

function algorithmList(text: string): Algorithm[] {
  const named = text.split(',').map((name) => ALGORITHMS.find((known) => known === name.trim().toLowerCase()))
  expect(!named.includes(undefined), `some of ${ALGORITHMS.join(', ')}, with commas between`)
  return [...new Set(named.filter((name) => name !== undefined))]
}

function printStudy(study: Study): void {
  for (const { title, head, rows, decimals } of summaryTables(study)) {
    print(title)
    printTable(
      head,
      rows.map(({ label, figures }) => [
        label,
        ...figures.map((figure, at) => cellText(figure, decimals[at])),
      ]),
    )
  }
  conclusionsOf(study).forEach(print)
}

async function compare(path: string, options: Options): Promise<void> {
  const { algorithms, runs, seed, solutions, seconds, threads, csv } = options
  const scenario = await readScenario(path)
  for (const file of [options.out, csv]) await checkWritable(file, [path])
  const source = { scenario, date: options.date ?? today(scenario) }
  const total = algorithms.length * runs
  const study = await withProgress('Comparing', ({ signal, update }) => {
    const onProgress = (finished: number) => update(finished / total, `${finished} of ${total} runs`)
    return runStudy(
      source,
      { algorithms, runs, seed, budget: { solutions, seconds } },
      { signal, onProgress, threads },
    )
  })
  if (csv !== undefined) await writeAtomically(csv, studyCsv(study))
  await deliver(study, options, () => printStudy(study))
  if (csv !== undefined) note(`Tables saved to ${csv}.`)
  if (study.contenders.every(({ leastWorkload }) => leastWorkload === null))
    process.exitCode = EXIT.noCompletePlan
}

export function define(command: Command): void {
  const { algorithms, runs, seed } = PAPER_PROTOCOL
  command
    .description(
      "compare algorithms by the paper's experiment; each stops by its own rule unless given a budget",
    )
    .argument('<scenario>', 'a scenario file')
    .addOption(
      new Option('--algorithms <a,b>', `any of ${ALGORITHMS.join(', ')}`)
        .argParser(algorithmList)
        .default(algorithms, algorithms.join()),
    )
    .option('--runs <n>', 'seeded runs of each algorithm', wholeNumber(1, MOST_RUNS), runs)
    .option('--solutions <n>', 'equal budget: every run generates this many solutions', wholeNumber(1))
    .addOption(secondsOption('equal budget: every run lasts this long'))
    .addOption(dateOption())
    .addOption(seedOption().default(seed))
    .addOption(threadsOption())
    .option('--csv <file>', 'write the tables and every run as CSV')
    .addOption(outOption('write the whole study as JSON'))
    .action(compare)
}
