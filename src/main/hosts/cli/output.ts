// Results go to standard output; progress, warnings and errors to standard error.
import Table from 'cli-table3'
import { say } from '../../../shared/messages/index.ts'
import { describeProblem, type Problem } from '../../../shared/problem.ts'
import { writeJson } from '../../services/batch.ts'
import { writeAtomically } from '../files.ts'

export const EXIT = { done: 0, failed: 1, badInput: 2, noCompletePlan: 3 } as const

export interface OutputOptions {
  json?: boolean
  out?: string
}

/** Names come from users' files, and must not be able to steer the terminal. */
const withoutControlCharacters = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ')

export const print = (text: string): void => void process.stdout.write(`${withoutControlCharacters(text)}\n`)

export const note = (text: string): void => void process.stderr.write(`${withoutControlCharacters(text)}\n`)

export const printJson = (value: unknown): void => void process.stdout.write(writeJson(value))

export const problemLine = (problem: Problem): string => `${problem.severity}: ${describeProblem(problem)}`

export const problemJson = (problem: Problem): Problem & { text: string } => ({
  ...problem,
  text: say(problem),
})

export const noteProblems = (problems: readonly Problem[]): void => problems.map(problemLine).forEach(note)

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Columns whose first cell begins with a figure are aligned to the right. */
export function printTable(head: string[], rows: (string | number)[][]): void {
  const table = new Table({
    head,
    colAligns: head.map((_, column) => (/^[-+−]?\d/.test(String(rows[0]?.[column])) ? 'right' : 'left')),
    style: { head: [], border: [], compact: true },
  })
  for (const row of rows) table.push(row.map((cell) => withoutControlCharacters(String(cell))))
  print(table.toString())
}

/** Writes a JSON document to `--out`, and prints it for `--json`; without that, `show` tells people about it. */
export async function deliver(document: unknown, options: OutputOptions, show: () => void): Promise<void> {
  if (options.out !== undefined) await writeAtomically(options.out, writeJson(document))
  if (options.json) return printJson(document)
  show()
  note(options.out === undefined ? 'Not saved: add --out FILE to keep it.' : `Saved to ${options.out}.`)
}
