import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { commandLine } from '../../../support/cli.ts'
import { eventually } from '../../../support/desktop.ts'

test.runIf(process.platform === 'linux')(
  'serve prints its address, opens it, and stops cleanly on Ctrl-C',
  async () => {
    const { start, folder } = await commandLine()
    writeFileSync(join(folder, 'xdg-open'), '#!/bin/sh\nprintf %s "$1" > opened', { mode: 0o755 })
    vi.stubEnv('PATH', folder)
    onTestFinished(() => vi.unstubAllEnvs())

    const { child, ended } = start('serve --data kept --open --json')
    const { address, dataFolder } = JSON.parse(await once(child.stdout, 'data'))
    expect(dataFolder).toBe(join(folder, 'kept'))
    expect(await (await fetch(address)).text()).toContain('<title>WardHive')
    await eventually(() => expect(readFileSync(join(folder, 'opened'), 'utf8')).toBe(address))

    child.kill('SIGINT')
    expect((await ended).code).toBe(0)
    expect(readFileSync(join(dataFolder, 'logs/wardhive.log'), 'utf8')).toMatch(/Stopped\n$/)
  },
)
