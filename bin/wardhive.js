#!/usr/bin/env node
// Runs the built command line. On Node 20 SQLite crashes without a message, so an old Node hands over to the
// one that is installed with the package.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import module from 'node:module'
import { constants } from 'node:os'
import { fileURLToPath } from 'node:url'

const NEEDED_NODE = 24
const handedOver = Boolean(process.env.WARDHIVE_HANDED_OVER)
const cli = new URL('../out/main/cli.js', import.meta.url)

function fail(reason) {
  console.error(`wardhive: ${reason}`)
  process.exitCode = 1
}

function packagedNode() {
  try {
    const file = process.platform === 'win32' ? 'node.exe' : 'node'
    return module.createRequire(import.meta.url).resolve(`node/bin/${file}`)
  } catch {
    return undefined
  }
}

function handOver(node) {
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, WARDHIVE_HANDED_OVER: '1' },
  })
  // Windows sends Ctrl-C to both processes itself, and `kill` there ends the child without its clean-up.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => process.platform === 'win32' || child.kill(signal))
  child.on('error', (error) => fail(`could not start ${node} (${error.code}). Install Node ${NEEDED_NODE}.`))
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]))
}

/** If the launcher is killed outright, its child must not live on and hold the database. */
function followLauncher() {
  delete process.env.WARDHIVE_HANDED_OVER
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  process.channel?.unref()
}

if (!existsSync(cli)) {
  fail('this copy is not built yet. Run "npm ci && npm run build" in its folder.')
} else if (parseInt(process.versions.node) >= NEEDED_NODE) {
  if (handedOver) followLauncher()
  module.enableCompileCache()
  await import(cli)
} else {
  const node = handedOver ? undefined : packagedNode()
  if (node) handOver(node)
  else
    fail(
      `this is Node ${process.versions.node}, and the Node ${NEEDED_NODE} that comes with WardHive was not ` +
        `installed. Run "npm rebuild node" where WardHive is installed, or install Node ${NEEDED_NODE} or later.`,
    )
}
