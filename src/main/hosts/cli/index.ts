import { Command, CommanderError } from 'commander'
import { message, say } from '../../../shared/messages/index.ts'
import { error, Refusal, type Problem } from '../../../shared/problem.ts'
import { systemCode } from '../../../shared/system-code.ts'
import { PRODUCT_VERSION } from '../../../shared/version.ts'
import { EXIT, note, noteProblems, printJson, problemJson } from './output.ts'

const COMMANDS = new Map<string, () => Promise<{ define(command: Command): void }>>([
  ['solve', () => import('./commands/solve.ts')],
  ['check', () => import('./commands/check.ts')],
  ['import', () => import('./commands/import.ts')],
  ['export', () => import('./commands/export.ts')],
  ['link', () => import('./commands/link.ts')],
  ['replan', () => import('./commands/replan.ts')],
  ['simulate', () => import('./commands/simulate.ts')],
  ['what-if', () => import('./commands/what-if.ts')],
  ['bound', () => import('./commands/bound.ts')],
  ['compare', () => import('./commands/compare.ts')],
  ['serve', () => import('./commands/serve.ts')],
])

/** Loads only the command that is asked for, so that none waits for another's libraries. */
async function createProgram(wanted: string): Promise<Command> {
  const program = new Command('wardhive')
    .description("Plans the day of a hospital's modular service robots.")
    .version(PRODUCT_VERSION)
    .showHelpAfterError('Add --help to see how it is used.')
    .addHelpText(
      'afterAll',
      '\nExit codes: 0 done, 1 a check failed or a fault, 2 bad input, 3 no complete plan.',
    )
    .exitOverride()
  for (const [name, load] of COMMANDS) {
    if (COMMANDS.has(wanted) && name !== wanted) continue
    const command = program.command(name)
    const { define } = await load()
    define(command)
    command.option('--json', 'print only JSON on standard output')
  }
  return program
}

/** Says what went wrong, and returns the exit code. */
function report(failure: unknown, json: boolean): number {
  if (failure instanceof CommanderError && failure.exitCode === 0) return EXIT.done
  const text = failure instanceof Error ? failure.message : String(failure)
  const answer = (problems: Problem[]) =>
    json && printJson({ ok: false, problems: problems.map(problemJson) })
  if (failure instanceof CommanderError) {
    // Commander has printed its own complaint.
    answer([error(message('host.badUsage', { text: text.replace(/^error: /, '') }))])
    return EXIT.badInput
  }
  if (failure instanceof Refusal) {
    answer(failure.problems)
    noteProblems(failure.problems)
    return EXIT.badInput
  }
  const fault = error(message('host.fault', { text }))
  answer([fault])
  note(`${say(fault)}\nSet WARDHIVE_DEBUG=1 to see where.`)
  if (process.env.WARDHIVE_DEBUG) console.error(failure)
  return EXIT.failed
}

// A reader such as `head` may close the pipe early; files must still be written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (failure) => {
    if (systemCode(failure) !== 'EPIPE') process.exitCode = EXIT.failed
  })
}

// Never `process.exit`: it would cut off output that a pipe has not yet taken.
createProgram(process.argv[2])
  .then((program) => program.parseAsync())
  .catch((failure: unknown) => (process.exitCode = report(failure, process.argv.includes('--json'))))
