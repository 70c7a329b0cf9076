// Installs the last commit as users would, outside the checkout and on the system's own Node, and tries it.
// It needs the npm registry and a POSIX shell's `env`. Usage: npm run try-install [-- tarball|global|git]
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { ROUTES } from '../src/shared/channels.ts'
import { valueOf } from '../src/shared/outcome.ts'
import { ensureBuilt, ROOT } from './build.ts'

const scratch = mkdtempSync(join(tmpdir(), 'wardhive-install-'))

/** Without what `npm run` adds, above all the Node 24 on its PATH. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
}

const run = (cwd: string, ...command: string[]): string =>
  execFileSync('/usr/bin/env', command, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: ['ignore', 'pipe', 'inherit'],
  })

async function packed(): Promise<string> {
  await ensureBuilt()
  const name = run(ROOT, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', scratch)
  return join(scratch, name.trim())
}

function installInProject(folder: string, source: string): string {
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source)
  return join(folder, 'node_modules/.bin/wardhive')
}

/** Each returns the installed command. */
const WAYS: Record<string, (folder: string) => Promise<string>> = {
  tarball: async (folder) => installInProject(folder, await packed()),
  git: async (folder) => installInProject(folder, `git+${pathToFileURL(ROOT)}`),
  async global(folder) {
    run(folder, 'npm', 'install', '--global', '--prefix', folder, await packed())
    return join(folder, 'bin/wardhive')
  },
}

function trySolving(wardhive: string, folder: string): void {
  const sample = join(ROOT, 'resources/samples/ward.json')
  run(folder, wardhive, 'solve', sample, '--date', '2027-01-04', '--seconds', '2', '--out', 'front.json')
  console.log(run(folder, wardhive, 'check', sample, 'front.json').trim())
  const { plans } = JSON.parse(
    run(folder, wardhive, 'bound', sample, 'front.json', '--seconds', '5', '--json'),
  )
  assert.ok(plans[0].workloadBound > 0, 'HiGHS proves a bound')
}

async function tryServing(wardhive: string, folder: string): Promise<void> {
  const server = spawn(wardhive, ['serve', '--data', 'data'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const ended = once(server, 'exit')
  try {
    const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next()
    assert.ok(address, 'serve prints its address')
    assert.match(await (await fetch(address)).text(), /<title>WardHive/)
    const body = JSON.stringify({ name: 'samples-open', argument: { id: 'ward' } })
    const reply = await fetch(address + ROUTES.request, { method: 'POST', body })
    assert.ok(valueOf<{ valid: boolean }>(await reply.text()).valid, 'SQLite stores a sample')
  } finally {
    server.kill('SIGTERM')
  }
  assert.deepEqual(await ended, [0, null])
}

try {
  console.log(`The system has Node ${run(scratch, 'node', '--version').trim()}`)
  for (const way of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS)) {
    const folder = join(scratch, way)
    mkdirSync(folder)
    const wardhive = await WAYS[way](folder)
    trySolving(wardhive, folder)
    await tryServing(wardhive, folder)
    console.log(`${way}: installed, solved and served`)
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
