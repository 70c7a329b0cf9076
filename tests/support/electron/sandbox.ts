// Runs a preload as a sandboxed renderer does: as a script, with no Node and no module but `electron`.
import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import type { Machine } from './machine.ts'

type Sender = Pick<Electron.IpcMainInvokeEvent, 'sender' | 'senderFrame'>

/** Values are cloned on the way, and an exception keeps only its message. */
export async function invoke(machine: Machine, from: Sender, channel: string, ...values: unknown[]) {
  const handler = machine.handlers.get(channel)
  try {
    if (!handler) throw new Error(`No handler registered for '${channel}'`)
    return structuredClone(await handler(from as Electron.IpcMainInvokeEvent, ...structuredClone(values)))
  } catch (thrown) {
    return Promise.reject(new Error(`Error invoking remote method '${channel}': ${thrown}`))
  }
}

/** What crosses the context bridge must be a function or cloneable, which a Vue proxy is not. */
function bridged(value: unknown): unknown {
  if (typeof value !== 'function') return structuredClone(value)
  return (...values: unknown[]) => {
    const result = value(...values.map(bridged))
    return typeof result?.then === 'function' ? result.then(bridged) : bridged(result)
  }
}

export interface Sandbox {
  /** The page's globals. */
  world: Record<string, unknown>
  ipcRenderer: EventEmitter
}

export function runPreload(machine: Machine, path: string, from: Sender): Sandbox {
  const world: Sandbox['world'] = {}
  const ipcRenderer = Object.assign(new EventEmitter(), {
    invoke: (channel, ...values) => invoke(machine, from, channel, ...values),
  } satisfies Pick<Electron.IpcRenderer, 'invoke'>)
  const contextBridge: Pick<Electron.ContextBridge, 'exposeInMainWorld'> = {
    exposeInMainWorld(name, api) {
      world[name] = Object.fromEntries(Object.entries(api).map(([key, value]) => [key, bridged(value)]))
    },
  }
  const require = (name: string) => {
    if (name !== 'electron') throw new Error(`module not found: ${name}`)
    return { contextBridge, ipcRenderer }
  }
  runInNewContext(readFileSync(path, 'utf8'), { require, exports: {} })
  return { world, ipcRenderer }
}
