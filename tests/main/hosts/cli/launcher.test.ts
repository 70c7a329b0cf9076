import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ensureBuilt, LAUNCHER } from '../../../../scripts/build.ts'
import { temporaryFolder } from '../../../support/application.ts'

const AS_NODE_20 =
  "--import=data:text/javascript,Object.defineProperty(process.versions,'node',{value:'20.0.0'})"

const launch = (...line) => spawnSync(process.execPath, [AS_NODE_20, ...line], { encoding: 'utf8' })

test('an old Node hands over, and passes back the output and the exit code', async () => {
  await ensureBuilt()
  expect(launch(LAUNCHER, 'check', 'typo.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no such file'),
  })
})

test.skipIf(process.platform === 'win32').for([
  ['SIGTERM', 0],
  ['SIGKILL', null],
])('%s to the launcher ends the server that it handed over to', async ([signal, code]) => {
  await ensureBuilt()
  const launcher = spawn(process.execPath, [AS_NODE_20, LAUNCHER, 'serve', '--data', temporaryFolder()])
  await once(launcher.stdout, 'data')
  launcher.kill(signal)
  // The server shares the launcher's pipes, so they close only once it has gone too.
  expect((await once(launcher, 'close'))[0]).toBe(code)
})

test('a copy that is not built, or has no new enough Node, says so', () => {
  const folder = temporaryFolder()
  const copy = join(folder, 'bin/wardhive.mjs')
  cpSync(LAUNCHER, copy)
  expect(launch(copy)).toMatchObject({ status: 1, stderr: expect.stringContaining('not built yet') })
  mkdirSync(join(folder, 'out/main'), { recursive: true })
  writeFileSync(join(folder, 'out/main/cli.js'), '')
  expect(launch(copy)).toMatchObject({ status: 1, stderr: expect.stringContaining('this is Node 20.0.0') })
})
