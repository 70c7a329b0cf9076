// Builds and opens the console: in Electron where it can be had, and otherwise in a browser.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { ensureBuilt, LAUNCHER, ROOT } from './build.ts'
import { ELECTRON_PACKAGE, electronBinary, hasDisplay } from './electron-binary.ts'

const DOWNLOAD_MILLISECONDS = 180_000
/** An Electron that fails sooner than this never opened its window. */
const STARTING_MILLISECONDS = 10_000

async function run(program: string, args: string[]): Promise<number> {
  const child = spawn(program, args, { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.on(signal, () => process.platform === 'win32' || child.kill(signal))
  const [code] = await once(child, 'exit')
  return code ?? 1
}

function fetchElectron(): string | undefined {
  console.error('Downloading Electron…')
  spawnSync(process.execPath, [join(ELECTRON_PACKAGE, 'install.js')], { timeout: DOWNLOAD_MILLISECONDS })
  return electronBinary()
}

function serve(why: string): Promise<number> {
  console.error(`${why}, so WardHive runs in your browser instead.`)
  return run(process.execPath, [
    LAUNCHER,
    'serve',
    ...(hasDisplay() ? ['--open'] : []),
    ...process.argv.slice(2),
  ])
}

async function start(): Promise<number> {
  if (!hasDisplay()) return serve('There is no display for Electron')
  const electron = electronBinary() ?? fetchElectron()
  if (!electron) return serve("Electron's binary could not be downloaded")
  const began = Date.now()
  const { data } = parseArgs({ options: { data: { type: 'string' } }, strict: false }).values
  const code = await run(electron, [ROOT, ...(data ? [`--data=${data}`] : [])]).catch(() => 1)
  return code !== 0 && Date.now() - began < STARTING_MILLISECONDS ? serve('Electron could not start') : code
}

await ensureBuilt()
process.exitCode = await start()
