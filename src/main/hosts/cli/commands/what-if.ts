import type { Command } from 'commander'
import type { Objectives } from '../../../../shared/model/pareto.ts'
import type { FleetResult, RankedChanges } from '../../../../shared/what-if/answer.ts'
import type { Change } from '../../../../shared/what-if/changes.ts'
import { reportOf, sentencesOf, wordingFor, type Answered } from '../../../../shared/what-if/report.ts'
import { whatIf } from '../../../services/what-if-batch.ts'
import { readScenario } from '../input.ts'
import { dateOption, secondsOption, today } from '../options.ts'
import { EXIT, print, printJson } from '../output.ts'
import { withProgress } from '../progress.ts'

/** For ending the threads and printing. */
const CLOSING_SECONDS = 0.1

interface Options {
  date?: string
  seconds?: number
  json?: boolean
}

const figuresJson = (figures?: Objectives) =>
  figures ? { ...figures, missedCalls: figures.missedCalls ?? null } : null

const outcomeJson = (outcome?: FleetResult) => ({
  complete: outcome?.ends !== undefined,
  leanest: figuresJson(outcome?.ends?.leanest),
  mostPrepared: figuresJson(outcome?.ends?.mostPrepared),
  shortfall: outcome && !outcome.ends ? outcome.shortfall : undefined,
})

const needsJson = ([, ...needs]: Change[]) => needs.map(({ kind, id }) => ({ kind, id }))

function answerJson(answered: Answered, { base, alternatives }: RankedChanges) {
  const rows = reportOf(answered, 'en').sections.flatMap(({ rows }) => rows)
  const words = wordingFor(answered, 'en')
  const changes = alternatives.map(({ changes, verdict, outcome, equipped }, place) => ({
    ...changes[0],
    // An addition that there was no time to try can still be left unused.
    ...outcomeJson(outcome ?? (changes[0].change === 'add' ? base : undefined)),
    verdict,
    needs: needsJson(changes),
    equipped: equipped && { needs: needsJson(equipped.changes), ...outcomeJson(equipped.outcome) },
    text: sentencesOf(words, rows[place]).join(' '),
  }))
  return { base: outcomeJson(base), changes }
}

function printReport(answered: Answered): void {
  const { subject, finding, present, sections, notes } = reportOf(answered, 'en')
  const words = wordingFor(answered, 'en')
  const lists = [present, ...sections].map(({ title, rows }) =>
    [title, ...rows.map((row) => sentencesOf(words, row).join('\n    '))].join('\n  '),
  )
  print([subject, finding.join('\n'), ...lists, notes.join('\n')].join('\n\n'))
}

async function run(path: string, { date, seconds, json }: Options): Promise<void> {
  const scenario = await readScenario(path)
  const question = {
    ask: 'changes',
    date: date ?? today(scenario),
    seconds: seconds && Math.max(0.001, seconds - process.uptime() - CLOSING_SECONDS),
  } as const
  const answer = await withProgress('Trying changes', ({ signal, update }) =>
    whatIf(scenario, question, { signal, onProgress: update }),
  )
  if (answer.ask !== 'changes') throw new Error('Another question was answered')
  if (json) printJson(answerJson({ scenario, question, answer }, answer))
  else printReport({ scenario, question, answer })
  const outcomes = answer.alternatives.flatMap(({ outcome, equipped }) => [outcome, equipped?.outcome])
  if (![answer.base, ...outcomes].some((outcome) => outcome?.ends)) process.exitCode = EXIT.noCompletePlan
}

export function define(command: Command): void {
  command
    .description('try one more or one fewer robot, module and dock, and rank what each would change')
    .argument('<scenario>', 'a scenario file')
    .addOption(dateOption())
    .addOption(secondsOption('answer within this long (default: by the size of the day, at most 50)'))
    .action(run)
}
