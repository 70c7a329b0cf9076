import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { withLock } from './lock.ts'

export const ROOT = join(import.meta.dirname, '..')
export const LAUNCHER = join(ROOT, 'bin/wardhive.js')

const SOURCES = ['src', 'resources', 'docs/guide', 'package.json', 'electron.vite.config.ts']

function lastChange(path: string): number {
  const entry = statSync(path, { throwIfNoEntry: false })
  if (!entry?.isDirectory()) return entry?.mtimeMs ?? 0
  return Math.max(entry.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))))
}

// The page is the last thing that a build writes.
const isFresh = (): boolean =>
  existsSync(join(ROOT, 'out/main/cli.js')) &&
  SOURCES.every((path) => lastChange(join(ROOT, path)) < lastChange(join(ROOT, 'out/renderer/index.html')))

async function build(): Promise<void> {
  const builder = join(ROOT, 'node_modules/electron-vite/bin/electron-vite.js')
  await promisify(execFile)(process.execPath, [builder, 'build', '--logLevel', 'error'], {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: 'production' },
  })
}

let built: Promise<unknown> | undefined

/** Builds the app, unless the build is newer than its sources. */
export function ensureBuilt(): Promise<unknown> {
  mkdirSync(join(ROOT, 'out'), { recursive: true })
  return (built ??= withLock(join(ROOT, 'out/build.lock'), async () => isFresh() || build()))
}
