// Installs the last commit in each documented way, as on an ordinary PC: outside the checkout, on the system's own Node,
// with the npm that Node 20 ships, and with no Python or compiler. It needs the npm registry and a POSIX system.
// npm run try-install [-- clone|ci|tarball|git|global]
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { ROUTES } from '../src/shared/channels.ts'
import { valueOf } from '../src/shared/outcome.ts'
import { ensureBuilt, ROOT } from './build.ts'

const NPM = 'npm@10.8.2'
/** The last four are for git's own shell scripts. */
const PROGRAMS = ['node', 'git', 'sh', 'env', 'basename', 'dirname', 'sed', 'uname']

const scratch = mkdtempSync(join(tmpdir(), 'wardhive-install-'))
const programs = join(scratch, 'programs')

/** Without what `npm run` adds, and without a display, so that `npm start` serves. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_|DISPLAY$/.test(name))),
  PATH: programs,
}

/** Fills the only folder on the PATH. */
function gatherPrograms(): void {
  const systemFolders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
  mkdirSync(programs)
  for (const name of PROGRAMS) {
    const program = systemFolders.map((folder) => join(folder, name)).find(existsSync)
    symlinkSync(program ?? assert.fail(`${name} is not on the PATH`), join(programs, name))
  }
  const prefix = join(scratch, 'npm')
  execFileSync('npm', ['install', '--prefix', prefix, '--silent', '--no-audit', '--no-fund', NPM])
  symlinkSync(join(prefix, 'node_modules/npm/bin/npm-cli.js'), join(programs, 'npm'))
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
  async clone(folder) {
    run(folder, 'git', 'clone', '--quiet', ROOT, '.')
    await tryServing(folder, 'npm', 'start', '--silent', '--')
    run(folder, 'npm', 'test', '--', 'tests/main/store/releases.test.ts')
    return join(folder, 'bin/wardhive.js')
  },
  async ci(folder) {
    run(folder, 'git', 'clone', '--quiet', ROOT, '.')
    run(folder, 'npm', 'ci', '--no-audit', '--no-fund', '--loglevel=error')
    return join(folder, 'bin/wardhive.js')
  },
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

/** Returns the exit code. */
async function tryServing(folder: string, ...command: string[]): Promise<number | null> {
  const server = spawn('/usr/bin/env', [...command, '--data', 'data'], {
    cwd: folder,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const ended = once(server, 'close')
  try {
    let address = ''
    for await (const line of createInterface(server.stdout)) if ((address = line).startsWith('http')) break
    assert.match(address, /^http/, 'serve prints its address')
    assert.match(await (await fetch(address)).text(), /<title>WardHive/)
    const body = JSON.stringify({ name: 'samples-open', argument: { id: 'ward' } })
    const reply = await fetch(address + ROUTES.request, { method: 'POST', body })
    assert.ok(valueOf<{ valid: boolean }>(await reply.text()).valid, 'SQLite stores a sample')
  } finally {
    // To the whole process group, as Ctrl-C is: the shell that npm starts does not pass signals on.
    if (server.pid && server.exitCode === null) process.kill(-server.pid, 'SIGINT')
    server.stdout.resume()
  }
  return (await ended)[0]
}

try {
  gatherPrograms()
  const versionOf = (program: string) => run(scratch, program, '--version').trim()
  console.log(`Node ${versionOf('node')} and npm ${versionOf('npm')}, with no Python on the PATH`)
  for (const way of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS)) {
    const folder = join(scratch, way)
    mkdirSync(folder)
    const wardhive = await WAYS[way](folder)
    trySolving(wardhive, folder)
    assert.equal(await tryServing(folder, wardhive, 'serve'), 0)
    console.log(`${way}: installed, solved and served`)
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
