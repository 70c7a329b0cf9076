import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../../../../scripts/build.ts'
import { commandLine } from '../../../support/cli.ts'

const manual = readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8')

test("the manual's examples run", async () => {
  const { run, folder } = await commandLine()
  cpSync(join(ROOT, 'resources/samples'), folder, { recursive: true })
  const examples = manual.match(/(?<=^wardhive ).*/gm)
  for (const line of examples) {
    const { code, stderr } = await run(line)
    // A breakdown may well leave a task undone.
    expect(line.startsWith('replan') ? [0, 3] : [0], `${line}\n${stderr}`).toContain(code)
  }
})

test('the manual has every command and option', async () => {
  const { run } = await commandLine()
  const [, shared, ...sections] = manual.split(/^## /m)
  const commands = (await run('--help')).stdout.match(/(?<=^ {2})[\w-]+(?= \[options\])/gm)
  expect(sections.map((section) => section.split('\n')[0]).sort()).toEqual(commands.sort())
  for (const command of commands) {
    const text = shared + sections.find((section) => section.startsWith(command))
    const options = (await run(`${command} --help`)).stdout.match(/(?<=^ {2})--[\w-]+/gm)
    expect(
      options.filter((option) => !text.includes(option)),
      command,
    ).toEqual([])
  }
})
