// The built main and preload bundles, running on the stand-in for Electron.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { ensureBuilt, ROOT } from '../../scripts/build.ts'
import { BRIDGE_NAME } from '../../src/shared/channels.ts'
import { valueOf } from '../../src/shared/outcome.ts'
import { Machine } from './electron/machine.ts'
import { fakeElectron } from './electron/module.ts'
import { temporaryFolder } from './application.ts'

const { loadWith } = createRequire(import.meta.url)('./electron/load.ts')

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000 })

/** Starts main on a machine with these facts. As in Electron, it is ready only once the entry has loaded. */
export async function launch({ root = ROOT, dataFolder = temporaryFolder(), ...facts } = {}) {
  await ensureBuilt()
  const machine = Object.assign(new Machine(), { switches: { data: dataFolder } }, facts)
  const ready = Promise.withResolvers()
  const electron = fakeElectron(machine, ready.promise)
  const handlers = ['uncaughtException', 'unhandledRejection'].map((name) => [name, process.listeners(name)])
  await loadWith(join(root, 'out/main/index.js'), electron)
  machine.ready = true
  ready.resolve()
  onTestFinished(async () => {
    for (const window of machine.windows) window.destroy()
    await machine.exit.promise
    for (const [name, before] of handlers)
      for (const listener of process.listeners(name))
        if (!before.includes(listener)) process.off(name, listener)
  })
  return { machine, app: electron.app, dataFolder }
}

/** Launches, and waits for the window. */
export async function openDesktop(facts = {}) {
  const launched = await launch(facts)
  const { windows, messages } = launched.machine
  await eventually(() => expect(!!windows[0]?.webContents.sandbox || messages.length > 0).toBe(true))
  expect(messages).toEqual([])
  const [window] = windows
  expect(window.visible).toBe(true)
  const bridge = () => window.webContents.sandbox.world[BRIDGE_NAME]
  const asker = (way) => async (name, argument) =>
    valueOf(await bridge()[way](JSON.stringify({ name, argument })))
  return {
    ...launched,
    window,
    contents: window.webContents,
    bridge,
    send: asker('request'),
    shell: asker('shell'),
  }
}

export const menuItem = (machine, label) =>
  machine.menu.flatMap((menu) => menu.submenu).find((item) => item.label === label)
