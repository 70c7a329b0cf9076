import type { Command } from 'commander'
import { dayOf } from '../../../../shared/timeline/day-of.ts'
import { compileDay } from '../../../../shared/model/day.ts'
import { sourceOf } from '../../../../shared/model/front.ts'
import type { Scenario } from '../../../../shared/model/scenario.ts'
import { findShortages } from '../../../../shared/shortages/index.ts'
import { isError, type Problem } from '../../../../shared/problem.ts'
import { readScenarioFile } from '../../../services/batch.ts'
import { frontProblems } from '../../../services/front-check.ts'
import { shortfallLines } from '../fronts.ts'
import { inFile, readFront, readWith } from '../input.ts'
import { dateOption, today } from '../options.ts'
import { counted, EXIT, print, printJson, problemJson, problemLine } from '../output.ts'

interface Finding {
  date: string
  problems: Problem[]
  summary: string
  exitCode: number
}

/** A shortage is a warning: the scenario is sound, and `solve` still gives the best partial plan. */
function checkScenario(scenario: Scenario, path: string, date: string): Finding {
  const day = compileDay(scenario, date)
  const shortages = findShortages(day)
  const sizes = `${counted(day.jobs.length, 'task')} for ${counted(day.robots.length, 'robot')}`
  const short = shortages.length ? `, and ${counted(shortages.length, 'shortage')}` : ''
  const summary = `${path} is valid. On ${date} it has ${sizes}${short}.`
  return { date, problems: inFile(path, shortages), summary, exitCode: EXIT.done }
}

async function checkFront(scenario: Scenario, path: string): Promise<Finding> {
  const front = await readFront(path)
  const { date, plans } = front
  const problems = inFile(path, frontProblems(dayOf(sourceOf(scenario, front)), front))
  const errors = problems.filter(isError).length
  const finding = (summary: string, exitCode: number) => ({ date, problems, summary, exitCode })
  if (errors > 0) return finding(`${path} fails the check, with ${counted(errors, 'error')}.`, EXIT.failed)
  if (plans.length > 0) return finding(`${counted(plans.length, 'valid plan')} for ${date}.`, EXIT.done)
  const lines = ['The partial plan breaks no rule beyond what it declares.', ...shortfallLines(front)]
  return finding(lines.join('\n'), EXIT.noCompletePlan)
}

async function run(
  path: string,
  frontPath: string | undefined,
  options: { date?: string; json?: boolean },
  command: Command,
): Promise<void> {
  if (frontPath !== undefined && options.date)
    command.error('error: a front file has its own date; leave out --date.')
  const { scenario, warnings } = await readWith(path, readScenarioFile)
  const { date, summary, exitCode, ...found } =
    frontPath === undefined
      ? checkScenario(scenario, path, options.date ?? today(scenario))
      : await checkFront(scenario, frontPath)
  const problems = [...inFile(path, warnings), ...found.problems]
  if (options.json) printJson({ ok: exitCode === EXIT.done, date, problems: problems.map(problemJson) })
  else print([...problems.map(problemLine), summary].join('\n'))
  process.exitCode = exitCode
}

export function define(command: Command): void {
  command
    .description('validate a scenario, and explain every rule that the plans of a front file break')
    .argument('<scenario>', 'a scenario file')
    .argument('[front]', 'a front file made for it')
    .addOption(dateOption('without a front, the day to look for shortages on (default: today)'))
    .action(run)
}
